// What an address shows of whether it leads to a file or to a page.

const RESOLVERS = /^(?:(?:dx\.|www\.)?doi\.org|hdl\.handle\.net|purl\.[^/]+|n2t\.net)$/i;
const CATALOG_PATH =
  /\/(?:catalog(?:ue)?|datasets?|records?|collections?|search|metadata|details?|items?|handle|geonetwork|geoportal|about|home|index)(?:[/.]|$)/i;
const ASKS_FOR_FILE = /download|export|resources?\.get|\/(?:api|files?|bitstreams?|attachments)\/|format=/i;

function partsOf(address: string): { host: string; path: string; query: string } | undefined {
  const [, host, path = '', query = ''] = /^(?:https?|s?ftp):\/\/([^/?#]*)([^?#]*)([^#]*)/i.exec(address.trim()) ?? [];
  return host === undefined ? undefined : { host, path, query };
}

export function isBareHost(address: string): boolean {
  const parts = partsOf(address);
  return parts !== undefined && /^\/*\??$/.test(parts.path + parts.query);
}

/** Why an address with no file's extension is a page, in words that follow "since it is". */
export function pageEvidence(address: string): string | undefined {
  const parts = partsOf(address);
  if (!parts) return undefined;
  const { host, path, query } = parts;
  if (isBareHost(address)) return 'a bare host';
  if (RESOLVERS.test(host)) return 'a persistent identifier';
  if (path.endsWith('/') && query === '') return 'a folder';
  return CATALOG_PATH.test(path) && !ASKS_FOR_FILE.test(path + query) ? 'a page of a catalog' : undefined;
}
