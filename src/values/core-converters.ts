import { accessLevel } from './access-level.js';
import { boolean } from './boolean.js';
import type { Converter } from './converter.js';
import { date, dateW3c } from './date.js';
import { DIALECT_CONVERTERS } from './dialects.js';
import { duration } from './duration.js';
import { email, emailAddress } from './email.js';
import { fileType } from './file-type.js';
import { frequency, frequencyWord } from './frequency.js';
import { language, languageCode, languageName } from './language.js';
import { license, licenseName, licenseOrTitle } from './license.js';
import { document, link, standard } from './link.js';
import { mediaType } from './media-type.js';
import { modified } from './modified.js';
import { decimal, integer } from './number.js';
import { period, periodClosed, periodOpen } from './period.js';
import { placeSchemaOrg } from './place-schema-org.js';
import { place, placeGeojson } from './place.js';
import { provenance, rights } from './rights.js';
import { text } from './text.js';
import { theme, themeCode } from './theme.js';

/** One for each kind of value and each of its usual forms. */
export const CORE_CONVERTERS = {
  'access-level': accessLevel,
  boolean,
  date,
  'date-w3c': dateW3c,
  decimal,
  document,
  duration,
  email,
  'email-address': emailAddress,
  'file-type': fileType,
  frequency,
  'frequency-word': frequencyWord,
  integer,
  language,
  'language-code': languageCode,
  'language-name': languageName,
  license,
  'license-name': licenseName,
  'license-or-title': licenseOrTitle,
  link,
  'media-type': mediaType,
  modified,
  period,
  'period-closed': periodClosed,
  'period-open': periodOpen,
  place,
  'place-geojson': placeGeojson,
  'place-schema-org': placeSchemaOrg,
  provenance,
  rights,
  standard,
  text,
  theme,
  'theme-code': themeCode,
} satisfies Record<string, Converter>;

/** The built-in converters that any mapping can name in `as`. */
export const CONVERTERS: Record<string, Converter> = { ...CORE_CONVERTERS, ...DIALECT_CONVERTERS };
