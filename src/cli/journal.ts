import { lstatSync, readFileSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/** One change of a name. All paths are absolute. */
export interface Step {
  /** Absent when `to` is only removed. */
  from?: string;
  to: string;
  /** Where what stood at `to` is put. Absent when nothing stood there. */
  backup?: string;
}

/** What a replacement is about to do. How far it got can be told from the files themselves. */
export interface Journal {
  steps: Step[];
  /** The folders that it makes on the way, the deepest first. */
  folders: string[];
}

/** In a folder of drafts, this file stands for as long as a replacement is under way. */
export const journalIn = (drafts: string): string => join(drafts, 'journal.json');

export const isThere = (path: string): boolean => lstatSync(path, { throwIfNoEntry: false }) !== undefined;

function undoStep({ from, to, backup }: Step): void {
  const isMoved = from !== undefined && !isThere(from);
  if (backup === undefined) return void (isMoved && renameSync(to, from));
  if (!isThere(backup)) return;
  if (isMoved && lstatSync(to).isDirectory()) renameSync(to, from);
  renameSync(backup, to);
  // Renaming does nothing when both names are links to one file.
  rmSync(backup, { force: true });
}

/** Puts back as much as it can, and says whether that was all. */
export function undo({ steps, folders }: Journal): boolean {
  let isWhole = true;
  for (const step of steps.toReversed()) {
    try {
      undoStep(step);
    } catch {
      isWhole = false;
    }
  }
  for (const folder of folders) {
    try {
      rmdirSync(folder);
    } catch {
      // It was not made yet, or another process has put something in it.
    }
  }
  return isWhole;
}

export function readJournal(drafts: string): Journal | undefined {
  try {
    return JSON.parse(readFileSync(journalIn(drafts), 'utf8')) as Journal;
  } catch {
    // Nothing is moved before the journal is whole.
    return undefined;
  }
}
