import type { Resource, Statement } from '../../graph/graph.js';
import { text } from '../../graph/literal.js';
import { dct } from '../../graph/vocabulary.js';
import { leaveOut, rewrite } from '../../profiles/edit.js';
import type { Adaptation, StepContext } from '../../profiles/step.js';
import { licenseByIri } from '../../values/license.js';
import { findSwissTerms, swissTermsOf, termsIri, termsToGraph, type SwissTerms } from '../../values/swiss-terms.js';

const LICENSE = dct('license');
const RIGHTS = dct('rights');
/** The licences that DCAT-AP CH 2 takes in `dct:rights`, beside the terms of use. */
const BESIDE_TERMS = new Set(['CC0-1.0', 'CC-BY-4.0', 'CC-BY-SA-4.0']);

const isTerms = ({ object }: Statement): boolean => swissTermsOf(object) !== undefined;

/** Moves to `dct:rights` the Creative Commons licences that belong there. */
function moveCreativeCommons(distribution: Resource): void {
  rewrite(distribution, LICENSE, ({ object, origin }) => {
    const known = object.termType === 'NamedNode' ? licenseByIri(object.value) : undefined;
    if (!known || !BESIDE_TERMS.has(known.spdx ?? '')) return [object];
    distribution.add(RIGHTS, distribution.graph.named(known.iri), origin);
    return [];
  });
}

/** The portal refuses any other licence. One that was only read from the wording of the rights is still said there. */
function leaveToRights(distribution: Resource, { notes }: StepContext): void {
  const inferred = notes.all.filter(({ code }) => code === 'license-from-wording').map(({ origin }) => origin);
  const worded = distribution
    .statements(RIGHTS)
    .flatMap(({ origin }) => (origin && inferred.includes(origin) ? [origin] : []));
  rewrite(distribution, LICENSE, ({ object, origin }) => (origin && worded.includes(origin) ? [] : [object]));
}

/**
 * Makes the terms of use the distribution's `dct:license`, wherever and however the source states them.
 * No other licence is ever taken for one of the four: that is for the publisher to say.
 */
function adaptTerms(
  distribution: Resource,
  byDefault: SwissTerms | undefined,
  takesOthers: boolean,
  context: StepContext,
): void {
  const dataset = context.record;
  const candidates = (distribution.has(LICENSE) ? [distribution] : [distribution, dataset])
    .flatMap((holder) => [...holder.statements(LICENSE), ...holder.statements(RIGHTS)])
    .filter(isTerms);
  // What has no origin is a default, and the source's own words come before that.
  const stated = candidates.find(({ origin }) => origin) ?? candidates[0];
  const terms = stated ? swissTermsOf(stated.object) : byDefault;
  if (takesOthers) moveCreativeCommons(distribution);
  // The default fills a gap. It never overrules another licence, or stands for data that is not public.
  const isOpen =
    (dataset.first(dct('accessRights'))?.value ?? '/PUBLIC').endsWith('/PUBLIC') &&
    !context.notes.all.some(({ code }) => code === 'default-withheld');
  if (!terms || (!stated && (distribution.has(LICENSE) || !isOpen))) {
    if (takesOthers) leaveToRights(distribution, context);
    return;
  }
  if (!stated) context.notes.add('default-used', context.origin, { field: 'license', value: termsIri(terms) });
  for (const property of [LICENSE, RIGHTS]) {
    rewrite(distribution, property, (statement) => {
      const other = swissTermsOf(statement.object);
      if (other === terms || (other && !statement.origin)) return [];
      if (!other && property === RIGHTS) return [statement.object];
      return leaveOut('swiss-terms-several', statement, property, context);
    });
  }
  distribution.add(LICENSE, termsToGraph(terms, dataset.graph), stated?.origin);
}

export const termsOfUse: Adaptation = ({ get }, { defaults }) => {
  const [byDefault, takesOthers] = [findSwissTerms(defaults.license?.[0] ?? ''), get('licensesInRights').flag()];
  return (distribution, context) => adaptTerms(distribution, byDefault, takesOthers, context);
};

/** The first edition has the terms of use as a code in `dct:rights`, and nothing else there. */
export const rightsCode: Adaptation = () => (distribution, context) => {
  const stated = distribution.statements(LICENSE).find(isTerms);
  const terms = stated && swissTermsOf(stated.object);
  if (!terms) return;
  rewrite(distribution, RIGHTS, (statement) => leaveOut('swiss-terms-several', statement, RIGHTS, context));
  distribution.add(RIGHTS, text(terms.code), stated.origin);
};
