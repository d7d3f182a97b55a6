import { CrosswalkError } from '../../findings/error.js';
import type { Notes } from '../../findings/notes.js';
import { unknownName } from '../../findings/suggest.js';
import { Graph, type Resource } from '../../graph/graph.js';
import { leadingTo } from '../../graph/statements.js';
import { foaf, shorten } from '../../graph/vocabulary.js';
import type { Settings } from '../../mapping/settings.js';
import { isRdfSyntax, RDF_SYNTAX_NAMES, RDF_SYNTAXES, type RdfSyntax } from '../../syntax/rdf/syntaxes.js';
import {
  loadRdfSerializer,
  pinLabelsUnder,
  removeForbiddenCharacters,
  type WrittenGraph,
  type WrittenRecord,
} from '../../syntax/rdf/write.js';
import { MAIN_CATALOG, type Document, type HeldCatalog, type RenderContext, type Writer } from '../format.js';
import { agentIris, nameAgents } from './agents.js';
import { catalogIris, catalogLinks, fittedLinks, stateListedClasses } from './catalog-links.js';
import { leaveOutOwnTerms } from './plain.js';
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

function unionOf(graphs: Graph[]): Graph {
  const [union, copies] = [new Graph(), new Map<Resource, Resource>()];
  for (const { roots } of graphs) for (const root of roots) union.roots.push(union.adopt(root, copies));
  return union;
}

/**
 * Writes hub graphs in any RDF syntax: as they are, or as `adapt` leaves them.
 * @param isHarmless Whether a node outside all records can be written unchecked. A profile without this takes none.
 */
export async function rdfWriter(
  settings: Settings,
  adapt?: Adapt,
  isHarmless: (node: Resource) => boolean = () => !adapt,
): Promise<Writer<WrittenRecord>> {
  const syntax = chooseSyntax(settings);
  const serializer = await loadRdfSerializer(syntax, {
    graph: settings.graph,
    frame: settings.frame,
    plain: settings.plain,
  });
  const { mediaType, extensions } = RDF_SYNTAXES[syntax];
  const omission = settings.frame ? 'not-in-frame' : 'property-not-xml';

  function serialize(graph: Graph, notes: Notes): WrittenGraph | Promise<WrittenGraph> {
    return serializer.part(graph, ({ object, origin }, predicate) => {
      if (origin) notes.add(omission, origin, { value: object.value, detail: shorten(predicate) });
    });
  }

  async function renderOutside(
    graph: Graph,
    { notes, origin }: RenderContext,
  ): Promise<{ kept: boolean[]; part?: WrittenRecord }> {
    (await import('./normalise.js')).withoutRelativeIris(graph.roots[0] as Resource, notes, origin);
    const subjects = graph.subjects();
    const refused = leadingTo(
      subjects.filter((one) => !isHarmless(one)),
      subjects,
    );
    const all = graph.roots.splice(0);
    for (const root of all) if (!refused.has(root)) graph.roots.push(root);
    const kept = all.map((root) => !refused.has(root));
    if (graph.roots.length === 0) return { kept };
    if (settings.plain) leaveOutOwnTerms(graph, notes);
    removeForbiddenCharacters(graph, notes);
    return { kept, part: { ...(await serialize(graph, notes)), links: [] } };
  }

  function prepare(root: Resource, context: RenderContext): boolean {
    const shared = root.resources(SHARED);
    root.take(SHARED);
    const agents = settings.keepsAgentsBlank ? undefined : agentIris(root, settings.base, context.isClosed);
    // A profile gives a publisher this class, but not its parent, which may be the next record's publisher.
    if (adapt) for (const agent of agents?.keys() ?? []) agent.addType(foaf('Agent'));
    if (adapt?.(root, context) === false) return false;
    if (settings.plain) leaveOutOwnTerms(root.graph, context.notes);
    if (agents) nameAgents(root, agents);
    removeForbiddenCharacters(root.graph, context.notes);
    for (const owner of shared) pinLabelsUnder(owner);
    return true;
  }

  function openAll(all: HeldCatalog[]): Document<WrittenRecord> {
    const catalogs = all.filter((one) => prepare(one.root, one));
    const [graphs, iris] = [catalogs.map(({ root }) => root.graph), catalogIris(catalogs)];
    const checked = graphs.length > 1 ? unionOf(graphs) : graphs[0];
    return { checked, catalogIris: iris, assemble: (parts) => serializer.document(parts, { graphs, iris }) };
  }

  return {
    mediaType,
    extension: extensions[0],
    writesAll: true,
    // A frame picks what belongs to a record.
    renderOutside: settings.frame ? undefined : renderOutside,
    render(record, context) {
      if (adapt) stateListedClasses(record.graph.roots, context.listings);
      prepare(record, context);
      const { graph } = record;
      const stated = catalogLinks(graph.roots, context.listings);
      const links = adapt ? fittedLinks(stated) : stated;
      const asRecord = (written: WrittenGraph): WrittenRecord => ({
        ...written,
        links: links.flatMap(({ catalog, property, member }) =>
          member.termType === 'NamedNode' ? [[catalog, property, member.value] as const] : [],
        ),
      });
      return {
        checked: () => graph,
        part() {
          const written = serialize(graph, context.notes);
          return written instanceof Promise ? written.then(asRecord) : asRecord(written);
        },
      };
    },
    open: (root, context) => openAll(root ? [{ ...context, root, keys: [MAIN_CATALOG] }] : []),
    openAll,
  };
}
