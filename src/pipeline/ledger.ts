import { describePosition } from '../findings/error.js';
import { iriAt, type Identity, type Placement } from './identity.js';
import { TextIndex } from './text-index.js';

interface Parent {
  iri: string;
  parent: string | undefined;
  isCircular?: boolean;
}

/** Knows just enough of every record to settle what lies between records: shared identifiers, and parents. */
export class Ledger {
  readonly #iris = new TextIndex();
  /** For each identifier, the number of the first record that has it, from 1. */
  readonly #identifiers = new TextIndex();
  readonly #lines: number[] = [];
  /** Each file, with the number of its first record. */
  readonly #files: { file: string; first: number }[] = [];
  /** The identifiers that records name as their parent's. Each gets its record once that is met. */
  readonly #parents = new Map<string, Parent | undefined>();

  constructor(private readonly base: string | undefined) {}

  get hasParents(): boolean {
    return this.#parents.size > 0;
  }

  /** Call for each record in input order. Says how it stands to those before it. */
  enter({ identifier, iri, parent }: Identity, file: string, line = 0): Placement {
    const number = this.#lines.push(line);
    if (this.#files.at(-1)?.file !== file) this.#files.push({ file, first: number });
    if (parent !== undefined && !this.#parents.has(parent)) this.#parents.set(parent, undefined);
    const occurrence = this.#iris.update(iri, (count) => count + 1);
    const first = identifier === undefined ? 0 : this.#identifiers.update(identifier, (earlier) => earlier || number);
    return { occurrence, clash: first === 0 ? undefined : this.#describe(first) };
  }

  #describe(number: number): string {
    let [low, high] = [0, this.#files.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.#files[middle]?.first as number) <= number) low = middle;
      else high = middle - 1;
    }
    return describePosition({ file: this.#files[low]?.file ?? '', line: this.#lines[number - 1] || undefined });
  }

  /** Call for each record once all have been entered, since a child can come before its parent or after it. */
  offerAsParent({ identifier, iri, parent }: Identity, { occurrence, clash }: Placement): void {
    if (identifier === undefined || clash !== undefined || !this.#parents.has(identifier)) return;
    this.#parents.set(identifier, { iri: iriAt(iri, occurrence, this.base), parent });
  }

  /** Call once all have been offered. */
  findCircles(): void {
    for (const start of this.#parents.values()) {
      const path: Parent[] = [];
      let at = start;
      for (
        ;
        at && at.isCircular === undefined;
        at = at.parent === undefined ? undefined : this.#parents.get(at.parent)
      ) {
        at.isCircular = false;
        path.push(at);
      }
      if (at && path.includes(at)) for (const member of path.slice(path.indexOf(at))) member.isCircular = true;
    }
  }

  /** A record's whole placement, with `parentIri` only where it is not the one that was assumed. */
  settle({ identifier, parent, parentIri }: Identity, placement: Placement): Placement {
    const own = identifier === undefined || placement.clash !== undefined ? undefined : this.#parents.get(identifier);
    if (parent === undefined) return placement;
    const found = this.#parents.get(parent);
    if (!found) return { ...placement, parentFault: 'parent-missing' };
    if (own?.isCircular) return { ...placement, parentFault: 'parent-circular', parentIri: found.iri };
    return found.iri === parentIri ? placement : { ...placement, parentIri: found.iri };
  }
}
