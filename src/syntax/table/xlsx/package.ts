import { CrosswalkError } from '../../../findings/error.js';
import { overLimit, type Limits } from '../../limits.js';
import { zipEntries, type ZipEntry } from '../../zip.js';
import { scan, type Handler } from './markup.js';

export interface Relationship {
  /** The last word of its IRI, which the strict and transitional forms of the standard share. */
  type: string;
  /** The name of a part, or a URL. */
  target: string;
}

/** The name of the part that a path in another part leads to. */
function partAt(path: string, from: string): string {
  const steps = path.startsWith('/') ? [] : from.split('/').slice(0, -1);
  for (const step of path.split('/')) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/** The parts of an Office file, read within the limits. */
export class Package {
  #room: number;

  private constructor(
    private readonly parts: Map<string, ZipEntry>,
    readonly file: string,
    readonly limits: Limits,
  ) {
    this.#room = limits.memory;
  }

  static async open(bytes: Uint8Array, file: string, limits: Limits): Promise<Package> {
    const parts = new Map<string, ZipEntry>();
    for await (const entry of zipEntries(bytes, file, limits)) parts.set(entry.name.toLowerCase(), entry);
    return new Package(parts, file, limits);
  }

  /** Counts what is held in memory. A shared string or a merged cell can stand for far more than its own bytes. */
  hold(bytes: number): void {
    if ((this.#room -= bytes) >= 0) return;
    throw overLimit('Unpacked, this workbook is larger', 'memory', this.limits, { file: this.file });
  }

  damaged(what: string): CrosswalkError {
    return new CrosswalkError(`The workbook is damaged: ${what}. Open it and save it again.`, { file: this.file });
  }

  async scan(name: string, handler: Handler): Promise<void> {
    const part = this.parts.get(name.toLowerCase());
    if (!part) throw this.damaged(`it lacks ${name}`);
    this.hold(part.size);
    await scan(part, handler, (depth) => {
      if (depth <= this.limits.depth) return;
      throw overLimit(`${name} is nested more deeply`, 'depth', this.limits, { file: this.file });
    });
  }

  /** @param name A part, or nothing for the package itself. */
  async relationships(name = ''): Promise<Map<string, Relationship>> {
    const found = new Map<string, Relationship>();
    const list = name.replace(/[^/]*$/, '_rels/$&.rels');
    if (!this.parts.has(list.toLowerCase())) return found;
    await this.scan(list, {
      open(element, { Id = '', Type = '', Target = '', TargetMode }) {
        if (element !== 'Relationship') return;
        const target = TargetMode === 'External' ? Target : partAt(Target, name);
        found.set(Id, { type: Type.split('/').findLast(Boolean) ?? '', target });
      },
    });
    return found;
  }
}
