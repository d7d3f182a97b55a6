import { CrosswalkError } from '../findings/error.js';

const SECRET_PARAMETER = /(?:token|key|secret|password|signature|^sig)$/i;

export function isSecretParameter(name: string): boolean {
  return SECRET_PARAMETER.test(name);
}

export function isWebUrl(url: URL): boolean {
  return url.protocol === 'http:' || url.protocol === 'https:';
}

/** An address as messages, reports and the state file give it: with no login, and no key in its query. */
export function shownUrl(address: URL | string): string {
  const url = URL.parse(String(address));
  if (!url?.host) return String(address).replace(/^([^/]*\/\/)?.*@/s, '$1');
  url.username = url.password = '';
  for (const name of new Set(url.searchParams.keys())) {
    if (isSecretParameter(name)) url.searchParams.set(name, '***');
  }
  return url.href;
}

export function parseWebUrl(address: string): URL {
  const url = URL.parse(address);
  if (url && isWebUrl(url)) return url;
  throw new CrosswalkError(`${JSON.stringify(shownUrl(address))} is not a URL that begins with http:// or https://.`);
}

/** A copy of an address with these query parameters set, or removed where the value is undefined. */
export function withQuery(address: URL, parameters: Record<string, string | number | undefined>): URL {
  const url = new URL(address);
  for (const [name, value] of Object.entries(parameters)) {
    if (value === undefined) url.searchParams.delete(name);
    else url.searchParams.set(name, String(value));
  }
  return url;
}

/** The same origin, or the same host over https where plain http was named. */
export function isSameSite(named: URL, url: URL): boolean {
  if (url.origin === named.origin) return true;
  return url.protocol === 'https:' && url.hostname === named.hostname && url.port === '' && named.port === '';
}

/**
 * Whether a link that a server gave may be followed.
 * @param allowed Further origins, or `*` for all.
 */
export function mayFollow(named: URL, url: URL, allowed: readonly string[]): boolean {
  if (!isWebUrl(url)) return false;
  return isSameSite(named, url) || allowed.some((origin) => origin === '*' || URL.parse(origin)?.origin === url.origin);
}
