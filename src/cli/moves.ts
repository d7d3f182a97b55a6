import { linkSync, lstatSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { CrosswalkError } from '../findings/error.js';
import { fileError } from '../node/files.js';
import { draftOf, draftsFolderOf } from './drafts.js';
import { isThere, journalIn, undo, type Journal, type Step } from './journal.js';
import { isWithin, missingFolders } from './paths.js';

/** A finished draft, file or folder, and its place. The paths are full, with links followed. */
export interface Move {
  /** Absent when `to` is only removed. */
  from?: string;
  to: string;
  /** A free name under which what stands at `to` is kept. */
  keepAs?: string;
}

/** A full path as a message gives it. */
export function shownPath(path: string): string {
  return isWithin(path, process.cwd()) ? relative('.', path) || '.' : path;
}

function clash(path: string): CrosswalkError {
  return new CrosswalkError('Two results would have this name. Name another file.', { file: shownPath(path) });
}

function stepOf({ from, to, keepAs }: Move): Step {
  const earlier = lstatSync(to, { throwIfNoEntry: false });
  if (earlier?.isDirectory() && from !== undefined && !lstatSync(from).isDirectory())
    throw new CrosswalkError('This is a folder, not a file.', { file: shownPath(to) });
  return { from, to, backup: earlier && (keepAs ?? draftOf(to)) };
}

function journalOf(moves: readonly Move[]): Journal {
  const places = new Set<string>();
  for (const { to } of moves) if (places.size === places.add(to).size) throw clash(to);
  const folders = new Set(moves.flatMap(({ to }) => missingFolders(to)));
  return { steps: moves.map(stepOf), folders: [...folders].sort((a, b) => b.length - a.length) };
}

/** With a second link, the name is never without a file. Folders have none, nor do files on some disks. */
function isLinked(path: string, link: string): boolean {
  try {
    linkSync(path, link);
    return true;
  } catch {
    return false;
  }
}

function take({ from, to, backup }: Step): void {
  if (backup === undefined) {
    // Where case is ignored, two names can turn out to be one.
    if (isThere(to)) throw clash(to);
    mkdirSync(dirname(to), { recursive: true });
  } else if (from === undefined || lstatSync(from).isDirectory() || !isLinked(to, backup)) {
    renameSync(to, backup);
  }
  if (from !== undefined) renameSync(from, to);
}

/** Makes all of these moves or none. If the process dies midway, the cleaner undoes them from the journal. */
export function moveAll(moves: readonly Move[]): void {
  const [first] = moves;
  if (!first) return;
  let [current, journal]: [string, Journal?] = [first.to];
  try {
    const { from, to, keepAs } = first;
    const isOneRename = moves.length === 1 && from !== undefined && !keepAs && missingFolders(to).length === 0;
    if (isOneRename) return renameSync(from, to);
    const [planned, file] = [journalOf(moves), journalIn(draftsFolderOf(to))];
    try {
      writeFileSync(file, JSON.stringify(planned));
      journal = planned;
      for (const step of planned.steps) {
        current = step.to;
        take(step);
      }
      journal = undefined;
    } finally {
      if (journal && undo(journal)) journal = undefined;
      rmSync(file, { force: true });
    }
  } catch (error) {
    const failure = fileError(error, shownPath(current));
    if (journal) failure.message += ' Not all that was replaced before it could be put back.';
    throw failure;
  }
}
