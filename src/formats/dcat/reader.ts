import { CrosswalkError } from '../../findings/error.js';
import { Notes } from '../../findings/notes.js';
import type { Origin } from '../../findings/origin.js';
import type { Graph, Resource } from '../../graph/graph.js';
import { text } from '../../graph/literal.js';
import { removeWhere } from '../../graph/statements.js';
import { cw, PREFIXES, RDF_TYPE, shorten } from '../../graph/vocabulary.js';
import type { Settings } from '../../mapping/settings.js';
import { spoolRdf } from '../../syntax/rdf/parse.js';
import type { SpooledGraph } from '../../syntax/rdf/spool/spooled-graph.js';
import { noteOutside, type Lifted, type ReadContext, type Reader } from '../format.js';
import { Cutter } from './cut.js';
import { nameLinked } from './name-linked.js';
import { normalise } from './normalise.js';
import { removePaging } from './paging.js';
import { unpack, type Piece } from './piece.js';
import { CATALOG, findContents } from './records.js';
import { ensureRoomForContents, roomForPieces } from './room.js';
import { strayGraphs } from './strays.js';

const MOST_CLASSES_NAMED = 5;

function noDatasets(graph: SpooledGraph): CrosswalkError {
  const types = new Set<number>();
  for (const node of graph.subjects()) for (const type of graph.objects(node, RDF_TYPE)) types.add(type);
  const classes = [...types]
    .slice(0, MOST_CLASSES_NAMED)
    .map((type) => shorten(graph.iriOf(type)))
    .join(', ');
  const found = graph.subjects().next().done ? 'It has no triples.' : `Its classes: ${classes || 'none'}.`;
  const hint = /\bDataset\b/i.test(classes) ? ` The class of a dataset is ${PREFIXES.dcat}Dataset.` : '';
  return new CrosswalkError(`This RDF describes no dataset, series or service. ${found}${hint}`, { file: graph.file });
}

function asWritten(piece: Piece): Graph {
  const { root, elsewhere } = unpack(piece);
  for (const other of elsewhere) other.add(cw('elsewhere'), text(''));
  return root.graph;
}

/** Whatever has that class is taken for a catalog from here on. */
function dropCatalogClass(record: Resource, notes: Notes): void {
  removeWhere(record, RDF_TYPE, ({ object, origin }) => {
    if (object.value === CATALOG && origin) notes.add('class-left-out', origin, { variant: 'catalog' });
    return object.value === CATALOG;
  });
}

function lift(piece: Piece): Lifted[] {
  const unpacked = unpack(piece);
  const origin = unpacked.root.origin as Origin;
  const notes = new Notes();
  if (piece.implied) {
    unpacked.root.addType(piece.implied);
    notes.add('class-implied', origin, { detail: shorten(piece.implied) });
  }
  if (piece.key === undefined) dropCatalogClass(unpacked.root, notes);
  for (const [node, property] of piece.cut ?? [])
    notes.add('shared-node-cut', origin, { value: node, field: property });
  const root = normalise(unpacked, notes, origin);
  const { listings, key } = piece;
  return [{ root, origin, notes, listings, key, asWritten: { format: 'dcat', graph: () => asWritten(piece) } }];
}

async function* piecesOf(graph: SpooledGraph, base: string | undefined, context: ReadContext): AsyncGenerator<Piece> {
  const { file } = graph;
  const { notes, takeOutside, withheldIn, onWork, expect } = context;
  removePaging(graph, notes);
  ensureRoomForContents(graph);
  const contents = findContents(graph);
  nameLinked(graph, contents.linked, base);
  const withheld = withheldIn?.(graph);
  if (contents.records.length === 0) throw noDatasets(graph);
  const cutter = new Cutter(graph, contents, withheld);
  for (const strays of strayGraphs(graph, cutter.strays, takeOutside !== undefined)) {
    if (takeOutside) await takeOutside(strays, file);
    else for (const stray of strays.roots) noteOutside(stray, file, notes);
    onWork?.();
  }
  const withRoom = roomForPieces();
  const roots = [...contents.records, ...contents.catalogs];
  expect?.(roots.length);
  for (const root of roots) yield withRoom(cutter.piece(root));
}

/** Reads DCAT in any RDF syntax. Triples come in any order, so a file is spooled and sorted before it is cut. */
export function dcatReader({ base, limits, encoding }: Settings): Reader<Piece> {
  return {
    async *split(source, context) {
      const { notes, fetchContext, onWork: onChunk } = context;
      const own = /^https?:\/\//.test(source.name) ? source.name : base;
      const graph = await spoolRdf(source, { base: own, limits, encoding, notes, fetchContext, onChunk });
      try {
        yield* piecesOf(graph, base, context);
      } finally {
        graph.close();
      }
    },
    lift,
  };
}
