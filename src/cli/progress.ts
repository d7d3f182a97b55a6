import { formatCount } from '../findings/text.js';
import type { Progress } from '../pipeline/run.js';

const BAR = 24;
const EVERY_MS = 100;

/** A progress bar on standard error, shown only on a terminal and only once a run has taken a moment. */
export class ProgressBar {
  #last = performance.now() + 2 * EVERY_MS;
  #isShown = false;

  readonly update = ({ records, bytes, totalBytes }: Progress): void => {
    if (!process.stderr.isTTY || performance.now() - this.#last < EVERY_MS) return;
    this.#last = performance.now();
    this.#isShown = true;
    const share = totalBytes ? Math.min(1, bytes / totalBytes) : undefined;
    const bar =
      share === undefined
        ? ''
        : `${'█'.repeat(Math.round(share * BAR)).padEnd(BAR, '░')} ${Math.floor(share * 100)}%  `;
    process.stderr.write(`\r${bar}${formatCount(records)} records\x1b[K`);
  };

  clear(): void {
    if (this.#isShown) process.stderr.write('\r\x1b[K');
    this.#isShown = false;
  }
}
