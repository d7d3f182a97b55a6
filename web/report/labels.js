export const SEVERITY_NAMES = { error: 'Error', warning: 'Warning', info: 'Note' };

/** Properties whose own names would puzzle someone who has never seen RDF. */
const PROPERTY_NAMES = new Map([
  ['dcat:keyword', 'Keywords'],
  ['dcat:distribution', 'Distributions'],
  ['dcat:contactPoint', 'Contact'],
  ['dcat:theme', 'Themes'],
  ['dct:modified', 'Last updated'],
  ['dct:issued', 'Release date'],
  ['dct:spatial', 'Area covered'],
  ['dct:temporal', 'Period covered'],
  ['dct:accrualPeriodicity', 'Update frequency'],
  ['dct:conformsTo', 'Data standard'],
  ['dct:isPartOf', 'Parent collection'],
  ['dct:references', 'Related documents'],
  ['foaf:page', 'Documentation'],
  ['pod:describedBy', 'Data dictionary'],
  ['pod:describedByType', 'Data dictionary type'],
  ['pod:primaryITInvestmentUII', 'IT investment'],
]);

const NUMBERS = new Intl.NumberFormat('en-US');

export function number(count) {
  return NUMBERS.format(count);
}

export function amount(count, noun) {
  return `${number(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Never rounds to 0% or 100%: those must mean none and all. */
export function percent(count, total) {
  if (count <= 0) return '0%';
  if (count >= total) return '100%';
  return count / total < 0.01 ? '<1%' : `${Math.min(Math.round((count / total) * 100), 99)}%`;
}

/** `distribution-media-type` and `landingPage` as words. */
export function inWords(name) {
  const words = name.replace(/[-_]/g, ' ').replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`);
  const spelt = words.replace(/\b(?:url|iri|uri|iso|html|json|xml)\b/g, (initials) => initials.toUpperCase());
  return spelt.charAt(0).toUpperCase() + spelt.slice(1);
}

export function propertyName(property) {
  if (property.startsWith('key:')) return `${property.slice('key:'.length)} (own field)`;
  return PROPERTY_NAMES.get(property) ?? inWords(property.split(/[:#/]/).at(-1) || property);
}

/** How far a group of findings reaches. */
export function reach({ records, findings }) {
  return records > 0 ? amount(records, 'record') : amount(findings.length, 'finding');
}
