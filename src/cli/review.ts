import type { Output } from '../pipeline/output.js';
import type { Run } from '../pipeline/run.js';

export interface Verdict {
  /** Why nothing is to be replaced, in whole sentences. The command then ends with exit code 2. */
  refusal?: string;
  /** Said after the summary, even with `--quiet`. */
  warning?: string;
}

/** Looks at a run's result before any of it is written. It may go through the output. */
export type Review = (output: Output, run: Run) => Verdict | undefined | Promise<Verdict | undefined>;

export const ACCEPT_INCOMPLETE = [
  '--accept-incomplete',
  'replace an earlier result even when an input breaks off or no record is left',
] as const;

function breakIn({ brokenOff }: Run): string | undefined {
  return brokenOff === undefined ? undefined : `${brokenOff} could not be read to its end`;
}

/**
 * Never lets an empty or incomplete result take the place of an earlier one, unless the user asks for it.
 * @param gapIn Says why a run is incomplete, if it is.
 */
export function keepGoodResult(
  place: { name: string; isTaken(): boolean | Promise<boolean> },
  { acceptIncomplete }: { acceptIncomplete?: boolean },
  gapIn: (run: Run) => string | undefined = breakIn,
): Review {
  return async (_output, run) => {
    const fault = gapIn(run) ?? (run.summary.written === 0 ? 'No record is left to write' : undefined);
    if (fault === undefined || acceptIncomplete || !(await place.isTaken())) return undefined;
    return {
      refusal: `${fault}, so ${place.name} is left as it was. To replace it all the same, add --accept-incomplete.`,
    };
  };
}
