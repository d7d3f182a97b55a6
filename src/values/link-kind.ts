// What an address shows of whether it leads to a file or to a page.

/** They lead to a landing page, however the name that they resolve ends. */
const REGISTRIES = /^(?:(?:dx\.|www\.)?doi\.org|hdl\.handle\.net)$/i;
const REDIRECTS = /^(?:purl\.[^/]+|n2t\.net)$/i;
const HOME =
  /^\/*(?:(?:en|de|fr|es|it|nl|pt|pl|sv|da|no|fi|cs)(?:[-_][a-z]{2})?(?:\/|$|(?=\?)))?(?:(?:index|default|home)\.(?:html?|php|aspx?|jsp|cfm))?(?:\?(?:(?:lang(?:uage)?|locale|hl)=[\w-]*)?)?$/i;
/** In any catalog; in Socrata; in GeoNetwork. */
const CATALOG_PATHS = [
  /\/(?:catalog(?:ue)?|datasets?|organization|group|records?|collections?|search|metadata|details?|items?|handle|geonetwork|geoportal|about|home|index)(?:[/.]|$)/i,
  /^\/(?:d|[^/]+\/[^/]+)\/[a-z\d]{4}-[a-z\d]{4}(?:\/(?:data|about_data))?\/?$/,
];
const ASKS_FOR_FILE =
  /download|export|output|(?<![a-z])format(?![a-z])|dump|resources?\.get|[?&]f=|\/(?:api|files?|bitstreams?|attachments|csv|(?:geo)?json|xml|zip)(?:\/|$)/i;
const DATA_REQUEST = /[?&]request=Get(?:Feature|Coverage)(?:&|$)/i;

/** Whether an address asks a map service for its data, which then comes as a file. */
export function asksForData(address: string): boolean {
  return DATA_REQUEST.test(address);
}

function partsOf(address: string): { host: string; path: string; query: string } | undefined {
  const [, host, path = '', query = ''] =
    /^(?:(?:https?|s?ftp):\/\/|(?=www\.))([^/?#]*)([^?#]*)([^#]*)/i.exec(address.trim()) ?? [];
  return host === undefined ? undefined : { host, path, query };
}

/** A site's home page, in any of its languages. */
export function isBareHost(address: string): boolean {
  const parts = partsOf(address);
  return parts !== undefined && HOME.test(parts.path + parts.query);
}

/** Why an address is no file, whatever its ending, in words that follow "since it is". */
export function neverFileEvidence(address: string): string | undefined {
  if (/^\s*mailto:/i.test(address)) return 'an e-mail address';
  return REGISTRIES.test(partsOf(address)?.host ?? '') ? "a catalog's page" : undefined;
}

/** Why an address with no file's extension is a page, in words that follow "since it is". */
export function pageEvidence(address: string): string | undefined {
  const parts = partsOf(address);
  const certain = neverFileEvidence(address);
  if (!parts || certain) return certain;
  const { host, path, query } = parts;
  if (isBareHost(address)) return 'a bare host';
  if (REDIRECTS.test(host)) return "a catalog's page";
  if (asksForData(query) || ASKS_FOR_FILE.test(path + query)) return undefined;
  if (CATALOG_PATHS.some((page) => page.test(path))) return "a catalog's page";
  return path.endsWith('/') && query === '' ? 'a folder' : undefined;
}
