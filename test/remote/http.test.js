import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { mayFollow, shownUrl } from '#src/remote/address.js';
import { fetchJson, HttpClient, openUrl, retryAfter } from '#src/remote/http.js';
import { closeServers, htmlPage, json, serve } from './server.js';

const QUICK = { retryDelay: 0.001 };
const read = async (url, options) => text(await openUrl(url, { ...QUICK, ...options }));
const redirect = (location) => ({ status: 302, headers: { location } });

describe('the HTTP client', () => {
  afterEach(closeServers);

  it('names itself and unpacks a compressed reply', async () => {
    const { origin, requests } = await serve(() => ({ headers: { 'content-encoding': 'gzip' }, body: gzipSync('é') }));
    assert.equal(await read(origin), 'é');
    assert.match(requests[0].headers['user-agent'], /^dcat-crosswalk\/\d/);
  });

  it('tries again after 202, 429, 503 and a reply that breaks off', async () => {
    const statuses = [202, 429, 503];
    const { origin, requests } = await serve((_, response) => {
      if (statuses.length > 0) return { status: statuses.shift(), headers: { 'retry-after': '0' } };
      if (requests.length > 4) return 'whole';
      response.writeHead(200, { 'content-length': 100 }).write('part', () => response.destroy());
    });
    assert.equal(await read(origin, { retries: 4 }), 'whole');
  });

  it('waits as long as Retry-After asks', async () => {
    const times = [];
    const { origin } = await serve(() =>
      times.push(Date.now()) === 1 ? { status: 429, headers: { 'retry-after': '1' } } : 'ok',
    );
    await read(origin);
    assert.ok(times[1] - times[0] >= 1000);
    assert.equal(retryAfter('Thu, 01 Jan 1970 00:02:00 GMT', 30_000), 90);
    assert.equal(retryAfter('soon'), undefined);
  });

  it('leaves alone a server that asks for a long pause', async () => {
    const { origin, requests } = await serve(() => ({ status: 503, headers: { 'retry-after': '86400' } }));
    await assert.rejects(read(origin), /pause of 86400 s/);
    assert.equal(requests.length, 1);
  });

  it('gives up after its retries, and never retries a 404', async () => {
    const { origin, requests } = await serve(({ url }) => htmlPage('Sorry', Number(url.pathname.slice(1))));
    await assert.rejects(read(`${origin}/502`), /502: The server answered 502 Bad Gateway \("Sorry"\)/);
    await assert.rejects(read(`${origin}/404`), /404 Not Found/);
    assert.equal(requests.length, 5);
  });

  it('does not repeat a write that may have been carried out', async () => {
    const { origin, requests } = await serve(() => ({ status: 504 }));
    const url = new URL(origin);
    const reply = await new HttpClient(url, QUICK).send(url, { method: 'POST', body: 'x', once: true });
    assert.deepEqual([reply.status, requests.length], [504, 1]);
  });

  it('times out on silence', async () => {
    const { origin } = await serve(() => undefined);
    await assert.rejects(read(origin, { timeout: 0.1, retries: 0 }), /timed out.* 0.1 s/);
  });

  it('caps the size after unpacking', async () => {
    const body = gzipSync(Buffer.alloc(1e6));
    const { origin } = await serve(() => ({ headers: { 'content-encoding': 'gzip' }, body }));
    await assert.rejects(read(origin, { maxSize: 5000 }), /larger than the limit of 5,000 bytes/);
  });

  it('keeps to its number of requests a host', async () => {
    let [now, most] = [0, 0];
    const { origin } = await serve(async () => {
      most = Math.max(most, ++now);
      await sleep(20);
      now--;
      return 'ok';
    });
    await Promise.all(Array.from({ length: 8 }, () => read(origin)));
    assert.ok(most <= 2, `${most} at once`);
  });

  it('keeps credentials from a redirect elsewhere, and out of messages', async () => {
    const other = await serve(() => ({ status: 404 }));
    const named = await serve(({ url }) => redirect(url.pathname === '/' ? '/moved' : other.origin));
    const url = new URL(named.origin.replace('//', '//ann:s%40cret@'));
    const reply = await new HttpClient(url, QUICK, ['*']).send(url, { credentials: () => ({ 'x-app-token': 't' }) });
    const sent = ({ headers }) => [headers.authorization, headers['x-app-token']];
    const both = [`Basic ${btoa('ann:s@cret')}`, 't'];
    assert.deepEqual(named.requests.map(sent), [both, both]);
    assert.deepEqual(other.requests.map(sent), [[undefined, undefined]]);
    assert.equal(reply.status, 404);
    assert.equal(shownUrl('https://ann:pw@example.org/a?api_key=1&q=2'), 'https://example.org/a?api_key=***&q=2');
    assert.equal(shownUrl('htp//ann:p/w@example.org'), 'htp//example.org');
  });

  it('stays on the named origin unless another is allowed', async () => {
    const other = await serve(() => 'there');
    const url = new URL((await serve(() => redirect(other.origin))).origin);
    await assert.rejects(new HttpClient(url).send(url), { message: new RegExp(`--allow-origin ${other.origin}`) });
    assert.equal(other.requests.length, 0);
    assert.equal((await new HttpClient(url, {}, [other.origin]).send(url)).head, 'there');
  });

  it('allows a move to https, but no move back and no other scheme', () => {
    const follows = (named, url, allowed = []) => mayFollow(new URL(named), new URL(url), allowed);
    assert.equal(follows('http://example.org', 'https://example.org/a'), true);
    assert.equal(follows('https://example.org', 'http://example.org/a'), false);
    assert.equal(follows('https://example.org', 'https://example.org:8443/a'), false);
    assert.equal(follows('https://example.org', 'ftp://example.org/a', ['*']), false);
  });

  it('stops in a circle of redirects', async () => {
    await assert.rejects(read((await serve(() => redirect('/'))).origin), /redirects in a loop/);
  });

  it('fetches JSON, and says when a page came in its place', async () => {
    const { origin } = await serve(({ url }) => (url.pathname === '/a' ? json({ a: 1 }) : htmlPage('Sign in')));
    assert.deepEqual(await fetchJson(`${origin}/a`), { a: 1 });
    await assert.rejects(fetchJson(`${origin}/b`), /HTML page \("Sign in"\)/);
  });

  it('goes through the proxy that the environment names', async () => {
    const target = await serve(() => json('direct'));
    const proxy = await serve(({ url }) => json(`proxied ${url.href}`));
    const script = `import { fetchJson } from '#src/remote/http.js'; console.log(await fetchJson(process.argv[1]))`;
    const run = async (env) =>
      (await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script, target.origin], { env }))
        .stdout;
    assert.equal(await run({ HTTP_PROXY: proxy.origin }), `proxied ${target.origin}/\n`);
    assert.equal(await run({ HTTP_PROXY: proxy.origin, NO_PROXY: '127.0.0.1' }), 'direct\n');
  });
});
