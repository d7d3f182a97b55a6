import { hash } from './hash.js';

/** Three words of a text's hash, and its number. */
const SLOT = 4;

function wordsOf(text: string): [number, number, number] {
  const digest = hash('sha1', text);
  const word = (at: number): number => Number.parseInt(digest.slice(at, at + 8), 16);
  return [word(0), word(8), word(16)];
}

/**
 * A number for each of millions of texts, in 16 bytes a slot: the texts are known only by 96 bits of their hashes,
 * which no real catalog is large enough to make collide.
 */
export class TextIndex {
  #slots = new Uint32Array(1024 * SLOT);
  #count = 0;

  /**
   * Replaces a text's number, and returns the one that it had.
   * @param next Given 0 for a new text. Must not return 0.
   */
  update(text: string, next: (earlier: number) => number): number {
    const [a, b, c] = wordsOf(text);
    const earlier = this.#put(a, b, c, next);
    if (earlier === 0 && ++this.#count * SLOT > this.#slots.length * 0.7) this.#grow();
    return earlier;
  }

  /** 0 for a text that has no number. */
  get(text: string): number {
    return this.#count === 0 ? 0 : (this.#slots[this.#find(...wordsOf(text)) + 3] as number);
  }

  #find(a: number, b: number, c: number): number {
    const slots = this.#slots;
    let at = (a * SLOT) % slots.length;
    while (slots[at + 3] !== 0 && (slots[at] !== a || slots[at + 1] !== b || slots[at + 2] !== c)) {
      at = (at + SLOT) % slots.length;
    }
    return at;
  }

  #put(a: number, b: number, c: number, next: (earlier: number) => number): number {
    const [slots, at] = [this.#slots, this.#find(a, b, c)];
    const earlier = slots[at + 3] as number;
    slots.set([a, b, c, next(earlier)], at);
    return earlier;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Uint32Array(old.length * 2);
    for (let at = 0; at < old.length; at += SLOT) {
      const number = old[at + 3] as number;
      if (number !== 0) this.#put(old[at] as number, old[at + 1] as number, old[at + 2] as number, () => number);
    }
  }
}
