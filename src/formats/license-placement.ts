// DCAT gives licence and rights to each distribution; most other formats give them to the dataset.
import type { Notes } from '../findings/notes.js';
import type { Resource, Statement } from '../graph/graph.js';
import { removeWhere } from '../graph/statements.js';
import { dcat, dct, PREFIXES } from '../graph/vocabulary.js';
import { leftOut, quoteValue } from '../mapping/carried.js';
import { spellingOf } from '../mapping/companions.js';

const TERMS = [dct('license'), dct('rights')];

/** Who may have the data is a fact of the dataset, and stays apart from the terms of use of its distributions. */
export function isAboutAccess({ object }: Statement): boolean {
  return object.termType !== 'Literal' && object.text(`${PREFIXES.dc}type`) === 'access';
}

function withoutAccessStatements(record: Resource, move: (record: Resource) => void): void {
  const held = record.statements(dct('rights')).filter(isAboutAccess);
  if (held.length === 0) return move(record);
  removeWhere(record, dct('rights'), isAboutAccess);
  move(record);
  record.set(dct('rights'), [...held, ...record.statements(dct('rights'))]);
}

function copyTerms(property: string, from: Resource, to: Resource): void {
  for (const name of [property, spellingOf(property)]) {
    for (const { object, origin, note } of from.statements(name)) to.add(name, object, origin).note = note;
  }
}

function removeTerms(property: string, subject: Resource): void {
  subject.take(property);
  subject.take(spellingOf(property));
}

/** Moves a dataset's licence and rights to the distributions that have none of their own. */
export function lowerTerms(record: Resource): void {
  withoutAccessStatements(record, lower);
}

function lower(record: Resource): void {
  const distributions = record.resources(dcat('distribution'));
  for (const property of TERMS) {
    if (!record.has(property)) continue;
    const lacking = distributions.filter((distribution) => !distribution.has(property));
    for (const distribution of lacking) copyTerms(property, record, distribution);
    // Where a distribution differs, only the dataset can still say which terms are its own.
    const terms = signature(record, property);
    if (distributions.length > 0 && distributions.every((one) => signature(one, property) === terms)) {
      removeTerms(property, record);
    }
  }
}

function signature(subject: Resource, property: string): string {
  const values = subject.statements(property).map(({ object }) => quoteValue(object) ?? object.value);
  return values.length === 1 ? String(values[0]) : values.sort().join('\n');
}

/** Moves to the dataset the licence and rights on which its distributions agree. */
export function raiseTerms(record: Resource): void {
  withoutAccessStatements(record, raise);
}

function raise(record: Resource): void {
  const distributions = record.resources(dcat('distribution'));
  const [first] = distributions;
  if (!first) return;
  for (const property of TERMS) {
    const terms = signature(record.has(property) ? record : first, property);
    const agreeing = distributions.filter((one) => signature(one, property) === terms);
    if (!record.has(property)) {
      if (agreeing.length < distributions.length) continue;
      copyTerms(property, first, record);
    }
    for (const distribution of agreeing) removeTerms(property, distribution);
  }
}

/** After writing: reports the terms that could not rise and had no place on their distribution either. */
export function noteDifferingTerms(record: Resource, notes: Notes): void {
  for (const distribution of record.resources(dcat('distribution'))) {
    for (const statement of TERMS.flatMap((property) => distribution.statements(property))) {
      if (statement.written || !statement.origin) continue;
      notes.add('terms-differ', statement.origin, leftOut(statement));
    }
  }
}
