import { childOf, Trace, type Origin } from '../../findings/origin.js';
import { dct } from '../../graph/vocabulary.js';
import { FieldLifter } from '../../mapping/lift-field.js';
import { liftParsed } from '../../mapping/lift-value.js';
import { liftObject } from '../../mapping/lift.js';
import type { Mapping, Rule } from '../../mapping/rules.js';
import { accessLevel } from '../../values/access-level.js';
import { exact, rejected } from '../../values/converter.js';
import type { Lifted } from '../format.js';
import type { Mark } from './access-columns.js';
import { originIn, type Table } from './columns.js';
import type { TableRecord } from './record.js';

/** Stands for the text of a cell that is hidden or empty. */
const NOT_SHOWN = '(not shown)';

function originOf({ row, column }: Mark, table: Table): Origin {
  return originIn(table, row, table.columns.get(column) ?? { index: column, header: '' });
}

/** The mapping's field for a plain access level. */
function levelRule({ dataset }: Mapping): Rule | undefined {
  return dataset.rules.find(
    ({ converter, path, sources, reads, many }) =>
      converter === accessLevel && path[0] === dct('accessRights') && reads && !many && sources[0]?.length === 1,
  );
}

/** Gives a mark to the access level's field when no cell fills it, so that it is neither missed nor defaulted. */
export function fillLevel(record: TableRecord, marks: readonly Mark[], table: Table, mapping: Mapping): TableRecord {
  const mark = marks.find(({ level }) => level);
  const key = mark && levelRule(mapping)?.sources[0]?.[0];
  if (!mark || key === undefined || key in record.value) return record;
  const origin = new Trace(record.origin, (other) =>
    other === key ? originOf(mark, table) : childOf(record.origin, other),
  );
  return { ...record, value: { ...record.value, [key]: mark.level }, origin };
}

/** Puts every level that a dataset's rows give on its record. The pipeline decides between them. */
export function liftMarks(
  { furtherLevels }: TableRecord,
  marks: readonly Mark[],
  table: Table,
  mapping: Mapping,
  { root, notes }: Lifted,
): void {
  if (furtherLevels.length + marks.length === 0) return;
  const lifter = new FieldLifter(mapping, root, notes, (node, found) =>
    liftObject(mapping, node, found, root.graph, notes),
  );
  for (const { rule, ...found } of furtherLevels) lifter.lift(rule, [found]);
  for (const mark of marks) {
    const { level, value, reason } = mark;
    const origin = originOf(mark, table);
    if (reason) notes.add(reason === 'hidden' ? 'access-level-hidden' : 'access-not-answered', origin);
    const slot = { subject: root, property: dct('accessRights'), converter: accessLevel, origin, notes };
    liftParsed(level ? exact(level) : rejected('access-level-unknown'), level ?? value ?? NOT_SHOWN, slot);
  }
  lifter.finish();
}
