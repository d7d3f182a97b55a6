import { mappingFiles } from '../../mapping/files.js';
import type { Settings } from '../../mapping/settings.js';
import { xmlReader, type XmlExtras, type XmlReader } from '../xml/reader.js';
import type { Converter } from '../../values/converter.js';
import { accessConstraints, accessStatement, classification, restriction, restrictionInUse } from './constraints.js';
import { finishRecord, overriddenDefaults } from './finish.js';
import { knownLicense, licenseLink, licenseMention, licenseStatement } from './licenses.js';
import { linkConverters } from './links.js';
import { locale } from './locale.js';
import { interval, megabytes, metres, scale } from './measures.js';
import { recordIdentifier } from './record-identifier.js';
import { boundingPolygon, gPolygon } from './outline.js';
import { epsgLink } from './reference-system.js';

const SHARED: Record<string, Converter> = {
  'access-constraints': accessConstraints,
  'access-statement': accessStatement,
  classification,
  'bounding-polygon': boundingPolygon,
  'epsg-link': epsgLink,
  'g-polygon': gPolygon,
  interval,
  'known-license': knownLicense,
  'license-link': licenseLink,
  'license-mention': licenseMention,
  'license-statement': licenseStatement,
  locale,
  megabytes,
  metres,
  'record-identifier': recordIdentifier,
  restriction,
  'restriction-in-use': restrictionInUse,
  scale,
};

async function geospatialReader(
  name: string,
  settings: Settings,
  extras: XmlExtras,
  kept?: string,
): Promise<XmlReader> {
  const files = await mappingFiles(name, settings);
  const overridden = overriddenDefaults(files, kept);
  return xmlReader(files, settings, {
    converters: { ...SHARED, ...extras.converters },
    finish(record, tree) {
      extras.finish?.(record, tree);
      finishRecord(record, overridden);
    },
  });
}

export async function fgdcReader(settings: Settings): Promise<XmlReader> {
  // FGDC's keyword `geospatial` has a name of its own, so it outlasts a new rule for keywords.
  return geospatialReader('fgdc', settings, { converters: linkConverters('download') }, 'keyword');
}

/** @param name A mapping for ISO 19139, ISO 19115-3 or a profile of them. */
export async function isoReader(name: string, settings: Settings, extras: XmlExtras = {}): Promise<XmlReader> {
  const converters = { ...linkConverters('page'), ...extras.converters };
  return geospatialReader(name, settings, { ...extras, converters });
}
