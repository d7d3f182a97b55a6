import { existsSync, realpathSync, statSync, type BigIntStats } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';

/** A path's full form with all links followed. Its last parts need not exist. */
export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? resolve(path) : join(realPathOf(dirname(path)), basename(path));
  }
}

/** The folders above a full path that do not exist, the deepest first. */
export function missingFolders(path: string): string[] {
  const folder = dirname(path);
  return folder === path || existsSync(folder) ? [] : [folder, ...missingFolders(folder)];
}

/** The closest folder above a full path that exists. */
export function nearestFolder(path: string): string {
  return dirname(missingFolders(path).at(-1) ?? path);
}

/** Whether a full path is this other one, or lies under it. */
export function isWithin(path: string, outer: string): boolean {
  return (path + sep).startsWith(join(outer, sep));
}

/** The same for all names of a file. Some network drives number no files; there it is the real path. */
export function identityOf(path: string, { dev, ino }: BigIntStats): string {
  return ino === 0n ? realPathOf(path) : `${dev}:${ino}`;
}

/** The identity of the file that a path leads to, if there is one. */
export function identityAt(path: string): string | undefined {
  try {
    return identityOf(path, statSync(path, { bigint: true }));
  } catch {
    return undefined;
  }
}

/** Whether two paths name one file, also through a link, or one that is not there yet. */
export function isSameFile(a: string, b: string): boolean {
  return (identityAt(a) ?? realPathOf(a)) === (identityAt(b) ?? realPathOf(b));
}

export function isFolder(path: string): boolean {
  try {
    return /[/\\]$/.test(path) || statSync(path).isDirectory();
  } catch {
    // What is wrong with the path shows when it is written to.
    return false;
  }
}
