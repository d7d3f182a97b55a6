import type { Lifted } from '../formats/format.js';
import type { Graph } from '../graph/graph.js';
import { ensureRoom } from '../syntax/memory.js';
import type { Entry, Piece } from './batch.js';
import { IdentityIndex } from './identity-index.js';
import type { Processor } from './processor.js';

/** A record or catalog that the first pass has met. */
export interface Met {
  entry: Entry;
  piece: Piece;
}

/** Lifts records again, now that their IRIs and parents are certain, as the graphs that the shapes are to see. */
export async function* graphsOf(
  met: readonly Met[],
  isWanted: (met: Met) => boolean,
  processor: Processor,
): AsyncGenerator<{ met: Met; lifted: Lifted; graph: Graph; name?: string }> {
  const identities = new IdentityIndex(processor.job.settings.base);
  const entered = met.map(({ entry, piece }) =>
    entry.kind === 'record' ? identities.enter(entry.identity, piece.file, entry.line) : {},
  );
  for (const [at, { entry }] of met.entries()) {
    if (entry.kind === 'record') identities.offerAsParent(entry.identity, entered[at] ?? {});
  }
  identities.findCircles();
  let last: { piece: Piece; all: Lifted[] } | undefined;
  for (const [at, one] of met.entries()) {
    const { entry, piece } = one;
    if (!isWanted(one)) continue;
    if (at % 100 === 99) ensureRoom(0, piece.file, '--shapes needs all records at once, and they are too large for');
    const input = await processor.contextOf(piece.format);
    if (last?.piece !== piece) last = { piece, all: await input.reader.lift(piece.raw) };
    const lifted = last.all[entry.index] as Lifted;
    if (entry.kind !== 'record') yield { met: one, lifted, graph: lifted.root.graph };
    else {
      const placement = identities.settle(entry.identity, entered[at] ?? {});
      if (!placement.isWithheldCopy) yield { met: one, lifted, ...(await processor.graphOf(lifted, input, placement)) };
    }
  }
}
