// A process of its own, which outlives a run that a signal or a crash has ended. The run names its folders of drafts on
// standard input, and the system closes that however the run ends. A run that ends by itself ends this process first.
import { rmSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { readJournal, undo } from './journal.js';

// A service manager sends its signal to every process of the service.
for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM']) process.on(signal, () => {});

const lines = (await text(process.stdin)).split('\n').slice(0, -1);
const folders = lines.map((line) => JSON.parse(line) as string);
for (const journal of folders.map(readJournal)) if (journal) undo(journal);
for (const folder of folders) {
  try {
    rmSync(folder, { recursive: true, force: true });
  } catch {
    // The next run that writes there removes it.
  }
}
