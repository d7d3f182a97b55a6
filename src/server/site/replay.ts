import { CrosswalkError } from '../../findings/error.js';
import type { Host } from '../../pipeline/host.js';
import { Opener, type Content, type Inputs } from '../../pipeline/inputs.js';
import type { Limits } from '../../syntax/limits.js';
import { Spool } from '../../syntax/spool.js';

/** One file's chunks in the spool, and the error that ended them, if one did. */
interface Kept {
  name: string;
  first: number;
  end: number;
  error?: CrosswalkError;
}

/** Inputs that have been read once and can be converted many times, though they came from a pipe or a URL. */
export class Replay {
  readonly #spool = new Spool();
  readonly #files: Kept[] = [];

  async record(inputs: Inputs, limits: Limits, host: Host): Promise<void> {
    const spool = this.#spool;
    for await (const opened of new Opener(inputs, limits, host).open()) {
      const first = spool.length;
      if ('error' in opened) {
        this.#files.push({ name: opened.error.position?.file ?? '', first, end: first, error: opened.error });
      } else if ('source' in opened) {
        let error: CrosswalkError | undefined;
        try {
          for await (const chunk of opened.source.chunks()) spool.add(chunk);
        } catch (thrown) {
          if (!(thrown instanceof CrosswalkError)) throw thrown;
          error = thrown;
        }
        this.#files.push({ name: opened.source.name, first, end: spool.length, error });
      }
    }
  }

  inputs(): Content[] {
    return this.#files.map((file) => ({ name: file.name, content: this.#chunks(file) }));
  }

  async *#chunks({ first, end, error }: Kept): AsyncGenerator<Uint8Array> {
    for (let index = first; index < end; index++) yield this.#spool.get(index);
    if (error) throw error;
  }

  close(): void {
    this.#spool.close();
  }
}
