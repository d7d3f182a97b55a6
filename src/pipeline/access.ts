// The one decision of a record's access. Readers only pass on the marks that they find.
import type { Note, Notes } from '../findings/notes.js';
import type { Origin } from '../findings/origin.js';
import type { Resource, Statement, Value } from '../graph/graph.js';
import { text as literal } from '../graph/literal.js';
import { dcat, dct, foaf, localName, org, PREFIXES, skos } from '../graph/vocabulary.js';
import { quoteValue } from '../mapping/carried.js';
import { spellingOf } from '../mapping/companions.js';
import { keyOfProperty } from '../mapping/own-keys.js';
import {
  ACCESS_LEVEL,
  accessLevel,
  isUndecided,
  levelInMarking,
  parseAccessMark,
  strictest,
  type AccessLevel,
} from '../values/access-level.js';
import { accessWording, accessWordingInUse } from '../values/access-wording.js';
import { truthOf } from '../values/boolean.js';
import { euCode, nameKey } from '../values/code-list.js';
import { labelsOf } from '../values/label.js';
import { memoised } from '../values/memo.js';
import { isPlaceholder } from '../values/parsing.js';

const ACCESS_RIGHTS = dct('accessRights');

/** `unclear` is a level that is stated and not understood. That may well be "internal only". */
export type Access = AccessLevel | 'unclear' | undefined;

/** What one value says: a level, or words that open, restrict, only explain, or are unknown. */
type Meaning = AccessLevel | 'opens' | 'restricts' | 'explains' | 'unknown';

/**
 * `level` fields are for nothing else. The others count only when they close: a `marking` unless it is known to be
 * open, a `class`, which may also be a subject, when it names any level but the open one.
 */
type FieldKind = 'level' | 'marking' | 'class' | 'maybe' | 'private' | 'shown' | 'status' | 'none';

const FIELD_KINDS: [FieldKind, RegExp][] = [
  ['level', /^(?:dct|dcterms|pod)?(?:public)?access(?:level|rights?|statement)$/],
  ['marking', /^(?:(?:data|information|security)classification|security(?:level|marking)|protectivemarking)$/],
  ['class', /^(?:classification|(?:data)?sensitivity|confidentiality)$/],
  ['maybe', /^(?:visibility|conditionsofaccess|access)$/],
  ['private', /^(?:is)?(?:private|confidential)$/],
  ['shown', /^(?:is)?(?:public|published)$/],
  ['status', /^(?:creativework|publishing|publication)?(?:status|state)$/],
];

const CLOSING_VALUES: Partial<Record<FieldKind, (text: string) => boolean>> = {
  private: (text) => truthOf(text) === true,
  shown: (text) => truthOf(text) === false,
  status: (text) => /^(?:draft|deleted|unpublished)$/i.test(text),
};

/** By its name alone, so that a mark counts in any vocabulary, and under a key of the publisher's own. */
const kindOfField = memoised((name) => FIELD_KINDS.find(([, names]) => names.test(nameKey(name)))?.[0] ?? 'none');

const kindOfProperty = memoised((property) =>
  property.startsWith(PREFIXES.spelling) ? 'none' : kindOfField(keyOfProperty(property) ?? localName(property)),
);

export function mayMark(property: string): boolean {
  return kindOfProperty(property) !== 'none';
}

/** A few words are taken for a level. More are a sentence about one. */
const SENTENCE = /(?:\S+\s+){4}\S/;

function meaningOfText(text: string): Meaning {
  const level = parseAccessMark(text);
  if (level.ok) return level.value;
  const wording = /^\S+:\S+$/.test(text) ? 'unclear' : accessWording(text);
  if (wording !== 'unclear') return wording === 'open' ? 'opens' : 'restricts';
  return SENTENCE.test(text) ? 'explains' : 'unknown';
}

