import assert from 'node:assert/strict';
import { convert, validate } from '#src/index.js';
import { fault } from '#test/support/faults.js';
import { toGraph } from '#test/support/graphs.js';
import { EX, HEAD } from './support.js';

const file = (turtle, name = 'in') => ({ name, content: HEAD + turtle });
const said = (title) =>
  `dct:title "${title}" ; dct:description "All about ${title}, at some length, as Google wants it to be."`;
const dataset = (name) => `:${name} a dcat:Dataset ; ${said(name)} .`;
const catalog = (name, more) =>
  `${name} a dcat:Catalog ; ${said(name)} ; dct:publisher :town ; ${more} . :town foaf:name "Town" .`;
const last = (iri) => iri.split('/').at(-1);
const json = async (input, to) => JSON.parse((await convert(input, { to })).output);

/** What each catalog links to by a property, by its title. */
async function listed(input, to, property = 'dcat:dataset', options = {}) {
  const { ofType, conforms } = await toGraph(input, to, options);
  assert.equal(conforms, true);
  return Object.fromEntries(
    ofType('dcat:Catalog').map((one) => [one.values('dct:title'), one.values(property).map(last)]),
  );
}

describe('the structure of RDF', () => {
  describe('several catalogs', () => {
    const TWO = fault('rdf/two-catalogs.ttl');

    for (const to of ['dcat', 'dcat-ap']) {
      it(`are each written as ${to}, with their datasets`, async () => {
        assert.deepEqual(await listed(TWO, to), { 'North town': ['d1'], 'South town': ['d2'] });
        const { ofType } = await toGraph(TWO, to);
        assert.deepEqual(
          ofType('dcat:Catalog').map((one) => [last(one.value), ...one.values('dct:publisher/foaf:name')]),
          [
            ['north', 'North council'],
            ['south', 'South council'],
          ],
        );
      });
    }

    it('stand in the @graph of schema.org, before the datasets of none', async () => {
      const { '@graph': nodes } = await json([TWO, file(dataset('loose'))], 'schema-org');
      assert.deepEqual(
        nodes.map((one) => [one['@type'], one.name, one.dataset?.map(({ name }) => name)]),
        [
          ['DataCatalog', 'North town', ['Wells']],
          ['DataCatalog', 'South town', ['Weirs']],
          ['Dataset', 'loose', undefined],
        ],
      );
    });

    it('are inner catalogs in DCAT-US 3.0, and come back from there', async () => {
      const document = await json(TWO, 'dcat-us-3');
      const titles = (one) => one.dataset.map(({ title }) => title);
      assert.deepEqual(
        document.catalog.map((one) => [one.title, ...titles(one)]),
        [
          ['North town', 'Wells'],
          ['South town', 'Weirs'],
        ],
      );
      assert.deepEqual(titles(document), ['Wells', 'Weirs']);
      const back = await listed({ content: JSON.stringify(document) }, 'dcat');
      assert.deepEqual([back['North town'], back['South town']], [['d1'], ['d2']]);
    });

    it('make one data.json, and what they differ in is reported', async () => {
      const { output, findings } = await convert(TWO, { to: 'dcat-us' });
      assert.equal(JSON.parse(output).dataset.length, 2);
      assert.ok(findings.some(({ code, value }) => code === 'catalogs-differ' && value === 'South town'));
    });

    it('stay apart across files, where the pages of one are joined', async () => {
      const pages = ['a', 'b', 'c'].map((name) =>
        file(catalog(name === 'c' ? ':south' : ':north', `dcat:dataset :${name}`) + dataset(name), name),
      );
      assert.deepEqual(await listed(pages, 'dcat-ap'), { ':north': ['a', 'b'], ':south': ['c'] });
    });

    it('need no IRIs, and may share a dataset', async () => {
      const both =
        catalog('_:x', 'dcat:dataset :a, :b') + catalog('_:y', 'dcat:dataset :b') + dataset('a') + dataset('b');
      assert.deepEqual(await listed(file(both), 'dcat-ap'), { '_:x': ['a', 'b'], '_:y': ['b'] });
    });

    it('need no titles either', async () => {
      const untitled = (name) =>
        `[] a dcat:Catalog ; dct:description "Of ${name}" ; dcat:dataset :${name} . ${dataset(name)}`;
      const { ofType } = await toGraph(file(untitled('a') + untitled('b')), 'dcat');
      assert.deepEqual(
        ofType('dcat:Catalog').map((one) => [...one.values('dct:description'), ...one.codes('dcat:dataset')]),
        [
          ['Of a', 'a'],
          ['Of b', 'b'],
        ],
      );
    });

    it('are each withheld by a mark in any file', async () => {
      const secret = file(catalog(':x', 'dcat:dataset :a ; dct:alternative "Secret"') + dataset('a'), 'a');
      const mark = file(`:x dct:accessRights "non-public" . ${dataset('b')}`, 'b');
      for (const others of [[], [file(catalog(':y', 'dcat:dataset :c') + dataset('c'), 'c')]]) {
        for (const to of ['dcat', 'dcat-ap', 'dcat-us-3', 'schema-org']) {
          const { output, summary, findings } = await convert([secret, mark, ...others], { to, publicOnly: true });
          assert.doesNotMatch(output, /Secret|about :x/, to);
          assert.deepEqual([summary.written, /about :y/.test(output)], [2 + others.length, others.length > 0], to);
          assert.ok(findings.some(({ code, field }) => code === 'part-withheld' && field === 'The catalog'));
        }
      }
    });

    it('report a place in a part that DCAT-US 3.0 is not given', async () => {
      for (const [link, lost] of [
        ['dct:hasPart', [`${EX}in`]],
        ['dcat:catalog', []],
      ]) {
        const input = file(catalog(':top', `${link} :in`) + catalog(':in', 'dcat:dataset :b') + dataset('b'));
        const { findings } = await convert(input, { to: 'dcat-us-3' });
        assert.deepEqual(
          findings.filter(({ field }) => /place in a catalog/.test(field)).map(({ value }) => value),
          lost,
        );
      }
    });

    it('keep their own datasets inside another', async () => {
      const nested = catalog(':top', 'dct:hasPart _:in ; dcat:dataset :a') + catalog('_:in', 'dcat:dataset :b');
      const input = file(nested + dataset('a') + dataset('b'));
      for (const to of ['dcat', 'dcat-ap']) assert.deepEqual(await listed(input, to), { ':top': ['a'], '_:in': ['b'] });
    });

    it('list nothing that is withheld or skipped', async () => {
      const others = ':b dct:accessRights "non-public" . :c a dcat:Dataset .';
      const input = file(
        catalog(':x', 'dcat:dataset :a, :b') + catalog(':y', 'dcat:dataset :c') + dataset('a') + dataset('b') + others,
      );
      const { output } = await convert(input, {
        to: 'dcat-ap',
        syntax: 'ntriples',
        publicOnly: true,
        onInvalid: 'skip',
      });
      assert.deepEqual(output.match(/^\S+ \S+#dataset> \S+/gm), [
        `<${EX}x> <http://www.w3.org/ns/dcat#dataset> <${EX}a>`,
      ]);
    });

    it("are seen by the user's shapes as they are written", async () => {
      const content = `${HEAD} @prefix sh: <http://www.w3.org/ns/shacl#> .
        [] sh:targetClass dcat:Catalog ; sh:property [ sh:path dcat:dataset ; sh:hasValue <https://example.org/d1> ] .`;
      const { findings } = await convert(TWO, { to: 'dcat', shapes: [{ name: 'shapes', content }] });
      assert.deepEqual(
        findings.filter(({ severity }) => severity === 'error').map(({ source }) => source.line),
        // Only the south's, at the dataset that it has in place of the wanted one.
        [6],
      );
    });
  });

  describe("a catalog's links", () => {
    it('stay as the source has them', async () => {
      assert.deepEqual(await listed(fault('rdf/series-in-catalog.ttl'), 'dcat'), { Portal: ['wells'] });
    });

    it('have the class that DCAT-AP wants at their ends', async () => {
      const records = `:s a dcat:DatasetSeries ; ${said('s')} . :api a dcat:DataService ; ${said('api')} ; dcat:endpointURL :e .`;
      const input = file(
        `${catalog(':top', 'dcat:dataset :s, :api')} ${records} ${dataset('a')} :a dcat:inSeries :s .`,
      );
      assert.deepEqual(await listed(input, 'dcat-ap'), { ':top': ['s'] });
      assert.deepEqual(await listed(input, 'dcat-ap', 'dcat:service'), { ':top': ['api'] });
      const { output } = await convert(input, { to: 'dcat-ap' });
      assert.equal((await validate({ content: output })).conforms, true);
      assert.deepEqual(
        (await json({ content: output }, 'dcat-us-3')).datasetSeries.map(({ title }) => title),
        ['s'],
      );
    });

    it('are made to all records where it has none', async () => {
      assert.deepEqual(await listed(file(catalog(':top', '') + dataset('a') + dataset('b')), 'dcat-ap'), {
        ':top': ['a', 'b'],
      });
    });

    it('are each checked by validate, however many are sound', async () => {
      const input = catalog(':top', 'dcat:dataset :a, :b, :api') + dataset('a') + dataset('b');
      const { findings } = await validate(
        file(`${input} :api a dcat:DataService ; ${said('api')} ; dcat:endpointURL :e .`),
      );
      assert.deepEqual(
        findings.filter(({ code }) => code === 'dataset-class').map(({ value }) => value),
        [`${EX}api`],
      );
    });
  });

  describe('a catalog record', () => {
    const ORPHAN = fault('rdf/orphan-catalog-record.ttl');

    it('of an absent dataset is left out of DCAT-AP, and reported', async () => {
      const { ofType, findings, conforms } = await toGraph(ORPHAN);
      assert.deepEqual(
        [conforms, ofType('dcat:CatalogRecord'), ofType('dcat:Catalog')[0].values('dcat:record')],
        [true, [], []],
      );
      assert.deepEqual(
        findings.map(({ code, value, source }) => [code, value, source.line]),
        [['catalog-record-orphaned', 'https://example.org/elsewhere', 3]],
      );
      assert.deepEqual(await listed(ORPHAN, 'dcat', 'dcat:record'), { Portal: ['rec'] });
    });

    it('stays with the catalog that lists it', async () => {
      const entry = ':r a dcat:CatalogRecord ; foaf:primaryTopic :a ; dct:modified "2020-01-02"^^xsd:date .';
      const input = file(catalog(':x', 'dcat:dataset :a') + catalog(':y', 'dcat:record :r') + dataset('a') + entry);
      assert.deepEqual(await listed(input, 'dcat-ap', 'dcat:record'), { ':x': [], ':y': ['r'] });
    });
  });

  describe('a node in two roles', () => {
    it('is its own distribution', async () => {
      const input = fault('rdf/dataset-is-own-distribution.ttl');
      const { distribution } = (await json(input, 'dcat-us')).dataset[0];
      assert.deepEqual(
        distribution.map(({ accessURL }) => accessURL),
        ['https://example.org/page'],
      );
      const { dataset: only, conforms } = await toGraph(input);
      assert.deepEqual(
        [conforms, only.values('dcat:distribution'), only.values('dcat:accessURL')],
        [true, [only.value], ['https://example.org/page']],
      );
    });

    it('is a dataset and its own catalog record', async () => {
      const input = file(`${catalog(':top', 'dcat:dataset :a ; dcat:record :a')} ${dataset('a')}
        :a a dcat:CatalogRecord ; foaf:primaryTopic :a ; dct:modified "2020-01-02"^^xsd:date .`);
      assert.equal((await json(input, 'dcat-us')).dataset[0].title, 'a');
      assert.deepEqual(await listed(input, 'dcat-ap', 'dcat:record'), { ':top': ['a'] });
    });

    it('is a catalog that another lists as a dataset', async () => {
      const empty = file(`${catalog(':top', 'dcat:dataset :a')} ${dataset('a')} :a a dcat:Catalog .`);
      assert.equal((await json(empty, 'dcat-us')).dataset[0].title, 'a');
      assert.deepEqual(await listed(empty, 'dcat-ap'), { ':top': ['a'] });
      const { findings } = await convert(empty, { to: 'dcat' });
      assert.deepEqual(
        findings.map(({ code }) => code),
        ['class-left-out'],
      );
      const filled = catalog(':top', 'dcat:dataset :in') + catalog(':in', 'a dcat:Dataset ; dcat:dataset :b');
      for (const to of ['dcat', 'dcat-ap'])
        assert.deepEqual(await listed(file(filled + dataset('b')), to), { ':top': ['in'], ':in': ['b'] });
    });

    it("is a record and another's distribution, or a catalog and a publisher", async () => {
      const input = file(`${dataset('a')} :a dcat:distribution :api ; dct:publisher :top .
        :api a dcat:DataService, dcat:Distribution ; dct:title "API" ; dcat:endpointURL :e ; dcat:accessURL :e .
        ${catalog(':top', 'a foaf:Agent ; foaf:name "The portal"')}`);
      const [{ distribution, publisher }] = (await json(input, 'dcat-us')).dataset;
      assert.deepEqual([distribution[0].accessURL, publisher.name], [`${EX}e`, 'The portal']);
      const { dataset: a, conforms } = await toGraph(input);
      assert.deepEqual([conforms, a.codes('dcat:distribution'), a.codes('dct:publisher')], [true, ['api'], ['top']]);
    });
  });
});
