import assert from 'node:assert/strict';
import { convert } from '#src/index.js';
import { withCode } from '#test/support/records.js';
import { lakes, toRdf, xmlInput } from './support.js';

const answer = (inside) => xmlInput(`<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/">${inside}</OAI-PMH>`);
function listed(elements, after = '') {
  const inside = Object.entries({ title: 'Lakes', ...elements }).flatMap(([name, texts]) =>
    [texts].flat().map((text) => `<dc:${name}>${text}</dc:${name}>`),
  );
  const record = `<dc xmlns:dc="http://purl.org/dc/elements/1.1/">${inside.join('')}</dc>`;
  return answer(`<ListRecords><record><metadata>${record}</metadata></record>${after}</ListRecords>`);
}
const HANDLE = 'http://hdl.handle.net/1/2';

describe("repositories' Dublin Core", () => {
  for (const [name, elements, path, expected] of [
    ['the date of publication, not of deposit', { date: ['2019-05-01T10:00:00Z', '1998'] }, 'dct:issued', ['1998']],
    ['the handle, not the ISSN', { identifier: ['1234-567X', HANDLE] }, 'dct:identifier', [HANDLE]],
    [
      'no distribution for a size',
      { identifier: HANDLE, format: ['48213 bytes', 'text/csv'] },
      'dcat:distribution/dcat:accessURL',
      [HANDLE],
    ],
    [
      "OpenAIRE's access level",
      { rights: 'info:eu-repo/semantics/closedAccess' },
      'dct:accessRights',
      ['http://publications.europa.eu/resource/authority/access-right/NON_PUBLIC'],
    ],
  ]) {
    it(`gives ${name}`, async () => assert.deepEqual((await toRdf(listed(elements), 'dcat')).at(path), expected));
  }

  it("keeps a language's region", async () => {
    const { output } = await convert(listed({ language: 'en_US' }), { to: 'dcat-us' });
    assert.deepEqual(JSON.parse(output).dataset[0].language, ['en-US']);
  });

  it('says when more pages follow', async () => {
    const count = async (token) =>
      withCode(await convert(listed({}, token), { to: 'dcat' }), 'answer-continues').length;
    assert.deepEqual([await count('<resumptionToken>a</resumptionToken>'), await count('<resumptionToken/>')], [1, 0]);
  });

  it("quotes the server's error", async () => {
    const { findings } = await convert([answer('<error code="noRecordsMatch"/>'), lakes()], { to: 'dcat' });
    assert.ok(findings.some(({ message }) => message.includes('error report, not a record: "noRecordsMatch"')));
  });

  it('reports each term that the profile spells otherwise', async () => {
    const fixes = async (changes) =>
      withCode(await convert(lakes(changes), { to: 'dublin-core' }), 'term-respelled').map(({ fix }) => fix);
    assert.deepEqual(await fixes({ type: 'dataset', language: 'eng', accrualperiodicity: 'biannual' }), [
      'Dataset',
      'English',
      'Semiannual',
    ]);
    assert.deepEqual(await fixes({}), []);
  });
});
