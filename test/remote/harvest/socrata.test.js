import assert from 'node:assert/strict';
import { Harvest } from '#src/remote/harvest/harvest.js';
import { catalog, dataset } from '#test/support/records.js';
import { harvested } from '../harvested.js';
import { numbered, socrataAsset, socrataSite } from '../portals.js';
import { closeServers, json } from '../server.js';

const IDS = numbered(25, 'abcd-');

describe('harvesting Socrata', () => {
  afterEach(closeServers);

  it('scrolls through its own domain, waits out 429 and 202, and sends the token', async () => {
    const busy = [];
    const { origin, requests } = await socrataSite(IDS.map(socrataAsset), { busy });
    busy.push(429, 202);
    process.env.CROSSWALK_SOURCE_TEST = 'app-token\n';
    const result = await harvested(origin, { pageSize: 10, tokenVariable: 'CROSSWALK_SOURCE_TEST' });
    delete process.env.CROSSWALK_SOURCE_TEST;
    assert.deepEqual([result.type, result.ids, result.codes], ['socrata', IDS, []]);
    assert.equal(requests.at(-1).headers['x-app-token'], 'app-token');
    assert.match(result.text, /dcat:keyword "lakes"/);
  });

  it('goes past the 10,000 at which offset stops', async () => {
    const { origin } = await socrataSite(numbered(10_050).map((id) => ({ resource: { id } })));
    const ids = [];
    for await (const { content } of new Harvest({ url: origin, type: 'socrata', pageSize: 2000 }).inputs()) {
      if (content) ids.push(...JSON.parse(content).results.map(({ resource }) => resource.id));
    }
    assert.deepEqual(ids, numbered(10_050).sort());
  });

  it('stops at a server that ignores scroll_id', async () => {
    const { origin } = await socrataSite(IDS.map(socrataAsset), { ignoresScroll: true });
    const { ids, codes } = await harvested(origin, { pageSize: 10 });
    assert.deepEqual([ids, codes], [IDS.slice(0, 10), ['harvest-paging-loop', 'harvest-short']]);
  });

  it('pages through the bare array of /api/views', async () => {
    const views = IDS.map((id) => ({ id, name: id, description: id, viewType: 'tabular', createdAt: 1_600_000_000 }));
    const { ids, text } = await harvested(`${(await socrataSite([], { views })).origin}/api/views`, { pageSize: 10 });
    assert.deepEqual(ids, IDS);
    assert.match(text, /2020-09-13T12:26:40/);
  });

  it('falls back on /data.json', async () => {
    const { origin } = await socrataSite([], { dataJson: catalog(dataset()).content });
    assert.deepEqual((await harvested(origin, { type: 'socrata' })).ids, ['lakes']);
    assert.deepEqual((await harvested(origin)).ids, ['lakes']);
  });

  it('is short when the results stop, whatever the total says from then on', async () => {
    let asked = 0;
    const before = () => (++asked > 1 ? json({ results: [], resultSetSize: 0 }) : undefined);
    const { origin } = await socrataSite(IDS.map(socrataAsset), { before });
    const { remarks } = await harvested(origin, { type: 'socrata', pageSize: 10 });
    assert.match(remarks[0].message, /announced 25 records but gave 10/);
  });

  it('doubts the end of /api/views only where an empty page follows a full one', async () => {
    const views = IDS.map((id) => ({ id, name: id }));
    const before = (query) => (query.get('page') === '2' ? json([]) : undefined);
    const codes = async (options) =>
      (await harvested(`${(await socrataSite([], options)).origin}/api/views`, { pageSize: 10 })).codes;
    assert.deepEqual([await codes({ views }), await codes({ views, before })], [[], ['harvest-end-unconfirmed']]);
  });
});
