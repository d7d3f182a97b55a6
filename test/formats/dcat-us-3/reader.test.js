import assert from 'node:assert/strict';
import { convert, validate } from '#src/index.js';
import { jsonInput, toJson, toStore, withCode } from '../../support/records.js';

const DCAT = 'http://www.w3.org/ns/dcat#';
const STANDARD = { '@type': 'Standard', title: 'DCAT-US 3.0' };
const contactPoint = [{ '@type': 'Kind', fn: 'Data desk', hasEmail: 'mailto:data@example.org' }];
const publisher = { '@type': 'Organization', name: 'Water Office' };

function dataset(identifier, changes) {
  return {
    '@type': 'Dataset',
    title: `Survey ${identifier}`,
    description: 'Depths.',
    identifier,
    contactPoint,
    ...changes,
  };
}

const series = (changes) => ({ '@type': 'DatasetSeries', title: 'Surveys', description: 'One a year.', ...changes });
const service = (changes) => ({
  '@type': 'DataService',
  title: 'Depth API',
  endpointURL: ['https://example.org/api'],
  publisher,
  contactPoint,
  ...changes,
});
const catalog = (changes) => ({ '@type': 'Catalog', conformsTo: STANDARD, dataset: [], ...changes });
const inner = (title, changes) => ({ '@type': 'Catalog', title, dataset: [], ...changes });

const [a, b, c] = ['a', 'b', 'c'].map((identifier) => dataset(identifier));
const PAGE = 'https://example.org/a';

/** Each is a catalog, and the number of its records. */
const DOCUMENTS = {
  'a series with first and last': [
    catalog({ datasetSeries: [series({ first: a, last: b, seriesMember: [a, b] })] }),
    3,
  ],
  'a member that the catalog lists too': [
    catalog({ dataset: [a], datasetSeries: [series({ seriesMember: [a, b] })] }),
    3,
  ],
  'two series with one title': [
    catalog({ datasetSeries: [series({ seriesMember: [a, b] }), series({ seriesMember: [b, c] })] }),
    5,
  ],
  'served datasets': [catalog({ dataset: [a], service: [service({ servesDataset: [a, b] })] }), 3],
  'inner catalogs': [
    catalog({
      dataset: [a],
      catalog: [inner('East', { dataset: [a, b], catalog: [inner('Coast', { service: [service()] })] })],
    }),
    3,
  ],
  'a series that only a dataset describes': [catalog({ dataset: [dataset('a', { inSeries: [series()] })] }), 1],
  'a page that is the identifier': [
    catalog({ dataset: [dataset(PAGE, { landingPage: { '@type': 'Document', title: 'Home', accessURL: PAGE } })] }),
    1,
  ],
  'words on access beside a level': [
    catalog({ dataset: [dataset('a', { accessLevel: 'non-public', accessRights: 'Staff only.' })] }),
    1,
  ],
  'GeoJSON, a size in words and a UUID': [
    catalog({
      dataset: [
        dataset('a', {
          '@id': 'urn:uuid:00000000-0000-4000-8000-000000000000',
          accrualPeriodicity: 'fortnightly',
          spatial: [{ '@type': 'Location', centroid: { type: 'Point', coordinates: [1, 2] } }],
          distribution: [{ '@type': 'Distribution', accessURL: `${PAGE}/é`, byteSize: '5 MB' }],
        }),
      ],
    }),
    1,
  ],
};

