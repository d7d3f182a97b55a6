import { describePosition } from '../findings/error.js';
import { iriAt, type Identity, type Placement } from './identity.js';
import type { ServedDataset } from './served.js';
import { TextIndex } from '../graph/text-index.js';

interface Parent extends ServedDataset {
  parent: string | undefined;
  isCircular?: boolean;
}

/** An IRI that is minted from a title names no one record. */
function namesOf({ identifier, iri, isNamed, qualifiers }: Identity): string[] {
  if (qualifiers) return [];
  return identifier === undefined ? (isNamed ? [iri] : []) : [iri, identifier];
}

/** Whether records that come later may change this one. */
export function dependsOnOthers({ parent, serves, access }: Identity): boolean {
  return parent !== undefined || serves !== undefined || (access !== undefined && access.state !== 'withheld');
}

/** Knows just enough of every record to settle what lies between records: shared identifiers, links and access. */
export class IdentityIndex {
  readonly #iris = new TextIndex();
  /** For each identifier, the number of the first record that has it, from 1. */
  readonly #identifiers = new TextIndex();
  readonly #lines: number[] = [];
  /** Each file, with the number of its first record. */
  readonly #files: { file: string; first: number }[] = [];
  /** The identifiers that records name as their parent's, or as served. Each gets its record once that is met. */
  readonly #parents = new Map<string, Parent | undefined>();

  /** The IRIs and identifiers of withheld records. */
  readonly #withheld = new TextIndex();
  /** The identifiers that titles have been, or could be, qualified to. */
  readonly #qualified = new TextIndex();

  constructor(private readonly base: string | undefined) {}

  get hasParents(): boolean {
    return this.#parents.size > 0;
  }

  /** Call for each record in input order. Says how it stands to those before it. */
  enter(identity: Identity, file: string, line = 0): Placement {
    const { identifier, iri, parent, serves = [], access } = identity;
    const number = this.#lines.push(line);
    if (this.#files.at(-1)?.file !== file) this.#files.push({ file, first: number });
    for (const other of parent === undefined ? serves : [parent, ...serves]) {
      if (!this.#parents.has(other)) this.#parents.set(other, undefined);
    }
    if (access?.state === 'withheld') namesOf(identity).forEach(this.withhold);
    access?.closed.forEach(this.withhold);
    const occurrence = this.#iris.update(iri, (count) => count + 1);
    const first = identifier === undefined ? 0 : this.#identifiers.update(identifier, (earlier) => earlier || number);
    const qualified = identity.qualifiers && this.#qualify(identity, first !== 0);
    return { occurrence, clash: first === 0 ? undefined : this.#describe(first), identifier: qualified };
  }

  /** The title with the first fact that no earlier record of that title has. Failing that, with its number. */
  #qualify({ identifier = '', qualifiers = [] }: Identity, isLater: boolean): string | undefined {
    const count = (name: string): number => this.#qualified.update(name, (earlier) => earlier + 1);
    const ordinal = count(identifier) + 1;
    const [own] = qualifiers.map((fact) => `${identifier} (${fact})`).filter((name) => count(name) === 0);
    return isLater ? (own ?? `${identifier} (#${Math.max(ordinal, 2)})`) : undefined;
  }

  readonly withhold = (name: string): void => void this.#withheld.update(name, () => 1);

  readonly isWithheld = (name: string): boolean => this.#withheld.get(name) !== 0;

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
  offerAsParent({ identifier, iri, parent, brief, access }: Identity, { occurrence, clash }: Placement): void {
    if (identifier === undefined || clash !== undefined || !this.#parents.has(identifier)) return;
    const shown = access?.state === 'withheld' || this.isWithheld(identifier) ? undefined : brief;
    this.#parents.set(identifier, { iri: iriAt(iri, occurrence, this.base), parent, brief: shown });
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

  /** A record's whole placement. It holds only what differs from what was assumed. */
  settle(identity: Identity, placement: Placement): Placement {
    const settled = { ...this.#withParent(identity, placement) };
    const served = identity.serves?.flatMap((identifier) => {
      const found = this.#parents.get(identifier);
      return found ? [[identifier, found] as const] : [];
    });
    if (served?.length) settled.served = new Map(served);
    const { access, isNamed, iri } = identity;
    if (!access || access.state === 'withheld') return settled;
    const withheld = access.mentions.filter(this.isWithheld);
    if (withheld.length > 0) settled.withheld = withheld;
    // Records that only share an identifier are two, so one that is marked as public stays so.
    const own = access.state === 'unmarked' ? namesOf(identity) : isNamed ? [iri] : [];
    if (own.some(this.isWithheld)) settled.isWithheldCopy = true;
    return settled;
  }

  #withParent({ identifier, parent, parentIri }: Identity, placement: Placement): Placement {
    const own = identifier === undefined || placement.clash !== undefined ? undefined : this.#parents.get(identifier);
    if (parent === undefined) return placement;
    const found = this.#parents.get(parent);
    if (!found) return { ...placement, parentFault: 'parent-missing' };
    if (own?.isCircular) return { ...placement, parentFault: 'parent-circular', parentIri: found.iri };
    return found.iri === parentIri ? placement : { ...placement, parentIri: found.iri };
  }
}