export function meaningOf(value: Value): Meaning {
  if (value.termType === 'Literal') return meaningOfText(value.value);
  const coded = value.termType === 'NamedNode' ? parseAccessMark(value.value) : undefined;
  if (coded?.ok) return coded.value;
  // Translations say the same, so one that is understood speaks for those that are not.
  const meanings = labelsOf(value).map(meaningOfText);
  const order = ['non-public', 'restricts', 'restricted public', 'public', 'opens', 'explains'] as const;
  return order.find((meaning) => meanings.includes(meaning)) ?? 'unknown';
}

/** A term may be a word, a node, or a JSON object that no rule has read. */
function namesOf(term: Value): string[] {
  if (term.termType !== 'Literal') return [localName(term.value), ...labelsOf(term)];
  const members = term.value.matchAll(/"(?:name|prefLabel|label|title|@value|termCode)" ?: ?"([^"]*)"/g);
  return [term.value, ...Array.from(members, ([, name = '']) => name)];
}

/** A marking that only denies a closed level. It states no level either. */
const UNMARKED = /^(?:non?|not)[- ](?:sensitive|confidential|protectively marked)$/i;

function markOf(kind: FieldKind, value: Value): Meaning | undefined {
  const text = value.value.trim();
  const closing = CLOSING_VALUES[kind];
  if (closing) return namesOf(value).some((name) => closing(name.trim())) ? 'non-public' : undefined;
  if (kind === 'none' || text === '') return undefined;
  if (kind === 'level') return meaningOf(value);
  if (UNMARKED.test(text)) return undefined;
  const meaning = (value.termType === 'Literal' ? levelInMarking(text) : undefined) ?? meaningOf(value);
  if (kind === 'maybe' || meaning === 'non-public') return meaning === 'non-public' ? meaning : undefined;
  // In a scheme of classification "Restricted" is a closed level, unlike data.json's "restricted public".
  const isRestricted = meaning === 'restricted public' ? !/public/i.test(text) : meaning === 'restricts';
  if (isRestricted || /^(?:very )?high$/i.test(text)) return 'non-public';
  return kind === 'marking' && meaning === 'unknown' && !isPlaceholder(text) ? meaning : undefined;
}

export interface Mark {
  meaning: Meaning;
  value: Value;
  origin: Origin | undefined;
  /** Set when reading has reported it already. */
  isRefused?: boolean;
}

const isLevel = (kind: FieldKind): boolean => kind === 'level';
const isRefusal = ({ note }: Pick<Statement, 'note'>): boolean => note?.code === 'access-level-unknown';

/** Picks the kinds of field that count. */
type KindFilter = (kind: FieldKind) => boolean;

const REFERENCES = [skos('Concept'), dct('Standard'), foaf('Agent'), foaf('Organization'), org('Organization')];

/** A term, a standard or an agent, which records refer to. It is no copy of a record, and is public as a draft too. */
export function isReference(node: Resource): boolean {
  return REFERENCES.some((type) => node.isA(type)) && !node.isA(dcat('Dataset'));
}

export function marksOn(node: Resource, isWanted: KindFilter = () => true): Mark[] {
  const marks: Mark[] = [];
  for (const [property, statements] of node.properties) {
    const kind = kindOfProperty(property);
    if (kind === 'none' || !isWanted(kind) || (kind === 'status' && isReference(node))) continue;
    for (const { object, origin, note } of statements) {
      const isRefused = isRefusal({ note });
      const meaning = markOf(kind, object);
      // What its own field has refused can close a record, but not open one.
      if (isRefused && meaning !== 'non-public') marks.push({ meaning: 'unknown', value: object, origin, isRefused });
      else if (meaning) marks.push({ meaning, value: object, origin: origin ?? note?.origin });
    }
  }
  return marks;
}

/** Findings on values that never reached the graph. */
const UNREAD = new Set<Note['code']>(['repeated-key', 'wrong-structure', 'not-read', 'passed-over']);
const PLACEHOLDERS = new Set<Note['code']>(['placeholder', 'placeholder-value']);

