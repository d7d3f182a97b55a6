// `--plain`: RDF with none of our own terms.
import type { Notes } from '../../findings/notes.js';
import { Graph, type Resource, type Statement, type Value } from '../../graph/graph.js';
import { iris } from '../../graph/names.js';
import { hasOnly, objectsOf, removeWhere } from '../../graph/statements.js';
import { cw, isOwnTerm, PREFIXES, RDF_TYPE, shorten } from '../../graph/vocabulary.js';
import { leftOut } from '../../mapping/carried.js';
import { spellingTerms } from '../../mapping/companions.js';
import { ALIGNED, INFERRED } from '../../mapping/marks.js';
import { isNameOfCode } from '../../profiles/spelled-values.js';
import { safeIri } from '../../syntax/rdf/terms.js';
import { normalValue } from '../../values/normal-value.js';
import { STATED_ID } from '../dcat-us-3/mapping.js';

const BOOKKEEPING = new Set([RDF_TYPE, INFERRED, ALIGNED, cw('noDefault'), STATED_ID]);
/** Where a value that is on no code list may stand as a spelling beside others that are. */
const CODED = iris('dcat:theme dct:language dct:format dcat:mediaType');

function isOwnValue(value: Value): boolean {
  if (value.termType === 'Literal') return isOwnTerm(value.datatype.value);
  return value.termType === 'NamedNode' && isOwnTerm(safeIri(value.value));
}

/** Whether a statement is only another spelling of a value that stays. */
function isRespelling(subject: Resource, term: string, { object }: Statement): boolean {
  if (!term.startsWith(PREFIXES.spelling)) return false;
  const property = [...subject.properties.keys()].find((one) => !isOwnTerm(one) && spellingTerms(one).includes(term));
  if (property === undefined) return false;
  if (isNameOfCode(subject, property, object)) return true;
  if (object.termType !== 'Literal') return false;
  if (!CODED.includes(property)) return true;
  const normal = normalValue(property, object, new Graph());
  const isNormal = ({ object: kept }: Statement): boolean =>
    kept.termType === normal?.termType && (kept.termType === 'BlankNode' || kept.value === normal.value);
  return subject.statements(property).some(isNormal);
}

function report(subject: Resource, property: string, statement: Statement, notes: Notes): void {
  const { origin } = statement;
  if (!origin || BOOKKEEPING.has(property) || isRespelling(subject, property, statement)) return;
  const code = property.startsWith(PREFIXES.redacted) ? 'redacted' : 'not-written';
  notes.add(code, origin, {
    ...leftOut(statement),
    detail: 'RDF with --plain',
    field: origin.field() || shorten(property),
  });
}

/** Removes the links to blank nodes that have nothing left to say, and then to those that held only such links. */
function removeEmptied(changed: Set<Resource>, subjects: Resource[]): void {
  const isEmptied = (value: Value): boolean => value.termType === 'BlankNode' && changed.has(value) && hasOnly(value);
  if (![...changed].some(isEmptied)) return;
  for (const subject of subjects.toReversed()) {
    if (![...objectsOf(subject)].some(isEmptied)) continue;
    for (const property of subject.properties.keys()) removeWhere(subject, property, ({ object }) => isEmptied(object));
    changed.add(subject);
  }
}

/** Removes each triple that has one of our terms in it, and reports those that held a fact of the publisher's. */
export function leaveOutOwnTerms(graph: Graph, notes: Notes): void {
  const subjects = graph.subjects();
  const found: [Resource, string, Statement[]][] = [];
  for (const subject of subjects) {
    for (const [property, statements] of subject.properties) {
      const own = isOwnTerm(property) ? statements : statements.filter(({ object }) => isOwnValue(object));
      if (own.length > 0) found.push([subject, property, own]);
    }
  }
  // A finding quotes all that is below its value, so nothing is removed before all are made.
  for (const [subject, property, own] of found)
    for (const statement of own) report(subject, property, statement, notes);
  for (const [subject, property] of found)
    removeWhere(subject, property, ({ object }) => isOwnTerm(property) || isOwnValue(object));
  removeEmptied(new Set(found.map(([subject]) => subject)), subjects);
}
