import { CrosswalkError } from '../findings/error.js';
import { unknownName } from '../findings/suggest.js';
import { DATA_JSON_FORMATS } from './data-json/formats.js';
import { DCAT_US_3_FORMATS } from './dcat-us-3/formats.js';
import { DCAT_FORMATS } from './dcat/formats.js';
import type { Format } from './format.js';
import { GEOSPATIAL_FORMATS } from './geospatial/formats.js';
import { LIBRARY_FORMATS } from './libraries/formats.js';
import { PORTAL_FORMATS } from './portals/formats.js';
import { SCHEMA_ORG_FORMAT } from './schema-org/formats.js';
import { TABLE_FORMATS } from './tables/formats.js';

/** Every format. Of two that fit an input equally well, the earlier is read. */
export const FORMATS: readonly Format[] = [
  ...DATA_JSON_FORMATS,
  ...DCAT_US_3_FORMATS,
  ...DCAT_FORMATS,
  SCHEMA_ORG_FORMAT,
  ...PORTAL_FORMATS,
  ...TABLE_FORMATS,
  ...GEOSPATIAL_FORMATS,
  ...LIBRARY_FORMATS,
];

/** The format of a name, which must be one that can be read, or written. */
export function formatNamed<Use extends 'reader' | 'writer'>(
  name: string,
  use: Use,
): Format & Required<Pick<Format, Use>> {
  const format = FORMATS.find((one) => one.name === name);
  if (format?.[use]) return format as Format & Required<Pick<Format, Use>>;
  const names = FORMATS.filter((one) => one[use]).map((one) => one.name);
  if (!format) throw new CrosswalkError(unknownName('format', name, names));
  throw new CrosswalkError(
    `${name} can't be ${use === 'reader' ? 'read' : 'written'}. Choose from ${names.join(', ')}.`,
  );
}
