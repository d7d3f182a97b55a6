import assert from 'node:assert/strict';
import { catalog, dataset, toJson, withCode } from '../../support/records.js';

const LINK = 'https://example.org/lakes';
const FILE = { downloadURL: `${LINK}.csv`, mediaType: 'text/csv' };
const LICENSE = 'https://creativecommons.org/publicdomain/zero/1.0/';

const migrate = (...datasets) => toJson(catalog(...datasets), 'dcat-us-3');
const identifiers = (datasets) => datasets.map(({ identifier }) => identifier);
const typed = (type, fields) => ({ '@type': type, ...fields });

/** Each row is a change to a 1.1 dataset, what 3.0 must have, and the findings. */
const STEPS = [
  [{ modified: 'R/P1W' }, { modified: undefined, accrualPeriodicity: 'R/P1W' }, 'stands-for-other'],
  [{ modified: '2021-03' }, { modified: '2021-03' }],
  [{ issued: '2015-06-02T09:30:00' }, { issued: '2015-06-02' }, 'time-without-zone'],
  [{ issued: '2015-06-02T09:30-04:00' }, { issued: '2015-06-02T09:30:00-04:00' }],
  [
    { temporal: '2019-04-01/P1Y' },
    { temporal: [typed('PeriodOfTime', { startDate: '2019-04-01', endDate: '2020-04-01' })] },
  ],
  [{ temporal: 'R/2019-04-01/P1D' }, { temporal: [typed('PeriodOfTime', { startDate: '2019-04-01' })] }],
  [{ spatial: 'Ohio' }, { spatial: [typed('Location', { prefLabel: 'Ohio' })] }],
  [
    { language: ['en-US', 'en-GB', 'es'] },
    { language: ['en', 'es'] },
    'language-region-dropped',
    'language-region-dropped',
  ],
  [{ language: ['haw'] }, { language: undefined }, 'language-without-two-letters'],
  [{ accessLevel: 'public' }, { accessLevel: 'public', accessRights: 'public' }],
  [
    { license: LICENSE, rights: 'Cite us.', distribution: [FILE] },
    { license: undefined, rights: ['Cite us.'], distribution: [typed('Distribution', { ...FILE, license: LICENSE })] },
  ],
  [{ license: LICENSE }, { license: LICENSE }],
  [
    { describedBy: `${LINK}.pdf`, describedByType: 'application/pdf' },
    {
      describedBy: typed('Distribution', { accessURL: `${LINK}.pdf`, mediaType: 'application/pdf' }),
      describedByType: undefined,
    },
  ],
  [
    { publisher: { name: 'A', subOrganizationOf: { name: 'B' } } },
    { publisher: typed('Organization', { name: 'A', subOrganizationOf: [typed('Organization', { name: 'B' })] }) },
  ],
  [{ conformsTo: LINK }, { conformsTo: [typed('Standard', { identifier: LINK })] }],
  [
    { identifier: LINK, landingPage: LINK },
    { '@id': undefined, identifier: LINK, landingPage: typed('Document', { title: 'Lakes', accessURL: LINK }) },
  ],
  [{ theme: ['Water', LINK] }, { theme: ['Water', LINK] }],
  [
    { dataQuality: true, references: [LINK] },
    { dataQuality: true, references: [LINK], bureauCode: ['010:12'] },
  ],
  [{ issued: '[[REDACTED-EX B6]]' }, { issued: undefined }, 'redacted'],
  [{ awardNumber: [7] }, { awardNumber: [7] }],
  [{ replaces: 'old-lakes' }, { replaces: undefined }, 'reserved-key'],
  [
    { distribution: [{ ...FILE, modified: '2020-01-02', temporal: '2019/2020', issued: 'soon' }] },
    { distribution: [typed('Distribution', { ...FILE, modified: '2020-01-02', temporal: '2019/2020' })] },
    'reserved-key',
  ],
];

