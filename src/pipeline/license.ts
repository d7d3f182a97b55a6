// A licence that a record gives only among its statements of rights, in whatever format.
import type { Note, Notes } from '../findings/notes.js';
import type { Origin } from '../findings/origin.js';
import type { Resource, Statement } from '../graph/graph.js';
import { dcat, dct, rdfs } from '../graph/vocabulary.js';
import { quoteValue } from '../mapping/carried.js';
import { redactionOf } from '../mapping/companions.js';
import { labelsOf } from '../values/label.js';
import { licenseAt, type LicenseRow } from '../values/license-list.js';
import { distinctLicenses, doubtsLicense, licenseWording, statesTerms } from '../values/license-wording.js';
import type { LicenseWording } from '../values/license-wording.js';
import { license } from '../values/license.js';

const LICENSE = dct('license');
const RIGHTS = dct('rights');

function textsOf({ object }: Statement): string[] {
  return object.termType === 'Literal' ? [object.value] : labelsOf(object);
}

function wordingOf(statement: Statement): LicenseWording {
  const { object } = statement;
  const texts = textsOf(statement);
  const links = object.termType === 'Literal' ? [] : [object, ...object.resources(rdfs('seeAlso'))];
  const linked = links.flatMap((link) => (link.termType === 'NamedNode' && licenseAt(link.value)) || []);
  const all = texts.map(licenseWording);
  if (linked.length > 0) {
    all.push(texts.some(doubtsLicense) ? { granted: [], doubted: linked } : { granted: linked, doubted: [] });
  }
  return { granted: all.flatMap(({ granted }) => granted), doubted: all.flatMap(({ doubted }) => doubted) };
}

const titles = (rows: LicenseRow[]): string => rows.map(({ title }) => title).join(', ');

function settle(subject: Resource, mayInfer: boolean, fallback: Origin, notes: Notes): void {
  if (!subject.has(RIGHTS)) return;
  const wordings = subject.statements(RIGHTS).map((statement) => ({ statement, ...wordingOf(statement) }));
  const stated = subject.resources(LICENSE).flatMap(({ value }) => licenseAt(value) ?? []);
  const granted = distinctLicenses([...stated, ...wordings.flatMap((one) => one.granted)]);
  const note = (code: Note['code'], { object, origin = fallback }: Statement, detail: string, variant?: string): void =>
    void notes.add(code, origin, { value: quoteValue(object), detail, variant });
  const grants = (rows: LicenseRow[]): Statement | undefined =>
    wordings.findLast((one) => one.granted.some((row) => rows.some(({ title }) => title === row.title)))?.statement;

  if (subject.has(LICENSE) || subject.has(redactionOf(LICENSE)) || !mayInfer) {
    const isNew = ({ iri, family }: LicenseRow): boolean =>
      !stated.some((row) => row.iri === iri || (family && row.family === family && !/\d/.test(row.title)));
    const other = stated.length > 0 ? grants(granted.filter(isNew)) : undefined;
    return other && note('license-unclear', other, titles(stated), 'other');
  }
  const [only] = granted;
  const statement = grants(granted);
  const doubt = wordings.find(({ doubted }) => doubted.some(({ iri }) => !only || iri === only.iri));
  if (doubt) return note('license-unclear', doubt.statement, titles(distinctLicenses(doubt.doubted)));
  if (!only || !statement) return;
  if (granted.length > 1) return note('license-unclear', statement, titles(granted), 'several');
  subject.add(
    LICENSE,
    license.toGraph({ iri: only.iri || undefined, title: only.title }, subject.graph),
    statement.origin,
  );
  note('license-from-wording', statement, only.title);
}

/** Gives a record, and each distribution, the one licence that its rights grant. Anything less is a warning. */
export function settleLicense(record: Resource, fallback: Origin, notes: Notes): void {
  const distributions = record.resources(dcat('distribution'));
  const hasOwn = record.has(LICENSE);
  settle(record, !distributions.some((one) => one.has(LICENSE)), fallback, notes);
  for (const distribution of distributions) settle(distribution, !hasOwn, fallback, notes);
}

const OWN_TERMS = new Set<Note['code']>(['license-unclear', 'license-is-text']);

/** The words in which a record with no licence states terms that a default would override. */
export function ownTermsOf(record: Resource, notes: Notes): string | undefined {
  const rights = [record, ...record.resources(dcat('distribution'))].flatMap((one) => one.statements(RIGHTS));
  return notes.all.find(({ code }) => OWN_TERMS.has(code))?.value ?? rights.flatMap(textsOf).find(statesTerms);
}
