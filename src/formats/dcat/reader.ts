import { CrosswalkError } from '../../findings/error.js';
import { Notes } from '../../findings/notes.js';
import type { Origin } from '../../findings/origin.js';
import { Graph, type Resource } from '../../graph/graph.js';
import { text } from '../../graph/literal.js';
import { cw, PREFIXES, RDF_TYPE, shorten } from '../../graph/vocabulary.js';
import type { Settings } from '../../mapping/settings.js';
import { parseRdf } from '../../syntax/rdf/parse.js';
import { noteOutside, type Lifted, type Reader } from '../format.js';
import { Cutter } from './cut.js';
import { normalise } from './normalise.js';
import { removePaging } from './paging.js';
import { unpack, type Piece } from './piece.js';
import { findContents } from './records.js';
import { ensureRoomForStrays, roomForPieces } from './room.js';

function classesOf(nodes: Resource[]): string[] {
  return [...new Set(nodes.flatMap((node) => node.resources(RDF_TYPE).map(({ value }) => shorten(value))))];
}

function noDatasets(file: string, graph: Graph): CrosswalkError {
  const subjects = graph.subjects();
  const classes = classesOf(subjects).slice(0, 5).join(', ');
  const found = subjects.length === 0 ? 'It has no triples.' : `Its classes: ${classes || 'none'}.`;
  const hint = /\bDataset\b/i.test(classes) ? ` The class of a dataset is ${PREFIXES.dcat}Dataset.` : '';
  return new CrosswalkError(`This RDF describes no dataset, series or service. ${found}${hint}`, { file });
}

function asWritten(piece: Piece): Graph {
  const { root, elsewhere } = unpack(piece);
  for (const other of elsewhere) other.add(cw('elsewhere'), text(''));
  return root.graph;
}

function lift(piece: Piece): Lifted[] {
  const unpacked = unpack(piece);
  const origin = unpacked.root.origin as Origin;
  const notes = new Notes();
  if (piece.implied) {
    unpacked.root.addType(piece.implied);
    notes.add('class-implied', origin, { detail: shorten(piece.implied) });
  }
  for (const [node, property] of piece.cut ?? [])
    notes.add('shared-node-cut', origin, { value: node, field: property });
  const root = normalise(unpacked, notes, origin);
  return [{ root, origin, notes, asWritten: { format: 'dcat', graph: () => asWritten(piece) } }];
}

/** One graph, so that a blank node which several of them share stays one. */
function copyOf(strays: Resource[], file: string): Graph {
  ensureRoomForStrays(strays, file);
  const [graph, copies] = [new Graph(), new Map<Resource, Resource>()];
  for (const stray of strays) graph.roots.push(graph.adopt(stray, copies));
  return graph;
}

/** Reads DCAT in any RDF syntax. Triples come in any order, so a file is held whole until it is cut. */
export function dcatReader({ base, limits, encoding }: Settings): Reader<Piece> {
  return {
    async *split(source, { notes, fetchContext, takeOutside, withheldAmong }) {
      const file = source.name;
      const options = { base: /^https?:\/\//.test(file) ? file : base, limits, encoding, notes, fetchContext };
      const { graph } = await parseRdf(file, await source.whole(limits, 'memory'), options);
      removePaging(graph, file, notes);
      const contents = findContents(graph, base);
      const withheld = withheldAmong?.(graph.subjects());
      if (contents.records.length === 0) throw noDatasets(file, graph);
      const cutter = new Cutter(file, graph, contents, withheld);
      if (!takeOutside) for (const stray of cutter.strays) noteOutside(stray, file, notes);
      else if (cutter.strays.length > 0) await takeOutside(copyOf(cutter.strays, file), file);
      const withRoom = roomForPieces();
      for (const root of [...contents.records, ...contents.catalogs]) yield withRoom(cutter.piece(root));
    },
    lift,
  };
}