describe('writing DCAT-US 3.0', () => {
  for (const [change, expected, ...codes] of STEPS) {
    it(JSON.stringify(change), async () => {
      const { record, findings } = await migrate(dataset(change));
      for (const [key, value] of Object.entries(expected)) assert.deepEqual(record[key], value, key);
      assert.deepEqual(
        findings.map(({ code }) => code),
        codes,
      );
    });
  }

  it('writes a box as a GeoJSON polygon', async () => {
    const { record } = await migrate(dataset({ spatial: '-125,24,-66,50' }));
    // prettier-ignore
    assert.deepEqual(record.spatial[0].bbox, { type: 'Polygon', coordinates: [[[-125, 24], [-66, 24], [-66, 50], [-125, 50], [-125, 24]]] });
  });

  it('names 3.0 as the standard of the catalog', async () => {
    const { document } = await migrate(dataset());
    assert.deepEqual(Object.keys(document), ['@type', 'conformsTo', 'dataset']);
    assert.equal(document.conformsTo.identifier, 'https://resources.data.gov/dcat-us/3.0.0');
  });

  it('makes up no contact, and says where it belongs', async () => {
    const result = await migrate(dataset({ contactPoint: { fn: 'Data desk' } }));
    assert.equal(result.summary.invalid, 1);
    assert.equal(withCode(result, 'contact-email-missing')[0].source.path, 'dataset[0].contactPoint.hasEmail');
  });

  it('comes back to 1.1 as it was', async () => {
    const source = dataset({
      accessLevel: 'restricted public',
      rights: 'Ask first.',
      license: LICENSE,
      landingPage: LINK,
      conformsTo: `${LINK}/standard`,
      describedBy: `${LINK}.pdf`,
      describedByType: 'application/pdf',
      theme: ['Water'],
      temporal: '2019/2020',
      spatial: '-125,24,-66,50',
      distribution: [FILE],
    });
    const { output } = await migrate(source);
    const { record } = await toJson({ name: 'three.json', content: output }, 'dcat-us');
    assert.deepEqual(JSON.parse(JSON.stringify(record, (key, value) => (key === '@type' ? undefined : value))), source);
  });
});

describe('collections in DCAT-US 3.0', () => {
  const parent = dataset({ identifier: 'all', title: 'All surveys', distribution: [FILE] });
  const [a, b] = ['a', 'b'].map((identifier) => dataset({ identifier, isPartOf: 'all' }));

  for (const [name, order] of Object.entries({
    first: [parent, a, b],
    between: [a, parent, b],
    last: [a, b, parent],
  })) {
    it(`makes a series when the parent comes ${name}`, async () => {
      const { document, findings } = await migrate(...order);
      const [series, ...others] = document.datasetSeries;
      assert.deepEqual([findings, others], [[], []]);
      assert.deepEqual(identifiers(document.dataset), ['all']);
      assert.equal(document.dataset[0].distribution.length, 1);
      assert.equal(series.title, 'All surveys');
      assert.deepEqual(identifiers(series.seriesMember), ['a', 'b']);
    });
  }

  it('makes a series of a part that has parts', async () => {
    const { document } = await migrate(dataset({ identifier: 'c', isPartOf: 'a' }), a, parent);
    assert.deepEqual(
      document.datasetSeries.map(({ seriesMember }) => identifiers(seriesMember)),
      [['c'], ['a']],
    );
  });

  it('keeps the parts of a parent that is missing, left out or the record itself', async () => {
    const own = dataset({ identifier: 'own', isPartOf: 'own' });
    const missing = await migrate(a, own);
    const skipped = await toJson(catalog({ ...parent, description: '' }, a), 'dcat-us-3', { onInvalid: 'skip' });
    assert.deepEqual(
      [missing, skipped].map(({ records }) => identifiers(records)),
      [['a', 'own'], ['a']],
    );
    assert.deepEqual(
      [missing, skipped].map(({ document }) => document.datasetSeries),
      [undefined, undefined],
    );
  });

  it('reads its own series back as the collection, unless it was edited', async () => {
    const { output } = await migrate(parent, a, b);
    const again = await toJson({ name: 'three.json', content: output }, 'dcat-us-3');
    assert.deepEqual([again.summary.read, again.output], [3, output]);
    const document = JSON.parse(output);
    document.datasetSeries[0].title = 'Surveys';
    const edited = await toJson({ name: 'three.json', content: JSON.stringify(document) }, 'dcat-us-3');
    assert.equal(edited.summary.read, 4);
    assert.deepEqual(edited.document, document);
  });
});
