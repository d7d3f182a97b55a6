import { move, transferableSymbol, valueSymbol } from 'piscina';
import { CrosswalkError } from '../findings/error.js';
import { joinBytes } from '../graph/bytes.js';
import { loadReportFormat } from '../node/reports.js';
import { verdictOf } from '../findings/verdict.js';
import { wantedDefaults } from '../formats/data-json/advice.js';
import '../node/runtime.js';
import { MEMORY_HOST } from '../pipeline/host.js';
import type { ConvertOptions } from '../pipeline/options.js';
import { runOn, type Run } from '../pipeline/run.js';
import { asBuffer } from '../node/native.js';
import { isJsonObject, type JsonObject } from '../syntax/json-value.js';
import { parseJsonFile } from '../syntax/json/parse.js';
import type { Answer, AnswerFile, Job } from './job.js';
import { Problem, type ProblemFacts } from './problem.js';
import type { Upload } from './upload.js';

/** The pipeline would take a frame that is a string for the path of one. */
function frameIn({ name, content }: Upload): JsonObject {
  const { value } = parseJsonFile(name, asBuffer(content));
  if (isJsonObject(value)) return value;
  throw new Problem('bad-parameter', 'A JSON-LD frame must be an object.');
}

/** Gathers the pieces of an answer's files, up to a limit on their sum. */
function collector(largest: number): (pieces: Uint8Array[], piece: string | Uint8Array) => void {
  let size = 0;
  return (pieces, piece) => {
    const bytes = typeof piece === 'string' ? Buffer.from(piece) : piece;
    size += bytes.length;
    if (size > largest)
      throw new Problem('too-large', 'The answer is too large for this server. Use the command line.');
    pieces.push(bytes);
  };
}

/** `on-invalid=fail` has withheld the output. */
function withheld({ summary, groups }: Run): Problem {
  const findings = groups
    .filter(({ severity }) => severity !== 'info')
    .flatMap(({ examples }) => examples.map((finding) => ({ ...finding, shacl: undefined })));
  return new Problem('invalid', `${verdictOf(summary).sentence} Nothing was written.`, { summary, findings });
}

async function answerTo({ options: { report: asked, ...options }, uploads, largestAnswer }: Job): Promise<Answer> {
  const named = (wanted: string) => uploads.filter(({ part }) => part === wanted);
  const format = asked ?? (options.to === undefined ? 'json' : undefined);
  const report = format === undefined ? undefined : await loadReportFormat(format);
  const [written, reported]: [Uint8Array[], Uint8Array[]] = [[], []];
  const collect = collector(largestAnswer);
  const [frame] = named('frame').map(frameIn);
  const all: Partial<ConvertOptions> = {
    ...options,
    shapes: named('shapes'),
    vocabulary: named('vocabulary'),
    frame,
  };

  if (report) collect(reported, report.open());
  // This host has no way to files, code or the network, whatever a request names.
  const result = await runOn(MEMORY_HOST, named('file'), all, {
    onFinding: report && ((one) => collect(reported, report.add(one))),
  });
  const { summary, groups, failed, output } = result;
  if (options.to !== undefined && !output) throw withheld(result);

  const files: AnswerFile[] = [];
  if (output) {
    try {
      for await (const chunk of output.chunks()) collect(written, chunk);
    } finally {
      output.close();
    }
    const name = `${output.target.fileName ?? 'catalog'}${output.extension}`;
    const mediaType = output.mediaType.replace(/^text\/[\w-]+$/, '$&; charset=utf-8');
    files.push({ part: 'output', name, mediaType, content: joinBytes(written) });
  }
  if (report) {
    collect(reported, report.close(summary, groups));
    files.push({ part: 'report', name: `report.${format}`, mediaType: report.mediaType, content: joinBytes(reported) });
  }
  const { completeness: _, ...counts } = summary;
  return { files, outcome: { conforms: !failed, ...counts, missing: Object.fromEntries(wantedDefaults(groups)) } };
}

/** Does one request's job. The answer's bytes move to the main thread with no copy. */
export default async function work(job: Job): Promise<unknown> {
  try {
    const answer = await answerTo(job);
    const buffers = answer.files.map(({ content }) => content.buffer);
    return move({ [transferableSymbol]: buffers, [valueSymbol]: answer } as Parameters<typeof move>[0]);
  } catch (error) {
    if (error instanceof Problem) {
      return { problem: error.problem, detail: error.detail, members: error.members } satisfies ProblemFacts;
    }
    if (!(error instanceof CrosswalkError)) throw error;
    const { position, message } = error;
    const problem = position ? 'unreadable' : 'bad-parameter';
    return { problem, detail: message, members: { source: position } } satisfies ProblemFacts;
  }
}
