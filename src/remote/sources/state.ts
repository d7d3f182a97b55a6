import {
  closeSync,
  createReadStream,
  fstatSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  readSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { CrosswalkError } from '../../findings/error.js';
import { isJsonObject } from '../../syntax/json-value.js';
import { fileError } from '../../node/files.js';
import { parseLeniently } from '../json.js';
import { linesOf } from '../lines.js';
import type { RecordHashes, Result } from './job.js';

const FORMAT = 'crosswalk-state';
const VERSION = 1;
const HEADER = `${JSON.stringify({ format: FORMAT, version: VERSION })}\n`;
const DAMAGED = 'This is not a state file of crosswalk, or it is damaged. Remove it to start afresh, or name another.';
/** For the counts that only a load can tell. */
const SPARE_BYTES = 64;

export interface SourceState extends Result {
  name: string;
  records: RecordHashes;
}

/**
 * The last good result of each source, as JSON Lines. A result is appended as soon as it is in place, so a run that is
 * killed loses none, and the last line for a name counts. Only the lines' places are kept in memory.
 */
export class StateFile {
  readonly #places = new Map<string, { at: number; length: number }>();
  #end = 0;

  private constructor(
    readonly path: string,
    private readonly descriptor: number,
  ) {}

  static async open(path: string): Promise<StateFile> {
    let state: StateFile | undefined;
    try {
      mkdirSync(dirname(path), { recursive: true });
      state = new StateFile(path, openSync(path, 'a+'));
      await state.#index();
      return state;
    } catch (error) {
      state?.close();
      throw error instanceof CrosswalkError ? error : fileError(error, path);
    }
  }

  async #index(): Promise<void> {
    let line = 0;
    const fault = (reason: string): CrosswalkError => new CrosswalkError(reason, { file: this.path, line: line || 1 });
    for await (const bytes of linesOf(createReadStream(this.path))) {
      const value = parseLeniently(bytes);
      const { format, version, name, records } = isJsonObject(value) ? value : {};
      if (++line > 1) {
        if (typeof name !== 'string' || !isJsonObject(records)) throw fault(DAMAGED);
        this.#places.set(name, { at: this.#end, length: bytes.length });
      } else if (format !== FORMAT) {
        throw fault(DAMAGED);
      } else if (version !== VERSION) {
        throw fault(`This release reads state files of version ${VERSION}, not ${JSON.stringify(version)}.`);
      }
      this.#end += bytes.length;
    }
    if (line === 0 && fstatSync(this.descriptor).size > 0) throw fault(DAMAGED);
    // A run that was killed may have left half a line.
    ftruncateSync(this.descriptor, this.#end);
    if (line === 0) this.#append(HEADER);
  }

  #append(text: string): void {
    try {
      writeFileSync(this.descriptor, text);
    } catch (error) {
      ftruncateSync(this.descriptor, this.#end);
      throw fileError(error, this.path);
    }
    this.#end += Buffer.byteLength(text);
  }

  #line(name: string): Buffer | undefined {
    const place = this.#places.get(name);
    if (!place) return undefined;
    const bytes = Buffer.alloc(place.length);
    readSync(this.descriptor, bytes, 0, place.length, place.at);
    return bytes;
  }

  get(name: string): SourceState | undefined {
    const line = this.#line(name);
    return line && (JSON.parse(line.toString()) as SourceState);
  }

  /** Throws when the disk has no room for this line. A run that is killed here leaves half a line, which is harmless. */
  checkRoom(state: SourceState): void {
    const at = this.#end;
    this.#append(' '.repeat(Buffer.byteLength(JSON.stringify(state)) + SPARE_BYTES));
    ftruncateSync(this.descriptor, (this.#end = at));
  }

  set(state: SourceState): void {
    const at = this.#end;
    this.#append(`${JSON.stringify(state)}\n`);
    this.#places.set(state.name, { at, length: this.#end - at });
  }

  /** The file with one line for each of these sources, in their order. */
  *compacted(names: Iterable<string>): Generator<Uint8Array> {
    yield Buffer.from(HEADER);
    for (const name of names) yield this.#line(name) ?? Buffer.alloc(0);
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
