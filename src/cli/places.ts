// Where `harvest` and `load` put a result, and how many of the earlier result's records that would remove.
import { createReadStream, statSync } from 'node:fs';
import { counted } from '../findings/text.js';
import { pathsAt } from '../node/inputs.js';
import type { Inputs } from '../pipeline/inputs.js';
import type { Output } from '../pipeline/output.js';
import { judgeRemoval, mayRefuse, type Removal } from '../remote/removal.js';
import { digestOf } from '../remote/sources/changes.js';
import { convertOptions, type Flags } from './flags.js';
import { isFolder } from './paths.js';
import { httpOptionsOf, storeOptions, type StoreFlags } from './remote-flags.js';
import { convertAndReplace, inFile, type Place } from './replace.js';
import { say } from './reporting.js';

/** A larger result is read back for a mere warning only when its size has fallen to this share. */
const READ_BACK = { bytes: 8 * 1024 * 1024, share: 0.75 };
/** How long a load that is interrupted may take to remove its staging graph. */
const CLEARING_MS = 1000;
const NONE: Removal = { earlier: 0, removed: 0 };

interface CountedPlace extends Place {
  /** @param isNeeded Whether a refusal may hang on it. */
  removal(output: Output, isNeeded: boolean): Promise<Removal | undefined>;
}

async function hasKeptItsSize(path: string, output: Output): Promise<boolean> {
  const earlier = pathsAt(path).reduce((sum, file) => sum + (statSync(file, { throwIfNoEntry: false })?.size ?? 0), 0);
  if (earlier <= READ_BACK.bytes) return false;
  let size = 0;
  for await (const chunk of output.chunks()) if ((size += chunk.length) > earlier * READ_BACK.share) return true;
  return false;
}

async function hasSameBytes(path: string, output: Output): Promise<boolean> {
  const earlier = !isFolder(path) && (await digestOf(createReadStream(path)).catch(() => false));
  return earlier !== false && earlier === (await digestOf(output.chunks()));
}

async function filePlace(flags: Flags): Promise<CountedPlace> {
  const place = inFile(flags, await convertOptions(flags));
  return {
    ...place,
    async removal(output, isNeeded) {
      if (!(await place.isTaken()) || (!isNeeded && (await hasKeptItsSize(place.name, output)))) return NONE;
      if (await hasSameBytes(place.name, output)) return NONE;
      const { readRoll, removalInFile } = await import('../remote/sources/read-back.js');
      const roll = await readRoll(place.name, place.options);
      return roll === undefined ? undefined : removalInFile(roll, output, place.options);
    },
  };
}

/**
 * Gives a task that mostly waits a moment to clear up, before SIGINT or SIGTERM ends the process. One that was too far
 * along to stop, and succeeds in that moment, counts as done.
 */
async function interruptibly<Result>(task: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const stop = new AbortController();
  let deadline: NodeJS.Timeout | undefined;
  const leave = (): void => {
    clearTimeout(deadline);
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  };
  const end = (): void => {
    leave();
    if (stop.signal.aborted) process.kill(process.pid, stop.signal.reason as NodeJS.Signals);
  };
  const interrupt = (name: NodeJS.Signals): void => {
    stop.abort(name);
    deadline ??= setTimeout(end, CLEARING_MS);
  };
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  try {
    const result = await task(stop.signal);
    leave();
    return result;
  } catch (error) {
    end();
    throw error;
  }
}

/** Tries the store before any input is read, and says what it can't do. */
async function storePlace(url: string, flags: Flags & StoreFlags): Promise<CountedPlace> {
  const { store, options } = await storeOptions(url, flags);
  const [{ Loader }, { removalInStore }] = await Promise.all([
    import('../remote/store/load.js'),
    import('../remote/store/removed.js'),
  ]);
  const loader = await Loader.open(store, httpOptionsOf(flags));
  loader.cautions.forEach((caution) => say(`crosswalk: ${caution}`));
  const name = store.graph === undefined ? 'the default graph' : `the graph <${store.graph}>`;
  const isTaken = async (): Promise<boolean> => (await loader.size()) !== 0;
  const tell = flags.quiet ? () => {} : say;
  async function deliver(output: Output): Promise<void> {
    tell(`Loading ${name}…`);
    const mayLeaveOut = flags.acceptIncomplete || !(await isTaken());
    const { triples, requests } = await interruptibly((signal) => loader.load(output, { mayLeaveOut, signal }));
    for (const sentence of loader.refused) say(`crosswalk: ${sentence} It is left out.`);
    if (loader.refused.length > 0) process.exitCode = 1;
    const held = triples === undefined ? '' : ` The store counts ${counted(triples, 'triple')} in it.`;
    tell(`Loaded in ${counted(requests, 'request')}.${held}`);
  }
  return { name, options, isTaken, deliver, removal: (output) => removalInStore(loader.store, store.graph, output) };
}

/** Converts into the file, folder or graph that the flags name, unless that would lose records which it should keep. */
export async function convertInto(inputs: Inputs, flags: Flags & StoreFlags): Promise<void> {
  const place = await (flags.store === undefined ? filePlace(flags) : storePlace(flags.store, flags));
  await convertAndReplace(inputs, place, flags, async (output, { groups }) => {
    const { refusal, warning } = judgeRemoval(await place.removal(output, mayRefuse(flags, groups)), flags, groups);
    return { warning, refusal: refusal && `${refusal} Nothing was replaced: ${place.name} is left as it was.` };
  });
}
