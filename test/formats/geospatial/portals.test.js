// What libraries and portals write beyond the crosswalks' tables.
import assert from 'node:assert/strict';
import { convert } from '#src/index.js';
import { itPublishes, publish } from './publish.js';
import { anchor, at, code, fgdc, iso, online, party, text } from './records.js';

const SITE = 'https://example.org';
const CC_BY = 'https://creativecommons.org/licenses/by/4.0/';
const legal = (...content) => ({ resource: at('resourceConstraints/MD_LegalConstraints', ...content) });
const link = (url, protocol) => ({
  more: at(
    'distributionInfo/MD_Distribution/transferOptions/MD_DigitalTransferOptions/onLine',
    online({ url, protocol }),
  ),
});
const box = (size, included) =>
  at(
    'geographicElement/EX_GeographicBoundingBox',
    at('extentTypeCode/gco:Boolean', included),
    ...['westBoundLongitude', 'southBoundLatitude'].map((side) => at(`${side}/gco:Decimal`, 0)),
    ...['eastBoundLongitude', 'northBoundLatitude'].map((side) => at(`${side}/gco:Decimal`, size)),
  );
const numbered = (path, list, number, names) => at(path, `<${list} codeListValue="RI_${number}">${names}</${list}>`);

describe('ISO records of other portals', () => {
  const canadian = party('pointOfContact', 'x', { organization: 'Survey' }).replace(
    /<role>.*<\/role>/,
    numbered('role', 'CI_RoleCode', 418, 'publisher; éditeur'),
  );
  // prettier-ignore
  itPublishes(iso, [
    ['accessLevel', 'a limitation that speaks of access', legal(text('useLimitation', 'Access is granted to college affiliates only.')), 'restricted public'],
    ['accessLevel', 'a limitation on use alone', legal(text('useLimitation', 'Restricted to research. Access is free.')), 'public'],
    ['accessLevel', 'a code of ISO 19115-1', legal(code('accessConstraints', 'MD_RestrictionCode', 'confidential')), 'non-public'],
    ['accessLevel', 'a numbered code', legal(numbered('accessConstraints', 'MD_RestrictionCode', 609, 'restricted; restreint')), 'non-public'],
    ['publisher', 'a numbered role', { resource: canadian }, { name: 'Survey' }],
    ['publisher', "the metadata's contact that publishes", { head: party('contact', 'author', { organization: 'A' }) + party('contact', 'publisher', { organization: 'B' }) }, { name: 'B' }],
    ['issued', 'a code with a capital', { citation: at('date/CI_Date', at('date/gco:Date', '2001'), code('dateType', 'CI_DateTypeCode', 'Publication')) }, '2001'],
    ['spatial', 'not an area that is left out', { resource: at('extent/EX_Extent', box(1, false), box(9, true)) }, '0,0,9,9'],
    ['license', 'the terms of use before a linked disclaimer', legal(anchor('useLimitation', `${SITE}/d`, 'Not for navigation'), code('useConstraints', 'MD_RestrictionCode', 'otherRestrictions'), text('otherConstraints', CC_BY)), CC_BY],
    ['distribution', 'OPeNDAP is no download', link(`${SITE}/dodsC/a.nc`, 'OPeNDAP:OPeNDAP'), [{ accessURL: `${SITE}/dodsC/a.nc` }]],
    ['distribution', 'nor is a feed', link(`${SITE}/feed.xml`, 'INSPIRE Atom'), [{ accessURL: `${SITE}/feed.xml` }]],
  ]);

  it('says when a saved answer has more pages', async () => {
    const continues = async (next) => {
      const results = `<SearchResults numberOfRecordsMatched="2" nextRecord="${next}">${iso()}</SearchResults>`;
      const { findings } = await publish(at('GetRecordsResponse', results));
      return findings.some((one) => one.code === 'answer-continues');
    };
    assert.deepEqual([await continues(2), await continues(0), await continues(3)], [true, false, false]);
  });
});

describe('FGDC records of other libraries', () => {
  const constraints = (level, ...texts) =>
    texts.map((one) => ['accessLevel', one, { idinfo: at('accconst', one) }, level]);
  // prettier-ignore
  itPublishes(fgdc, [
    ...constraints('restricted public', 'Access is granted to licensee only.', 'Only college affiliates may access it.', 'Available to the college only', 'Confidential'),
    ...constraints('public', 'Restricted: none', 'Confidential fields were removed.', 'Access is unrestricted but use is limited to research.'),
    ['accessLevel', 'classified', { idinfo: at('accconst', 'None') + at('secinfo/secclass', 'Confidential') }, 'non-public'],
    ['accessLevel', 'unclassified', { idinfo: at('secinfo/secclass', 'Unclassified') }, 'public'],
    ['language', "Esri's element", { idinfo: at('descript/langdata', 'en') }, ['en']],
    ['description', 'paragraphs stay apart', { idinfo: at('descript/abstract', '<p>One</p><p>Two<br/>three</p>') }, 'One\n\nTwo\nthree'],
  ]);

  it("names a source's date as the source's", async () => {
    const { findings } = await publish(
      fgdc({ more: at('dataqual/lineage/srcinfo/srccite/citeinfo/pubdate', '19980000') }),
      { to: 'dcat-us' },
    );
    assert.equal(findings.find((one) => one.code === 'date-zeros').field, 'srccite/pubdate');
  });

  it('finds records in a list', async () => {
    assert.equal((await publish(at('records', fgdc(), fgdc({ title: 'Lakes' })))).dataset.title, 'Roads');
  });

  it("explains ArcGIS's own format", async () => {
    const content = at('metadata/dataIdInfo/idCitation/resTitle', 'Roads');
    const { findings } = await convert(
      [
        { name: 'a.xml', content },
        { name: 'b.xml', content: fgdc() },
      ],
      { to: 'dcat' },
    );
    assert.ok(findings.some(({ message }) => message.includes('Export the record from ArcGIS')));
  });
});
