import assert from 'node:assert/strict';
import fc from 'fast-check';
import { catalog, dataset, toJson } from '#test/support/records.js';
import { runs } from '#test/support/seeds.js';

const KEYS = [
  'title',
  'keyword',
  'modified',
  'publisher',
  'contactPoint',
  'accessLevel',
  'license',
  'rights',
  'spatial',
  'temporal',
  'issued',
  'accrualPeriodicity',
  'language',
  'dataQuality',
  'theme',
  'references',
  'landingPage',
  'describedByType',
  'distribution',
  'own',
];
const texts = fc.oneof(
  fc.constantFrom(
    '2020',
    '2020-13',
    'R/P1D',
    '2019/2020',
    'en_us',
    'CSV',
    'text/csv',
    'n/a',
    ' ',
    'a@example.org',
    'https://example.org/a b',
    '1,2,3,4',
    'PUBLIC',
    '[[REDACTED-EX B3]]',
    'cc-by',
    'true',
  ),
  fc.string({ unit: 'grapheme', maxLength: 12 }),
);
const scalars = fc.oneof(texts, fc.integer(), fc.boolean(), fc.constant(null));
const objects = fc.dictionary(
  fc.constantFrom('name', 'fn', 'hasEmail', 'downloadURL', 'accessURL', 'mediaType', 'format', 'modified', 'own'),
  scalars,
  { maxKeys: 3 },
);
const values = fc.oneof(scalars, objects, fc.array(fc.oneof(scalars, objects), { maxLength: 3 }));

/** Every value that is not blank, with its path. */
function leaves(value, path = '') {
  if (value === null || value === undefined || (typeof value === 'string' && value.trim() === '')) return [];
  if (typeof value !== 'object') return [`${path}=${JSON.stringify(value)}`];
  return Object.entries(value).flatMap(([key, member]) =>
    key === '@type' ? [] : leaves(member, Array.isArray(value) ? path : `${path}.${key}`),
  );
}

describe('data.json through the graph', () => {
  it('changes no field without a finding about it', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.constantFrom(...KEYS), values), { minLength: 30, maxLength: 30 }),
        async (changes) => {
          const sources = changes.map(([key, value], at) => dataset({ identifier: `r${at}`, [key]: value }));
          const { records, findings } = await toJson(catalog(...sources), 'dcat-us', { validate: false });
          changes.forEach(([key], at) => {
            const isReported = findings.some(
              ({ record, field }) => record === `r${at}` && field?.split('.')[0] === key,
            );
            if (!isReported) assert.deepEqual(leaves(records[at]).sort(), leaves(sources[at]).sort());
          });
        },
      ),
      runs(15),
    ));
});
