import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { MAIN, ROOT } from '#test/support/cli.js';
import { catalog, dataset } from '#test/support/records.js';

export const EXAMPLES = join(ROOT, 'data/examples');

/** Starts `crosswalk serve` on a free port. `stop()` sends it a signal, and gives its exit code. */
export async function startServer(...flags) {
  const child = spawn(process.execPath, [MAIN, 'serve', '--port', '0', ...flags], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exit = once(child, 'close');
  let log = '';
  const origin = await new Promise((resolve, reject) => {
    child.stderr.on('data', (chunk) => {
      const address = /(http:\S+)\/ /.exec((log += chunk));
      if (address) resolve(address[1]);
    });
    exit.then(() => reject(new Error(log)));
  });
  const stop = async (signal = 'SIGTERM') => {
    child.kill(signal);
    return (await exit)[0];
  };
  return { origin, stop, log: () => log };
}

/** A form of `[part, content, file name]`; with no file name, the part is a plain field. */
export function formOf(...parts) {
  const form = new FormData();
  for (const [part, content, name] of parts) {
    if (name === undefined) form.append(part, content);
    else form.append(part, new Blob([content]), name);
  }
  return form;
}

/** Checks that a response is an RFC 9457 document of this status and kind, and returns it. */
export async function problemIn(response, status, kind) {
  const problem = await response.json();
  assert.deepEqual(
    [response.status, problem.status, problem.type, response.headers.get('content-type')],
    [status, status, `urn:dcat-crosswalk:problem:${kind}`, 'application/problem+json'],
    problem.detail,
  );
  assert.ok(problem.title && problem.detail);
  return problem;
}

/** The text of a data.json of so many sound records. */
export function catalogOfSize(length, changes = {}) {
  return catalog(...Array.from({ length }, (_, index) => dataset({ identifier: `lake-${index}`, ...changes }))).content;
}
