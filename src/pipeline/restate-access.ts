// RDF that is written now may be published later, so no limit on access may go with a term that the output lacks.
import type { Notes } from '../findings/notes.js';
import type { Origin } from '../findings/origin.js';
import type { Resource } from '../graph/graph.js';
import { text as literal } from '../graph/literal.js';
import { removeWhere } from '../graph/statements.js';
import { dct, isOwnTerm } from '../graph/vocabulary.js';
import { quoteValue } from '../mapping/carried.js';
import { ACCESS_LEVEL } from '../values/access-level.js';
import { accessOf, closes, decide, marksOn, meaningOf, setLevel, type Access, type Mark } from './access.js';

const LAXEST_FIRST: Access[] = [undefined, 'public', 'restricted public', 'unclear', 'non-public'];

function close(node: Resource, level: string, origin: Origin): void {
  for (const property of [dct('accessRights'), ACCESS_LEVEL])
    removeWhere(node, property, ({ object }) => meaningOf(object) === 'public');
  node.add(ACCESS_LEVEL, literal(level), origin);
}

/** `--plain` leaves out our own terms, such as a publisher's key `visibility`. What those limit is said in other terms. */
export function restateOwnMarks(root: Resource, fallback: Origin, notes: Notes): void {
  for (const node of root.graph.subjects()) {
    const access = accessOf(node);
    if (access === undefined || access === 'public') continue;
    const [own, rest] = [root.graph.blank(), root.graph.blank()];
    for (const [property, statements] of node.properties) (isOwnTerm(property) ? own : rest).set(property, statements);
    if (LAXEST_FIRST.indexOf(accessOf(rest)) >= LAXEST_FIRST.indexOf(access)) continue;
    const mark = marksOn(own).find(({ meaning }) => decide([meaning]) === access);
    if (!mark) continue;
    const [value = '', origin = fallback] = [quoteValue(mark.value), mark.origin];
    notes.add('access-restated', origin, { value, detail: access === 'unclear' ? value : access });
    if (access === 'unclear') close(node, value, origin);
    else setLevel(node, access, origin, notes);
  }
}

/** The nodes of a record that `--public-only` would withhold, each with a mark that says so. */
export function closedNodes({ graph }: Resource): Map<Resource, Mark> {
  const closed = new Map<Resource, Mark>();
  for (const node of graph.subjects()) {
    const marks = marksOn(node);
    const access = marks.length > 0 ? decide(marks.map(({ meaning }) => meaning)) : undefined;
    const mark = closes(access) && marks.find(({ meaning }) => decide([meaning]) === access);
    if (mark) closed.set(node, mark);
  }
  return closed;
}

/** Closes again what a profile has opened, as by leaving out a status that is on no code list. */
export function keepClosed(closed: Map<Resource, Mark>, fallback: Origin, notes: Notes): void {
  for (const [node, { meaning, value, origin = fallback }] of closed) {
    if (closes(accessOf(node))) continue;
    const words = quoteValue(value) ?? '';
    const isClear = closes(decide([meaningOf(literal(words))]));
    const level = meaning === 'non-public' ? meaning : isClear ? words : 'unknown';
    notes.add('access-restated', origin, { value: words, detail: level, variant: 'profile' });
    close(node, level, origin);
  }
}
