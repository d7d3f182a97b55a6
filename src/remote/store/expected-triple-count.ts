import { hash } from 'node:crypto';

const STRING_END = '"^^<http://www.w3.org/2001/XMLSchema#string> .';

/** Stores keep numbers and dates by value, and language tags in one case, so they may merge what differs only there. */
function identityOf(line: string): string {
  const close = line.lastIndexOf('"');
  if (close < 0) return line;
  if (line[close + 1] === '@') return line.slice(0, close) + line.slice(close).toLowerCase();
  if (line.endsWith(STRING_END)) return `${line.slice(0, close)}" .`;
  return line[close + 1] === '^' ? line.slice(0, line.indexOf('"')) : line;
}

/** Works out how many triples a store must hold after taking some N-Triples, in eight bytes a triple. */
export class ExpectedTripleCount {
  #hashes = new Float64Array(4096);
  #lines = 0;

  add(text: string): void {
    for (const line of text.split('\n')) {
      if (line === '') continue;
      if (this.#lines === this.#hashes.length) {
        const grown = new Float64Array(this.#lines * 2);
        grown.set(this.#hashes);
        this.#hashes = grown;
      }
      this.#hashes[this.#lines++] = Number.parseInt(hash('sha1', identityOf(line)).slice(0, 13), 16);
    }
  }

  /** The triples that no store may merge. Records repeat what they say of a shared licence or publisher. */
  least(): number {
    const sorted = this.#hashes.subarray(0, this.#lines).sort();
    return sorted.reduce((count, one, index) => (one === sorted[index - 1] ? count : count + 1), 0);
  }
}
