import assert from 'node:assert/strict';
import { toJson } from '#test/support/records.js';

const NAMESPACES = { xmlns: 'http://www.isotc211.org/2005/gmd', 'xmlns:gml': 'http://www.opengis.net/gml/3.2' };
const PATH =
  'identificationInfo/MD_DataIdentification/extent/EX_Extent/temporalElement/EX_TemporalExtent/extent/gml:TimePeriod';

function startingAt(attributes) {
  const ends = `<gml:beginPosition ${attributes}>1900</gml:beginPosition><gml:endPosition>2000</gml:endPosition>`;
  const body = PATH.split('/').reduceRight((inner, name) => `<${name}>${inner}</${name}>`, ends);
  const declared = Object.entries(NAMESPACES).map(([name, iri]) => `${name}="${iri}"`);
  return toJson({ content: `<MD_Metadata ${declared.join(' ')}>${body}</MD_Metadata>` }, 'schema-org');
}

describe('a GML time position', () => {
  it('is a date in the usual frame', async () => {
    assert.equal((await startingAt('frame="#ISO-8601"')).record.temporalCoverage, '1900/2000');
  });

  for (const attributes of ['indeterminatePosition="before"', 'frame="#years-before-present"']) {
    it(`is reported, and not taken for a date, with ${attributes}`, async () => {
      const { record, findings } = await startingAt(attributes);
      assert.equal(record.temporalCoverage, '../2000');
      assert.ok(findings.some(({ kind, source }) => kind === 'dropped' && source.path.endsWith('beginPosition')));
    });
  }
});
