import assert from 'node:assert/strict';
import { publish } from './publish.js';
import { at, iso, party, text } from './records.js';

const office = (attribute, name = 'Office') =>
  party('distributorContact', 'publisher', { organization: name, email: 'desk@example.org' }).replace(
    '<CI_ResponsibleParty',
    `$& ${attribute}`,
  );
const distributor = (content) => at('distributionInfo/MD_Distribution/distributor/MD_Distributor', content);
const unfollowed = (findings) => findings.filter(({ code }) => code === 'reference-not-followed');

describe('references within an ISO record', () => {
  for (const [reference, attribute] of [
    ['xlink:href="#p"', 'id="p"'],
    ['uuidref="0a1b"', 'uuid="0a1b"'],
  ]) {
    it(`reads a party given as ${reference}, with its role`, async () => {
      const { dataset, findings } = await publish(
        iso({ resource: `<pointOfContact ${reference}/>`, more: distributor(office(attribute)) }),
      );
      assert.deepEqual(dataset.publisher, { name: 'Office' });
      assert.deepEqual(dataset.contactPoint, { fn: 'Office', hasEmail: 'mailto:desk@example.org' });
      assert.deepEqual(unfollowed(findings), []);
    });
  }

  it('reads a period, in either GML namespace', async () => {
    const period =
      '<gml:TimePeriod gml:id="t"><gml:beginPosition>2001</gml:beginPosition><gml:endPosition>2002</gml:endPosition></gml:TimePeriod>';
    const { dataset } = await publish(
      iso({
        resource: at('extent/EX_Extent/temporalElement/EX_TemporalExtent', '<extent xlink:href="#t"/>'),
        more: at('dataQualityInfo/DQ_DataQuality/scope/DQ_Scope/extent', period),
      }),
    );
    assert.equal(dataset.temporal, '2001/2002');
  });

  it("doesn't take an object from another record of the file", async () => {
    const first = iso({ head: '<contact xlink:href="#p"/>' });
    const second = iso({ title: text('title', 'Lakes'), more: distributor(office('id="p"')) });
    const { dataset, findings } = await publish(at('records', first, second));
    assert.equal(dataset.publisher, undefined);
    assert.equal(unfollowed(findings)[0].value, '#p');
  });

  it('stops copying an object that points to itself again and again', async () => {
    const inside = '<pointOfContact xlink:href="#all"/>'.repeat(60);
    const record = iso({ resource: inside }).replace('<MD_DataIdentification', '$& id="all"');
    const { dataset, findings } = await publish(record);
    assert.equal(dataset.title, 'Roads');
    assert.ok(unfollowed(findings).length > 0);
  });
});
