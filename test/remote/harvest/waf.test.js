import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import { harvested } from '../harvested.js';
import { isoFile, webFolder } from '../portals.js';
import { closeServers, htmlPage, serve } from '../server.js';

describe('harvesting a web folder', () => {
  afterEach(closeServers);

  for (const style of ['apache', 'nginx', 'iis']) {
    it(`walks down an ${style} listing, and never up or along its sort links`, async () => {
      const tree = {
        'a.xml': isoFile('a'),
        'notes.txt': 'x',
        sub: { 'b c.XML': isoFile('b'), deep: { 'a.xml': isoFile('c') } },
      };
      const { origin, requests } = await webFolder(tree, style);
      const { type, ids, codes } = await harvested(`${origin}/waf`);
      assert.deepEqual([type, ids, codes], ['waf', ['a', 'b', 'c'], []]);
      assert.equal(requests.length, 7);
    });
  }

  it('takes each file once from a folder that holds itself', async () => {
    const tree = { 'a.xml': isoFile('a') };
    const { ids, summary, codes } = await harvested(
      `${(await webFolder(Object.assign(tree, { again: tree }))).origin}/waf/`,
    );
    assert.deepEqual([ids, summary.unreadable, codes], [['a'], 0, ['harvest-harmless-loop', 'harvest-repeats']]);
  });

  it('reports a listed file that is not there, and goes on', async () => {
    const { ids, remarks } = await harvested(
      `${(await webFolder({ 'a.xml': undefined, 'b.xml': isoFile('b') })).origin}/waf/`,
    );
    assert.deepEqual(ids, ['b']);
    assert.match(`${remarks[0].source.file} ${remarks[0].message}`, /a\.xml .*404/);
  });

  it('follows a link to another origin only when that is allowed', async () => {
    const other = await serve(() => isoFile('far'));
    const { origin } = await serve(({ url }) => {
      if (url.pathname === '/near.xml') return isoFile('near');
      return url.pathname === '/'
        ? `<html><a href="near.xml">1</a><a href="${other.origin}/far.xml">2</a>`
        : { status: 404 };
    });
    const { ids, remarks } = await harvested(origin);
    assert.deepEqual([ids, other.requests.length], [['near'], 0]);
    assert.match(remarks[0].message, /--allow-origin/);
    assert.deepEqual((await harvested(origin, { allowOrigins: [other.origin] })).ids, ['far', 'near']);
  });

  it('takes gzipped files, and a folder whose slash is only in the text of its link', async () => {
    const pages = {
      '/': '<title>Index of /</title><a href="sub">sub/</a><a href="a.xml.gz">a</a>',
      '/a.xml.gz': gzipSync(isoFile('a')),
      '/sub/': '<a href="b.xml">b</a>',
      '/sub/b.xml': isoFile('b'),
    };
    const { origin } = await serve(({ url }) => pages[url.pathname] ?? { status: 404 });
    assert.deepEqual((await harvested(origin)).ids, ['a', 'b']);
  });

  const tree = { 'a.xml': isoFile('a'), empty: {}, sub: { 'b.xml': isoFile('b') } };
  const notice =
    '<html><title>Maintenance</title><a href="../">Back</a><a href="help/">Help</a><a href="/sitemap.xml">Map</a></html>';
  for (const [what, instead, code = 'harvest-record-lost'] of [
    ['a subfolder that is a maintenance page', { '/waf/sub/': htmlPage('Down for maintenance') }],
    ['a subfolder that is a notice with links', { '/waf/sub/': notice }],
    ['a subfolder that is plain text', { '/waf/sub/': 'Back soon' }],
    ['a subfolder with no body', { '/waf/sub/': '' }],
    ['a subfolder that redirects to the top', { '/waf/sub/': { status: 302, headers: { location: '/waf/' } } }],
    ['a file with no body', { '/waf/sub/b.xml': '' }],
    ['a file that is a maintenance page', { '/waf/sub/b.xml': htmlPage('Down for maintenance') }],
    ['a file that is an error in XML', { '/waf/sub/b.xml': '<error>Back soon</error>' }, 'unreadable-file'],
    [
      'a listing that is cut short',
      { '/waf/sub/': '<html><head><title>Index of /waf/sub/</title></head><body><pre><a href="../">../</a>' },
      'harvest-end-unconfirmed',
    ],
  ]) {
    it(`reports ${what}, and takes an empty folder for one`, async () => {
      const { ids, codes, remarks } = await harvested(`${(await webFolder(tree, 'nginx', instead)).origin}/waf/`);
      assert.deepEqual([ids, codes], [['a'], [code]]);
      assert.match(remarks[0].source.file, /\/waf\/sub\//);
    });
  }
});
