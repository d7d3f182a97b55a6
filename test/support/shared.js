import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { execute, ROOT } from './cli.js';

/** A path in the folder of real catalogs, official schemas and the judge, which lies beside the project. */
export function shared(path) {
  const full = join(ROOT, '../shared', path);
  assert.ok(existsSync(full), `${full} is missing`);
  return full;
}

/** The verdict of software that shares no code with crosswalk: how many things are wrong, in how many. */
export const judge = (...args) => verdictOf('tools/judge.py', args);

/** As `judge`, for the further formats and profiles. It counts files. */
export const check = (...args) => verdictOf('tools/checks.py', args);

async function verdictOf(tool, args) {
  const { stdout, stderr } = await execute('/usr/bin/python3', [shared(tool), ...args]);
  const [, wrong, total] = /^(\d+) [a-z ]+ in (\d+)$/m.exec(stdout) ?? assert.fail(`No verdict: ${stdout}${stderr}`);
  return { wrong: Number(wrong), total: Number(total), text: stdout };
}