describe('reading DCAT-US 3.0', () => {
  for (const [name, [source, count]] of Object.entries(DOCUMENTS)) {
    it(`gives back ${name}`, async () => {
      const { document, summary } = await toJson(jsonInput(source), 'dcat-us-3');
      // data.gov needs an `@id` of each series and an identifier of each service, so these are minted.
      const withoutMinted = JSON.stringify(document, (_, value) =>
        /^urn:uuid:.{14}5/.test(value) ? undefined : value,
      );
      assert.deepEqual(JSON.parse(withoutMinted), source);
      assert.deepEqual([summary.read, summary.invalid], [count, 0]);
    });
  }

  it('is told from 1.1 and schema.org with no conformsTo', async () => {
    const { '@type': _, ...untyped } = a;
    for (const source of [a, [a], { dataset: [a] }, { dataset: [untyped] }]) {
      const { summary } = await validate(jsonInput(source));
      assert.deepEqual([summary.profile, summary.read, summary.invalid], ['dcat-us-3', 1, 0]);
    }
  });

  it('links members to their series in RDF, and gives a page its address', async () => {
    const member = dataset(PAGE, { landingPage: { '@id': `${PAGE}#page`, title: 'Home', accessURL: `${PAGE}/home` } });
    const source = catalog({ datasetSeries: [series({ '@id': `${PAGE}/all`, seriesMember: [member] })] });
    const { store } = await toStore(jsonInput(source), 'dcat-ap');
    const valuesOf = (property) => store.getObjects(PAGE, DCAT + property).map(({ value }) => value);
    assert.deepEqual([valuesOf('inSeries'), valuesOf('landingPage')], [[`${PAGE}/all`], [`${PAGE}/home`]]);
  });

  it('keeps series, services and catalog records through Turtle', async () => {
    const record = [{ '@type': 'CatalogRecord', primaryTopic: PAGE, modified: '2024-06-15' }];
    const held = [dataset(PAGE)];
    const lists = { datasetSeries: [series({ seriesMember: held })], service: [service({ servesDataset: held })] };
    const { output } = await convert(jsonInput(catalog({ ...lists, record })), { to: 'dcat' });
    const { document } = await toJson({ name: 'catalog.ttl', content: output }, 'dcat-us-3');
    assert.equal(document.datasetSeries[0].seriesMember[0].identifier, PAGE);
    assert.equal(document.service[0].servesDataset[0].identifier, PAGE);
    assert.deepEqual(document.record, record);
  });

  it('writes a link to a series that is not in the output as a relation', async () => {
    const turtle = `<${PAGE}> a <${DCAT}Dataset> ; <${DCAT}inSeries> <${PAGE}/all> .`;
    const { record } = await toJson({ name: 'catalog.ttl', content: turtle }, 'dcat-us-3');
    assert.deepEqual(record.relation, [`${PAGE}/all`]);
  });

  it('places a fault deep inside a catalog', async () => {
    const members = [a, dataset('b', { issued: 'May' })];
    const input = jsonInput(
      catalog({ catalog: [inner('East', { datasetSeries: [series({ seriesMember: members })] })] }),
    );
    const [{ source, record }] = withCode(await validate(input), 'issued-invalid');
    assert.deepEqual([record, source.path], ['b', 'catalog[0].datasetSeries[0].seriesMember[1].issued']);
    assert.equal(input.content.split('\n')[source.line - 1].trim(), '"issued": "May"');
  });

  it('does not merge copies that differ', async () => {
    const source = catalog({ dataset: [a], datasetSeries: [series({ seriesMember: [{ ...a, title: 'Other' }] })] });
    assert.equal(withCode(await validate(jsonInput(source)), 'identifier-shared').length, 1);
  });

  it('loses only a broken member, and only what follows a cut', async () => {
    const { content } = jsonInput(
      catalog({ datasetSeries: [series({ seriesMember: [a, b, c] })], service: [service()] }),
    );
    const broken = await validate({ name: 'data.json', content: content.replace('"Survey b"', 'Survey b') });
    const short = { name: 'short.json', content: content.slice(0, content.indexOf('Depth API')) };
    const cut = await validate([short, jsonInput(dataset('d'))]);
    assert.deepEqual([broken.summary.read, broken.summary.unreadable], [4, 1]);
    assert.deepEqual([cut.summary.read, withCode(cut, 'unreadable-file').length], [5, 1]);
  });
});
