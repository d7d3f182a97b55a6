import { CrosswalkError } from '../findings/error.js';
import type { Finding, Summary } from '../findings/finding.js';
import { Notes } from '../findings/notes.js';
import { originAt } from '../findings/origin.js';
import type { FindingGroup } from '../findings/tally.js';
import { hintsFor } from '../formats/data-json/advice.js';
import { baseNameOf } from '../syntax/user-files.js';
import type { Document, Format, Lifted, Writer } from '../formats/format.js';
import { SummaryBuilder } from './summary.js';
import type { Piece } from './batch.js';
import { CatalogMerger } from './catalog.js';
import { isCutShortXml, saysCutShort } from './cut-short.js';
import { wordNotes } from './findings.js';
import type { BatchRunner, Host } from './host.js';
import { Opener, type Inputs } from './inputs.js';
import { jobOf, type Job } from './job.js';
import { IdentityIndex } from './identity-index.js';
import type { JobOptions } from './options.js';
import { Output } from './output.js';
import { processBatch } from './process-batch.js';
import { Processor } from './processor.js';
import { ResultSpool } from './result-spool.js';
import { Splitter } from './split.js';
import type { WholeGraph } from './whole-graph.js';

export interface Progress {
  records: number;
  bytes: number;
  /** Known when all inputs are plain local files. */
  totalBytes: number | undefined;
}

/** Ways to follow a run. */
export interface Listeners {
  onFinding?(finding: Finding): void;
  onProgress?(progress: Progress): void;
  signal?: AbortSignal;
}

/** A run that has read and checked all its input. */
export interface Run {
  summary: Summary;
  groups: FindingGroup[];
  hints: string[];
  /** Whether a record is invalid or unreadable, or the catalog itself is at fault: exit code 1. */
  failed: boolean;
  /** The first input that could not be read to its end, so that nobody knows which records are missing. */
  brokenOff: string | undefined;
  /** Absent for `validate`, and when `onInvalid: 'fail'` has withheld it. Close it when done. */
  output: Output | undefined;
}

/**
 * Converts the inputs, or validates them when the options have no `to`.
 * Throws a `CrosswalkError` when the run can't be done: a wrong option, an only input that is broken, or no record at all.
 */
export async function runOn(host: Host, inputs: Inputs, options: JobOptions, listeners: Listeners = {}): Promise<Run> {
  const job = await jobOf(options, host);
  const opener = new Opener(inputs, job.settings.limits, host);
  const hasShapes = job.checks && job.shapes.length > 0;
  const whole = hasShapes ? await (await import('./whole-graph.js')).WholeGraph.load(job) : undefined;
  const processor = await Processor.load(job, whole?.rdf);
  const runner = new Runner(processor, whole, opener, host, listeners);
  try {
    await runner.readAll();
    return await runner.settleAll();
  } catch (error) {
    runner.discard();
    throw error;
  } finally {
    processor.withheldRdf.close();
    await runner.batches.close();
  }
}

/** So much RDF is likely to hold thousands of records. */
const MANY_RECORDS_BYTES = 50e6;

class Runner {
  readonly batches: BatchRunner;
  readonly results: ResultSpool;
  readonly #job: Job;
  readonly #counts: SummaryBuilder;
  readonly #splitter: Splitter;
  readonly #catalogs: CatalogMerger;
  /** The catalogs' findings wait, so that the order of all findings does not depend on the threads. */
  readonly #catalogFindings: Finding[] = [];
  #records = 0;

