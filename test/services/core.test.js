import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { convert } from '#src/index.js';
import { launchBrowser, openPage } from '#test/support/browser.js';
import { crosswalk, ROOT, scratch } from '#test/support/cli.js';
import { bundleCore } from '#test/support/core-bundle.js';
import { marked } from '#test/support/markers.js';

const POLICY = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'";

/** Answers a call on a page, or a message in a worker. Bytes travel as lists of numbers. */
const SCRIPT = `
  import { convert, validate } from 'dcat-crosswalk/core';
  globalThis.run = async ({ name, bytes, options }) => {
    const result = await (options.to ? convert : validate)({ name, content: Uint8Array.from(bytes) }, options);
    return JSON.stringify({ ...result, bytes: [...(result.bytes ?? [])] });
  };
  globalThis.onmessage = ({ data }) => run(data).then(postMessage, (error) => postMessage(String(error)));`;

const example = (name) => readFileSync(join(ROOT, 'data/examples', name), 'utf8');
const rich = (name) => marked(readFileSync(join(ROOT, 'test/fixtures/rich', name), 'utf8'));
const DATA_JSON = example('data.json');
const converted = async (options) => (await convert({ content: DATA_JSON }, options)).bytes;
const withFirst = (fields) => {
  const catalog = JSON.parse(DATA_JSON);
  Object.assign(catalog.dataset[0], fields);
  return JSON.stringify(catalog, null, 1);
};

const PROJECTED = `<gmd:MD_Metadata xmlns:gmd="http://www.isotc211.org/2005/gmd" xmlns:gml="http://www.opengis.net/gml/3.2">
<gmd:identificationInfo><gmd:MD_DataIdentification><gmd:extent><gmd:EX_Extent><gmd:geographicElement>
<gmd:EX_BoundingPolygon><gmd:polygon><gml:Polygon srsName="EPSG:27700"><gml:exterior><gml:LinearRing>
<gml:posList>500000 150000 560000 150000 560000 200000 500000 200000 500000 150000</gml:posList>
</gml:LinearRing></gml:exterior></gml:Polygon></gmd:polygon></gmd:EX_BoundingPolygon>
</gmd:geographicElement></gmd:EX_Extent></gmd:extent></gmd:MD_DataIdentification></gmd:identificationInfo>
</gmd:MD_Metadata>`;

const MAPPING = { name: 'm.yaml', content: 'extends: fgdc\ndataset:\n  fields:\n    geospatial keyword: null\n' };
const SHAPES = {
  name: 'shapes.ttl',
  content: `@prefix sh: <http://www.w3.org/ns/shacl#> .
<urn:example:titles> sh:targetClass <http://www.w3.org/ns/dcat#Dataset> ; sh:sparql [
  sh:message "The title is short." ;
  sh:select "SELECT $this ?value { $this <http://purl.org/dc/terms/title> ?value FILTER (STRLEN(?value) < 99) }" ] .`,
};

/** An archive of two records, of which the first is damaged where its packed bytes start. */
function damagedZip() {
  const record = Buffer.from(example('wetlands-fgdc.xml'));
  const archive = zipSync({ 'a.xml': record, 'b.xml': record });
  archive[30 + 'a.xml'.length] = 0xff;
  return archive;
}

const AP = { to: 'dcat-ap' };
/** Each input's content, the options, and what the output or the findings must show. */
const CASES = {
  'data.json': [DATA_JSON, AP, /a dcat:Dataset/],
  'iso.xml': [rich('iso19139.xml'), { to: 'dcat-us' }, /"title": "zq\d+x"/],
  'catalog.ttl': [rich('dcat.ttl'), { to: 'schema-org' }, /"Dataset"/],
  'agency.csv': [example('agency.csv'), AP, /a dcat:Dataset/],
  'book.xlsx': [() => converted({ to: 'xlsx' }), { to: 'xlsx' }, /xl\/workbook\.xml/],
  'catalog.rdf': [() => converted({ ...AP, syntax: 'rdfxml' }), { ...AP, syntax: 'jsonld' }, /"@graph"/],
  'catalog.jsonld': [() => converted({ ...AP, syntax: 'jsonld' }), { ...AP, syntax: 'rdfxml' }, /<dcat:Dataset/],
  'records.zip': [zipSync({ 'é/a.xml': Buffer.from(example('wetlands-fgdc.xml')) }), AP, /records\.zip\/é\/a\.xml/],
  'damaged.zip': [damagedZip, {}, /damaged or cut short \(invalid block type\)/],
  'unclosed.csv': ['title,description\nLakes,All lakes\n"Rivers,All rivers\n', {}, /never closed/],
  'joined.json.gz': [
    Buffer.concat([gzipSync(DATA_JSON.slice(0, 99)), gzipSync(DATA_JSON.slice(99))]),
    AP,
    /a dcat:Dataset/,
  ],
  'western.json': [iconv.encode(withFirst({ title: '“Café” – 5 €' }), 'windows-1252'), AP, /“Café” – 5 €/],
  'japanese.csv': [
    iconv.encode('title,description\n湖,湖の一覧\n', 'shift_jis'),
    { ...AP, encoding: 'shift_jis' },
    /湖の一覧/,
  ],
  'wide.json': [iconv.encode(DATA_JSON, 'utf-16'), AP, /a dcat:Dataset/],
  'links.json': [withFirst({ landingPage: 'https://bücher.example/é' }), { to: 'dcat-us' }, /xn--bcher-kva/],
  'broken.json': [DATA_JSON.replace('"title":', '"title"'), AP, /a colon belongs here/],
  'projected.xml': [PROJECTED, { to: 'dcat' }, /-0\.5\d+ 51\.2\d+/],
  'mapped.xml': [example('wetlands-fgdc.xml'), { to: 'dcat-us', mapping: MAPPING }, /"keyword"/],
  'checked.json': [DATA_JSON, { shapes: [SHAPES] }, /The title is short/],
};

