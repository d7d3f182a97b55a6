// Subjects that are linked to no record go from the reader of RDF straight to a writer of it.
import type { Notes } from '../../findings/notes.js';
import type { Graph, Resource } from '../../graph/graph.js';
import type { ReadContext, Reader, Writer } from '../format.js';

/** Takes a file's strays as the roots of one graph, and says of each whether it will be written. */
export type KeepStrays = (graph: Graph, notes: Notes) => Promise<boolean[]>;

export interface RdfReadContext extends ReadContext {
  /** Is given what belongs to no record, so that `validate` can still check it. */
  onStrays?(graph: Graph): Promise<void>;
  keepStrays?: KeepStrays;
  /** Present for public output: picks the nodes that no other record may repeat. */
  withheldAmong?(subjects: Resource[]): Set<Resource>;
}

export interface StrayKeeper {
  keepStrays?: KeepStrays;
}

/** A reader that hands its strays to the writer, if that has room for them. Both must be the main thread's. */
export function passingStrays(
  reader: Reader,
  { keepStrays }: Writer & StrayKeeper,
  withheldAmong: RdfReadContext['withheldAmong'],
): Reader {
  const more = { keepStrays, withheldAmong };
  return { ...reader, split: (source, context) => reader.split(source, { ...context, ...more } as RdfReadContext) };
}
