import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import * as core from '#src/core.js';
import { convert, validate } from '#src/index.js';
import { crosswalk, ROOT, scratch } from '#test/support/cli.js';

const FAULT = join(ROOT, 'test/fixtures/faults/rdf/remote-context.jsonld');
const CONTEXT = 'https://example.org/profile/context.jsonld';
const DCT = 'http://purl.org/dc/terms/';
const TERMS = {
  dcat: 'http://www.w3.org/ns/dcat#',
  title: `${DCT}title`,
  description: `${DCT}description`,
  publisher: { '@id': `${DCT}publisher`, '@type': '@id' },
  dataset: 'dcat:dataset',
};
const TITLE = `<https://example.org/d/1> <${DCT}title> "River levels"`;
const TRIPLES = { to: 'dcat', syntax: 'ntriples', validate: false };
const FLAGS = ['--to', 'dcat', '--syntax', 'ntriples', '--no-validate'];
const UNKNOWN = /context "https:\/\/example\.org\/profile\/context\.jsonld" is not built in.*--context URL=FILE/;

const document = (terms = TERMS) => ({ '@context': terms });
const record = (more) => ({ ...JSON.parse(readFileSync(FAULT, 'utf8')), ...more });
const input = (value) => ({ content: JSON.stringify(value) });
const holds = (text, part) => assert.ok(text.includes(part), text);

describe('JSON-LD with a context that is not built in', () => {
  it('remote-context.jsonld: names the context and --context', async () => {
    const { code, stdout, stderr } = await crosswalk(['convert', FAULT, '--to', 'dcat-us']);
    assert.deepEqual([code, stdout], [2, '']);
    assert.match(stderr, UNKNOWN);
  });

  for (const [what, value] of Object.entries({
    'with keys of data.json': record({ accessLevel: 'public', bureauCode: ['010:12'] }),
    'in a list of contexts': record({ '@context': [{ a: `${DCT}a` }, CONTEXT] }),
    'by an import': record({ '@context': { '@import': CONTEXT } }),
    'in a list of records': [record()],
    'with a list of IRIs': record({ dataset: ['https://example.org/d/2'] }),
  })) {
    it(`is no data.json ${what}`, () => assert.rejects(convert(input(value), TRIPLES), UNKNOWN));
  }

  it('is data.json when that is said', async () => {
    const conformsTo = 'https://project-open-data.cio.gov/v1.1/schema';
    for (const [value, from] of [
      [record(), 'dcat-us'],
      [record({ conformsTo })],
      [{ '@context': CONTEXT, dataset: [record({ '@context': undefined })] }],
    ]) {
      const { output } = await convert(input(value), { to: 'dcat-us', from });
      assert.equal(JSON.parse(output).dataset[0].title, 'River levels');
    }
  });
});