  constructor(
    private readonly processor: Processor,
    private readonly whole: WholeGraph | undefined,
    private readonly opener: Opener,
    host: Host,
    private readonly listeners: Listeners,
  ) {
    const { job } = processor;
    this.#job = job;
    this.#catalogs = new CatalogMerger(processor.writer?.openAll !== undefined);
    this.#counts = new SummaryBuilder(job, (finding) => {
      if (saysCutShort(finding)) this.#splitter.brokenOff ??= finding.source.file;
      listeners.onFinding?.(finding);
    });
    this.#splitter = new Splitter(processor, this.#counts.report, (format, bytesRead) => {
      if (bytesRead > MANY_RECORDS_BYTES) this.batches.expectMany?.(format);
      this.#tellProgress();
    });
    this.batches = host.batchRunner({
      options: job.options,
      process: (pieces) => processBatch(pieces, processor),
      shareRead: () => this.#splitter.shareCut(opener.totalBytes),
    });
    this.results = new ResultSpool(new IdentityIndex(job.settings.base), job.settings.base);
  }

  /** The first pass: each record is done as if no other mattered, which is nearly always so. */
  async readAll(): Promise<void> {
    const splitter = this.#splitter;
    const filled = new Set<string>();
    this.whole?.checker.notices.forEach(this.#counts.report);
    for await (const [{ pieces }, result] of this.batches.run(splitter.batches(this.opener))) {
      this.whole?.add(pieces, result.entries, splitter.bytesRead);
      this.results.add(pieces, result);
      this.#counts.countProperties(result.properties);
      for (const entry of result.entries) {
        const { kind, piece, index } = entry;
        if (kind === 'catalog') await this.#takeCatalog(pieces[piece] as Piece, index);
        else filled.add((pieces[piece] as Piece).file);
        if (kind === 'unreadable' && isCutShortXml(pieces[piece]?.raw)) splitter.brokenOff ??= pieces[piece]?.file;
        if (entry.kind !== 'record') continue;
        this.#records++;
        this.#catalogs.meet(entry.identity.publisher);
      }
      this.#tellProgress();
    }
    for (const file of this.whole?.rdf.files ?? []) filled.add(file);
    await this.#reportNotices();
    if (splitter.firstError && (splitter.tried === 1 || filled.size === 0)) throw splitter.firstError;
    const empty = splitter.files.filter((file) => !filled.has(file));
    if (filled.size === 0) {
      const [format] = splitter.formats;
      const reason = format ? `No dataset was found in this ${format} input.` : 'There is nothing to read.';
      throw new CrosswalkError(reason, empty[0] === undefined ? undefined : { file: empty[0] });
    }
    wordNotes(empty.map((file) => ({ code: 'no-records', origin: originAt({ file, line: 1 }) }))).forEach(
      this.#counts.report,
    );
  }

  #tellProgress(): void {
    const { signal, onProgress } = this.listeners;
    signal?.throwIfAborted();
    onProgress?.({ records: this.#records, bytes: this.#splitter.bytesRead, totalBytes: this.opener.totalBytes });
  }

  /** What is amiss in a profile's shapes, and in the vocabularies unless the check of the whole graph has said it. */
  async #reportNotices(): Promise<void> {
    const [format] = this.#splitter.formats;
    const { check } = format === undefined ? {} : await this.processor.contextOf(format);
    const said = new Set(this.whole?.checker.notices.map((one) => JSON.stringify(one)));
    for (const one of check?.checker.notices ?? []) if (!said.has(JSON.stringify(one))) this.#counts.report(one);
  }

  async #takeCatalog({ format, raw }: Piece, index: number): Promise<void> {
    const input = await this.processor.contextOf(format);
    const lifted = (await input.reader.lift(raw))[index] as Lifted;
    const findings = this.processor.writer
      ? wordNotes(this.#catalogs.add(lifted).all)
      : await this.processor.judge(lifted, input);
    for (const finding of findings) this.#catalogFindings.push(finding);
  }

  /** The second pass: the few records that others do matter to are done again, and all findings are given out. */
  async settleAll(): Promise<Run> {
    const [job, counts, { formats, files }] = [this.#job, this.#counts, this.#splitter];
    const { summary } = counts;
    this.#catalogFindings.forEach(counts.report);
    this.processor.outside.findings.forEach(counts.report);
    const document = await this.#openDocument();
    const ofShapes = (await this.whole?.check(this.processor, document, counts, files[0] ?? ''))?.values();
    for await (const [batch, again] of this.batches.run(this.results.unsettled())) {
      this.listeners.signal?.throwIfAborted();
      this.results.settle(batch, again, (entry, findings) => {
        if (entry.kind !== 'record') return (findings.forEach(counts.report), false);
        const all = ofShapes ? [...(ofShapes.next().value ?? []), ...findings] : findings;
        const isWritten = (counts.record(all) || job.onInvalid === 'keep') && entry.isWritten;
        summary.written += Number(isWritten);
        return isWritten;
      });
    }
    const { firstUnreadable, failed } = counts;
    if (summary.read === 0 && !this.whole?.rdf.files.size)
      throw new CrosswalkError(
        firstUnreadable?.message ?? 'No dataset was found.',
        firstUnreadable?.source ?? { file: files[0] ?? '' },
      );

    const shapes = job.checks ? job.shapes.map((file) => baseNameOf(file)) : [];
    const inputs = await Promise.all([...formats].map((format) => this.processor.contextOf(format)));
    const groups = counts.close(formats, [...inputs.flatMap(({ check }) => check?.profile.name ?? []), ...shapes]);
    const { writer, outside } = this.processor;
    const isWithheld = failed && job.onInvalid === 'fail';
    if (isWithheld) summary.written = 0;
    const output =
      document && !isWithheld
        ? new Output(job.target as Format, writer as Writer, document, this.results, outside)
        : undefined;
    if (!output) this.discard();
    const hints = [...(inputs[0]?.check?.hints() ?? []), ...hintsFor(summary, groups)];
    return { summary, groups, hints, failed, brokenOff: this.#splitter.brokenOff, output };
  }

  /** Lets go of the results, when no output takes them over. */
  discard(): void {
    this.results.close();
    this.processor.outside.close();
  }

  async #openDocument(): Promise<Document<unknown> | undefined> {
    const { writer, withheldRdf, outside } = this.processor;
    if (!writer) return undefined;
    const [[format = ''], [file = '']] = [this.#splitter.formats, this.#splitter.files];
    const input = await this.processor.contextOf(format);
    const [{ identities }, notes] = [this.results, new Notes()];
    for (const iri of withheldRdf.iris()) identities.withhold(iri);
    for (const held of withheldRdf.releaseOutside(identities.isWithheld, notes))
      await outside.write(held.graph, held.file, notes, writer);
    wordNotes(notes.all).forEach(this.#counts.report);
    const { document, findings } = await this.#catalogs.open(this.processor, input, file, identities.isWithheld);
    findings.forEach(this.#counts.report);
    return document;
  }
}
