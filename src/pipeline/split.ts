import { CrosswalkError } from '../findings/error.js';
import type { Finding } from '../findings/finding.js';
import { Notes } from '../findings/notes.js';
import { chooseFormat } from '../formats/choose.js';
import type { ReadContext } from '../formats/format.js';
import { OutOfMemory } from '../syntax/memory.js';
import type { Source } from '../syntax/source.js';
import type { Piece } from './batch.js';
import { endsEarly } from './cut-short.js';
import { judgeAsWritten, unreadable, wordNotes } from './findings.js';
import type { Opener } from './inputs.js';
import type { FormatContext, Processor } from './processor.js';

const BATCH = { pieces: 100, bytes: 512 * 1024 };
/** A catalog that is cut within this many bytes may not show its format yet. The head of such a file is all of it. */
const SHORT_FILE = 16 * 1024;

/** Cuts all inputs into batches of pieces, and reports what concerns a file as a whole. */
export class Splitter {
  /** The formats met, in order. */
  readonly formats = new Set<string>();
  /** The files that were cut up with no error. */
  readonly files: string[] = [];
  /** How many files were tried, and the first that failed. */
  tried = 0;
  firstError: CrosswalkError | undefined;
  /** The first file that could not be read to its end. One in no known format is no such file. */
  brokenOff: string | undefined;
  #done = 0;
  #current: Source | undefined;
  /** Of a file that was read before it was cut: how many pieces it has, and how many have been given. */
  #pieceCount: { all: number; given: number } | undefined;

  constructor(
    private readonly processor: Processor,
    private readonly report: (finding: Finding) => void,
    /** Hears that a reader is at work which can give no piece yet. */
    private readonly onWork: (format: string, bytesRead: number) => void,
  ) {}

  get bytesRead(): number {
    return this.#done + (this.#current?.consumed ?? 0);
  }

  /** How much of the input has been cut up, where that is known. */
  shareCut(totalBytes: number | undefined): number | undefined {
    const { all = 1, given = 1 } = this.#pieceCount ?? {};
    return totalBytes && (this.#done + ((this.#current?.consumed ?? 0) * given) / all) / totalBytes;
  }

  async *batches(opener: Opener): AsyncGenerator<{ pieces: Piece[] }> {
    let pieces: Piece[] = [];
    let start = 0;
    for await (const opened of opener.open()) {
      if ('notes' in opened) {
        wordNotes(opened.notes).forEach(this.report);
        continue;
      }
      this.tried++;
      if ('error' in opened) {
        this.brokenOff ??= opened.error.position?.file ?? 'An input';
        this.#fail(opened.error, '');
        continue;
      }
      for await (const piece of this.#pieces(opened.source, opened.from)) {
        if (pieces.push(piece) < BATCH.pieces && this.bytesRead - start < BATCH.bytes) continue;
        yield { pieces };
        [pieces, start] = [[], this.bytesRead];
      }
    }
    if (pieces.length > 0) yield { pieces };
  }

  async *#pieces(source: Source, from: string | undefined): AsyncGenerator<Piece> {
    const { job } = this.processor;
    const file = source.name;
    const notes = new Notes();
    let input: FormatContext | undefined;
    let format: string | undefined;
    const flush = (): void => {
      const findings = wordNotes(notes.all.splice(0));
      (job.target ? findings : judgeAsWritten(findings, [], input?.check?.profile)).forEach(this.report);
    };
    this.#current = source;
    try {
      format = this.#formatOf(source, from ?? job.from, notes);
      input = await this.processor.contextOf(format);
      this.formats.add(format);
      const { name } = input.format;
      const context: ReadContext = {
        ...this.processor.readContext(input, notes),
        onWork: () => (flush(), this.onWork(name, source.consumed)),
        expect: (all) => (this.#pieceCount = { all, given: 0 }),
      };
      for await (const raw of input.reader.split(source, context)) {
        if (notes.all.length > 0) flush();
        if (this.#pieceCount) this.#pieceCount.given++;
        yield { file, format, raw };
      }
      this.files.push(file);
      flush();
    } catch (error) {
      // What is read must not depend on the size of the heap.
      if (error instanceof OutOfMemory) throw error;
      // A reader that can't be loaded is a mistake in the mapping or the options, not in this file.
      if (!(error instanceof CrosswalkError) || (format !== undefined && !input)) throw error;
      flush();
      if (format !== undefined || (source.head.length < SHORT_FILE && endsEarly(source.head))) this.brokenOff ??= file;
      this.#fail(error, file);
    } finally {
      this.#done += source.consumed;
      this.#current = this.#pieceCount = undefined;
    }
  }

  #formatOf(source: Source, named: string | undefined, notes: Notes): string {
    const { registry, mapped, target, settings, options } = this.processor.job;
    const { formats } = registry;
    const from = formats.find(({ name }) => name === named);
    // Content may name a format that doesn't exist, which shows when its reader is loaded.
    if (named !== undefined && !from) return named;
    const contexts = Object.keys(options.contexts ?? {});
    return chooseFormat(source, { formats, from, mapped, target, encoding: settings.encoding, contexts }, notes).name;
  }

  #fail(error: CrosswalkError, file: string): void {
    this.firstError ??= error;
    this.report(unreadable('unreadable-file', error, file));
  }
}