describe('--context', () => {
  it('takes a URL and a file that hold =, and can be repeated', async () => {
    const url = 'https://example.org/context?v=2';
    const cwd = scratch({
      'in.jsonld': JSON.stringify(record({ '@context': url })),
      'context?v=2': JSON.stringify(document({ '@import': 'profile/context.jsonld' })),
      'terms.json': JSON.stringify(document()),
    });
    const given = ['--context', `${url}=context?v=2`, '--context', `${CONTEXT}=terms.json`];
    const { stdout } = await crosswalk(['convert', 'in.jsonld', ...FLAGS, ...given], { cwd });
    holds(stdout, TITLE);
    holds(stdout, `<${DCT}publisher> <https://example.org/org>`);
  });

  it('says what is wrong with its value', async () => {
    const cwd = scratch({ 'bare.json': JSON.stringify(TERMS), 'broken.json': '{\n"a" 1}' });
    for (const [value, said] of [
      [CONTEXT, /URL=FILE/],
      [`${CONTEXT}=none.json`, /none\.json/],
      [`${CONTEXT}=bare.json`, /bare\.json:1.*the key "@context"/],
      [`${CONTEXT}=broken.json`, /broken\.json:2/],
    ]) {
      const { code, stderr } = await crosswalk(['convert', FAULT, ...FLAGS, '--context', value], { cwd });
      assert.equal(code, 2);
      assert.match(stderr, said);
    }
  });

  it('stands in a config file, with paths from its folder', async () => {
    for (const setting of [`contexts: { "${CONTEXT}": terms.json }`, `context: ["${CONTEXT}=terms.json"]`]) {
      const folder = scratch({ 'c.yaml': setting, 'terms.json': JSON.stringify(document()) });
      holds((await crosswalk(['convert', FAULT, ...FLAGS, '--config', join(folder, 'c.yaml')])).stdout, TITLE);
    }
  });

  it('is content in the core, which reads no file', async () => {
    for (const given of [document(), { name: 'terms.json', ...input(document()) }]) {
      holds((await core.convert(input(record()), { ...TRIPLES, contexts: { [CONTEXT]: given } })).output, TITLE);
    }
    await assert.rejects(core.convert(input(record()), { ...TRIPLES, contexts: { [CONTEXT]: FAULT } }), /No file/);
  });

  it('serves a relative name', async () => {
    const named = input(record({ '@context': './terms.json' }));
    await assert.rejects(convert(named, TRIPLES), /context "terms\.json" is not/);
    holds((await convert(named, { ...TRIPLES, contexts: { 'terms.json': document() } })).output, TITLE);
  });

  it('has a dataset list read by it', async () => {
    const catalog = { '@context': CONTEXT, '@type': 'dcat:Catalog', dataset: [record({ '@context': undefined })] };
    const contexts = { [CONTEXT]: document({ ...TERMS, title: `${DCT}alternative` }) };
    holds((await convert(input(catalog), { ...TRIPLES, contexts })).output, 'alternative> "River levels"');
  });

  it('leaves nothing to the next run', async () => {
    const importing = input(record({ '@context': { '@import': CONTEXT } }));
    for (const name of ['title', 'alternative']) {
      const contexts = { [CONTEXT]: document({ ...TERMS, title: DCT + name }) };
      holds((await convert(importing, { ...TRIPLES, contexts })).output, `${name}> "River levels"`);
    }
    await assert.rejects(convert(importing, TRIPLES), UNKNOWN);
  });

  it('serves a frame, whose output then needs no context', async () => {
    const outer = 'https://example.org/profile/outer.jsonld';
    const contexts = { [CONTEXT]: document(), [outer]: document({ '@import': 'context.jsonld', name: `${DCT}title` }) };
    const frame = { '@context': outer, '@type': 'dcat:Dataset' };
    const { output } = await convert(FAULT, { ...TRIPLES, syntax: 'jsonld', frame, contexts });
    assert.match(output, /"name": "River levels"/);
    holds((await convert({ content: output }, TRIPLES)).output, TITLE);
    contexts[outer] = document([outer]);
    await assert.rejects(convert(FAULT, { ...TRIPLES, syntax: 'jsonld', frame, contexts }), /includes itself/);
  });

  it('serves shapes', async () => {
    const url = 'https://example.org/shacl.jsonld';
    const shape = {
      '@context': url,
      targetClass: { '@id': `${TERMS.dcat}Dataset` },
      property: { path: { '@id': `${DCT}issued` }, minCount: 1, message: 'Say when.' },
    };
    const contexts = { [CONTEXT]: document(), [url]: document({ '@vocab': 'http://www.w3.org/ns/shacl#' }) };
    const { findings } = await validate(FAULT, { shapes: [{ name: 'shapes.jsonld', ...input(shape) }], contexts });
    assert.equal(findings.filter(({ message }) => message.includes('Say when.')).length, 1);
  });

  describe('in a harvest', () => {
    let server, origin, asked;
    before(async () => {
      server = createServer(({ url }, response) => {
        asked.push(url);
        const isFirst = url === '/catalog.jsonld';
        const view = { '@id': origin + url, '@type': 'hydra:PartialCollectionView' };
        if (isFirst) view['hydra:next'] = { '@id': `${origin}/2.jsonld` };
        const dataset = record({ '@context': undefined, '@id': `https://example.org/d/${isFirst ? 2 : 1}` });
        const context = [`${origin}/context`, { hydra: 'http://www.w3.org/ns/hydra/core#' }];
        response.setHeader('content-type', 'application/ld+json');
        response.end(JSON.stringify({ '@context': context, '@graph': [view, dataset] }));
      });
      await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
      origin = `http://127.0.0.1:${server.address().port}`;
    });
    beforeEach(() => (asked = []));
    after(() => server.close());

    it('serves every page, and comes before a download', async () => {
      const cwd = scratch({ 'terms.json': JSON.stringify(document()) });
      const given = ['--type', 'dcat', '--fetch-contexts', '--context', `${origin}/context=terms.json`];
      holds((await crosswalk(['harvest', `${origin}/catalog.jsonld`, ...FLAGS, ...given], { cwd })).stdout, TITLE);
      assert.ok(!asked.includes('/context'));
    });

    it('stands in a sources file, and a change to it is converted', async () => {
      const source = { name: 'a', url: `${origin}/catalog.jsonld`, type: 'dcat', output: 'a.nt' };
      const contexts = { [`${origin}/context`]: 'terms.json' };
      const folder = scratch({ 'sources.json': JSON.stringify({ sources: [{ ...source, contexts }] }) });
      for (const name of ['title', 'alternative']) {
        writeFileSync(join(folder, 'terms.json'), JSON.stringify(document({ ...TERMS, title: DCT + name })));
        await crosswalk(['harvest', join(folder, 'sources.json'), ...FLAGS]);
        holds(readFileSync(join(folder, 'a.nt'), 'utf8'), TITLE.replace('title', name));
      }
    });
  });
});
