import type { Value } from '../graph/graph.js';
import { dct } from '../graph/vocabulary.js';
import { codeList, euCode, euIri, lookUp } from './code-list.js';
import { exact, type Converter, type Parsed } from './converter.js';
import { labelledNode, labelOf } from './label.js';
import { lazy, memoised } from './memo.js';
import { mediaTypeIn } from './media-type-text.js';
import { parseTerm } from './parsing.js';

export interface FileType {
  /** In the EU's file-type table. */
  code: string;
  label: string;
  mediaType?: string;
  /** A service is reached through an access URL; it is not a download. */
  service: boolean;
}

export interface FileTypeRow extends FileType {
  extensions?: string[];
  names?: string[];
  /** Older and unregistered media types for the same thing. */
  otherMediaTypes?: string[];
}

const listed = codeList<Omit<FileTypeRow, 'service'> & { service?: true }>('file-types');

export const fileTypes = lazy((): FileTypeRow[] => listed().map((row) => ({ ...row, service: row.service ?? false })));

const lowerCase = (text: string): string => text.toLowerCase();
const byCode = lookUp(fileTypes, (row) => [row.code]);
const byName = lookUp(fileTypes, (row) => [row.label, row.code, ...(row.names ?? []), ...(row.extensions ?? [])]);
const byExtension = lookUp(fileTypes, (row) => row.extensions ?? [], lowerCase);
const byMediaType = lookUp(fileTypes, (row) => [row.mediaType, ...(row.otherMediaTypes ?? [])], lowerCase);

function summary(row: FileTypeRow | undefined): FileType | undefined {
  return row && { code: row.code, label: row.label, mediaType: row.mediaType, service: row.service };
}

/** By a name, code, extension or EU IRI: `csv`, `OGC WMS`, `ESRI Shapefile`. */
export function fileTypeByName(name: string): FileType | undefined {
  const code = euCode('file-type', name);
  return summary(code ? byCode(code) : (byName(name) ?? byName(name.replace(/ (?:files?|format|document)$/i, ''))));
}

/** By a media type, with or without parameters, or its IANA IRI. */
export function fileTypeByMediaType(mediaType: string): FileType | undefined {
  const found = mediaTypeIn(mediaType.trim());
  return found && summary(byMediaType(found.type));
}

/** By a link's OGC service parameters, or else its extension. */
export function fileTypeByLink(link: string): FileType | undefined {
  const [address = ''] = link.trim().toLowerCase().split('#', 1);
  const [path = ''] = address.split('?', 1);
  const service =
    /[?&]service=(wmts|wms|wfs|wcs)(?:&|$)/.exec(address) ?? /\/(wmts|wms|wfs|wcs)(?:server)?\/?$/.exec(path);
  if (service) return summary(byCode(`${service[1]}_SRVC`));
  if (/\/rest\/services\//.test(path) && /\/(?:map|feature|image)server(?:\/\d+)?\/?$/.test(path)) {
    return summary(byCode('REST'));
  }
  const file = path.replace(/^[a-z][a-z\d+.-]*:\/\/[^/]*/, '');
  const endings = file
    .slice(file.lastIndexOf('/') + 1)
    .split('.')
    .slice(1);
  return summary(byExtension(endings.slice(-2).join('.')) ?? byExtension(endings.at(-1) ?? ''));
}

/** What a source calls a format. Any text is one; those that the EU's table has also get its code. */
export interface Format {
  code?: string;
  label: string;
}

export const parseFormat = memoised((text): Parsed<Format> => {
  const name = text.trim();
  const known = fileTypeByMediaType(name) ?? fileTypeByName(name);
  if (known) return exact({ code: known.code, label: known.label });
  const code = euCode('file-type', name);
  return exact({ code, label: code ?? (/^https?:/.test(name) ? (mediaTypeIn(name)?.type ?? text) : text) });
});

function fromGraph(term: Value): Parsed<Format> {
  const parsed = parseTerm(term, parseFormat);
  if (term.termType !== 'NamedNode' || (parsed.ok && parsed.value.label !== term.value)) return parsed;
  return parseFormat(labelOf(term) ?? term.value);
}

export const fileType: Converter<Format> = {
  parse: parseFormat,
  toGraph: ({ code, label }, graph) =>
    code
      ? graph.named(euIri('file-type', code)).addType(dct('MediaTypeOrExtent'))
      : labelledNode(graph, dct('MediaTypeOrExtent'), label),
  fromGraph,
  format: ({ label }) => exact(label),
  accepts: () => true,
};
