import { CrosswalkError } from '../findings/error.js';
import { printable } from '../findings/escape.js';
import { loadReport } from '../node/reports.js';
import { renderSummary } from '../findings/terminal.js';
import type { Network } from '../node/host.js';
import type { Output } from '../pipeline/output.js';
import type { Listeners, Run } from '../pipeline/run.js';
import { NETWORK } from '../remote/network.js';
import { PendingFile } from './files.js';
import type { InputFiles } from './input-files.js';
import { moveAll, type Move } from './moves.js';
import { keepOriginals } from './originals.js';
import { ProgressBar } from './progress.js';
import type { Review } from './review.js';

export interface ReportFlags {
  report?: string;
  quiet?: boolean;
  /** No flag, but what the flags and arguments name. An input that a result replaces is kept. */
  inputFiles?: InputFiles;
}

/** An output whose drafts are complete. */
export interface Delivery {
  moves: Move[];
  /** Whether the file for this path says all that a catalog there did, in the same format. */
  isRewritten?(path: string): boolean;
  hint?: string;
  /** Is shown in a quiet run too. */
  warning?: string;
}

/**
 * Writes the output to drafts, which are moved into place together with the report. What has no draft (standard output,
 * a store) is sent at once: the report is complete by then.
 */
export type Deliver = (output: Output, run: Run) => Promise<Delivery | void>;

export function say(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

function printSummary(run: Run, reportFile: string | undefined, hint: string | undefined): void {
  const { isTTY, columns } = process.stderr;
  const command = run.summary.to === undefined ? 'validate' : 'convert';
  const hints = hint === undefined ? [] : [hint];
  if (command === 'convert' && !run.output) hints.push('Nothing was written, as --on-invalid fail asks.');
  // This comes before the advice to give defaults, since such a column may hold the very values that are missing.
  if (run.failed && run.groups.some(({ code }) => code === 'column-unknown'))
    hints.push("If an unknown column holds a field, head it with the field's name, such as identifier.");
  const options = { command, width: columns, color: isTTY && process.stderr.hasColors(), reportFile } as const;
  process.stderr.write(renderSummary(run.summary, run.groups, { ...options, hints: [...hints, ...run.hints] }));
}

/**
 * Does a run as every command does: with a progress bar, a report if one is asked for, the summary and the exit code.
 * Nothing is replaced until the output and the report are both complete, and nothing at all when this throws.
 */
export async function reportOn(
  start: (hooks: Listeners & Network) => Promise<Run>,
  flags: ReportFlags,
  deliver?: Deliver,
  review?: Review,
): Promise<Run> {
  const report = flags.report === undefined ? undefined : await loadReport(flags.report);
  const file = flags.report === undefined ? undefined : new PendingFile(flags.report);
  const progress = new ProgressBar();
  if (report) file?.write(report.open());
  const run = await start({
    ...NETWORK,
    onFinding: report && ((finding) => file?.write(report.add(finding))),
    onProgress: flags.quiet ? undefined : progress.update,
  }).finally(() => progress.clear());
  try {
    const { refusal, warning } = (run.output && (await review?.(run.output, run))) ?? {};
    const isRefused = refusal !== undefined;
    if (isRefused) run.summary.written = 0;
    // A report tells why a result was refused, so it is still written where it replaces nothing.
    const reporting = isRefused && file?.replacesFile ? undefined : file;
    if (report) reporting?.write(report.close(run.summary, run.groups));
    const reportMoves = reporting?.finish() ?? [];
    const delivery = (run.output && !isRefused && (await deliver?.(run.output, run))) || { moves: [] };
    const { moves, notice } = keepOriginals(delivery.moves, flags.inputFiles, delivery.isRewritten);
    moveAll([...moves, ...reportMoves]);
    if (!flags.quiet) printSummary(run, reporting?.path, delivery.hint);
    if (notice !== undefined && !flags.quiet) say(notice);
    for (const text of [warning, delivery.warning]) if (text !== undefined) say(`crosswalk: ${text}`);
    if (isRefused)
      throw new CrosswalkError(reporting === file ? refusal : `${refusal} The earlier ${file?.path} stays too.`);
  } finally {
    run.output?.close();
  }
  if (run.failed) process.exitCode = 1;
  return run;
}
