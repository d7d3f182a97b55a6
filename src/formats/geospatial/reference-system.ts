import type { Resource } from '../../graph/graph.js';
import { text } from '../../graph/literal.js';
import { dct, PREFIXES } from '../../graph/vocabulary.js';
import { NO_VALUE, ofParts } from '../../mapping/xml/converters.js';
import { exact } from '../../values/converter.js';
import { link } from '../../values/link.js';

/** `EPSG:4326`, `(EPSG 4267)`, `urn:ogc:def:crs:EPSG:6.6:27700` and `…/def/crs/EPSG/0/2056`. */
const EPSG_CODE = /\bEPSG(?:[:/][\d.]{0,8}[:/]|[\s:_-]{0,3})(\d{4,6})\b/i;

const EPSG_IRI = 'http://www.opengis.net/def/crs/EPSG/0/';
const REFERENCE_SYSTEM = `${PREFIXES.geodcatap}referenceSystem`;

/** The OGC's IRI for a reference system that is given by its EPSG code, or the IRI that is given. */
export const epsgLink = ofParts(link, ({ code = [], authority = [] }) => {
  const bare = authority.some((name) => /EPSG/i.test(name)) ? code.find((one) => /^\d{4,6}$/.test(one)) : undefined;
  const number = bare ?? code.map((one) => EPSG_CODE.exec(one)?.[1]).find(Boolean);
  if (number) return exact(EPSG_IRI + number);
  const address = code.find((one) => /^https?:\S+$/.test(one));
  return address === undefined ? NO_VALUE : link.parse(address);
});

/** Makes a reference system of each code in a list such as "EPSG:27700, EPSG:4326". */
export function splitReferenceSystems(record: Resource): void {
  for (const system of record.resources(REFERENCE_SYSTEM)) {
    const [title] = system.statements(dct('title'));
    const numbers = [...(title?.object.value.matchAll(new RegExp(EPSG_CODE, 'gi')) ?? [])].map(([, number]) => number);
    if (new Set(numbers).size < 2) continue;
    system.take(dct('title'));
    for (const number of numbers) {
      const own = record.graph.named(EPSG_IRI + number).addType(dct('Standard'));
      own.add(dct('title'), text(`EPSG:${number}`), title?.origin);
      record.add(REFERENCE_SYSTEM, own, title?.origin);
    }
  }
}
