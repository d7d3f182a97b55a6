import { CrosswalkError } from '../../findings/error.js';
import { unknownName } from '../../findings/suggest.js';
import type { Resource } from '../../graph/graph.js';
import { dcat, RDF_TYPE, shorten } from '../../graph/vocabulary.js';
import type { Settings } from '../../mapping/settings.js';
import { isRdfSyntax, RDF_SYNTAX_NAMES, RDF_SYNTAXES, type RdfSyntax } from '../../syntax/rdf/syntaxes.js';
import {
  loadRdfSerializer,
  pinLabelsUnder,
  removeForbiddenCharacters,
  type WrittenRecord,
} from '../../syntax/rdf/write.js';
import type { RenderContext, Writer } from '../format.js';
import { SHARED } from './terms.js';

/**
 * Changes a record's or a catalog's graph into what a profile wants.
 * @returns False when the profile has no place for the catalog. Records are always written, and then judged.
 */
export type Adapt = (root: Resource, context: RenderContext) => boolean | void;

function chooseSyntax({ syntax, graph, frame }: Settings): RdfSyntax {
  const name = syntax ?? (frame ? 'jsonld' : graph === undefined ? 'turtle' : 'trig');
  if (!isRdfSyntax(name)) throw new CrosswalkError(unknownName('syntax', name, RDF_SYNTAX_NAMES));
  const { title, namedGraphs } = RDF_SYNTAXES[name];
  if (graph !== undefined && !namedGraphs) {
    throw new CrosswalkError(`${title} has no named graphs. With --graph, use --syntax trig, nquads or jsonld.`);
  }
  if (frame && name !== 'jsonld')
    throw new CrosswalkError(`A frame shapes JSON-LD, not ${title}. Add --syntax jsonld.`);
  return name;
}

function iriOf(resource: Resource): string {
  return resource.termType === 'NamedNode' ? resource.value : '';
}

/** Writes hub graphs in any RDF syntax: as they are, or as `adapt` leaves them. */
export async function rdfWriter(settings: Settings, adapt?: Adapt): Promise<Writer<WrittenRecord>> {
  const syntax = chooseSyntax(settings);
  const serializer = await loadRdfSerializer(syntax, { graph: settings.graph, frame: settings.frame });
  const { mediaType, extensions } = RDF_SYNTAXES[syntax];
  const omission = settings.frame ? 'not-in-frame' : 'property-not-xml';

  function prepare(root: Resource, context: RenderContext): boolean {
    const shared = root.resources(SHARED);
    root.take(SHARED);
    if (adapt?.(root, context) === false) return false;
    removeForbiddenCharacters(root.graph, context.notes);
    for (const owner of shared) pinLabelsUnder(owner);
    return true;
  }

  return {
    mediaType,
    extension: extensions[0],
    writesAll: true,
    render(record, context) {
      prepare(record, context);
      const { graph } = record;
      const withText = (text: string): WrittenRecord => ({
        text: Buffer.from(text),
        iri: iriOf(record),
        types: record.statements(RDF_TYPE).map(({ object }) => object.value),
        entries: graph.roots.filter((root) => root.isA(dcat('CatalogRecord')) && iriOf(root)).map(iriOf),
      });
      return {
        checked: () => graph,
        part() {
          const text = serializer.record(graph, ({ object, origin }, predicate) => {
            if (origin) context.notes.add(omission, origin, { value: object.value, detail: shorten(predicate) });
          });
          return typeof text === 'string' ? withText(text) : text.then(withText);
        },
      };
    },
    open(catalog, context) {
      const graph = catalog && prepare(catalog, context) ? catalog.graph : undefined;
      return { checked: graph, assemble: (parts) => serializer.document(parts, graph) };
    },
  };
}
