const HELD_BYTES = 32 * 1024 * 1024;

export interface Extent {
  at: number;
  length: number;
}

/** The host's room for what a spool doesn't hold in memory. */
export interface SpillFile {
  append(bytes: Uint8Array): Extent;
  read(extent: Extent): Uint8Array;
  close(): void;
}

let openSpillFile: (() => SpillFile) | undefined;

export function spillTo(open: () => SpillFile): void {
  openSpillFile = open;
}

/** A list of byte strings that starts in memory and, where the host has a disk, goes on there, so that memory stays flat. */
export class Spool {
  readonly #entries: (Uint8Array | Extent)[] = [];
  #room: number;
  #file: SpillFile | undefined;

  constructor(heldBytes = HELD_BYTES) {
    this.#room = heldBytes;
  }

  get length(): number {
    return this.#entries.length;
  }

  /** Returns the entry's index. */
  add(bytes: Uint8Array): number {
    this.#room -= bytes.length;
    const file = this.#room >= 0 ? undefined : (this.#file ??= openSpillFile?.());
    return this.#entries.push(file?.append(bytes) ?? bytes) - 1;
  }

  /** An entry, or a part of it. */
  get(index: number, start = 0, end?: number): Uint8Array {
    const entry = this.#entries[index];
    if (entry instanceof Uint8Array) return end === undefined ? entry : entry.subarray(start, end);
    if (!entry || !this.#file) throw new RangeError(`The spool has no entry ${index}.`);
    return this.#file.read(end === undefined ? entry : { at: entry.at + start, length: end - start });
  }

  *[Symbol.iterator](): Generator<Uint8Array> {
    for (let index = 0; index < this.length; index++) yield this.get(index);
  }

  close(): void {
    this.#file?.close();
    this.#file = undefined;
    this.#entries.length = 0;
  }
}
