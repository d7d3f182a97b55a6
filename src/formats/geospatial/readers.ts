import { mappingFiles } from '../../mapping/files.js';
import type { Settings } from '../../mapping/settings.js';
import { xmlReader, type XmlExtras, type XmlReader } from '../../mapping/xml/reader.js';
import type { Converter } from '../../values/converter.js';
import { accessStatement, licenseMention, licenseStatement, restriction, restrictionInUse } from './constraints.js';
import { linkConverters } from './links.js';
import { locale } from './locale.js';
import { interval, metres, scale } from './measures.js';
import { epsgLink } from './reference-system.js';

const SHARED: Record<string, Converter> = {
  'access-statement': accessStatement,
  'epsg-link': epsgLink,
  interval,
  'license-mention': licenseMention,
  'license-statement': licenseStatement,
  locale,
  metres,
  restriction,
  'restriction-in-use': restrictionInUse,
  scale,
};

export function fgdcReader(settings: Settings): XmlReader {
  const converters = { ...SHARED, ...linkConverters('download') };
  return xmlReader(mappingFiles('fgdc', settings), settings, { converters });
}

/** @param name A mapping for ISO 19139, ISO 19115-3 or a profile of them. */
export function isoReader(name: string, settings: Settings, extras: XmlExtras = {}): XmlReader {
  const converters = { ...SHARED, ...linkConverters('page'), ...extras.converters };
  return xmlReader(mappingFiles(name, settings), settings, { ...extras, converters });
}
