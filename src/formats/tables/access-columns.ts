import type { Notes } from '../../findings/notes.js';
import type { Rule } from '../../mapping/rules.js';
import type { Cell, Row } from '../../syntax/table/row.js';
import { isUndecided, levelUnder, parseAccessLevel, type AccessLevel } from '../../values/access-level.js';
import { accessHeader, answerOf, type AccessHeader } from './access-words.js';
import { isError, slippedCells } from './cells.js';
import { isLevelField, originIn, type Column, type Table } from './columns.js';
import type { Headers } from './headers.js';

/** What a cell says of its dataset's access, other than through the mapping's own field. Plain data. */
export interface Mark {
  /** Absent when the cell is not understood. */
  level?: AccessLevel;
  /** The cell's text, unless it is hidden. */
  value?: string;
  row: Pick<Row, 'number' | 'line'>;
  column: number;
  /** Set for a cell that counts although it is hidden, or because it is empty. */
  reason?: 'hidden' | 'unanswered';
}

/** A column that may give the access level, with what its values have shown so far. */
interface Candidate extends AccessHeader {
  /** The mapping's own field, when a header names it. */
  rule?: Rule;
  heading?: string;
  /** Whether the mapping reads the cells that show. */
  isField?: boolean;
  hasValue?: boolean;
  hasLevel?: boolean;
  hasYes?: boolean;
  hasCross?: boolean;
}

type Reading = { level?: AccessLevel; isDenial?: boolean };

function candidateOf(column: Column, headers: Headers): Candidate | undefined {
  if (isLevelField(column)) return { rule: column.rule };
  if (column.rule || headers.mapping.ignored.has(column.header)) return undefined;
  const header = accessHeader(column.header);
  if (header) return { ...header, heading: column.header };
  const meant = column.path[0] === column.header ? headers.closest(column.header) : undefined;
  return meant !== undefined && isLevelField(headers.resolve(meant)) ? { isAmbiguous: true } : undefined;
}

/** Nothing is returned for a placeholder, such as `n/a`. */
function readCell({ text, flaw }: Cell, { yes, rule, hasYes, heading }: Candidate): Reading | undefined {
  if (flaw === 'formula-without-result' || isError(text)) return {};
  const answer = yes && answerOf(text);
  if (answer === 'no') return yes === 'public' ? { level: 'non-public' } : { level: 'public', isDenial: true };
  // Beside ticks, a cross may well mean no.
  if (answer) return answer === 'cross' && yes === 'public' && hasYes ? {} : { level: yes };
  if (isUndecided(text)) return {};
  if (rule?.absence?.(text)) return undefined;
  const level = heading === undefined ? undefined : levelUnder(heading, text);
  if (level) return { level };
  const parsed = parseAccessLevel(rule?.codes?.meaningOf(text) ?? text);
  if (parsed.ok) return { level: parsed.value };
  return parsed.issue === 'placeholder' ? undefined : {};
}

/** The columns of a table that say who may see a dataset: access levels, classifications, and yes or no. */
export class AccessColumns {
  readonly #columns = new Map<number, Candidate>();

  /** @param unseen The columns as hidden headers name them. */
  constructor(
    private readonly table: Table,
    unseen: Map<number, Column>,
    headers: Headers,
  ) {
    for (const column of [...unseen.values(), ...table.columns.values()]) {
      const candidate = candidateOf(column, headers);
      if (!candidate) continue;
      candidate.isField = candidate.rule !== undefined && table.columns.get(column.index) === column;
      const isLessSure = candidate.isAmbiguous && this.#columns.has(column.index);
      if (!isLessSure) this.#columns.set(column.index, candidate);
    }
  }

  has(index: number): boolean {
    return this.#columns.has(index);
  }

  survey({ cells }: Row): void {
    for (const cell of cells) {
      const candidate = this.#columns.get(cell.column);
      if (!candidate || candidate.rule) continue;
      const reading = readCell(cell, candidate);
      const answer = answerOf(cell.text);
      candidate.hasValue ||= reading !== undefined;
      candidate.hasLevel ||= reading?.level !== undefined;
      candidate.hasYes ||= answer === 'yes';
      candidate.hasCross ||= answer === 'cross';
    }
  }

  /** Decides on the ambiguous headers, once all rows are surveyed. Returns the columns that are read besides fields. */
  settle(header: Row, notes: Notes): number[] {
    const classifying: number[] = [];
    for (const [index, { isAmbiguous, isField, hasValue, hasLevel }] of this.#columns) {
      if (isField) continue;
      const isRead = !isAmbiguous || hasLevel;
      if (isRead) classifying.push(index);
      else this.#columns.delete(index);
      const column = this.table.columns.get(index);
      if (!column || !(isRead || hasValue)) continue;
      const origin = originIn(this.table, header, column);
      notes.add(isRead ? 'column-access-level' : 'column-without-levels', origin, { value: column.header });
    }
    return classifying;
  }

  /** @param rows One dataset's, with their hidden cells. Of those, only what is not public counts. */
  marksOf(rows: readonly Row[]): Mark[] {
    const marks: Mark[] = [];
    const denials: Mark[] = [];
    const stating = new Set<number>();
    for (const [column, candidate] of this.#columns) {
      for (const { number, line, cells } of rows) {
        const cell = cells.find((one) => one.column === column);
        const reading = cell && readCell(cell, candidate);
        if (!cell || !reading) continue;
        const { level, isDenial } = reading;
        if (!isDenial) stating.add(column);
        const row = { number, line: cell.line ?? line };
        if (cell.hidden) {
          if (level !== 'public') marks.push({ level, row, column, reason: 'hidden' });
        } else if (!candidate.isField || cell.text === '' || isError(cell.text)) {
          (isDenial ? denials : marks).push({ level, value: cell.text || undefined, row, column });
        }
      }
      // Where some datasets are ticked for publishing, the others are not.
      if (candidate.yes === 'public' && (candidate.hasYes || candidate.hasCross) && !stating.has(column)) {
        const { number, line } = rows[0] as Row;
        marks.push({ row: { number, line }, column, reason: 'unanswered' });
        stating.add(column);
      }
    }
    // "Not confidential" does not contradict another column's "restricted public".
    return marks.concat(denials.filter(({ column }) => stating.size === Number(stating.has(column))));
  }

  /** What closes a dataset in a row whose values may have slipped into other columns. */
  closingMarkIn(row: Row): Mark | undefined {
    const marks = [...this.#columns].flatMap(([column, candidate]) =>
      slippedCells(row, column, this.table).map((cell) => ({
        level: readCell(cell, candidate)?.level,
        row: { number: row.number, line: row.line },
        column,
      })),
    );
    return marks.find(({ level }) => level === 'non-public') ?? marks.find(({ level }) => level && level !== 'public');
  }
}
