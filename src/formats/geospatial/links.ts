import { NO_VALUE, ofParts, type Parts } from '../../mapping/xml/converters.js';
import { exact, inferred, type Converter, type Parsed } from '../../values/converter.js';
import {
  fileType,
  fileTypeByLink,
  fileTypeByMediaType,
  fileTypeByName,
  type FileType,
  type Format,
} from '../../values/file-type.js';
import { asksForData, isBareHost, neverFileEvidence, pageEvidence } from '../../values/link-kind.js';
import { link } from '../../values/link.js';
import { mediaType } from '../../values/media-type.js';
import { memoised } from '../../values/memo.js';
import { text } from '../../values/text.js';

/** What a link is taken for when nothing says what it is. The FGDC and ISO crosswalks differ. */
type Assumed = 'download' | 'page';

interface Link {
  url: string;
  kind: 'download' | 'service' | 'page';
  /** Why it is taken for that, where the record does not say so. */
  guess?: string;
  /** The kind of service, or the format of the data. */
  format?: FileType;
  /** The format as the record names it, unless the link shows that it is something else. */
  name?: string;
  mediaType?: string;
  /** The texts that all this accounts for. */
  sources: string[];
}

/** Protocols that say no more than the address and the kind of link do. */
const PLAIN_PROTOCOL = /^(?:https?|s?ftp|download|WWW:(?:LINK|DOWNLOAD)(?:-[\w.\u2013-]+)?|FILE:\w+)$/i;
const OGC_SERVICE = /(?:^|[^a-z])(WMTS|WMS|WFS|WCS)(?![a-z])/i;
const OTHER_SERVICE = /^(?:OGC:|OGC API|ESRI:|OPeNDAP|THREDDS|ERDDAP)|\b(?:map|web|feature|image) service\b/i;
/** Its addresses end like a file's, but give no such file: `…/dodsC/sst.nc`. */
const OPENDAP = /^OPeNDAP/i;
/** Their XML lists the files, and is not the data. */
const FEED = /^(?:THREDDS|INSPIRE[ -]Atom)/i;
const ARCHIVES = new Set(['ZIP', 'GZIP', 'TAR', 'TAR_GZ', 'TAR_XZ', 'BZIP2', 'XZ', '7Z', 'RAR']);
const PAGES = new Set(['HTML', 'XHTML']);

const typesNamed = memoised((name): [FileType?] => {
  const service = OGC_SERVICE.exec(name)?.[1];
  const bracketed = /\(\.?([^()]{2,12})\)$/.exec(name)?.[1] ?? '';
  return [fileTypeByMediaType(name) ?? fileTypeByName(name) ?? fileTypeByName(service ?? bracketed)];
});

const typeNamed = (name: string | undefined): FileType | undefined => (name ? typesNamed(name)[0] : undefined);

/** Older records write an address as RFC 1738 advised: `<URL:http://…>`. */
function bareUrl(url: string): string {
  return /^<?URL: ?([^<>]+)>?$/i.exec(url)?.[1] ?? /^<([^<>]+)>$/.exec(url)?.[1] ?? url;
}

/** A service answers in the format that the request names, whatever the dataset is kept in. */
function formatAskedFor(url: string, stated: string | undefined): string | undefined {
  const query = new URLSearchParams(asksForData(url) ? url.toLowerCase().replace(/^[^?]*/, '') : '');
  const asked = typeNamed((query.get('outputformat') ?? query.get('format'))?.replace(/ (?=json|xml)/, '+'));
  // GeoServer calls GeoJSON `json`.
  const isNarrower = asked?.code === 'JSON' && typeNamed(stated)?.code === 'GEOJSON';
  return !asked || isNarrower || asked.code === typeNamed(stated)?.code ? stated : asked.label;
}

/** A link to a page, unless something shows a file. `role` is ISO's function code. */
function kindOf(url: string, file: FileType | undefined, parts: Parts, assumed: Assumed): Pick<Link, 'kind' | 'guess'> {
  const [role, protocol = ''] = [parts.function?.[0]?.toLowerCase(), parts.protocol?.[0]];
  if (role !== undefined && role !== 'download') return { kind: 'page' };
  const isStated = role !== undefined || /download|^(?:FILE:|s?ftp)/i.test(protocol);
  const isHtml = file && PAGES.has(file.code) && !PAGES.has(typeNamed(parts.format?.[0])?.code ?? '');
  const page = file ? isHtml && 'an HTML page' : pageEvidence(url);
  if (page) return { kind: 'page', guess: `a page, since it is ${page}` };
  if (isStated) return { kind: 'download' };
  if (file) return { kind: 'download', guess: 'a download, by its extension' };
  if (asksForData(url)) return { kind: 'download', guess: 'a download, since it asks a service for data' };
  if (assumed === 'download' && !parts.page)
    return { kind: 'download', guess: 'a download, as a form of distribution' };
  return { kind: 'page', guess: /^WWW:LINK/i.test(protocol) ? undefined : 'a page, since nothing shows a file' };
}