/** What a JSON report tells of a finding. */
const reported = (finding) => Object.fromEntries(Object.entries(finding).filter(([key]) => key !== 'shacl'));

async function runCommand(name, content, options) {
  const files = { [name]: content, [MAPPING.name]: MAPPING.content, [SHAPES.name]: SHAPES.content };
  const cwd = scratch(files);
  const flags = Object.entries(options).flatMap(([flag, value]) => [`--${flag}`, [value].flat()[0].name ?? value]);
  const words = options.to ? ['convert', name, '-o', 'out'] : ['validate', name];
  const { code, stderr } = await crosswalk([...words, ...flags, '--report', 'report.json'], { cwd });
  assert.ok(code < 2, stderr);
  const { findings, summary } = JSON.parse(readFileSync(join(cwd, 'report.json'), 'utf8'));
  const bytes = options.to ? readFileSync(join(cwd, 'out')) : Buffer.alloc(0);
  return { conforms: code === 0, findings, summary, bytes };
}

describe('dcat-crosswalk/core in Chromium', () => {
  const bundles = {};
  const expected = new Map();
  let browser, server, origin;

  before(async () => {
    bundles.split = await bundleCore(SCRIPT, { format: 'esm', splitting: true });
    bundles.esm = await bundleCore(SCRIPT, { format: 'esm' });
    bundles.iife = await bundleCore(SCRIPT);
    server = createServer(({ url }, reply) => {
      const [, bundle, name] = url.split('/');
      const script = `<script src="stdin.js" ${bundle === 'iife' ? '' : 'type="module"'}></script>`;
      reply.setHeader('Content-Security-Policy', POLICY);
      reply.setHeader('Content-Type', name ? 'text/javascript' : 'text/html');
      reply.end(name ? bundles[bundle].get(name).text : `<!doctype html>${bundle === 'worker' ? '' : script}`);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    origin = `http://127.0.0.1:${server.address().port}`;
    browser = await launchBrowser();
  });

  after(async () => {
    await browser?.close();
    server?.close();
  });

  /** @param run Gets the call, and gives the result as JSON. */
  async function compare(name, run) {
    const [given, options, shown] = CASES[name];
    const content = Buffer.from(typeof given === 'function' ? await given() : given);
    if (!expected.has(name)) expected.set(name, await runCommand(name, content, options));
    const answer = await run({ name, bytes: [...content], options });
    assert.match(answer, /^\{/);
    const { conforms, findings, summary, bytes } = JSON.parse(answer);
    const result = { conforms, findings: findings.map(reported), summary, bytes: Buffer.from(bytes) };
    assert.deepEqual(result, expected.get(name));
    assert.match(result.bytes + JSON.stringify(findings), shown);
  }

  const onPage = (page) => (call) => page.evaluate((one) => globalThis.run(one), call);

  const PLACES = {
    'on a page, split into chunks': ['split', onPage],
    'on a page, as one module': ['esm', onPage],
    'in a worker, as a plain script': [
      'worker',
      (page) => (call) =>
        page.evaluate((one) => {
          const worker = (globalThis.worker ??= new Worker('/iife/stdin.js'));
          worker.postMessage(one);
          return new Promise((resolve) => {
            worker.onmessage = ({ data }) => resolve(data);
            worker.onerror = ({ message }) => resolve(message);
          });
        }, call),
    ],
  };

  for (const [place, [folder, runner]] of Object.entries(PLACES)) {
    describe(place, () => {
      let opened;
      before(async () => (opened = await openPage(browser, `${origin}/${folder}/`)));
      after(() => opened.page.close());

      for (const name of Object.keys(CASES)) {
        it(`gives the command's bytes and findings for ${name}`, async () => {
          await compare(name, runner(opened.page));
          assert.deepEqual(opened.problems.splice(0), []);
        });
      }
    });
  }

  const HEAVY = ['libxml2', 'rdfxml-streaming-parser', 'jsonld', 'oxigraph'];
  const NEEDS = {
    'data.json': [],
    'iso.xml': ['libxml2'],
    'catalog.jsonld': ['jsonld'],
    'catalog.rdf': ['rdfxml-streaming-parser'],
    'checked.json': ['oxigraph'],
  };

  for (const [name, needed] of Object.entries(NEEDS)) {
    it(`loads ${needed.join(' and ') || 'no XML, JSON-LD or SPARQL support'} for ${name}`, async () => {
      const { page, requests } = await openPage(browser, `${origin}/split/`);
      await compare(name, onPage(page));
      await page.close();
      const sources = requests.flatMap((url) => bundles.split.get(url.split('/').at(-1))?.sources ?? []);
      const isLoaded = (one) => sources.some((path) => new RegExp(`(node_modules|bundled)/${one}\\b`).test(path));
      assert.deepEqual(HEAVY.filter(isLoaded), needed);
    });
  }
});
