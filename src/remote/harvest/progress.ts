import { createHash } from 'node:crypto';
import { Notes, type Note } from '../../findings/notes.js';
import { originAt } from '../../findings/origin.js';
import { counted, formatCount } from '../../findings/text.js';
import type { Code } from '../../findings/wording.js';
import { shownUrl } from '../address.js';
import type { RemoteError } from '../failure.js';

/** After this many failures in a row it is the server that is broken, not some of its records. */
export const MOST_LOST_IN_A_ROW = 10;
/** The share of its records that a source's editors may delete during a harvest. A larger fall is taken for a fault. */
const MOST_DELETED = 0.1;

export const EMPTY_AFTER_FULL = 'this page is empty, though the one before was full';

/** How far one harvest has come: what was announced, what arrived, and what went wrong. */
export class HarvestProgress {
  readonly #notes = new Notes();
  #announced: number | undefined;
  #highest = 0;
  /** Distinct records so far. */
  received = 0;
  /** Records that arrived again, and were left out. */
  repeats = 0;
  readonly #keys = new Set<string>();
  readonly #lost = new Map<string, string>();
  readonly #doubts = new Map<string, string>();
  #lostInARow = 0;
  readonly #content = createHash('sha256');
  #loop: { url: URL; detail: string } | undefined;

  /** How many records must arrive. */
  get announced(): number | undefined {
    return this.#announced;
  }

  /** Takes in a page's total. A lower one changes nothing: a server whose index is failing says so on later pages. */
  announce(total: number | undefined): void {
    if (total === undefined) return;
    this.#announced = Math.max(total, this.#announced ?? 0);
    this.#highest = Math.max(total, this.#highest);
  }

  /** Whether deletions can explain a total. */
  isPlausible(total: number): boolean {
    return total >= this.#highest - Math.ceil(this.#highest * MOST_DELETED);
  }

  /** Takes in the total of the first page when that is fetched again. Only this can lower the number announced. */
  recount(total: number | undefined): void {
    if (total !== undefined && this.isPlausible(total)) this.#announced = total;
    this.announce(total);
  }

  has(key: string): boolean {
    return this.#keys.has(key);
  }

  /** Counts a record, and says whether it is new. */
  admit(key: string, content: Uint8Array | string): boolean {
    this.#lostInARow = 0;
    if (this.#keys.has(key)) return false;
    // A slice of a page would keep the whole page in memory.
    this.#keys.add(Buffer.from(key).toString());
    this.received++;
    this.cover(content);
    return true;
  }

  /** Makes content count towards the digest. */
  cover(content: Uint8Array | string): void {
    this.#content.update(content).update('\0');
  }

  /** Equal for two harvests of the same records, whatever times and counters the replies held around them. */
  digest(): string {
    return this.#content.copy().digest('base64url');
  }

  /** Notes one thing that the server could not deliver, and throws when it delivers nothing any more. */
  lose(url: URL, error: RemoteError): void {
    if (++this.#lostInARow >= MOST_LOST_IN_A_ROW) throw error;
    this.#lost.set(shownUrl(url), error.reason);
  }

  loop(url: URL, detail: string): void {
    this.#loop ??= { url, detail };
  }

  /** Notes an end that may be the true one or a fault. A total settles that, where there is one. */
  doubt(url: URL, detail: string): void {
    this.#doubts.set(shownUrl(url), detail);
  }

  /** Announced records that neither arrived nor are known to have failed. */
  get missing(): number {
    return Math.max(0, (this.announced ?? 0) - this.received - this.#lost.size);
  }

  /** Whether as many arrived as were announced. */
  get hasAll(): boolean {
    return this.announced !== undefined && this.received >= this.announced;
  }

  get isComplete(): boolean {
    return !this.hasLost && this.missing === 0 && (this.#doubts.size === 0 || this.hasAll);
  }

  get hasLost(): boolean {
    return this.#lost.size > 0;
  }

  get hasLooped(): boolean {
    return this.#loop !== undefined;
  }

  note(code: Code, url: URL | string, detail: string): void {
    this.#notes.add(code, originAt({ file: shownUrl(url) }), { detail });
    this.cover(`${code} ${detail}`);
  }

  /** Turns what went wrong into findings. */
  close(source: URL): Note[] {
    const allArrived = this.hasAll;
    for (const [url, reason] of this.#lost) if (!allArrived) this.note('harvest-record-lost', url, reason);
    if (this.#loop)
      this.note(allArrived ? 'harvest-harmless-loop' : 'harvest-paging-loop', this.#loop.url, this.#loop.detail);
    if (this.missing > 0) {
      const detail = `${counted(this.announced ?? 0, 'record')} but gave ${formatCount(this.received)}`;
      this.note('harvest-short', source, detail);
    }
    if (this.announced === undefined)
      for (const [url, detail] of this.#doubts) this.note('harvest-end-unconfirmed', url, detail);
    if (this.repeats > 0) this.note('harvest-repeats', source, counted(this.repeats, 'record'));
    return this.#notes.all;
  }
}
