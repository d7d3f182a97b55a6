import assert from 'node:assert/strict';
import { cutCswReply } from '#src/remote/harvest/csw-reply.js';
import { harvested } from '../harvested.js';
import { cswServer, exceptionReport, isoRecord, numbered } from '../portals.js';
import { closeServers, htmlPage, serve } from '../server.js';

const IDS = numbered(23);
const records = () => IDS.map((id) => isoRecord(id));
const harvest = async (list, options) => harvested(`${(await cswServer(list, options)).origin}/srv`, { pageSize: 10 });

describe('harvesting CSW', () => {
  afterEach(closeServers);

  /** At each seam, a record of the page before comes again in place of a new one. */
  const reorder = (list, start) => (start === 11 ? list.with(10, list[9]) : list);
  for (const [what, options] of Object.entries({
    'gives fewer than maxRecords': { cap: 4 },
    'ends with nextRecord 1': { last: 1 },
    'ends with nextRecord past the count': { last: 24 },
    'gives an empty page in the middle': { emptyAt: 11 },
    'refuses SortBy and repeats records': { refusesSort: true, reorder },
    'takes only POST': { postOnly: true },
    'takes only POST without SortBy': { postOnly: true, refusesSort: true },
    'offers the Swiss schema': { schemas: ['http://www.isotc211.org/2005/gmd', 'http://www.geocat.ch/2008/che'] },
  })) {
    it(`takes each record once from a server that ${what}`, async () => {
      const { type, ids, codes, text } = await harvest(records(), options);
      assert.deepEqual([type, ids, codes], ['csw', IDS, []]);
      assert.match(text, /Forêt r0023/);
    });
  }

  for (const [what, fault] of [
    ['an exception report with status 200', exceptionReport('No stylesheet')],
    ['an error page', htmlPage('No stylesheet', 500)],
  ]) {
    for (const bad of [0, 13, 22]) {
      it(`isolates record ${bad + 1}, which fails its page with ${what}`, async () => {
        const { ids, remarks, codes } = await harvest(records().with(bad, undefined), { fault });
        assert.deepEqual([ids, codes], [IDS.toSpliced(bad, 1), ['harvest-record-lost']]);
        assert.match(remarks[0].message, /No stylesheet/);
        assert.match(remarks[0].source.file, new RegExp(`startPosition=${bad + 1}&maxRecords=1&`));
      });
    }
  }

  it('loses only the record that is not well-formed', async () => {
    const { ids, remarks } = await harvest(records().with(3, isoRecord('r0004').replace('About', 'A & B')));
    assert.deepEqual(ids, IDS.toSpliced(3, 1));
    assert.match(remarks[0].source.file, /GetRecordById.*id=r0004/);
  });

  it('gives up on a server that fails from some point on', async () => {
    const list = [...records(), ...Array.from({ length: 500 })];
    await assert.rejects(harvest(list, { fault: exceptionReport('Index is gone') }), /Index is gone/);
  });

  it('stops at a server that ignores startPosition', async () => {
    const { ids, codes } = await harvest(records(), { ignoresStart: true });
    assert.deepEqual([ids, codes], [IDS.slice(0, 10), ['harvest-paging-loop', 'harvest-short']]);
  });

  it('quotes the exception of a server that takes no request', async () => {
    const { origin } = await serve(() => exceptionReport('Catalogue is &lt;closed&gt;'));
    await assert.rejects(harvested(origin), /Catalogue is <closed>/);
  });

  it('takes no page that is cut short, and cuts records exactly', () => {
    const start = '<R xmlns="urn:r"><SearchResults numberOfRecordsMatched="2"><!-- <x> --><a k=">">1</a ><b/>';
    assert.equal(cutCswReply(start), undefined);
    const xml = cutCswReply(`${start}</SearchResults></R>`).records.map((record) => record.xml);
    assert.deepEqual(xml, ['<a xmlns="urn:r" k=">">1</a >', '<b xmlns="urn:r"/>']);
  });

  let asked;
  beforeEach(() => (asked = 0));
  for (const [what, matched] of Object.entries({
    'is 0 on every later page': (start) => (start > 1 ? 0 : 23),
    'is 0 once the first page has been served': () => (++asked > 2 ? 0 : 23),
    'falls by a third for good': () => (++asked > 2 ? 15 : 23),
    'is a little lower on the last page only': (start) => (start > 12 ? 22 : 23),
  })) {
    it(`is short when the total ${what}`, async () => {
      const { codes, remarks } = await harvest(records(), { matched });
      assert.deepEqual(codes, ['harvest-short']);
      assert.match(remarks[0].message, /announced 23 records/);
    });
  }

  it('loses no other record when one is deleted during the harvest', async () => {
    const live = records();
    const matched = () => (++asked === 2 ? live.splice(0, 1).length + live.length : undefined);
    const { ids, codes } = await harvest(live, { matched });
    assert.deepEqual([ids, codes], [IDS, []]);
  });

  for (const pycswGzip of ['closes', 'waits']) {
    it(`asks for no compression once pycsw has stated a wrong length and ${pycswGzip}`, async () => {
      const { origin, requests } = await cswServer(records(), { pycswGzip });
      const { ids } = await harvested(`${origin}/csw`, { pageSize: 10, http: { retries: 0, timeout: 2 } });
      assert.deepEqual(ids, IDS);
      assert.equal(requests.filter(({ headers }) => headers['accept-encoding'] !== 'identity').length, 1);
    });
  }

  describe('from GeoNetwork 4, which pages only so far', () => {
    const Identifier = (id) => id;
    const Modified = (id) => `${2030 - Number(id.slice(1))}-05-01T00:00:00Z`;
    for (const [what, options] of Object.entries({
      'by identifier': { queryables: { Identifier } },
      'by date': { queryables: { Modified } },
      'by date, when it does not sort': { queryables: { Identifier, Modified }, refusesSort: true },
      'in a POST': { queryables: { Modified }, postOnly: true },
      'whatever the words of the refusal': { queryables: { Identifier }, windowText: 'all shards failed' },
    })) {
      it(`splits the query ${what}`, async () => {
        const { ids, codes } = await harvest(records(), { window: 7, ...options });
        assert.deepEqual([ids, codes], [IDS, []]);
      });
    }

    for (const [constraintLanguage, constraint] of Object.entries({
      CQL_TEXT: "Identifier < 'r0020'",
      FILTER:
        '<Filter xmlns="http://www.opengis.net/ogc"><PropertyIsLessThan><PropertyName>Identifier</PropertyName>' +
        '<Literal>r0020</Literal></PropertyIsLessThan></Filter>',
    })) {
      it(`keeps the user's constraint in ${constraintLanguage}`, async () => {
        const { origin } = await cswServer(records(), { window: 7, queryables: { Identifier } });
        const { ids, codes } = await harvested(
          `${origin}/csw?${new URLSearchParams({ constraintLanguage, constraint })}`,
        );
        assert.deepEqual([ids, codes], [IDS.slice(0, 19), []]);
      });
    }

    for (const [what, queryables] of Object.entries({
      'refuses filters': {},
      'ignores filters': undefined,
      'has one date for all': { Modified: () => '2020-01-01T00:00:00Z' },
    })) {
      it(`names the limit of a server that ${what}`, async () => {
        const { codes, remarks } = await harvest(records(), { window: 7, queryables });
        assert.deepEqual(codes, ['harvest-paging-limit', 'harvest-short']);
        assert.match(remarks[0].message, /limit of 7 records/);
      });
    }
  });

  describe('from geocat, whose Swiss schema has only the Swiss records', () => {
    const schemas = ['http://www.isotc211.org/2005/gmd', 'http://www.geocat.ch/2008/che'];
    for (const [what, options, swiss] of [
      ['among others', { geocat: true }, [0, 3, 9, 10, 22]],
      ['far apart', { geocat: true, cap: 2 }, [22]],
      ['with capped pages', { geocat: true, cap: 4 }, [1, 2, 3, 4, 5, 6, 7, 15]],
      ['when it counts only those', { geocat: 'uncounted' }, [2, 20]],
    ]) {
      it(`takes those as they are and the rest in plain ISO, ${what}`, async () => {
        const list = records().map((xml, at) => (swiss.includes(at) ? xml.replace('About', 'Swiss') : xml));
        const { ids, codes, text } = await harvest(list, { schemas, ...options });
        assert.deepEqual([ids, codes], [IDS, []]);
        assert.deepEqual(
          text.match(/(?<=Swiss )r\d+/g).sort(),
          swiss.map((at) => IDS[at]),
        );
      });
    }
  });
});
