import { isAbsolute, relative, sep } from 'node:path';
import { CrosswalkError } from '../findings/error.js';
import type { Report } from '../findings/reports/entry.js';
import { unknownName } from '../findings/suggest.js';

const pathOf = (file: string): string => (isAbsolute(file) ? relative('', file) : file).replaceAll(sep, '/');

/** By name, which is also the extension. A report keeps state, so each run gets its own. */
const REPORTS = new Map<string, () => Promise<Report>>([
  ['json', async () => (await import('../findings/reports/json.js')).jsonReport()],
  ['html', async () => (await import('../findings/reports/html.js')).htmlReport()],
  ['csv', async () => (await import('../findings/reports/csv.js')).csvReport()],
  ['ttl', async () => (await import('../findings/reports/turtle.js')).turtleReport()],
  ['sarif', async () => (await import('../findings/reports/sarif.js')).sarifReport(pathOf)],
]);

export const REPORT_FORMATS: readonly string[] = [...REPORTS.keys()];

/** The report that a file's extension asks for. */
export async function loadReport(fileName: string): Promise<Report> {
  const name = fileName.toLowerCase().replace(/\.sarif\.json$/, '.sarif');
  const format = REPORT_FORMATS.find((extension) => name.endsWith(`.${extension}`));
  if (format) return loadReportFormat(format);
  const extensions = REPORT_FORMATS.map((extension) => `.${extension}`).join(', ');
  throw new CrosswalkError(
    `Can't tell what kind of report ${JSON.stringify(fileName)} is. End its name in one of ${extensions}.`,
  );
}

/** The report with a name in `REPORT_FORMATS`. */
export async function loadReportFormat(format: string): Promise<Report> {
  const load = REPORTS.get(format);
  if (!load) throw new CrosswalkError(unknownName('report format', format, REPORT_FORMATS));
  return load();
}
