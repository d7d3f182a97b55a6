import { closeSync, openSync, readdirSync, readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { shared } from '#test/support/shared.js';

const VIRGINIA = shared('corpus/iso19139/virginia');
const IDENTIFIER = /(<(?:gmd:)?(?:fileIdentifier|parentIdentifier|dataSetURI)>\s*<gco:CharacterString>[^<]+)/g;

/** Writes one CSW reply with copies of Virginia's ISO records. Each copy has identifiers of its own. */
export function writeManyIso(path, count = 20_000) {
  const records = readdirSync(VIRGINIA)
    .sort()
    .map((name) => readFileSync(join(VIRGINIA, name), 'utf8').replace(/^\ufeff?<\?xml.*?\?>/s, ''));
  const file = openSync(path, 'w');
  writeSync(
    file,
    `<?xml version="1.0" encoding="UTF-8"?>
<csw:GetRecordsResponse xmlns:csw="http://www.opengis.net/cat/csw/2.0.2">
<csw:SearchResults numberOfRecordsMatched="${count}" numberOfRecordsReturned="${count}" nextRecord="0">\n`,
  );
  for (let index = 0; index < count; index++) {
    const copy = Math.floor(index / records.length);
    writeSync(file, `${records[index % records.length].replace(IDENTIFIER, `$1-${copy}`)}\n`);
  }
  writeSync(file, '</csw:SearchResults>\n</csw:GetRecordsResponse>\n');
  closeSync(file);
  return path;
}
