import type { Inputs } from '../pipeline/inputs.js';
import type { ConvertOptions } from '../pipeline/options.js';
import { run } from '../node/host.js';
import { destinationOf, holdsResult } from './destination.js';
import type { Flags } from './flags.js';
import type { StoreFlags } from './remote-flags.js';
import { reportOn, type Deliver } from './reporting.js';
import { keepGoodResult, type Review } from './review.js';

/** A place that may hold an earlier result. */
export interface Place {
  name: string;
  options: ConvertOptions;
  isTaken(): boolean | Promise<boolean>;
  deliver: Deliver;
}

export function inFile({ output }: Flags, options: ConvertOptions): Place {
  return { name: output ?? '', options, isTaken: () => holdsResult(output), deliver: destinationOf(output) };
}

/**
 * Converts as `convert` does, but a result with any unreadable record never takes the place of an earlier one.
 * @param review Has its say on a result that is otherwise fit, before anything is written or loaded.
 */
export async function convertAndReplace(
  inputs: Inputs,
  place: Place,
  flags: Flags & StoreFlags,
  review?: Review,
): Promise<void> {
  const guard = keepGoodResult(place, flags, ({ summary }) =>
    summary.unreadable > 0 ? 'Some records could not be fetched or read' : undefined,
  );
  await reportOn(
    (hooks) => run(inputs, place.options, hooks),
    flags,
    place.deliver,
    async (output, result) => (await guard(output, result)) ?? review?.(output, result),
  );
}