function classify(parts: Parts, assumed: Assumed): Link | undefined {
  const [written, role, protocol = ''] = [parts.url?.[0], parts.function?.[0], parts.protocol?.[0]];
  if (written === undefined) return undefined;
  const url = bareUrl(written);
  const isZip = /\.zip(?:$|[?#])/i.test(url);
  const inProtocol = /^WWW:DOWNLOAD:(.+)/i.exec(protocol)?.[1];
  const name = inProtocol ?? formatAskedFor(url, (parts.format ?? (isZip ? parts.zipped : undefined))?.[0]);
  const [named, linked] = [typeNamed(name), neverFileEvidence(url) ? undefined : fileTypeByLink(url)];
  const file = linked?.service ? undefined : linked;
  // A format that ISO states for the whole dataset says nothing against a file's own extension,
  // unless the file can be the service's capabilities.
  const isDescription = !file || file.code === 'XML';
  const ofService = [typeNamed(protocol), linked, isDescription ? named : undefined].find((type) => type?.service);
  const isOtherService = file
    ? OPENDAP.test(protocol) || (isDescription && FEED.test(protocol))
    : OTHER_SERVICE.test(protocol) || OTHER_SERVICE.test(name ?? '');
  const sources = (format: FileType | undefined, usesName: boolean): string[] => {
    const usesProtocol = PLAIN_PROTOCOL.test(protocol) || (format && typeNamed(protocol)?.code === format.code);
    return [
      written,
      ...(usesProtocol || (usesName && inProtocol) ? [protocol] : []),
      ...(usesName && name ? [name] : []),
    ];
  };
  if ((ofService ?? isOtherService) && (!asksForData(url) || named?.service)) {
    const guess = ofService && ofService === linked ? 'a service, by its address' : undefined;
    return { url, kind: 'service', guess, format: ofService, sources: sources(ofService, named?.service === true) };
  }
  const { kind, guess } = kindOf(url, file, parts, assumed);
  if (kind === 'page') {
    // The data behind a page has the format, unless the page only tells about the data.
    const offered =
      role === undefined || /^(?:download|order|offlineAccess|fileAccess)$/i.test(role) ? name : undefined;
    return { url, kind, guess, format: typeNamed(offered), name: offered, sources: sources(undefined, !!offered) };
  }
  const isOther = file && !ARCHIVES.has(file.code) && file.mediaType !== named?.mediaType;
  const format = isOther ? file : (named ?? file);
  const type = isZip ? 'application/zip' : (file ?? named)?.mediaType;
  return {
    url,
    kind,
    guess,
    format,
    name: isOther ? undefined : name,
    mediaType: type,
    sources: sources(format, !isOther),
  };
}

function formatOf({ format, name, sources }: Link): Parsed<Format> {
  // The last text is the one that names the format, where any does.
  const evidence = { sources: sources.toReversed() };
  if (name !== undefined && !typeNamed(name)) return { ...fileType.parse(name), ...evidence };
  return format ? { ...exact({ code: format.code, label: format.label }), ...(name && evidence) } : NO_VALUE;
}

function addressOf({ url, guess }: Pick<Link, 'url' | 'guess'>): Parsed<string> {
  const parsed = link.parse(url);
  return guess && parsed.ok && !parsed.issue ? inferred(parsed.value, 'link-kind-inferred', { detail: guess }) : parsed;
}

/**
 * The converters that tell downloads, services and pages apart. They take the parts `url`, `function`, `protocol`,
 * `format`, `zipped` for a format that holds only if the link is to a zip, and `page` for a link that is one unless it
 * shows a file.
 */
export function linkConverters(assumed: Assumed): Record<string, Converter> {
  let last: { parts: Parts; found: Link | undefined } | undefined;
  const ofLink = <T>(base: Converter<T>, parse: (found: Link) => Parsed<T>): Converter<T> =>
    ofParts(base, (parts) => {
      if (last?.parts !== parts) last = { parts, found: classify(parts, assumed) };
      const parsed = last.found ? parse(last.found) : NO_VALUE;
      return parsed === NO_VALUE ? parsed : { sources: last.found?.sources, ...parsed };
    });
  return {
    'download-url': ofLink(link, (found) => (found.kind === 'download' ? addressOf(found) : NO_VALUE)),
    'access-url': ofLink(link, (found) => (found.kind === 'download' ? NO_VALUE : addressOf(found))),
    'service-url': ofLink(link, (found) => (found.kind === 'service' ? addressOf(found) : NO_VALUE)),
    'link-format': ofLink({ ...fileType, accepts: undefined }, formatOf),
    'link-media-type': ofLink({ ...mediaType, accepts: undefined }, ({ mediaType: type }) =>
      type ? exact({ type }) : NO_VALUE,
    ),
    // For a link that its record calls a download, in each of its languages.
    'file-link': { ...link, parse: (url) => (isBareHost(url) ? NO_VALUE : link.parse(url)) } satisfies typeof link,
    'bare-host': {
      ...link,
      parse: (url) => (isBareHost(url) ? addressOf({ url, guess: 'a page, since it is a bare host' }) : NO_VALUE),
    } satisfies typeof link,
    'media-type-of-link': {
      ...text,
      parse(url) {
        const type = fileTypeByLink(url)?.mediaType;
        return type ? exact(type) : NO_VALUE;
      },
    } satisfies typeof text,
  };
}
