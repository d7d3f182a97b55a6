import { CrosswalkError } from '../../findings/error.js';
import { Notes } from '../../findings/notes.js';
import { originAt, type Origin } from '../../findings/origin.js';
import { Graph, type Resource } from '../../graph/graph.js';
import { text } from '../../graph/literal.js';
import { cw, PREFIXES, RDF_TYPE, shorten } from '../../graph/vocabulary.js';
import type { Settings } from '../../mapping/settings.js';
import { parseRdf } from '../../syntax/rdf/parse.js';
import type { Lifted, ReadContext, Reader } from '../format.js';
import { Cutter } from './cut.js';
import { normalise } from './normalise.js';
import { unpack, type Piece } from './piece.js';
import { findContents } from './records.js';

/** The formats whose profiles judge RDF as it stands. */
const RDF_FORMATS = /^dcat(?:-ap(?:-.+)?)?$/;
const HYDRA = 'http://www.w3.org/ns/hydra/';

export interface RdfReadContext extends ReadContext {
  /** Is given what belongs to no record, so that `validate` can still check it. */
  onStrays?(graph: Graph): Promise<void>;
}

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

function noteStray(stray: Resource, file: string, notes: Notes): void {
  const [type] = classesOf([stray]);
  const name = stray.termType === 'NamedNode' ? stray.value : undefined;
  notes.add('outside-records', stray.origin ?? originAt({ file }), {
    value: name,
    detail: `${type ? `A ${type}` : 'A node'}${name ? ` <${name}>` : ''}`,
    // A page's links to the other pages are no part of the catalog.
    severity: type?.startsWith(HYDRA) ? 'info' : undefined,
  });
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
  const root = normalise(unpacked, notes, origin);
  return [{ root, origin, notes, asWritten: (format) => (RDF_FORMATS.test(format) ? asWritten(piece) : undefined) }];
}

/** Reads DCAT in any RDF syntax. Triples come in any order, so a file is held whole until it is cut. */
export function dcatReader({ base, limits, encoding }: Settings): Reader<Piece> {
  return {
    async *split(source, { notes, fetchContext, onStrays }: RdfReadContext) {
      const file = source.name;
      const options = { base: /^https?:\/\//.test(file) ? file : base, limits, encoding, notes, fetchContext };
      const { graph } = await parseRdf(file, await source.whole(limits, 'memory'), options);
      const contents = findContents(graph, base);
      if (contents.records.length === 0) throw noDatasets(file, graph);
      const cutter = new Cutter(file, graph, contents);
      for (const stray of cutter.strays) noteStray(stray, file, notes);
      if (onStrays && cutter.strays.length > 0) {
        const [outside, copies] = [new Graph(), new Map<Resource, Resource>()];
        for (const stray of cutter.strays) outside.adopt(stray, copies);
        await onStrays(outside);
      }
      for (const root of [...contents.records, ...contents.catalogs]) yield cutter.piece(root);
    },
    lift,
  };
}
