import type { Finding } from '../findings/finding.js';
import { pack, unpack } from '../graph/pack.js';
import { Spool } from '../syntax/spool.js';
import type { BatchResult, Entry, Piece } from './batch.js';
import { iriAt, type Placement } from './identity.js';
import { dependsOnOthers, type IdentityIndex } from './identity-index.js';

/** One record of a finished run. */
export interface RunRecord {
  iri: string;
  identifier: string | undefined;
  title: string | undefined;
  /** Its part of the output, in the form that the target's writer takes. */
  part: unknown;
}

/** A batch's entries, with the pieces that may have to be done again. */
interface Index {
  entries: (Entry & { placement?: Placement })[];
  pieces: (Piece | undefined)[];
}

/** Where a batch's index, findings and parts are in the spool, and which of its entries are written. */
interface SpooledBatch {
  index: number;
  findings: number;
  parts: number;
  written?: Uint8Array;
}

/** A batch that is being settled: `pieces` are those to do again, for the entries at `redone`. */
export interface Unsettled {
  number: number;
  index: Index;
  pieces: Piece[];
  redone: number[];
}

/**
 * Holds the batches' results, on disk once they are many, until all input is read: only then is it known which records
 * have a parent, and whether anything may be written at all.
 */
export class ResultSpool {
  readonly #spool = new Spool();
  readonly #batches: SpooledBatch[] = [];

  constructor(
    readonly identities: IdentityIndex,
    private readonly base: string | undefined,
  ) {}

  /** Call in input order. */
  add(pieces: Piece[], { entries, findings, parts }: BatchResult): void {
    const index: Index = { entries, pieces: [] };
    for (const entry of index.entries) {
      if (entry.kind !== 'record') continue;
      const piece = pieces[entry.piece] as Piece;
      const placement = this.identities.enter(entry.identity, piece.file, entry.line);
      const isAmiss = Boolean(placement.occurrence) || placement.clash !== undefined;
      if (isAmiss) entry.placement = placement;
      if (isAmiss || dependsOnOthers(entry.identity)) index.pieces[entry.piece] = piece;
    }
    const spool = this.#spool;
    this.#batches.push({ index: spool.add(pack(index)), findings: spool.add(findings), parts: spool.add(parts) });
  }

  #get<T>(number: number, what: 'index' | 'findings' | 'parts'): T {
    return unpack<T>(this.#spool.get(this.#batches[number]?.[what] as number));
  }

  /** Each batch, with the records that were done under an assumption that proved wrong. */
  *unsettled(): Generator<Unsettled> {
    const { identities } = this;
    for (let number = 0; identities.hasParents && number < this.#batches.length; number++) {
      for (const entry of this.#get<Index>(number, 'index').entries) {
        if (entry.kind === 'record') identities.offerAsParent(entry.identity, entry.placement ?? {});
      }
    }
    identities.findCircles();
    for (const number of this.#batches.keys()) {
      const index = this.#get<Index>(number, 'index');
      const pieces = new Map<number, Required<Piece>>();
      const redone: number[] = [];
      for (const [at, entry] of index.entries.entries()) {
        if (entry.kind !== 'record') continue;
        const placement = identities.settle(entry.identity, entry.placement ?? {});
        if (Object.keys(placement).length === 0) continue;
        const piece = pieces.get(entry.piece) ?? { ...(index.pieces[entry.piece] as Piece), placements: new Map() };
        pieces.set(entry.piece, piece);
        piece.placements.set(entry.index, placement);
        redone.push(at);
      }
      yield { number, index, pieces: [...pieces.values()], redone };
    }
  }

  /**
   * Takes in what was done again.
   * @param judge Hears each entry's findings, and says whether its record is to be written.
   */
  settle(
    { number, index, redone }: Unsettled,
    again: BatchResult,
    judge: (entry: Entry, findings: Finding[]) => boolean,
  ): void {
    const batch = this.#batches[number] as SpooledBatch;
    const merged = <T>(what: 'findings' | 'parts'): T[] => {
      const [all, fresh] = [this.#get<T[]>(number, what), unpack<T[]>(again[what])];
      redone.forEach((at, order) => (all[at] = fresh[order] as T));
      if (redone.length > 0) batch[what] = this.#spool.add(pack(all));
      return all;
    };
    const findings = merged<Finding[]>('findings');
    if (redone.length > 0) merged('parts');
    // Done again, a record may turn out to be withheld.
    redone.forEach((at, order) => (index.entries[at] = again.entries[order] as Entry));
    batch.written = Uint8Array.from(index.entries, (entry, at) => Number(judge(entry, findings[at] as Finding[])));
  }

  *parts(): Generator<unknown> {
    for (const [number, { written }] of this.#batches.entries()) {
      for (const [at, part] of this.#get<unknown[]>(number, 'parts').entries()) if (written?.[at]) yield part;
    }
  }

  *records(): Generator<RunRecord & { findings: Finding[] }> {
    for (const [number, { written }] of this.#batches.entries()) {
      const [parts, findings] = [this.#get<unknown[]>(number, 'parts'), this.#get<Finding[][]>(number, 'findings')];
      for (const [at, entry] of this.#get<Index>(number, 'index').entries.entries()) {
        if (entry.kind !== 'record' || !written?.[at]) continue;
        const { iri, identifier, title } = entry.identity;
        yield {
          iri: iriAt(iri, entry.placement?.occurrence, this.base),
          identifier,
          title,
          part: parts[at],
          findings: findings[at] ?? [],
        };
      }
    }
  }

  close(): void {
    this.#spool.close();
  }
}
