import { counted } from '../findings/text.js';
import type { Inputs } from '../pipeline/inputs.js';
import type { ConvertOptions } from '../pipeline/options.js';
import { run } from '../pipeline/run.js';
import { destinationOf, holdsResult } from './destination.js';
import type { Flags } from './flags.js';
import { httpOptionsOf, storeOptions, type StoreFlags } from './remote-flags.js';
import { reportOn, say, type Deliver } from './reporting.js';
import { keepGoodResult, type Review } from './review.js';

export { holdsResult, say };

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

/** Tries the store before any input is read, and says what it can't do. */
export async function inStore(url: string, flags: Flags & StoreFlags): Promise<Place> {
  const { store, options } = storeOptions(url, flags);
  const { Loader } = await import('../remote/store/load.js');
  const loader = await Loader.open(store, httpOptionsOf(flags));
  for (const caution of loader.cautions) say(`crosswalk: ${caution}`);
  const name = store.graph === undefined ? 'the default graph' : `the graph <${store.graph}>`;
  return {
    name,
    options,
    isTaken: async () => (await loader.size()) !== 0,
    async deliver(output) {
      if (!flags.quiet) say(`Loading ${name}…`);
      const { triples, requests } = await loader.load(output);
      const held = triples === undefined ? '' : ` The store counts ${counted(triples, 'triple')} in it.`;
      if (!flags.quiet) say(`Loaded in ${counted(requests, 'request')}.${held}`);
    },
  };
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
