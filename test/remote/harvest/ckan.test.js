import assert from 'node:assert/strict';
import { ckanAction } from '#src/remote/harvest/ckan-request.js';
import { harvested } from '../harvested.js';
import { ckanPackage, ckanSite, numbered } from '../portals.js';
import { closeServers, htmlPage, json } from '../server.js';

const IDS = numbered(45);
const packages = () => IDS.map(ckanPackage);

describe('harvesting CKAN', () => {
  afterEach(closeServers);

  for (const cap of [1, 2, 7, 45, 1000]) {
    it(`detects a site that caps rows at ${cap}, and takes each dataset once`, async () => {
      const { type, ids, codes } = await harvested((await ckanSite(packages(), { cap })).origin);
      assert.deepEqual([type, ids, codes], ['ckan', IDS, []]);
    });
  }

  it('loses nothing when datasets are deleted and added during the harvest', async () => {
    const live = packages();
    const before = (search) => {
      if (search === 2) live.splice(0, 3);
      if (search === 4) live.splice(1, 1, ckanPackage('z-new'));
    };
    const { ids, codes } = await harvested((await ckanSite(live, { cap: 10, before })).origin);
    assert.deepEqual([ids, codes], [[...IDS, 'z-new'], []]);
  });

  it('goes back for a dataset that was added behind it', async () => {
    const live = packages();
    const before = (search) => void (search === 3 && live.push(ckanPackage('a-new')));
    assert.deepEqual((await harvested((await ckanSite(live, { cap: 10, before })).origin)).ids, ['a-new', ...IDS]);
  });

  it('says when fewer arrive than were announced', async () => {
    const { ids, remarks } = await harvested((await ckanSite(packages(), { count: 60 })).origin);
    assert.deepEqual(ids, IDS);
    assert.match(remarks[0].message, /announced 60 records but gave 45/);
  });

  it('stops at a site that ignores start', async () => {
    const { ids, codes } = await harvested((await ckanSite(packages(), { cap: 10, ignoresStart: true })).origin);
    assert.deepEqual([ids, codes], [IDS.slice(0, 10), ['harvest-paging-loop', 'harvest-short']]);
  });

  for (const [what, reply, message] of [
    ['success: false', json({ success: false, error: { message: 'Solr is down' } }), /Solr is down/],
    ['an error with its status', json({ success: false, error: { message: 'Bad query' } }, 409), /409.*Bad query/],
    ['an HTML page', htmlPage('Maintenance'), /HTML page \("Maintenance"\)/],
    ['a page that is cut short', '{"success":true,"result":{"results":[{"id":"a"},{"id', /start=9.*(?:ends|cut)/],
  ]) {
    it(`fails on ${what} in the middle`, async () => {
      const before = (search) => (search === 2 ? reply : undefined);
      await assert.rejects(harvested((await ckanSite(packages(), { cap: 10, before })).origin), message);
    });
  }

  it('lists and shows on a DKAN site, which wraps each dataset in an array', async () => {
    const live = packages();
    live[4].gone = true;
    const { ids, remarks } = await harvested((await ckanSite(live, { dkan: true })).origin);
    assert.deepEqual(ids, IDS.toSpliced(4, 1));
    assert.deepEqual(
      remarks.map(({ code, source }) => [code, source.file.slice(-8)]),
      [['harvest-record-lost', 'id=r0005']],
    );
  });

  it("takes DKAN's `private` for published", async () => {
    const marked = [{ ...packages()[0], private: true, state: 'Active', type: 'Dataset' }];
    assert.match((await harvested((await ckanSite(marked, { dkan: true })).origin)).text, /access-right\/PUBLIC/);
    const unlike = [{ ...marked[0], state: 'active' }];
    assert.match((await harvested((await ckanSite(unlike, { dkan: true })).origin)).text, /access-right\/NON_PUBLIC/);
  });

  it('says so when a site has no dataset', async () => {
    await assert.rejects(harvested((await ckanSite([])).origin), /lists no dataset/);
  });

  it('finds the API from the address of a page, and keeps a filter', () => {
    const api = (path) => decodeURIComponent(ckanAction(new URL(path, 'https://example.org'), 'a').href.slice(19));
    assert.equal(api('/data/dataset/'), '/data/api/3/action/a');
    assert.equal(api('/api/action/package_search?q=lakes'), '/api/3/action/a?q=lakes');
    assert.equal(api('/organization/water'), '/api/3/action/a?fq=organization:water');
    assert.equal(api('/dataset/?tags=a&tags=b&page=2&_tags_limit=0'), '/api/3/action/a?fq=tags:"a"+tags:"b"');
  });

  it('takes one dataset from the address of its page', async () => {
    const { origin } = await ckanSite(packages(), { dkan: true });
    assert.deepEqual((await harvested(`${origin}/dataset/${IDS[3]}`)).ids, [IDS[3]]);
  });

  const page = (count, ids = []) => json({ success: true, result: { count, results: ids.map(ckanPackage) } });
  const isLater = ({ url }) => url.searchParams.get('start') !== '0';
  for (const [what, before] of Object.entries({
    'every later page says count: 0': (_, request) => (isLater(request) ? page(0) : undefined),
    'the site says count: 0 from the second request on': (search) => (search > 1 ? page(0) : undefined),
    'later pages are empty and have no count': (_, request) => (isLater(request) ? page(undefined) : undefined),
    'later pages are empty and keep the count': (_, request) => (isLater(request) ? page(45) : undefined),
    'only the last page has a count that is a little lower': (_, { url }) =>
      url.searchParams.get('start') === '36' ? page(43, IDS.slice(36, 43)) : undefined,
  })) {
    it(`is short when ${what}`, async () => {
      const { origin, requests } = await ckanSite(packages(), { cap: 10, before });
      const { remarks, codes } = await harvested(origin);
      assert.deepEqual(codes, ['harvest-short']);
      assert.match(remarks[0].message, /announced 45 records but gave (?:10|43)/);
      assert.ok(requests.length < 15);
    });
  }

  it('is short when the index is being rebuilt, and its count falls for good', async () => {
    const live = packages();
    const before = (search) => void (search === 2 && live.splice(30));
    assert.deepEqual((await harvested((await ckanSite(live, { cap: 10, before })).origin)).codes, ['harvest-short']);
  });

  it('gets over one page that says count: 0, and a count of 0 beside records', async () => {
    const before = (search) => (search === 2 ? page(0) : undefined);
    for (const options of [{ before }, { count: 0 }]) {
      const { ids } = await harvested((await ckanSite(packages(), { cap: 10, ...options })).origin);
      assert.deepEqual(ids, IDS);
    }
  });

  it('is complete when a few datasets are deleted ahead of it', async () => {
    const live = packages();
    const before = (search) => void (search === 2 && live.splice(42));
    const { ids, codes } = await harvested((await ckanSite(live, { cap: 10, before })).origin);
    assert.deepEqual([ids, codes], [IDS.slice(0, 42), []]);
  });

  describe('with filters', () => {
    const mixed = [
      { ...ckanPackage('a'), type: 'dataset', theme: 'water', level: 'city' },
      { ...ckanPackage('b'), type: 'dataset', theme: 'water', level: 'state' },
      { ...ckanPackage('c'), type: 'showcase', theme: 'water' },
      { ...ckanPackage('d'), type: 'harvest' },
      { ...ckanPackage('e'), type: 'dataset', private: true },
    ];
    for (const [path, expected] of Object.entries({
      '/': 'ab',
      '/dataset/?theme=water&level=city&sort=name+asc&page=2': 'a',
      '/api/3/action/package_search?fq=theme:water&fq=level:state': 'b',
      '/api/3/action/package_search?level=state&fq=theme:water': 'b',
      '/dataset?dataset_type=showcase': 'c',
      '/api/3/action/package_search?fq=dataset_type:*': 'abcd',
      '/dataset?include_private=true': 'abe',
    })) {
      it(`takes what ${path} asks for`, async () => {
        const { origin } = await ckanSite(mixed, { cap: 2 });
        const { ids, summary } = await harvested(origin.replace('//', '//ann:pw@') + path);
        assert.deepEqual([ids.join(''), summary.unreadable], [expected, 0]);
      });
    }

    it('names the types that it leaves out, on a site with no search too', async () => {
      for (const dkan of [false, true]) {
        const { ids, remarks } = await harvested((await ckanSite(mixed.slice(0, 4), { dkan })).origin);
        assert.deepEqual(ids, ['a', 'b']);
        assert.match(remarks[0].message, /1 of type "showcase", 1 of type "harvest"/);
      }
    });

    it('keeps an OR to its own filter, and a key out of all filters', () => {
      const named = new URL('https://example.org/group/g?fq=a:1 OR b:2&ext_bbox=1,2,3,4&api_key=k');
      assert.deepEqual(Object.fromEntries(ckanAction(named, 'a').searchParams), {
        fq: 'groups:g (a:1 OR b:2)',
        ext_bbox: '1,2,3,4',
        api_key: 'k',
      });
    });
  });
});
