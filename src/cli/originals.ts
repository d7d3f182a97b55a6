import { closeSync, lstatSync, openSync, readSync } from 'node:fs';
import { fileError } from '../node/files.js';
import type { InputFiles } from './input-files.js';
import { isThere } from './journal.js';
import { shownPath, type Move } from './moves.js';

const BLOCK = 256 * 1024;

function haveSameBytes(a: string, b: string): boolean {
  const [first, second] = [lstatSync(a), lstatSync(b)];
  if (!first.isFile() || !second.isFile() || first.size !== second.size) return false;
  const descriptors = [openSync(a, 'r'), openSync(b, 'r')] as const;
  const blockAt = (descriptor: number, at: number): Buffer => {
    const bytes = Buffer.allocUnsafe(BLOCK);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, BLOCK, at));
  };
  try {
    for (let at = 0; at < first.size; at += BLOCK)
      if (!blockAt(descriptors[0], at).equals(blockAt(descriptors[1], at))) return false;
    return true;
  } finally {
    descriptors.forEach(closeSync);
  }
}

/** `NAME.orig`, or else `NAME.2.orig` and so on: the first that is free, or holds the same bytes already. */
function originalOf(path: string): string {
  for (let number = 1; ; number++) {
    const name = number === 1 ? `${path}.orig` : `${path}.${number}.orig`;
    if (!isThere(name) || haveSameBytes(name, path)) return name;
  }
}

/**
 * Has each move that would destroy an input keep it.
 * @param isRewritten Whether the result for this path says all that a catalog there did, in the same format.
 * @returns The moves, and a sentence on what is kept, if anything is.
 */
export function keepOriginals(
  moves: readonly Move[],
  inputs: InputFiles | undefined,
  isRewritten: (path: string) => boolean = () => false,
): { moves: Move[]; notice?: string } {
  const kept: [string, string][] = [];
  const keeping = (move: Move): Move => {
    const { from, to } = move;
    try {
      const role = inputs?.roleAt(to);
      if (!role || (role === 'catalog' && isRewritten(to)) || (from !== undefined && haveSameBytes(from, to)))
        return move;
      const original = originalOf(to);
      kept.push([to, original]);
      return isThere(original) ? move : { ...move, keepAs: original };
    } catch (error) {
      throw fileError(error, shownPath(to));
    }
  };
  const all = moves.map(keeping);
  const [input, original] = kept[0]?.map(shownPath) ?? [];
  if (input === undefined) return { moves: all };
  const more = kept.length > 1 ? ` So are ${kept.length - 1} more, each under its own name and .orig.` : '';
  return { moves: all, notice: `This run read ${input} and replaced it. The original is kept as ${original}.${more}` };
}
