import { Fit, type Clues } from '../format.js';

const DATASET_TYPE = /^(?:schema:|sc:|https?:\/\/schema\.org\/)?(?:Dataset|DataCatalog)$/i;

export function detectSchemaOrg({ json, text }: Clues): Fit {
  if (!json) {
    if (!text.startsWith('<')) return Fit.no;
    if (/<script[^<>]{0,300}application\/ld\+json/i.test(text)) return Fit.likely;
    // A long page can hold its snippet beyond the head that detection sees.
    return text.length > 60_000 && /^<(?:!doctype html|html)/i.test(text) ? Fit.possible : Fit.no;
  }
  const entries = [...json];
  const context = entries.filter(([path]) => /^(?:\[\]\.)?@context(?:\[\])?(?:\.@vocab)?$/.test(path));
  if (context.some(([, url]) => /^https?:\/\/(?:www\.)?schema\.org\b/.test(url))) return Fit.certain;
  const types = entries.filter(([path, type]) => /@type(?:\[\])?$/.test(path) && DATASET_TYPE.test(type));
  if (types.some(([, type]) => type.includes(':'))) return Fit.likely;
  const isNamed = types.some(([path]) => json.has(path.replace(/@type(?:\[\])?$/, 'name')));
  return isNamed && context.length === 0 ? Fit.likely : Fit.no;
}
