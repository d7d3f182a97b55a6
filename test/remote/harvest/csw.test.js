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
});
