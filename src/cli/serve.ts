import { InvalidArgumentError, type Command } from 'commander';
import { CrosswalkError, messageOf } from '../findings/error.js';
import { DEFAULT_SERVER_LIMITS, MB } from '../server/limits.js';
import { parseSize } from '../syntax/limits.js';
import { onFirstSignal } from './signals.js';

const EXAMPLES = `
Examples:
  crosswalk serve
  curl --data-binary @data.json 'http://127.0.0.1:8080/convert?to=dcat-ap'

The server has no log-in. Put a proxy that has one before it if --host opens it to others.`;

interface ServeFlags {
  port: number;
  host: string;
  maxSize?: number;
  timeout: number;
  jobs: number;
  maxWaiting: number;
}

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

function size(text: string): number {
  const bytes = parseSize(text);
  if (bytes && bytes <= 1024 * MB) return bytes;
  throw new InvalidArgumentError('Give a size such as 200MB, up to 1GB.');
}

async function serve({ port, host, maxSize = DEFAULT_SERVER_LIMITS.size, timeout, jobs, maxWaiting }: ServeFlags) {
  const { createServer } = await import('../server/server.js');
  const server = await createServer({ size: maxSize, time: timeout, jobs, queue: maxWaiting });
  const address = await server.listen({ port, host }).catch(async (error: NodeJS.ErrnoException) => {
    await server.close();
    if (error.code === 'EADDRINUSE') throw new CrosswalkError(`Port ${port} is in use. Choose another with --port.`);
    throw new CrosswalkError(`Can't listen on ${host}, port ${port} (${messageOf(error)}).`);
  });
  onFirstSignal(() => {
    console.error('Stopping when the jobs in hand are done. Press Ctrl+C to stop at once.');
    void server.close();
  });
  console.error(`crosswalk is at ${address}/ (Ctrl+C stops it)`);
}

export function register(program: Command): void {
  const limits = DEFAULT_SERVER_LIMITS;
  program
    .command('serve')
    .summary('serve a web page and an HTTP API')
    .description('Serves a web page and an HTTP API that convert and validate catalogs.')
    .option('--port <n>', 'the port to listen on; 0 takes any free one', wholeNumber(0, 65_535), 8080)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--max-size <size>', `the largest request (default: ${limits.size / MB}MB)`, size)
    .option('--timeout <seconds>', 'the longest time for an upload, and for a job', wholeNumber(1, 86_400), limits.time)
    .option('--jobs <n>', 'jobs that run at once', wholeNumber(1, 256), limits.jobs)
    .option('--max-waiting <n>', 'further requests that may wait', wholeNumber(0, 10_000), limits.queue)
    .addHelpText('after', EXAMPLES)
    .action(serve);
}
