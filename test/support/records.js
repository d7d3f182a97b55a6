import { Parser, Store } from 'n3';
import { convert } from '#src/index.js';

/** A federal dataset with only what DCAT-US requires, and these changes. */
export function dataset(changes = {}) {
  return {
    identifier: 'lakes',
    title: 'Lakes',
    description: 'The outline and depth of every lake in the district, surveyed each spring.',
    keyword: ['lakes'],
    modified: '2021-03-04',
    publisher: { name: 'Water Office' },
    contactPoint: { fn: 'Data desk', hasEmail: 'mailto:data@example.org' },
    accessLevel: 'public',
    bureauCode: ['010:12'],
    programCode: ['010:001'],
    ...changes,
  };
}

export function jsonInput(value, name = 'data.json') {
  return { name, content: JSON.stringify(value, null, 2) };
}

/** A data.json of these datasets, as an input. */
export function catalog(...datasets) {
  return jsonInput({ conformsTo: 'https://project-open-data.cio.gov/v1.1/schema', dataset: datasets });
}

/** Converts to a JSON format, and gives the records beside the result. */
export async function toJson(input, to, options) {
  const result = await convert(input, { to, ...options });
  const document = JSON.parse(result.output);
  const records = Array.isArray(document) ? document : (document.dataset ?? document.result?.results ?? [document]);
  return { ...result, document, records, record: records[0] };
}

/** Converts to RDF, and gives a store of it beside the result. */
export async function toStore(input, to = 'dcat', options = {}) {
  const result = await convert(input, { to, ...options });
  return { ...result, store: new Store(new Parser().parse(result.output)) };
}

export function withCode({ findings }, code) {
  return findings.filter((finding) => finding.code === code);
}
