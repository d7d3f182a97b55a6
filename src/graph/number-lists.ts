// Whole numbers by the million, in four bytes each and outside the heap, which a collector would go through again and again.

export class NumberList {
  #numbers: Uint32Array;
  length = 0;

  constructor(room = 256) {
    this.#numbers = new Uint32Array(Math.max(room, 1));
  }

  /** 0 where nothing is set. */
  get(index: number): number {
    return index < this.length ? (this.#numbers[index] as number) : 0;
  }

  set(index: number, number: number): void {
    if (index >= this.#numbers.length) {
      const larger = new Uint32Array(Math.max(index + 1, this.#numbers.length * 2));
      larger.set(this.#numbers);
      this.#numbers = larger;
    }
    this.#numbers[index] = number;
    if (index >= this.length) this.length = index + 1;
  }

  push(number: number): void {
    this.set(this.length, number);
  }

  /** Takes in what is pushed meanwhile. */
  *[Symbol.iterator](): Generator<number> {
    for (let index = 0; index < this.length; index++) yield this.get(index);
  }
}

/** A list for each number. */
export class NumberLists {
  /** For each key, where its last item ends. */
  readonly #ends = new NumberList();
  /** Each item, then where the one before it ends. */
  readonly #items = new NumberList();

  push(key: number, item: number): void {
    this.#items.push(item);
    this.#items.push(this.#ends.get(key));
    this.#ends.set(key, this.#items.length);
  }

  has(key: number): boolean {
    return this.#ends.get(key) > 0;
  }

  get(key: number): number[] {
    const items: number[] = [];
    for (let end = this.#ends.get(key); end > 0; end = this.#items.get(end - 1)) items.push(this.#items.get(end - 2));
    return items.toReversed();
  }
}
