import REGISTERED from '#generated/media-types.js';
import type { Value } from '../graph/graph.js';
import { dct } from '../graph/vocabulary.js';
import { exact, rejected, repaired, type Converter, type Parsed } from './converter.js';
import { fileType, fileTypeByMediaType, fileTypeByName, parseFormat, type Format } from './file-type.js';
import { labelledNode, labelOf } from './label.js';
import { mediaTypeIn } from './media-type-text.js';
import { lazy, memoised } from './memo.js';
import { isPlaceholder, parseTerm, tidying } from './parsing.js';

/** A media type without parameters; or the name of a format that stood where one belongs, and has none. */
export type MediaType = { type: string } | { format: Format };

export const IANA = 'https://www.iana.org/assignments/media-types/';
const DCAT_US_MEDIA_TYPE = /^[\w-]+\/[\w-]+(?:\.[\w-]+)*(?:\+[\w-]+)?$/;

const registry = lazy(() => new Set(REGISTERED.split(' ')));

/** Whether IANA has registered a media type. */
export const isRegistered = (type: string): boolean => registry().has(type.toLowerCase());

/** Lower case, except for the few that IANA spells otherwise, whose IRIs would not resolve. */
function usualCase(type: string): string {
  const lower = type.toLowerCase();
  const listed = fileTypeByMediaType(lower)?.mediaType;
  return listed?.toLowerCase() === lower ? listed : lower;
}

export const parseMediaType = memoised(
  tidying((text): Parsed<MediaType> => {
    if (isPlaceholder(text) || text === '') return rejected('placeholder');
    const found = mediaTypeIn(text);
    if (found) {
      const value = { type: usualCase(found.type) };
      return found.bare
        ? exact(value)
        : repaired(value, text.includes(';') ? 'media-type-parameters' : 'media-type-name');
    }
    const type = fileTypeByName(text)?.mediaType;
    if (type) return repaired({ type }, 'media-type-name');
    const format = parseFormat(text);
    return format.ok ? repaired({ format: format.value }, 'media-type-is-format') : format;
  }),
);

function fromGraph(term: Value): Parsed<MediaType> {
  let parsed = parseTerm(term, parseMediaType);
  if (term.termType === 'NamedNode' && parsed.ok && 'format' in parsed.value) {
    parsed = parseMediaType(labelOf(term) ?? term.value);
  }
  return parsed.ok && parsed.issue === 'media-type-name' ? exact(parsed.value) : parsed;
}

export const mediaType: Converter<MediaType> = {
  parse: parseMediaType,
  toGraph(value, graph) {
    if ('format' in value) return fileType.toGraph(value.format, graph);
    if (isRegistered(value.type)) return graph.named(IANA + value.type).addType(dct('MediaType'));
    return labelledNode(graph, dct('MediaType'), value.type);
  },
  fromGraph,
  format: (value) =>
    'type' in value && DCAT_US_MEDIA_TYPE.test(value.type) ? exact(value.type) : rejected('media-type-syntax'),
  accepts: (spelling) => DCAT_US_MEDIA_TYPE.test(spelling) && !isPlaceholder(spelling),
  redirect: (value) => ('format' in value ? dct('format') : undefined),
};
