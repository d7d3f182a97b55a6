import { readdirSync, statSync } from 'node:fs';
import { CrosswalkError } from '../findings/error.js';
import { printable } from '../findings/escape.js';
import { counted } from '../findings/text.js';
import type { Inputs } from '../pipeline/inputs.js';
import type { ConvertOptions } from '../pipeline/options.js';
import { run } from '../pipeline/run.js';
import { destinationOf, type Deliver } from './destination.js';
import type { Flags } from './flags.js';
import { httpOptionsOf, storeOptions, type StoreFlags } from './remote-flags.js';
import { reportOn } from './reporting.js';

/** A place that may hold an earlier result. */
interface Place {
  name: string;
  options: ConvertOptions;
  isTaken(): boolean | Promise<boolean>;
  deliver: Deliver;
}

export function say(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

export function holdsResult(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats?.isDirectory() ? readdirSync(path).length > 0 : Boolean(stats?.isFile() && stats.size > 0);
}

export function inFile({ output }: Flags, options: ConvertOptions): Place {
  const isTaken = (): boolean => output !== undefined && output !== '-' && holdsResult(output);
  return { name: output ?? '', options, isTaken, deliver: destinationOf(output) };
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

/** Converts as `convert` does, but never puts an empty or incomplete result in the place of an earlier one. */
export async function convertAndReplace(inputs: Inputs, place: Place, flags: Flags & StoreFlags): Promise<void> {
  let fault: string | undefined;
  await reportOn(
    (hooks) => run(inputs, place.options, hooks),
    flags,
    async (output, { summary }) => {
      if (summary.unreadable > 0) fault = 'Some records could not be fetched or read';
      else if (summary.written === 0) fault = 'No record is left to write';
      if (fault !== undefined && (flags.acceptIncomplete || !(await place.isTaken()))) fault = undefined;
      if (fault === undefined) return place.deliver(output);
      summary.written = 0;
    },
  );
  if (fault !== undefined) {
    throw new CrosswalkError(
      `${fault}, so ${place.name} is left as it was. To replace it all the same, add --accept-incomplete.`,
    );
  }
}
