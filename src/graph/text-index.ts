/** Three words of a text's hash, and its number. */
const SLOT = 4;

const randomWord = (): number => (Math.random() * 2 ** 32) | 0;

/**
 * A number for each of millions of texts, in 16 bytes a slot: the texts are known only by 96 bits of their hashes,
 * which no real catalog is large enough to make collide. SHA-1 would take longer than parsing the texts did.
 */
export class TextIndex {
  /** Drawn anew, so that no file can be written to collide. No number depends on them. */
  readonly #seeds = [randomWord(), randomWord(), randomWord()] as const;
  /** The hash of the text at hand. */
  readonly #words = new Int32Array(SLOT - 1);
  #slots = new Int32Array(256 * SLOT);
  #count = 0;

  /**
   * Replaces a text's number, and returns the one that it had.
   * @param next Given 0 for a new text. Must not return 0.
   */
  update(text: string, next: (earlier: number) => number): number {
    const at = this.#slotOf(text);
    const earlier = this.#slots[at + 3] as number;
    if (earlier === 0) this.#slots.set(this.#words, at);
    this.#slots[at + 3] = next(earlier);
    if (earlier === 0 && ++this.#count * SLOT > this.#slots.length * 0.7) this.#grow();
    return earlier;
  }

  /** 0 for a text that has no number. */
  get(text: string): number {
    return this.#count === 0 ? 0 : (this.#slots[this.#slotOf(text) + 3] as number);
  }

  #slotOf(text: string): number {
    let [a, b, c] = this.#seeds;
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      a = Math.imul(a ^ unit, 0x9e3779b1);
      b = Math.imul(b ^ unit, 0x85ebca6b);
      c = Math.imul(c ^ unit, 0xc2b2ae35);
      a ^= a >>> 15;
      b ^= b >>> 13;
      c ^= c >>> 16;
    }
    const words = this.#words;
    words[0] = a;
    words[1] = b;
    words[2] = c;
    return this.#find(words, 0);
  }

  /** The slot of the hash that stands at `from`, or else the free one for it. */
  #find(words: Int32Array, from: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    const [a, b, c] = [words[from] as number, words[from + 1], words[from + 2]];
    let at = Math.imul(a, SLOT) & mask;
    while (slots[at + 3] !== 0 && (slots[at] !== a || slots[at + 1] !== b || slots[at + 2] !== c)) {
      at = (at + SLOT) & mask;
    }
    return at;
  }

  #grow(): void {
    const old = this.#slots;
    const slots = (this.#slots = new Int32Array(old.length * 2));
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + 3] === 0) continue;
      const to = this.#find(old, from);
      for (let word = 0; word < SLOT; word++) slots[to + word] = old[from + word] as number;
    }
  }
}
