import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer as createHttpServer } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { loadRegistry } from '#src/registry/load.js';
import { defaultKeys } from '#src/formats/data-json/default-fields.js';
import { createServer } from '#src/server/server.js';
import { catalogOfSize, EXAMPLES, formOf, problemIn } from '#test/server/serving.js';
import { crosswalk, scratch } from '#test/support/cli.js';
import { catalog, dataset } from '#test/support/records.js';

const EXAMPLE = readFileSync(join(EXAMPLES, 'data.json'));
const UNCODED = catalog(dataset({ bureauCode: undefined })).content;
const SHAPES = `@prefix sh: <http://www.w3.org/ns/shacl#> .
  [] sh:targetClass <http://www.w3.org/ns/dcat#Dataset> ;
    sh:property [ sh:path <urn:example:steward> ; sh:minCount 1 ; sh:message "Name a steward." ] .`;

describe('the HTTP API', () => {
  let server, origin;
  before(async () => {
    server = await createServer({ jobs: 1, size: 1024 * 1024 });
    origin = await server.listen({ port: 0, host: '127.0.0.1' });
  });
  after(() => server.close());

  const post = (path, body, headers) => fetch(origin + path, { method: 'POST', body, headers, duplex: 'half' });
  const outcomeOf = (response) => JSON.parse(response.headers.get('crosswalk-summary'));

  it('takes no mapping, profile or plug-in from a request', async () => {
    const cwd = scratch({ 'own.yaml': 'extends: dcat-us', 'own.mjs': 'export default {};' });
    const [yaml, code] = ['own.yaml', 'own.mjs'].map((name) => encodeURIComponent(join(cwd, name)));
    for (const query of [`to=${yaml}`, `to=uk&profile=${yaml}`, `to=uk&plugin=${code}`, `to=uk&plugins=${code}`])
      await problemIn(await post(`/convert?${query}`, EXAMPLE), 400, 'bad-parameter');
    for (const part of ['to', 'profile', 'plugin']) {
      const form = new FormData();
      form.append('file', new Blob([EXAMPLE]), 'data.json');
      form.append(part, new Blob(['extends: dcat-us']), 'own.yaml');
      const { detail } = await problemIn(await post('/convert?to=uk', form), 400, 'bad-parameter');
      assert.match(detail, /for the command line only/);
    }
  });

  it("gives the command line's output and report, byte for byte", async () => {
    const cwd = scratch({ 'données.json': EXAMPLE });
    const flags = [
      '--to',
      'dcat-ap',
      '--base',
      'https://example.org/',
      '--default',
      'keyword=a=b',
      '--report',
      'r.csv',
    ];
    const { stdout } = await crosswalk(['convert', 'données.json', ...flags], { cwd });
    const query = '/convert?to=dcat-ap&base=https://example.org/&default=keyword=a=b';

    const raw = await post(query, EXAMPLE);
    assert.equal(raw.headers.get('content-type'), 'text/turtle; charset=utf-8');
    assert.equal(await raw.text(), stdout);
    const both = await (await post(query, formOf(['file', EXAMPLE, 'données.json'], ['report', 'csv']))).formData();
    assert.equal(await both.get('output').text(), stdout);
    assert.deepEqual(Buffer.from(await both.get('report').arrayBuffer()), readFileSync(join(cwd, 'r.csv')));
  });

  it("gives the command line's validation report, whatever the body's Content-Type", async () => {
    const cwd = scratch({ 'data.json': UNCODED });
    await crosswalk(['validate', 'data.json', '--report', 'r.json'], { cwd });
    for (const type of ['application/json', 'text/plain', 'application/x-www-form-urlencoded', '']) {
      const response = await post(
        '/validate?name=data.json',
        Buffer.from(UNCODED),
        type ? { 'content-type': type } : {},
      );
      assert.equal(await response.text(), readFileSync(join(cwd, 'r.json'), 'utf8'), type);
    }
  });

  it('says in a header whether the catalog conforms, and which defaults it lacks', async () => {
    const { conforms, invalid, missing } = outcomeOf(await post('/convert?to=dcat-us', UNCODED));
    assert.deepEqual([conforms, invalid, missing], [false, 1, { bureauCode: 1 }]);
    assert.equal(outcomeOf(await post('/convert?to=dcat-us&default=bureauCode=015:11', UNCODED)).conforms, true);
    assert.equal(outcomeOf(await post('/convert?to=dcat-us&no-validate', UNCODED)).profile, undefined);
    assert.equal(outcomeOf(await post('/convert?to=dcat-us&no-validate=false', UNCODED)).profile, 'dcat-us');
  });

  it('makes one catalog of several uploads, and reads gzip', async () => {
    const form = formOf(['a', gzipSync(catalogOfSize(2)), 'a.json.gz'], ['file', UNCODED]);
    assert.equal(outcomeOf(await post('/validate', form)).read, 3);
    assert.equal(outcomeOf(await post('/validate', gzipSync(UNCODED), { 'content-encoding': 'gzip' })).read, 1);
  });

  it('takes shapes and a frame as uploads', async () => {
    const checked = await post('/validate', formOf(['file', UNCODED], ['shapes', SHAPES, '形.ttl']));
    assert.equal(outcomeOf(checked).profile, '形.ttl');
    assert.match(await checked.text(), /Name a steward/);
    const frame = JSON.stringify({ '@context': { called: 'http://purl.org/dc/terms/title' }, called: {} });
    const framed = await post('/convert?to=dcat', formOf(['file', UNCODED], ['frame', frame, 'frame.json']));
    assert.match(await framed.text(), /"called": "Lakes"/);
  });

  for (const [path, body, status, kind, detail] of [
    ['/convert', EXAMPLE, 400, 'bad-parameter', /Name the format.*dcat-ap/],
    ['/convert?to=dcatap', EXAMPLE, 400, 'bad-parameter', /Did you mean "dcat-ap"/],
    ['/convert?to=uk&to=dcat', EXAMPLE, 400, 'bad-parameter', /more than once/],
    ['/convert?to=uk&oninvalid=skip', EXAMPLE, 400, 'bad-parameter', /Did you mean "on-invalid"/],
    ['/convert?to=uk&default=license', EXAMPLE, 400, 'bad-parameter', /KEY=VALUE/],
    ['/convert?to=uk&default=__proto__=1', EXAMPLE, 400, 'bad-parameter', /Unknown --default key/],
    ['/convert?to=uk&base=nowhere', EXAMPLE, 400, 'bad-parameter', /full IRI/],
    ['/validate?to=uk', EXAMPLE, 400, 'bad-parameter', /of \/convert/],
    ['/validate', undefined, 400, 'bad-request', /no catalog/],
    ['/validate', '<html><title>Not Found</title>', 422, 'unreadable', /^input:1: This is an HTML page/],
    ['/validate', EXAMPLE.subarray(0, 400), 422, 'unreadable', /^input:\d+/],
    ['/validate', Buffer.alloc(1024 * 1024 + 1), 413, 'too-large', /limit of 1MB/],
    ['/health', '', 405, 'wrong-method', /GET/],
    ['/page/../../package.json', '', 404, 'not-found', /openapi/],
    ['/%zz', '', 400, 'bad-request', /not a valid url/],
  ]) {
    it(`answers ${status} to POST ${path}: ${detail.source}`, async () => {
      assert.match((await problemIn(await post(path, body), status, kind)).detail, detail);
    });
  }

  it('withholds the output for on-invalid=fail, and says why', async () => {
    const response = await post('/convert?to=dcat-us&on-invalid=fail', UNCODED);
    const { summary, findings } = await problemIn(response, 422, 'invalid');
    assert.deepEqual([summary.written, findings[0].code], [0, 'bureau-code-missing']);
  });

  it('counts a body that gives no length, raw or in a form', async () => {
    const large = Buffer.alloc(600 * 1024, 'a');
    await problemIn(await post('/validate', new Blob([large, large]).stream()), 413, 'too-large');
    const form = new Response(formOf(['file', large, 'a'], ['file', large, 'b']));
    await problemIn(await post('/validate', form.body, form.headers), 413, 'too-large');
  });

  it('refuses an answer that outgrows the limit', async () => {
    const body = gzipSync(catalogOfSize(1, { description: 'x'.repeat(900_000) }));
    const form = formOf(...Array.from({ length: 13 }, (_, index) => ['file', body, `${index}.gz`]));
    assert.match(
      (await problemIn(await post('/convert?to=dcat&no-validate', form), 413, 'too-large')).detail,
      /answer/,
    );
  });

  it('answers a broken form, an unknown coding and broken HTTP with a problem', async () => {
    const cut = '--x\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n{';
    for (const type of ['multipart/form-data', 'multipart/form-data; boundary=x']) {
      await problemIn(await post('/validate', cut, { 'content-type': type }), 400, 'bad-request');
    }
    await problemIn(await post('/validate', EXAMPLE, { 'content-encoding': 'br' }), 415, 'unsupported');
    await problemIn(await post('/validate', EXAMPLE, { 'content-type': 'nonsense' }), 415, 'unsupported');
    const socket = connect(new URL(origin).port, '127.0.0.1').end('NOT HTTP\r\n\r\n');
    assert.match(await text(socket), /^HTTP\/1.1 400 .*application\/problem\+json.*bad-request/s);
  });

  it('opens no local file and fetches no URL that a request names', async () => {
    const asked = [];
    const other = createHttpServer(({ url }, response) => (asked.push(url), response.end('{}')));
    await once(other.listen(0, '127.0.0.1'), 'listening');
    const url = `http://127.0.0.1:${other.address().port}/x`;
    const path = join(scratch({ 'local.ttl': SHAPES.replace('Name a steward', 'PRIVATE') }), 'local.ttl');
    const places = [url, path, pathToFileURL(path).href];
    const bodies = places.flatMap((place) => [
      place,
      JSON.stringify({ '@context': place, '@type': 'http://www.w3.org/ns/dcat#Dataset' }),
      readFileSync(join(EXAMPLES, 'wetlands-fgdc.xml'), 'utf8')
        .replace('<metadata>', `<!DOCTYPE metadata SYSTEM "${place}" [<!ENTITY e SYSTEM "${place}">]><metadata>`)
        .replace('<title>', '<title>&e;'),
      formOf(['file', '', place]),
      formOf(['file', UNCODED], ['frame', JSON.stringify(place), 'frame.json']),
      formOf(['file', UNCODED], ['frame', JSON.stringify({ '@context': place }), 'frame.json']),
      formOf(
        ['file', UNCODED],
        ['shapes', `${SHAPES} [] <http://www.w3.org/2002/07/owl#imports> <${place}> .`, 's.ttl'],
      ),
      formOf(['file', UNCODED], ['shapes', '', place]),
    ]);
    try {
      for (const body of bodies) {
        const response = await post('/convert?to=dcat&report=json', body);
        assert.ok(response.status < 500);
        assert.doesNotMatch(await response.text(), /PRIVATE|@prefix sh: <http:\/\/www.w3.org\/ns\/shacl#> \.\s+\[\]/);
      }
      for (const name of [
        'mapping',
        'config',
        'shapes',
        'vocabulary',
        'frame',
        'output',
        'context',
        'fetch-contexts',
        'url',
      ]) {
        await problemIn(await post(`/convert?to=dcat&${name}=${path}`, UNCODED), 400, 'bad-parameter');
      }
    } finally {
      other.close();
    }
    assert.deepEqual(asked, []);
  });

  it('lists formats, and offers only defaults that exist', async () => {
    const { formats, defaults } = await (await fetch(`${origin}/formats`)).json();
    const { reads, writes } = formats.find(({ name }) => name === 'socrata');
    assert.deepEqual([reads, writes], [true, false]);
    for (const { key } of defaults)
      assert.ok((await defaultKeys(await (await loadRegistry()).allProfiles())).includes(key), key);
  });

  it("describes each of the command line's flags in OpenAPI, or refuses it by name", async () => {
    const { paths, components } = await (await fetch(`${origin}/openapi.json`)).json();
    for (const [, name] of JSON.stringify([paths, components]).matchAll(/"#\/components\/schemas\/(\w+)"/g)) {
      assert.ok(components.schemas[name], name);
    }
    for (const command of ['convert', 'validate']) {
      const { parameters, requestBody } = paths[`/${command}`].post;
      const parts = Object.keys(requestBody.content['multipart/form-data'].schema.properties);
      const described = [...parameters.map(({ name }) => name), ...parts, 'help', 'quiet'];
      const { stdout } = await crosswalk([command, '--help']);
      const flags = [...stdout.matchAll(/^ {2}(?:-\w, )?--([\w-]+)/gm)].map(([, flag]) => flag);
      assert.ok(flags.includes('profile'));
      for (const flag of flags.filter((name) => !described.includes(name))) {
        const { detail } = await problemIn(await post(`/${command}?${flag}=1`, UNCODED), 400, 'bad-parameter');
        assert.equal(detail, `--${flag} is for the command line only.`);
      }
    }
  });

  it("lets no browser run an answer that holds users' text", async () => {
    const { headers } = await post('/convert?to=schema-org&syntax=microdata', EXAMPLE);
    assert.match(headers.get('content-security-policy'), /default-src 'none'; sandbox/);
    assert.match(headers.get('content-disposition'), /^attachment/);
  });
});
