import { Parser, type CsvError, type Options } from 'csv-parse';
import { parse } from 'csv-parse/sync';
import { CrosswalkError } from '../../findings/error.js';
import { byteLength } from '../../graph/bytes.js';
import { overLimit, type Limits } from '../limits.js';
import { unguard } from './formula-guard.js';
import type { Cell, Row } from './row.js';
import { quoted } from './write-csv.js';

const SEPARATORS = [',', ';', '\t', '|'];
const LINE_BREAK = /\r\n?|\n/g;

/** Each cell that starts with a quote is looked up in its row's source. No real row has this many. */
const MOST_SEARCHES = 200;

const LENIENT: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
};

/**
 * The separator that gives the best row at the start of a file.
 * @param score How much a row looks like the header.
 */
export function findSeparator(start: string, rows: number, score: (cells: string[]) => number): string {
  const scores = SEPARATORS.map((delimiter) => {
    // The start may end inside a cell, which costs only that row.
    const found = parse(start, {
      ...LENIENT,
      delimiter,
      to: rows,
      skip_empty_lines: true,
      skip_records_with_error: true,
    });
    return Math.max(0, ...found.map(score));
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))] as string;
}

/** Turns the parser's records into rows that know their lines. */
class RowMaker {
  number = 1;
  line = 1;
  /** When rows end in a carriage return, one inside a cell is only the file's way of ending lines. */
  #endsInReturn = false;

  row(record: string[], raw: string): Row {
    const row: Row = { number: this.number++, line: this.line, cells: [], width: record.length };
    this.#endsInReturn = raw.endsWith('\r') || (this.#endsInReturn && !raw.endsWith('\n'));
    let searches = 0;
    record.forEach((written, column) => {
      if (written === '') return;
      const breaks = written.match(LINE_BREAK)?.length ?? 0;
      let text = (breaks > 0 && this.#endsInReturn ? written.replace(LINE_BREAK, '\n') : written).trim();
      // The parser lets a quote in the wrong place pass, and leaves the opening one in the text.
      let isStray = written[0] === '"' && searches++ < MOST_SEARCHES && !raw.includes(quoted(written));
      // Only spaces follow the closing quote.
      if (isStray && text.endsWith('"') && raw.includes(`${quoted(text.slice(1, -1))} `)) {
        [text, isStray] = [text.slice(1, -1).trim(), false];
      }
      const cell: Cell = { column, text: unguard(text) };
      if (this.line > row.line) cell.line = this.line;
      if (isStray) cell.flaw = 'stray-quote';
      if (isStray && breaks > 0) {
        row.broken = `A quote opens on line ${this.line} and is not closed, so the lines up to ${this.line + breaks} run together. Close it, and double any quote inside the cell.`;
      }
      if (cell.text) row.cells.push(cell);
      this.line += breaks;
    });
    this.line++;
    return row;
  }
}

/** The rows of a CSV file in UTF-8, some at a time. */
export async function* csvRows(
  chunks: AsyncIterable<Uint8Array>,
  separator: string,
  file: string,
  limits: Limits,
): AsyncGenerator<Row[]> {
  const maker = new RowMaker();
  const rows: Row[] = [];
  /** Bytes since the last whole row. The parser's own limit does not count separators. */
  let waiting = 0;
  const parser = new Parser({ ...LENIENT, delimiter: separator, raw: true });
  // Taken before they are queued, because a stream drops its queue when it fails.
  parser.push = (parsed: { record: string[]; raw: string } | null): boolean => {
    if (!parsed) return false;
    if (byteLength(parsed.raw) > limits.record) waiting = Infinity;
    if (waiting === Infinity) return false;
    const row = maker.row(parsed.record, parsed.raw);
    if (row.cells.length > 0) rows.push(row);
    waiting = 0;
    return true;
  };
  let settle: (error?: Error | null) => void;
  // In a browser, a fault at the very end comes only as this event.
  parser.on('error', (error) => settle(error));
  const feed = async function* (chunk?: Uint8Array): AsyncGenerator<Row[]> {
    const isOver = (): boolean => waiting > limits.record + (chunk?.length ?? 0);
    waiting += chunk?.length ?? 0;
    const error = await new Promise<Error | null | void>((done) => {
      settle = done;
      if (chunk) parser.write(chunk, done);
      else parser.end(done);
    });
    yield rows.splice(0);
    const position = { file, line: maker.line };
    if (isOver()) throw overLimit('This row is larger', 'record', limits, position);
    if (!error) return;
    if ((error as CsvError).code !== 'CSV_QUOTE_NOT_CLOSED') throw new CrosswalkError(error.message, position);
    const broken =
      'A quote in this row is never closed, so the rest of the file is not read. Close it, or check that the file is whole.';
    yield [{ number: maker.number, line: maker.line, cells: [], broken }];
  };
  for await (const chunk of chunks) if (chunk.length > 0) yield* feed(chunk);
  yield* feed();
}
