import { NO_VALUE, ofParts } from '../../mapping/xml/converters.js';
import { languageCode } from '../../values/language.js';

/** A `PT_Locale`, whose country may stand in its language code (`eng; USA`) or beside it. */
export const locale = ofParts(languageCode, (parts) => {
  const [language, country] = [parts.language?.[0], parts.country?.[0]];
  if (language === undefined) return NO_VALUE;
  const placed = country === undefined ? undefined : languageCode.parse(`${language}; ${country}`);
  return placed?.ok ? placed : languageCode.parse(language);
});
