import { loadReport } from '../findings/reports/report.js';
import { renderSummary } from '../findings/terminal.js';
import type { Hooks, Run } from '../pipeline/run.js';
import { NETWORK } from '../remote/network.js';
import { PendingFile } from './files.js';
import { ProgressBar } from './progress.js';

export interface ReportFlags {
  report?: string;
  quiet?: boolean;
}

/**
 * Does a run as every command does: with a progress bar, a report if one is asked for, the summary and the exit code.
 * @param deliver Does something with the output, before the summary says that it is written. It may give a hint.
 */
export async function reportOn(
  start: (hooks: Hooks) => Promise<Run>,
  flags: ReportFlags,
  deliver?: (output: NonNullable<Run['output']>, run: Run) => Promise<string | void>,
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
  const hints: string[] = [];
  try {
    const hint = run.output && (await deliver?.(run.output, run));
    if (hint) hints.push(hint);
  } finally {
    run.output?.close();
  }
  if (report) file?.write(report.close(run.summary, run.groups));
  file?.commit();
  const { isTTY, columns } = process.stderr;
  const command = run.summary.to === undefined ? 'validate' : 'convert';
  if (command === 'convert' && !run.output) hints.push('Nothing was written, as --on-invalid fail asks.');
  // This comes before the advice to give defaults, since such a column may hold the very values that are missing.
  if (run.failed && run.groups.some(({ code }) => code === 'column-unknown'))
    hints.push("If an unknown column holds a field, head it with the field's name, such as identifier.");
  const options = {
    command,
    width: columns,
    color: isTTY && process.stderr.hasColors(),
    reportFile: flags.report,
  } as const;
  if (!flags.quiet)
    process.stderr.write(renderSummary(run.summary, run.groups, { ...options, hints: [...hints, ...run.hints] }));
  if (run.failed) process.exitCode = 1;
  return run;
}
