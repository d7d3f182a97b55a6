// Node runs a signal's listeners only between tasks, so with one, a slow regular expression can't be stopped. The command
// therefore has none: the system ends it wherever it stands, and `cleaner.ts` removes what it leaves.
import { once } from 'node:events';
import { constants } from 'node:os';
import { parentPort, Worker } from 'node:worker_threads';

const STOPPING = ['SIGINT', 'SIGTERM'] as const;
/** How long a thread that was asked to stop may go without turning its event loop. */
const PATIENCE_MS = 1500;

/** The first process of a container gets only the signals that it listens for. */
export function listenIfFirstProcess(): void {
  if (process.pid !== 1) return;
  for (const signal of ['SIGHUP', ...STOPPING] as const) {
    process.on(signal, () => {
      // A command that listens too shuts down by itself.
      if (process.listenerCount(signal) === 1) endBy(signal);
    });
  }
}

function endBy(signal: NodeJS.Signals): void {
  if (process.pid === 1) process.exit(128 + constants.signals[signal]);
  process.kill(process.pid, signal);
}

/** Calls `stop` at the first SIGINT or SIGTERM. With no listener left, a second one ends the process at once. */
export function onFirstSignal(stop: (signal: NodeJS.Signals) => void): void {
  const listener = (signal: NodeJS.Signals): void => {
    for (const name of STOPPING) process.off(name, listener);
    stop(signal);
  };
  for (const name of STOPPING) process.on(name, listener);
}

/**
 * Runs the command in a thread, for one that both listens for signals and converts. The first signal is passed on to its
 * listeners. The process ends at once if there are none, or if the thread is stuck.
 * @returns The exit code.
 */
export async function runInThread(main: URL): Promise<number> {
  const thread = new Worker(main, { argv: process.argv.slice(2) });
  onFirstSignal((signal) => {
    const deadline = setTimeout(() => {
      console.error('crosswalk: A job does not respond, so it is not waited for.');
      endBy(signal);
    }, PATIENCE_MS).unref();
    thread.on('message', (isStopping: boolean) => (isStopping ? deadline.refresh() : endBy(signal)));
    thread.postMessage(signal);
  });
  return ((await once(thread, 'exit')) as [number])[0];
}

/** The thread's side of `runInThread`. */
export function hearSignalsInThread(): void {
  parentPort?.once('message', (signal: NodeJS.Signals) => {
    const isStopping = process.emit(signal, signal);
    parentPort?.postMessage(isStopping);
    setInterval(() => parentPort?.postMessage(isStopping), PATIENCE_MS / 15).unref();
  });
  parentPort?.unref();
}
