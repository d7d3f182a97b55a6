import { buffer } from 'node:stream/consumers';
import { decode } from '../../syntax/decode.js';
import { outlineOf } from '../../syntax/json/outline.js';
import { withQuery } from '../address.js';
import { asFailure, RemoteError } from '../failure.js';
import type { Reply } from '../reply.js';
import { ckanAction } from './ckan-request.js';
import { isExceptionReport } from './csw-reply.js';
import { cswUrl, parameterOf } from './csw-request.js';
import { hasRecordFiles, isFolderIndex, readListing } from './listing.js';
import type { Portal } from './portal.js';
import { discoveryUrl } from './socrata.js';
import { SOURCE_TYPES, type SourceType } from './source.js';

export interface Detected {
  type: SourceType;
  /** The catalog's file, when it is not at the named address. */
  file?: URL;
}

/** A file's name says that the user meant that file, so nothing else is tried in its place. */
const FILE_NAME = /\.(?:json|jsonld|ttl|rdf|xml|nt|n3|gz|zip|csv)$/i;

function typeOfAddress(url: URL): SourceType | undefined {
  if (/\/api(?:\/\d)?\/action(?:\/|$)/.test(url.pathname)) return 'ckan';
  if (/\/api\/(?:catalog\/v1|views(?:\.json)?)\/?$/.test(url.pathname)) return 'socrata';
  if (parameterOf(url, 'service')?.toUpperCase() === 'CSW' || /\/csw\/?$/i.test(url.pathname)) return 'csw';
  return undefined;
}

function isCsw({ head }: Reply): boolean {
  const root = /<(?![?!])(?:[\w.-]{1,40}:)?(\w{1,40})/.exec(head)?.[1] ?? '';
  return ['Capabilities', 'GetRecordsResponse'].includes(root) && head.includes('opengis.net/cat/csw');
}

function hasPath({ head }: Reply, ...paths: string[]): boolean {
  const outline = head.startsWith('{') ? outlineOf(head) : undefined;
  return paths.some((path) => outline?.has(path));
}

async function linksToXml(reply: Reply): Promise<boolean> {
  const listing = readListing(decode(await buffer(reply.peek())).text, reply.url);
  const isBare = !/<(?:script|nav|form)\b/i.test(reply.head);
  return hasRecordFiles(listing) || (isBare && listing.folders.length > 0);
}

/** Tries the usual addresses of each kind of portal, once each. */
async function probe(portal: Portal): Promise<Detected | undefined> {
  const { url } = portal;
  const isRoot = url.pathname === '/';
  const folder = new URL(url.pathname.replace(/\/?$/, '/'), url);
  const probes: [SourceType, URL | false, (reply: Reply) => boolean][] = [
    ['ckan', withQuery(ckanAction(url, 'package_search'), { rows: 0 }), (reply) => hasPath(reply, 'success', 'help')],
    ['socrata', isRoot && withQuery(discoveryUrl(url), { limit: 1 }), (reply) => hasPath(reply, 'results')],
    ['csw', cswUrl(url, { request: 'GetCapabilities' }), isCsw],
    ['dcat', new URL('data.json', folder), (reply) => hasPath(reply, 'dataset', 'conformsTo', '@context')],
    ['ckan', ckanAction(url, 'package_list'), (reply) => hasPath(reply, 'success')],
  ];
  for (const [type, address, fits] of probes) {
    if (!address) continue;
    portal.type = type;
    const reply = await portal.ask(address, { isFinal: ({ status }) => status >= 500 }).catch(asFailure);
    if (reply instanceof RemoteError) continue;
    if (reply.ok && fits(reply)) {
      portal.keep(address, reply);
      return { type, file: type === 'dcat' ? address : undefined };
    }
    reply.close();
  }
  return undefined;
}

/** Tells what kind of source an address is: by its form, by what it serves, or by what answers beside it. */
export async function detectType(portal: Portal): Promise<Detected> {
  const { url } = portal;
  const named = portal.source.type ?? typeOfAddress(url);
  if (named) return { type: named };
  const reply = await portal.ask(url);
  const found = (type: SourceType): Detected => {
    portal.keep(url, reply);
    return { type };
  };
  if (isCsw(reply) || isExceptionReport(reply.head)) return found('csw');
  if (FILE_NAME.test(url.pathname) || (reply.ok && !reply.isHtml && /^[{[<@#]|^(?:prefix|base)\s/i.test(reply.head))) {
    if (!hasPath(reply, 'version') || hasPath(reply, 'dataset', '@context')) return found('dcat');
  }
  if (reply.ok && isFolderIndex(reply.head)) return found('waf');
  const detected = await probe(portal);
  if (!detected && reply.ok && (await linksToXml(reply))) return found('waf');
  reply.close();
  if (detected) return detected;
  const advice = `No catalog was found there. Check the address, or give --type (${SOURCE_TYPES.join(', ')}).`;
  throw portal.failure(reply, reply.isTransient ? '' : advice);
}
