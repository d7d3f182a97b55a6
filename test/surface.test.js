import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expand } from '#src/graph/vocabulary.js';
import { execute, ROOT, scratch } from '#test/support/cli.js';
import { catalog, dataset, toStore } from '#test/support/records.js';
import { surface } from '../scripts/surface.js';

const RELEASED = JSON.parse(readFileSync(join(ROOT, 'test/surface.json'), 'utf8'));

describe('the released surface', () => {
  let now;
  before(async () => (now = await surface()));

  for (const [what, names] of Object.entries(RELEASED)) {
    it(`keeps all of: ${what}`, () => {
      assert.ok(now[what], 'It is gone.');
      assert.deepEqual(
        names.split(' ').filter((name) => name !== '' && !now[what].includes(name)),
        [],
      );
    });
  }

  it('exports nothing else', () => assert.equal(now.exports.join(' '), RELEASED.exports));

  it('mints the same IRIs', async () => {
    const first = dataset({
      identifier: 'Roads 2020/3',
      theme: ['Water'],
      distribution: [{ accessURL: 'https://example.org/' }],
    });
    const input = catalog(first, dataset({ identifier: first.identifier }), dataset({ identifier: undefined }));
    const minted = async (options) => {
      const { store } = await toStore(input, 'dcat', options);
      const classes = ['dcat:Catalog', 'dcat:Dataset', 'dcat:Distribution', 'skos:Concept'];
      return classes.flatMap((name) =>
        store.getSubjects(expand('rdf:type'), expand(name), null).map(({ value }) => value),
      );
    };
    assert.deepEqual(await minted(), [
      'urn:uuid:e07451b5-631b-5cc1-a218-cc34e584d15b',
      'urn:uuid:f8c3741a-dca3-53eb-84d0-9f3b8d11bed3',
      'urn:uuid:705f7a1b-ea55-51b7-ae85-11cb8dcea857',
      'urn:uuid:b914209e-1684-530e-8a90-05b19641192c',
      'urn:uuid:6b8e2fca-314e-5b00-86c4-725818aa703e',
      'urn:uuid:4e2a9da2-a41e-5921-9e0c-2ed2d0cd4512',
    ]);
    assert.deepEqual(await minted({ base: 'https://example.org/id/' }), [
      'https://example.org/id/catalog/e07451b5-631b-5cc1-a218-cc34e584d15b',
      'https://example.org/id/dataset/f8c3741a-dca3-53eb-84d0-9f3b8d11bed3',
      'https://example.org/id/dataset/1686de4f-6abf-51e0-a39d-22ceef6c0b43',
      'https://example.org/id/dataset/b914209e-1684-530e-8a90-05b19641192c',
      'https://example.org/id/distribution/f2bf75f1-dfe0-5ab8-aeba-4ca454ed9e04',
      'urn:uuid:4e2a9da2-a41e-5921-9e0c-2ed2d0cd4512',
    ]);
  });

  it('makes a snippet without loading server, queue, XML or SPARQL code', async () => {
    const cwd = scratch({
      'hooks.mjs': `import { appendFileSync } from 'node:fs';
        export function load(url, context, next) { appendFileSync('loaded.txt', url + '\\n'); return next(url, context); }`,
      'app.mjs': `import { createRequire, register } from 'node:module';
        register('./hooks.mjs', import.meta.url);
        const { toSchemaOrg } = await import(${JSON.stringify(pathToFileURL(join(ROOT, 'dist/index.js')))});
        const { findings } = await toSchemaOrg({ identifier: 'a', title: 'Lakes', description: 'Short' });
        console.log(findings.find(({ severity }) => severity === 'warning').code, Object.keys(createRequire(import.meta.url).cache).join('\\n'));`,
    });
    const { stdout, stderr } = await execute(process.execPath, ['app.mjs'], { cwd });
    const loaded = stdout + readFileSync(join(cwd, 'loaded.txt'), 'utf8');
    assert.match(loaded, /^description-short[^]*schema-org\/writer\.js/, stderr);
    const heavy =
      /node_modules\/(?:@?fastify|bullmq|ioredis|piscina|undici|libxml2-wasm|rdfxml-streaming-parser|oxigraph|jsonld)\/|dist\/(?:server|cli|mapping\/xml|shacl\/sparql)\//;
    assert.deepEqual(
      loaded.split('\n').filter((line) => heavy.test(line)),
      [],
    );
  });
});
