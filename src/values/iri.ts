import { encodeUtf8, toHex } from '../graph/bytes.js';
import { exact, rejected, repaired, type Parsed } from './converter.js';
import { tidying } from './parsing.js';

/** The usual link, which needs no closer look. */
const PLAIN_URL = /^https?:\/\/[\w.-]+(?::\d+)?(?:[/?][\w\-.~!$&'()*+,;=:@/?%]*)?(?:#[\w\-.~!$&'()*+,;=:@/?%]*)?$/;
const STRAY_PERCENT = /%(?![\dA-Fa-f]{2})/;
/** What RFC 3987 keeps out of IRIs, and spaces and format characters, which can't be seen. */
const UNSAFE =
  /[\p{Cc}\p{Cf}\p{Cs}\p{Co}\p{Z}\p{NChar}\ufff0-\ufffd\u{e0000}-\u{e0fff}<>"{}|\\^`[\]]|%(?![\dA-Fa-f]{2})/gu;
const NOT_ASCII = /[^\0-\x7f]+/g;

const PARTS = /^([A-Za-z][A-Za-z\d+.-]*):(?:\/\/([^/?#]*))?(.*)$/s;
const HOST_AND_PORT = /^(\[[\dA-Fa-f:.]+\]|[^:[\]]*)(:\d*)?$/;
const SCRIPT_SCHEME = /^(?:javascript|vbscript|data)$/i;
const WEB_SCHEME = /^(?:https?|ftps?|sftp)$/i;
const BARE_HOST =
  /^(?:\/\/)?(?:www\.[\w.-]+|[\w.-]+\.(?:com|org|net|gov|edu|mil|int|io|eu|uk|ch)|[\w.-]+\.[a-z]{2,}(?=\/))(?:[:/?#]|$)/i;
const DOI = /^(?:doi: ?)?(10\.\d{4,9}(?:\.\d+)*\/\S+)$/i;

/** UTF-8 percent-encoding of every character. Half a surrogate pair becomes U+FFFD. */
export function percentEncode(text: string): string {
  return toHex(encodeUtf8(text)).toUpperCase().replace(/../g, '%$&');
}

function isPlainUrl(text: string): boolean {
  return PLAIN_URL.test(text) && !STRAY_PERCENT.test(text);
}

function encodeUnsafe(text: string): string {
  const safe = text.replace(UNSAFE, percentEncode);
  const fragment = safe.indexOf('#') + 1;
  return fragment === 0 ? safe : safe.slice(0, fragment) + safe.slice(fragment).replaceAll('#', '%23');
}

/** Encodes whatever an IRI may not hold, so that any RDF writer can put the result between `<` and `>`. */
export function safeIri(text: string): string {
  if (isPlainUrl(text)) return text;
  const ipv6 = /^[A-Za-z][A-Za-z\d+.-]*:\/\/(?:[\w.:~-]*@)?\[[\dA-Fa-f:.]+\]/.exec(text)?.[0] ?? '';
  return ipv6 + encodeUnsafe(text.slice(ipv6.length));
}

/** A mistyped host is not repaired by encoding it. */
function safeAuthority(authority: string): string | undefined {
  const at = authority.lastIndexOf('@');
  const [, host, port = ''] = HOST_AND_PORT.exec(authority.slice(at + 1)) ?? [];
  if (host === undefined) return undefined;
  const isSound = host.startsWith('[') ? URL.canParse(`http://${host}`) : encodeUnsafe(host) === host;
  if (!isSound) return undefined;
  return at < 0 ? host + port : `${encodeUnsafe(authority.slice(0, at)).replaceAll('@', '%40')}@${host}${port}`;
}

function doiIri(text: string): string | undefined {
  const doi = DOI.exec(text)?.[1];
  return doi && safeIri(`https://doi.org/${doi.replace(/[#?]/g, percentEncode)}`);
}

function notALink(text: string): Parsed<never> {
  const isBare = text.length < 2000 && BARE_HOST.test(text) && !/\s/.test(text);
  return rejected('link-not-absolute', isBare ? safeIri(`https://${text.replace(/^\/\//, '')}`) : doiIri(text));
}

/** A safe, absolute IRI. Letters outside ASCII stay as they are. */
export const parseLink = tidying<string>((text) => {
  if (isPlainUrl(text)) return exact(text);
  const [, scheme, authority, rest = ''] = PARTS.exec(text) ?? [];
  if (scheme === undefined) return notALink(text);
  if (SCRIPT_SCHEME.test(scheme)) return rejected('link-scheme');
  if (WEB_SCHEME.test(scheme) && (!authority || /(?:^|@)(?::\d*)?$/.test(authority))) return rejected('link-host');
  // `C:\data`, `www.example.org:8080/` and `Note: ask us` only look as if they had a scheme.
  if (scheme.length === 1 || (authority === undefined && (scheme.includes('.') || /^$|^\\|\s/.test(rest)))) {
    return notALink(text);
  }
  if (/\shttps?:\/\//i.test(text)) return rejected('link-several');
  const host = authority === undefined ? '' : safeAuthority(authority);
  if (host === undefined) return rejected('link-host');
  const iri = `${scheme}:${authority === undefined ? '' : '//'}${host}${encodeUnsafe(rest)}`;
  return iri === text ? exact(iri) : repaired(iri, 'link-encoded');
});

/** A host that is not valid leaves the address as it was, and that is no name. */
function punycode(hostname: string): string {
  return Object.assign(new URL('ws://[::]'), { hostname }).hostname;
}

/** The URI of a safe IRI: its host in Punycode, the rest percent-encoded. */
export function formatUri(iri: string): Parsed<string> {
  if (iri.search(NOT_ASCII) < 0) return exact(iri);
  const withHost = iri.replace(/^([^/]*\/\/(?:[^/?#@]*@)?)([^/?#:]*)/, (_, before: string, host: string) => {
    const ascii = host.search(NOT_ASCII) < 0 ? host : punycode(host);
    return before + (/^[\w.-]+$/.test(ascii) ? ascii : host);
  });
  return repaired(withHost.replace(NOT_ASCII, percentEncode), 'link-not-ascii');
}

/** The IRI that an identifier is or stands for. Others with a colon, such as `EBSA-11:019`, only look like one. */
export function identifierIri(identifier: string): string | undefined {
  if (!/^(?:https?:\/\/|urn:[a-z\d][a-z\d-]*:.)/i.test(identifier)) return doiIri(identifier);
  const parsed = parseLink(identifier);
  // A repaired one is not used: `a b` and `a%20b` are two identifiers, and must not become one subject.
  return parsed.ok && !parsed.issue ? parsed.value : undefined;
}