function marksNoted(notes: Notes, isWanted: KindFilter = () => true): Mark[] {
  return notes.all.flatMap(({ code, value, origin }) => {
    if (value === undefined || !(UNREAD.has(code) || (PLACEHOLDERS.has(code) && isUndecided(value)))) return [];
    const kind = kindOfField(origin.field().split('.').at(-1) ?? '');
    const meaning = isWanted(kind) ? markOf(kind, literal(value)) : undefined;
    return meaning ? { meaning, value: literal(value), origin } : [];
  });
}

/** A value that no rule reads may stand in a distribution or a parent, and then marks only that. */
function bearerOf({ origin }: Mark, root: Resource): Resource {
  const path = origin?.field().includes('.') ? origin.position().path : undefined;
  let [bearer, longest] = [root, root.origin?.position().path?.length ?? 0];
  for (const node of path === undefined ? [] : root.graph.subjects()) {
    const own = node.origin?.position().path ?? '';
    if (own.length > longest && path?.startsWith(`${own}.`)) [bearer, longest] = [node, own.length];
  }
  return bearer;
}

/** The nodes of a record that are closed by a mark which never reached the graph. */
export function closedByNotes(root: Resource, notes: Notes): Resource[] {
  return marksNoted(notes).flatMap((mark) => (closes(decide([mark.meaning])) ? bearerOf(mark, root) : []));
}

export function decide(meanings: Meaning[]): Access {
  const level = strictest(meanings);
  if (level === 'non-public') return level;
  if (meanings.includes('unknown')) return 'unclear';
  if (level === 'restricted public') return level;
  // Words that restrict don't tell whether even the description may be shown.
  if (meanings.includes('restricts')) return 'unclear';
  return level ?? (meanings.includes('explains') ? 'unclear' : meanings.includes('opens') ? 'public' : undefined);
}

/**
 * The access that all of a node's marks come to. The strictest wins.
 * @param notes What reading noticed, when the node is a record.
 */
export function accessOf(node: Resource, notes?: Notes): Access {
  const noted = notes ? marksNoted(notes).filter((mark) => bearerOf(mark, node) === node) : [];
  return decide([...marksOn(node), ...noted].map(({ meaning }) => meaning));
}

/** As `accessOf`, for an object that rides through the graph as JSON. */
export function accessOfMembers(members: [key: string, text: string][]): Access {
  return decide(members.flatMap(([key, text]) => markOf(kindOfField(key), literal(text)) ?? []));
}

/** What limits access outside the record's own level: words among its rights, or a distribution's level. */
export function limitBesideLevel(record: Resource): string | undefined {
  const distributions = record.resources(dcat('distribution'));
  const rights = [record, ...distributions].flatMap((one) => one.statements(dct('rights')));
  const words = rights.flatMap(({ object }) => (object.termType === 'Literal' ? object.value : labelsOf(object)));
  const levels = distributions.flatMap((one) => accessOf(one) ?? []);
  return words.find((text) => accessWordingInUse(text) === 'restricted') ?? levels.find((level) => level !== 'public');
}

export function closes(access: Access): boolean {
  return access === 'non-public' || access === 'unclear';
}

/** A limit on a catalog record is one on the description itself, so any limit closes it. */
export function isClosedNode(node: Resource): boolean {
  const access = accessOf(node);
  return closes(access) || (access === 'restricted public' && node.isA(dcat('CatalogRecord')));
}

/** Whether `--public-only` leaves a record out. */
export function isWithheld(record: Resource, notes: Notes): boolean {
  const entries = record.graph.roots.filter((root) => root.isA(dcat('CatalogRecord')));
  return closes(accessOf(record, notes)) || entries.some(isClosedNode);
}

/** The findings that explain why a record is withheld. It gets no others, since nothing of it is written. */
const REASONS = new Set<Note['code']>([
  'access-level-unknown',
  'access-unclear',
  'access-marks-differ',
  'access-from-status',
  'access-level-hidden',
  'access-not-answered',
  'not-active',
]);

