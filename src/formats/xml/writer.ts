import { Graph, type Resource } from '../../graph/graph.js';
import type { MappingFile } from '../../mapping/files.js';
import { languageOfRecord } from '../../mapping/languages.js';
import { convertersOf } from '../../mapping/load.js';
import { mergedMapping } from '../../mapping/merge.js';
import type { Settings } from '../../mapping/settings.js';
import {
  escaped,
  fill,
  made,
  newElement,
  openTag,
  serializeElement,
  type Scope,
  type XmlElement,
} from '../../mapping/xml-out/element.js';
import { frameElement, tooMany } from '../../mapping/xml-out/frame.js';
import { loadXmlTarget } from '../../mapping/xml-out/load.js';
import { xmlConverters } from '../../mapping/xml/converters.js';
import type { ElementStep } from '../../mapping/xml/paths.js';
import { removeForbiddenCharacters } from '../../syntax/rdf/characters.js';
import type { Converter } from '../../values/converter.js';
import type { Writer } from '../format.js';
import { termsMover } from '../mapped-license.js';
import { noteDifferingTerms } from '../license-placement.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/**
 * The writer of any XML mapping, built in or a user's own.
 * @param checked Gives the graph that the format's profile checks, where that is not the hub graph.
 */
export function xmlWriter(
  files: readonly MappingFile[],
  settings: Settings,
  converters: Record<string, Converter> = {},
  checked?: (element: XmlElement) => Graph,
): Writer<string> {
  const target = loadXmlTarget(mergedMapping(files), { ...xmlConverters(), ...convertersOf(files), ...converters });
  const { standsAlone, declarations, collection } = target;
  const moveTerms = termsMover(target.dataset);
  const declaring = (step: ElementStep): ElementStep => ({
    ...step,
    attributes: [...declarations, ...step.attributes],
  });
  const outermost: Scope = { unprefixed: target.defaultNamespace, iri: '', indent: '' };
  // Whether a record is the only one is not known as it is written, so one that may be has all that a document needs.
  const root = standsAlone ? declaring(target.root) : target.root;
  const scope = standsAlone ? outermost : collection.reduce((outer, step) => openTag(step, outer)[2], outermost);
  const alone = (part: string): string => DECLARATION + part;

  /** The elements that the catalog's rules have begun are those that hold the records. */
  function* around(
    element: XmlElement,
    outer: Scope,
    [next, ...rest]: ElementStep[],
    parts: Iterable<string>,
  ): Generator<string> {
    const [start, name, inner] = openTag(element, outer);
    const begun = next && made(element, next)[0];
    yield `${start}>${escaped(element.text)}\n`;
    for (const child of element.children) if (child !== begun) yield serializeElement(child, inner);
    yield* next ? around(begun ?? newElement(element.origin, '', next), inner, rest, parts) : parts;
    yield `${outer.indent}</${name}>\n`;
  }

  return {
    mediaType: 'application/xml',
    extension: '.xml',
    render(record, { notes, origin }) {
      removeForbiddenCharacters(record.graph, notes);
      moveTerms(record);
      const context = { notes, origin, lang: languageOfRecord(record, settings.lang) };
      const element = fill(
        newElement(origin, '', root),
        frameElement(target, target.dataset, record, context),
        tooMany(target.title, notes),
      );
      noteDifferingTerms(record, notes);
      return { checked: () => checked?.(element) ?? record.graph, part: () => serializeElement(element, scope) };
    },
    open(catalog: Resource | undefined, { notes, origin }) {
      const [first, ...inner] = collection;
      const element = newElement(origin, '', first && declaring(first));
      const context = { notes, origin, lang: settings.lang };
      const own = target.catalog && frameElement(target, target.catalog, catalog ?? new Graph().blank(), context);
      if (own) fill(element, own, tooMany(target.title, notes));
      return {
        *assemble(parts) {
          const [only, second] = parts;
          if (standsAlone && only !== undefined && second === undefined) return yield alone(only);
          yield DECLARATION;
          yield* around(element, outermost, inner, parts);
        },
      };
    },
    alone: standsAlone ? alone : undefined,
  };
}
