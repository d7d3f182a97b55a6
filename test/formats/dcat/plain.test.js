import assert from 'node:assert/strict';
import { dcat, dct, pod } from '#src/graph/vocabulary.js';
import { convert } from '#src/index.js';
import { RDF_SYNTAX_NAMES } from '#src/syntax/rdf/syntaxes.js';
import { catalog, dataset, toStore, withCode } from '#test/support/records.js';
import { parseWithLibrary } from '#test/syntax/rdf/support.js';
import { EU, HEAD } from './support.js';

const plain = (input, to = 'dcat') => toStore(input, to, { plain: true });
const record = (statements) => ({
  content: `${HEAD} :a a dcat:Dataset ; dct:title "A" ; dct:description "B" ; ${statements} .`,
});
const dropped = ({ findings }) =>
  findings.filter(({ kind }) => kind === 'dropped').map(({ code, value }) => `${code} ${value}`);
const valuesOf = ({ store }, property) => store.getObjects(null, property).map(({ value }) => value);

describe('--plain', () => {
  const input = catalog(
    dataset({
      award: '17',
      language: ['en-us'],
      issued: '[[REDACTED-EX B6]]',
      publisher: { name: 'Water Office', code: 'W' },
      distribution: [{ downloadURL: 'https://example.org/a.csv', mediaType: 'text/csv' }],
    }),
  );

  for (const syntax of RDF_SYNTAX_NAMES) {
    it(`leaves none of our terms in ${syntax}, and all other triples`, async () => {
      const [whole, { output }] = await Promise.all(
        [false, true].map((one) => convert(input, { to: 'dcat-ap', syntax, plain: one })),
      );
      assert.doesNotMatch(output, /dcat-crosswalk/);
      const all = await parseWithLibrary(syntax, whole.output);
      const others = all.filter(({ predicate }) => !predicate.value.includes('dcat-crosswalk'));
      assert.ok(others.length < all.length);
      assert.equal((await parseWithLibrary(syntax, output)).length, others.length);
    });
  }

  it("reports the publisher's facts, and no bookkeeping", async () => {
    assert.deepEqual(dropped(await plain(input)).sort(), [
      'not-written 17',
      'not-written W',
      'redacted [[REDACTED-EX B6]]',
    ]);
  });

  it('reports a spelling that is all there is of a value', async () => {
    const result = await plain(
      record(`dct:language <${EU}language/ENG> ; spelling:language "en-GB", "Elvish" ; spelling:format "API"`),
    );
    assert.deepEqual(dropped(result), ['not-written Elvish', 'not-written API']);
  });

  it('leaves out classes, datatypes and values, with the nodes that only they lead to or fill', async () => {
    const result = await plain(
      record(`dct:spatial [ a dct:Location, cw:Outline ; rdfs:label "Here" ] ; :size "3"^^cw:unit ; :link key:other ;
        cw:constraints [ rdfs:label "None" ] ; :part [ :inner [ a :Thing ; key:only "K" ] ]`),
    );
    assert.doesNotMatch(result.output, /dcat-crosswalk|None|size|link|part|Thing/);
    assert.match(result.output, /a dct:Location ;\s+rdfs:label "Here"/);
    assert.deepEqual(dropped(result), [
      'not-written 3',
      'not-written urn:dcat-crosswalk:key:other',
      'not-written None',
      'not-written K',
    ]);
  });

  it('does the same for the catalog, and for what is in no record', async () => {
    const result = await plain(
      record('key:a 1 . :c a dcat:Catalog ; dcat:dataset :a ; key:b 2 . :stray rdfs:label "S" ; key:c 3'),
    );
    assert.doesNotMatch(result.output, /dcat-crosswalk/);
    assert.deepEqual([valuesOf(result, dcat('dataset')).length, withCode(result, 'not-written').length], [1, 3]);
  });

  it('checks what is written', async () => {
    const shapes = [
      {
        name: 's.ttl',
        content: `${HEAD} :s sh:targetClass dcat:Dataset ; sh:property [ sh:path key:award ; sh:minCount 1 ] .`,
      },
    ];
    const conforms = async (one) => (await convert(input, { to: 'dcat', shapes, plain: one })).conforms;
    assert.deepEqual([await conforms(false), await conforms(true)], [true, false]);
  });

  for (const [keys, rights, level] of [
    [{ visibility: 'private' }, [`${EU}access-right/NON_PUBLIC`], 'non-public'],
    [{ private: true }, [`${EU}access-right/NON_PUBLIC`], 'non-public'],
    [{ dataClassification: 'Tier Q' }, [], 'Tier Q'],
  ]) {
    it(`keeps a record closed that only ${JSON.stringify(keys)} closes`, async () => {
      const result = await plain(catalog(dataset(keys)), 'dcat-ap');
      assert.deepEqual(
        [valuesOf(result, dct('accessRights')), valuesOf(result, pod('accessLevel'))],
        [rights, [level]],
      );
      assert.equal(withCode(result, 'access-restated').length, 1);
      const { summary } = await convert({ content: result.output }, { to: 'dcat', publicOnly: true });
      assert.equal(summary.written, 0);
    });
  }

  it('keeps a distribution closed, and its dataset open', async () => {
    const distribution = [{ accessURL: 'https://example.org/secret', visibility: 'private' }];
    const result = await plain(catalog(dataset({ distribution })));
    const { output, summary } = await convert({ content: result.output }, { to: 'dcat', publicOnly: true });
    assert.deepEqual([summary.written, output.includes('secret')], [1, false]);
  });

  it("takes our namespaces out of a frame's context", async () => {
    const frame = { '@context': { key: 'urn:dcat-crosswalk:key:', title: dct('title') }, '@type': dcat('Dataset') };
    const { output } = await convert(input, { to: 'dcat', frame, plain: true });
    assert.deepEqual(JSON.parse(output)['@context'], { title: dct('title') });
  });
});
