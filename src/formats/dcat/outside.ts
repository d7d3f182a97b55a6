// Subjects that are linked to no record go from the reader of RDF straight to a writer of it.
import type { Notes } from '../../findings/notes.js';
import { originAt } from '../../findings/origin.js';
import type { Graph, Resource } from '../../graph/graph.js';
import { RDF_TYPE, shorten } from '../../graph/vocabulary.js';
import type { ReadContext, Reader, Writer } from '../format.js';
import { withoutRelativeIris } from './normalise.js';

/** Takes a file's strays as the roots of one graph, and says of each whether it will be written. */
export type KeepStrays = (graph: Graph, notes: Notes) => Promise<boolean[]>;

/** What a reader of RDF needs for public output. */
export interface Withholding {
  /** Picks the nodes of a file that no other record may repeat. */
  withheldAmong(subjects: Resource[], notes: Notes): Set<Resource>;
  /** Keeps a file's strays until all input is read, since any other file may withhold what they tell of. */
  holdStrays(graph: Graph, file: string): void;
}

export interface RdfReadContext extends ReadContext {
  /** Is given what belongs to no record, so that `validate` can still check it. */
  onStrays?(graph: Graph): Promise<void>;
  keepStrays?: KeepStrays;
  withholding?: Withholding;
}

export interface StrayKeeper {
  keepStrays?: KeepStrays;
}

/** A reader that hands its strays to the writer, if that has room for them. Both must be the main thread's. */
export function passingStrays(reader: Reader, { keepStrays }: Writer & StrayKeeper, withholding?: Withholding): Reader {
  const more = { keepStrays, withholding };
  return { ...reader, split: (source, context) => reader.split(source, { ...context, ...more } as RdfReadContext) };
}

export function noteStray(stray: Resource, file: string, notes: Notes, isKept = false): void {
  const type = stray.resources(RDF_TYPE)[0]?.value;
  const name = stray.termType === 'NamedNode' ? stray.value : undefined;
  notes.add('outside-records', stray.origin ?? originAt({ file }), {
    value: name,
    detail: `${type ? `A ${shorten(type)}` : 'A node'}${name ? ` <${name}>` : ''}`,
    severity: isKept ? 'info' : undefined,
  });
}

/** Gives the roots of a graph to the writer, and reports each. */
export async function passStrays(outside: Graph, file: string, notes: Notes, keep: KeepStrays): Promise<void> {
  const strays = [...outside.roots];
  if (!strays[0]) return;
  withoutRelativeIris(strays[0], notes, originAt({ file }));
  const kept = await keep(outside, notes);
  strays.forEach((stray, index) => noteStray(stray, file, notes, kept[index]));
}
