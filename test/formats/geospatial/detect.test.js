import assert from 'node:assert/strict';
import { FORMATS } from '#src/formats/table.js';
import { at, fgdc, iso } from './records.js';

const GEOSPATIAL_FORMATS = FORMATS.filter(({ name }) => ['fgdc', 'iso19139', 'iso19115-3'].includes(name));

const NEW_ISO =
  '<m:MD_Metadata xmlns:m="http://standards.iso.org/iso/19115/-3/mdb/2.0" xmlns:gmd="http://www.isotc211.org/2005/gmd"/>';

describe('detecting geospatial XML', () => {
  const cases = [
    ['FGDC', fgdc(), ['fgdc']],
    ['FGDC with a DOCTYPE', `<!DOCTYPE metadata SYSTEM "fgdc.dtd">${fgdc()}`, ['fgdc']],
    ['Dublin Core under the same root', at('metadata', at('title', 'Roads'), at('creator', 'GIS Lab')), []],
    ['ISO 19139', iso(), ['iso19139']],
    ['ISO 19139-2', iso({ root: 'gmi:MI_Metadata' }), ['iso19139']],
    ['ISO 19139 in a CSW response', at('GetRecordByIdResponse', iso()), ['iso19139']],
    ['ISO 19115-3', NEW_ISO, ['iso19115-3']],
    ['ISO 19115-3 in a CSW response', at('GetRecordByIdResponse', NEW_ISO), ['iso19115-3']],
    ['a web page', '<!doctype html><html><body>MD_Metadata</body></html>', []],
    ['JSON that quotes a record', JSON.stringify({ xml: iso() }), []],
  ];
  for (const [name, text, expected] of cases) {
    it(name, () => {
      const fitting = GEOSPATIAL_FORMATS.filter((format) => format.detect({ name: 'a', text }) > 0);
      assert.deepEqual(
        fitting.map((format) => format.name),
        expected,
      );
    });
  }
});
