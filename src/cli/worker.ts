import { once } from 'node:events';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { CrosswalkError } from '../findings/error.js';
import { flagsOf, list } from './flags.js';
import { atLeast, seconds } from './remote-flags.js';

const EXAMPLES = `
Example:
  crosswalk worker --queue redis://queue.example.org:6379

The password for Redis is taken from CROSSWALK_QUEUE_PASSWORD.
SIGTERM or Ctrl-C lets the jobs under way finish. A second one ends the worker at once, and they go to another.`;

export function register(program: Command): void {
  const command = program
    .command('worker')
    .summary('take harvest jobs from a queue')
    .description('Takes the jobs that `crosswalk harvest --queue` puts into Redis, until it is stopped.')
    .option('--queue <url>', 'the address of Redis')
    .option('--concurrency <n>', 'sources at once (default: 4)', atLeast(1))
    .option('--jobs <n>', 'threads for one source (default: 1)', atLeast(1))
    .option('--lease <seconds>', 'silence after which a worker counts as dead (default: 60)', seconds)
    .option('--plugin <file>', 'a plug-in that jobs may name; can be repeated', list)
    .option('--config <file>', 'a YAML or JSON file of these flags')
    .option('-q, --quiet', 'log nothing')
    .addHelpText('after', EXAMPLES)
    .action(async () => {
      const flags = await flagsOf<{ queue?: string; concurrency?: number; lease?: number }>(command);
      const { queue, concurrency = 4, lease = 60, jobs = 1, quiet } = flags;
      if (queue === undefined) throw new CrosswalkError('Give the address of Redis with --queue.');
      const [{ startWorker }, { say }] = await Promise.all([
        import('../remote/queue/worker.js'),
        import('./reporting.js'),
      ]);
      const plugins = (flags.plugin ?? []).map((path) => resolve(path));
      const log = quiet ? () => {} : say;
      const stop = await startWorker({ queue, concurrency, lease, jobs, plugins, log });
      const listening = new AbortController();
      const signals = ['SIGINT', 'SIGTERM'].map((name) => once(process, name, { signal: listening.signal }));
      log('Waiting for jobs.');
      await Promise.race(signals);
      listening.abort();
      log('Finishing the jobs under way.');
      await stop();
    });
}