/** @param isCopy Whether it is withheld only because another description of it is. */
export function whyWithheld(record: Resource, origin: Origin, notes: Notes, isCopy = false): Note[] {
  const isOther = (kind: FieldKind): boolean => !isLevel(kind);
  const [other] = [...marksOn(record, isOther), ...marksNoted(notes, isOther)];
  const variant = isCopy ? 'copy' : other ? 'key' : accessOf(record, notes) === 'unclear' ? 'unclear' : undefined;
  const details = other && { field: other.origin?.field(), value: other.value.value };
  return [{ code: 'not-public', origin, variant, ...details }, ...notes.all.filter(({ code }) => REASONS.has(code))];
}

const isEuLevel = ({ object }: Statement, level: AccessLevel): boolean =>
  object.termType === 'NamedNode' && object === accessLevel.toGraph(level, object.graph);

/** Puts one level, as the EU's code, in the place of all that the record has. */
export function setLevel(record: Resource, level: AccessLevel, origin: Origin | undefined, notes: Notes): void {
  const term = accessLevel.toGraph(level, record.graph);
  const all = record.statements(ACCESS_RIGHTS);
  const words: Statement[] = [];
  for (const statement of all.filter((one) => !isEuLevel(one, level))) {
    const { object, origin: place } = statement;
    const meaning = meaningOf(object);
    if (!strictest([meaning])) words.push(statement);
    else if (meaning === level && object.termType === 'NamedNode' && place) {
      notes.add('code-translated', place, { value: object.value, detail: term.value });
      // INSPIRE's codes also give the reason.
      if (level !== 'public' && !euCode('access-right', object.value)) record.add(dct('rights'), object, place);
    }
  }
  const stated = all.find((one) => isEuLevel(one, level));
  record.set(ACCESS_RIGHTS, [stated ?? { object: term, origin, written: false }, ...words]);
  if (!stated || all.length > words.length + 1) record.take(spellingOf(ACCESS_RIGHTS));
  const copies = record.statements(ACCESS_LEVEL);
  const unknown = level === 'non-public' ? [] : copies.filter(isRefusal);
  if (copies.some((one) => !unknown.includes(one) && one.object.value !== level))
    record.set(ACCESS_LEVEL, [{ object: literal(level), origin: undefined, written: false }, ...unknown]);
}

/** Leaves a record with its strictest level, so that no writer can pick another, and reports what that overrules. */
export function settleAccess(record: Resource, fallback: Origin, notes: Notes): void {
  // A key such as `visibility` is reason enough to withhold a record, but not to change the level that it states.
  const own = marksNoted(notes, isLevel).filter(({ origin }) => !origin?.field().includes('.'));
  const marks = [...marksOn(record, isLevel), ...own];
  const meanings = marks.map(({ meaning }) => meaning);
  const stated = strictest(meanings);
  const isOverruled = stated === 'public' && meanings.includes('restricts');
  const level = isOverruled ? 'restricted public' : stated;
  const decisive = marks.find(({ meaning }) => meaning === (isOverruled ? 'restricts' : level));
  if (level && decisive) {
    const [value = '', origin = fallback] = [quoteValue(decisive.value), decisive.origin];
    const laxer = marks.find(({ meaning }) => meaning !== level && strictest([meaning]));
    const { issue } = parseAccessMark(value);
    if (laxer) notes.add('access-marks-differ', origin, { value, detail: laxer.meaning });
    else if (issue === 'access-from-wording') notes.add(issue, origin, { value, detail: level });
    setLevel(record, level, decisive.origin, notes);
  }
  if (level === 'non-public') return;
  if (marks.some(({ isRefused }) => isRefused)) {
    if (level !== 'public') return;
    record.take(ACCESS_RIGHTS);
    record.set(ACCESS_LEVEL, record.statements(ACCESS_LEVEL).filter(isRefusal));
  } else if (decide(meanings) === 'unclear' && !isOverruled) {
    const unclear = marks.find(({ meaning }) => meaning !== 'opens' && !strictest([meaning])) as Mark;
    const note = notes.add('access-unclear', unclear.origin ?? fallback, { value: quoteValue(unclear.value) });
    note.variant = 'level';
  }
}
