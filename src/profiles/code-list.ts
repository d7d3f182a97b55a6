import type { Resource, Statement, Value } from '../graph/graph.js';
import { labelsOf } from '../values/label.js';

/** What a value stands for in a list. */
export interface Match {
  iris: string[];
  /** The labels that the first is to be written with. */
  labels?: Value[];
  /** Set when the value is from another list, which is only aligned with this one. */
  isInferred?: boolean;
}

export interface CodeList {
  match(value: Value): Match | undefined;
  /** What a shape in Turtle says to let only the list's IRIs pass. */
  constraint(): string;
  example: string;
  /** What findings call a built-in list. A user's own has none. */
  title?: string;
  /** Whether an IRI that the list lacks has the form of one that its publisher may have added since. */
  mayBeLater?(iri: string): boolean;
  /** The codes that follow from a record's subjects. */
  impliedBy?(node: Resource): { statement: Statement; iris: string[] }[];
  /** What holds of a value under any of its IRIs. */
  carries?: string[];
}

export const OTHERWISE = ['violation', 'leave-out', 'keep'] as const;

/** A list as a profile sets it for one property. docs/profiles.md explains the options. */
export interface ListRule {
  list: CodeList;
  /** It holds on nodes of these classes, or on all if there is none. */
  classes: string[];
  otherwise: (typeof OTHERWISE)[number];
  otherSchemes: boolean;
  /** Set in a built-in profile. Such a rule gives way where a user's profile has its own say on the property. */
  isBuiltIn: boolean;
}

export const hasOwnIri = (value: Value): boolean =>
  value.termType === 'NamedNode' && !value.isMinted && !value.value.startsWith('urn:uuid:');

/** A node with an IRI of the source's own is that thing, whatever it is called. */
export function namesOf(value: Value): string[] {
  return value.termType === 'Literal' || hasOwnIri(value) ? [value.value] : labelsOf(value);
}

const looseKey = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .trim()
    .replace(/[\s_]+/g, ' ');

/** Finds the one row that has a name, whatever its case and spacing. Where two rows share it, neither does. */
export function finder<Row extends { names: string[] }>(rows: readonly Row[]): (name: string) => Row | undefined {
  const [exactly, loosely] = [(name: string) => name, looseKey].map((keyOf) => {
    const byKey = new Map<string, Row | undefined>();
    for (const row of rows)
      for (const key of new Set(row.names.map(keyOf))) byKey.set(key, byKey.has(key) ? undefined : row);
    return byKey;
  });
  return (name) => exactly?.get(name) ?? loosely?.get(looseKey(name));
}
