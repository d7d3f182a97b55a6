import { NO_VALUE, ofParts } from '../../mapping/xml/converters.js';
import { exact } from '../../values/converter.js';
import { link } from '../../values/link.js';

/** `EPSG:4326`, `(EPSG 4267)`, `urn:ogc:def:crs:EPSG:6.6:27700` and `…/def/crs/EPSG/0/2056`. */
const EPSG_CODE = /\bEPSG(?:[:/][\d.]{0,8}[:/]|[\s:_-]{0,3})(\d{4,6})\b/i;

/** The OGC's IRI for a reference system that is given by its EPSG code, or the IRI that is given. */
export const epsgLink = ofParts(link, ({ code = [], authority = [] }) => {
  const bare = authority.some((name) => /EPSG/i.test(name)) ? code.find((one) => /^\d{4,6}$/.test(one)) : undefined;
  const number = bare ?? code.map((one) => EPSG_CODE.exec(one)?.[1]).find(Boolean);
  if (number) return exact(`http://www.opengis.net/def/crs/EPSG/0/${number}`);
  const address = code.find((one) => /^https?:\S+$/.test(one));
  return address === undefined ? NO_VALUE : link.parse(address);
});
