import type { Graph, Resource } from '../../graph/graph.js';
import type { MappingFile } from '../../mapping/files.js';
import { languageOfRecord } from '../../mapping/languages.js';
import type { Settings } from '../../mapping/settings.js';
import { compileWriteMapping } from '../../mapping/xml-out/compile.js';
import { serializeElement, type XmlElement } from '../../mapping/xml-out/element.js';
import { frameElement } from '../../mapping/xml-out/frame.js';
import { removeForbiddenCharacters } from '../../syntax/rdf/characters.js';
import type { Converter } from '../../values/converter.js';
import { CONVERTERS } from '../../values/core-converters.js';
import type { Writer } from '../format.js';
import { noteDifferingTerms, raiseTerms } from '../license-placement.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/**
 * The writer of an XML mapping. One record is a document of its own; several stand in a collection element.
 * @param checked Gives the graph that the format's profile checks, where that is not the hub graph.
 */
export function xmlWriter(
  files: readonly MappingFile[],
  settings: Settings,
  converters: Record<string, Converter> = {},
  checked?: (element: XmlElement, record: Resource) => Graph,
): Writer<string> {
  const mapping = compileWriteMapping(files, { ...(files.at(-1)?.converters ?? CONVERTERS), ...converters });
  const alone = (part: string): string => DECLARATION + part;

  function* assemble(parts: Iterable<string>): Generator<string> {
    const [first, second] = parts;
    if (first !== undefined && second === undefined) return yield alone(first);
    yield `${DECLARATION}<${mapping.collection}>\n`;
    yield* parts;
    yield `</${mapping.collection}>\n`;
  }

  return {
    mediaType: 'application/xml',
    extension: '.xml',
    render(record, { notes, origin }) {
      removeForbiddenCharacters(record.graph, notes);
      raiseTerms(record);
      const element = frameElement(record, mapping, { notes, origin, lang: languageOfRecord(record, settings.lang) });
      noteDifferingTerms(record, notes);
      return { checked: () => checked?.(element, record) ?? record.graph, part: () => serializeElement(element) };
    },
    open: () => ({ assemble }),
    alone,
  };
}
