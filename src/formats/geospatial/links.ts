import { NO_VALUE, ofParts, type Parts } from '../../mapping/xml/converters.js';
import { exact, type Converter, type Parsed } from '../../values/converter.js';
import {
  fileType,
  fileTypeByLink,
  fileTypeByMediaType,
  fileTypeByName,
  type FileType,
  type Format,
} from '../../values/file-type.js';
import { link } from '../../values/link.js';
import { mediaType } from '../../values/media-type.js';
import { memoised } from '../../values/memo.js';
import { text } from '../../values/text.js';

/** What a link is taken for when nothing says what it is. The FGDC and ISO crosswalks differ. */
type Assumed = 'download' | 'page';

interface Link {
  url: string;
  kind: 'download' | 'service' | 'page';
  /** The kind of service, or the format of the data. */
  format: FileType | undefined;
  /** The format as the record names it, unless the link shows that it is something else. */
  name: string | undefined;
  mediaType: string | undefined;
}

const OGC_SERVICE = /(?:^|[^a-z])(WMTS|WMS|WFS|WCS)(?![a-z])/i;
const OTHER_SERVICE = /^(?:OGC:|OGC API|ESRI:|OPeNDAP|THREDDS|ERDDAP)|\b(?:map|web|feature|image) service\b/i;
/** Its addresses end like a file's, but give no such file: `…/dodsC/sst.nc`. */
const OPENDAP = /^OPeNDAP/i;
/** Their XML lists the files, and is not the data. */
const FEED = /^(?:THREDDS|INSPIRE[ -]Atom)/i;
const DATA_REQUEST = /[?&]request=Get(?:Feature|Coverage)(?:&|$)/i;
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

function classify(parts: Parts, assumed: Assumed): Link | undefined {
  const [written, role, protocol = ''] = [parts.url?.[0], parts.function?.[0], parts.protocol?.[0]];
  if (written === undefined) return undefined;
  const url = bareUrl(written);
  const isDownloadProtocol = /download|^(?:FILE:|s?ftp)/i.test(protocol);
  const isZip = /\.zip(?:$|[?#])/i.test(url);
  const stated = parts.format ?? (isZip ? parts.zipped : undefined);
  const name = /^WWW:DOWNLOAD:(.+)/i.exec(protocol)?.[1] ?? stated?.[0];
  const [named, linked] = [typeNamed(name), fileTypeByLink(url)];
  const file = linked?.service ? undefined : linked;
  // A format that ISO states for the whole dataset says nothing against a file's own extension,
  // unless the file can be the service's capabilities.
  const isDescription = !file || file.code === 'XML';
  const ofService = [typeNamed(protocol), linked, isDescription ? named : undefined].find((type) => type?.service);
  const isOtherService = file
    ? OPENDAP.test(protocol) || (isDescription && FEED.test(protocol))
    : OTHER_SERVICE.test(protocol) || OTHER_SERVICE.test(name ?? '');
  const isService = ofService ?? isOtherService;
  const asksForData = DATA_REQUEST.test(url) && !named?.service;
  if (isService && !asksForData) return { url, kind: 'service', format: ofService, name, mediaType: undefined };
  const isFile = asksForData || isDownloadProtocol || (file && !PAGES.has(file.code)) || assumed === 'download';
  if (role ? role.toLowerCase() !== 'download' : !isFile) {
    return { url, kind: 'page', format: undefined, name: undefined, mediaType: undefined };
  }
  const isOther = file && !ARCHIVES.has(file.code) && file.mediaType !== named?.mediaType;
  const format = isOther ? file : (named ?? file);
  const type = isZip ? 'application/zip' : (file ?? named)?.mediaType;
  return { url, kind: 'download', format, name: isOther ? undefined : name, mediaType: type };
}

function formatOf({ kind, format, name }: Link): Parsed<Format> {
  if (kind === 'download' && name !== undefined && !typeNamed(name)) return fileType.parse(name);
  return format ? exact({ code: format.code, label: format.label }) : NO_VALUE;
}

/**
 * The converters that tell downloads, services and pages apart. They take the parts `url`, `function`, `protocol`,
 * `format`, and `zipped` for a format that holds only if the link is to a zip.
 */
export function linkConverters(assumed: Assumed): Record<string, Converter> {
  let last: { parts: Parts; found: Link | undefined } | undefined;
  const ofLink = <T>(base: Converter<T>, parse: (found: Link) => Parsed<T>): Converter<T> =>
    ofParts(base, (parts) => {
      if (last?.parts !== parts) last = { parts, found: classify(parts, assumed) };
      return last.found ? parse(last.found) : NO_VALUE;
    });
  return {
    'download-url': ofLink(link, ({ kind, url }) => (kind === 'download' ? link.parse(url) : NO_VALUE)),
    'access-url': ofLink(link, ({ kind, url }) => (kind === 'download' ? NO_VALUE : link.parse(url))),
    'link-format': ofLink({ ...fileType, accepts: undefined }, formatOf),
    'link-media-type': ofLink({ ...mediaType, accepts: undefined }, (found) => {
      // The FGDC crosswalk's stand-in for a type that is not known.
      const type = found.mediaType ?? (assumed === 'download' ? 'application/http' : undefined);
      return found.kind === 'download' && type ? exact({ type }) : NO_VALUE;
    }),
    'media-type-of-link': {
      ...text,
      parse(url) {
        const type = fileTypeByLink(url)?.mediaType;
        return type ? exact(type) : NO_VALUE;
      },
    } satisfies typeof text,
  };
}
