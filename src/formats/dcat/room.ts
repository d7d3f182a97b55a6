// A file of any size is spooled, but it may hold one record that is too large to be checked and written in the heap.
import type { Resource } from '../../graph/graph.js';
import { PREFIXES, RDF_TYPE } from '../../graph/vocabulary.js';
import { ensureRoom } from '../../syntax/memory.js';
import type { SpooledGraph } from '../../syntax/rdf/spool/spooled-graph.js';
import { WORDS, type Piece } from './piece.js';

/**
 * The bytes of heap that it takes to lift, check and write each of these, as measured on very large records.
 * A triple that only mentions another record takes less, and so does one that is copied but never lifted.
 */
const COST = { triple: 900, mention: 400, strayTriple: 700, character: 6, findingsOfClass: 4500, node: 50 };
/** The results of about a hundred pieces are held together, and are about half of what it took to make them. */
const KEPT = { share: 0.5, fading: 0.99 };

/** Profiles recommend several properties for each of DCAT's classes, and each that is missing is a finding. */
function costOfClass(predicate: string | undefined, object: string | undefined): number {
  return predicate === RDF_TYPE && object?.startsWith(PREFIXES.dcat) ? COST.findingsOfClass : 0;
}

/** The lists of a file's records are on the heap. */
export function ensureRoomForContents({ size, file }: SpooledGraph): void {
  ensureRoom(size * COST.node, file);
}

/** Gives a check for the pieces of one file, which throws at the first for which the heap has no room. */
export function roomForPieces(): (piece: Piece) => Piece {
  let held = 0;
  return (piece) => {
    const { file, nodes, terms, triples, objects } = piece;
    const others = new Set(piece.elsewhere);
    let cost = 0;
    objects.forEach((object, at) => {
      const isNode = typeof object === 'number';
      if (others.has(triples[at * WORDS] as number) || (isNode && others.has(object))) cost += COST.mention;
      else if (isNode) cost += COST.triple + costOfClass(terms[triples[at * WORDS + 1] as number], nodes[object]);
      else cost += COST.triple + object.length * COST.character;
    });
    ensureRoom(held + cost, file);
    held = held * KEPT.fading + cost * KEPT.share;
    return piece;
  };
}

/** The same for the subjects that belong to no record, which are copied, checked and written together. */
export function ensureRoomForStrays(strays: readonly Resource[], file: string): void {
  const nodes = new Set(strays);
  let cost = 0;
  for (const node of nodes) {
    for (const [predicate, statements] of node.properties) {
      for (const { object } of statements) {
        const isText = object.termType === 'Literal';
        cost +=
          COST.strayTriple + (isText ? object.value.length * COST.character : costOfClass(predicate, object.value));
        if (!isText) nodes.add(object);
      }
    }
  }
  ensureRoom(cost, file);
}
