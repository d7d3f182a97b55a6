import type { ChildProcess } from 'node:child_process';
import { hash, randomUUID } from 'node:crypto';
import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { basename, join } from 'node:path';
import { packagePath } from '../node/package-files.js';
import { nearestFolder } from './paths.js';

const DRAFTS_FOLDER = /^\.crosswalk-([\da-f]{8})-(\d+)-[\da-f]{8}\.tmp$/;
/** How release 0.1.0 names a draft. */
const NAMED_DRAFT = /^\.(.+)\.[\da-f]{8}\.tmp$/;
const DAY_MS = 24 * 60 * 60 * 1000;

/** This process's hidden folders of drafts, by the folder that each stands in. */
const own = new Map<string, string>();
let count = 0;
let cleaner: ChildProcess | undefined;

/** Names the set of processes in which a process id means something: a machine, or a container on it. */
function machine(): string {
  const namespace = '/proc/self/ns/pid';
  return hash('sha256', hostname() + (existsSync(namespace) ? readlinkSync(namespace) : '')).slice(0, 8);
}

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Whether a run on another machine is alive can't be asked, so its drafts get a day. */
function isAbandoned(path: string, target: string): boolean {
  const [, owner, pid] = DRAFTS_FOLDER.exec(basename(path)) ?? [];
  if (owner === undefined) return NAMED_DRAFT.exec(basename(path))?.[1] === basename(target);
  return owner === machine() ? !isRunning(Number(pid)) : Date.now() - lstatSync(path).mtimeMs > DAY_MS;
}

/** Removes what a run left that was killed together with its cleaner, as by a power cut. */
function sweep(folder: string, drafts: string, target: string): void {
  const attempt = (act: () => void): void => {
    try {
      act();
    } catch {
      // What another user left, or another run has just removed, is no reason to fail.
    }
  };
  attempt(() => {
    const paths = readdirSync(folder).flatMap((name) => (name.endsWith('.tmp') ? [join(folder, name)] : []));
    for (const path of paths.filter((one) => one !== drafts)) {
      attempt(() => {
        if (!isAbandoned(path, target)) return;
        // Moved in one step first: should its run be alive after all, that fails, and does not publish half a draft.
        const taken = join(drafts, basename(path));
        renameSync(path, taken);
        rmSync(taken, { recursive: true });
      });
    }
  });
}

function removeDrafts(): void {
  for (const drafts of own.values()) {
    try {
      rmSync(drafts, { recursive: true, force: true });
    } catch {
      // The next run that writes there removes it.
    }
  }
  own.clear();
  // With the reference, Node waits for it to end, so that no orphan is left.
  cleaner?.ref();
  cleaner?.kill('SIGKILL');
  cleaner = undefined;
}
process.on('beforeExit', removeDrafts).on('exit', removeDrafts);

/**
 * A signal ends this process wherever it stands, so another one has to clean up. That one is in no process group of
 * ours, which Ctrl+C would reach. It shares standard error, so whoever reads that to its end finds the work done.
 */
function startCleaner(): ChildProcess {
  const { spawn } = process.getBuiltinModule('node:child_process');
  const child = spawn(process.execPath, [packagePath('dist/cli/cleaner.js')], {
    detached: true,
    windowsHide: true,
    stdio: ['pipe', 'ignore', 'inherit'],
    env: { ...process.env, NODE_OPTIONS: '' },
  });
  // Without a cleaner the run is still sound: the next one removes what a signal leaves.
  for (const emitter of [child, child.stdin]) emitter?.on('error', () => {});
  child.unref();
  return child;
}

/** Throws when no draft could be made for a full path. It makes none, so a run has nothing on disk while it only reads. */
export function checkWritable(path: string): void {
  accessSync(nearestFolder(path), constants.W_OK);
}

/**
 * The hidden folder for drafts of a full path, on the same disk. Only its owner can look into it, so a web server can't.
 * It is removed however the process ends.
 */
export function draftsFolderOf(path: string): string {
  const folder = nearestFolder(path);
  let drafts = own.get(folder);
  if (drafts !== undefined) return drafts;
  drafts = join(folder, `.crosswalk-${machine()}-${process.pid}-${randomUUID().slice(0, 8)}.tmp`);
  (cleaner ??= startCleaner()).stdin?.write(`${JSON.stringify(drafts)}\n`);
  mkdirSync(drafts, { mode: 0o700 });
  own.set(folder, drafts);
  sweep(folder, drafts, path);
  return drafts;
}

/** A new name for a file or folder that is to take the place of a full path. */
export function draftOf(path: string): string {
  return join(draftsFolderOf(path), String(count++));
}
