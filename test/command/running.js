import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { crosswalk, execute, MAIN, ROOT, scratch } from '#test/support/cli.js';
import { catalog, dataset } from '#test/support/records.js';

export const FAULTS = join(ROOT, 'test/fixtures/faults/loss');
export const SITE = '--base https://example.org/';

/** The text of a data.json of so many records. */
export const many = (count, changes) =>
  catalog(...Array.from({ length: count }, (_, index) => dataset({ identifier: `r${index}`, ...changes }))).content;

export const textOf = (...path) => readFileSync(join(...path), 'utf8');

export const runIn = (cwd, line, options) => crosswalk(line.split(' '), { cwd, ...options });

/** Runs a shell script, in which `crosswalk` is the command. */
export function shell(cwd, script) {
  const env = { ...process.env, NODE: process.execPath, MAIN };
  return execute('sh', ['-c', `crosswalk() { "$NODE" "$MAIN" "$@"; }; ${script}`], { cwd, env });
}

/** Every file's bytes and every folder, hidden ones too. */
export function snapshot(folder) {
  const contentOf = (path) => (statSync(path).isDirectory() ? 'a folder' : readFileSync(path, 'latin1'));
  const names = readdirSync(folder, { recursive: true }).sort();
  return Object.fromEntries(names.map((name) => [name, contentOf(join(folder, name))]));
}

/** Runs a command once. The function that it returns makes a new copy of the folder as the command left it. */
export async function earlierResult(line, files) {
  const first = scratch(files);
  const { code, stderr } = await runIn(first, line, { input: many(3, { title: 'Earlier' }) });
  assert.equal(code, 0, stderr);
  return () => {
    const copy = scratch();
    cpSync(first, copy, { recursive: true });
    return copy;
  };
}

/**
 * Starts the command. `ended` gives its exit code or signal once it and its cleaner are gone.
 * @param prelude Code that runs first in each of its threads, to stop it or make it fail at an exact point.
 */
export function start(cwd, line, prelude = '') {
  const code = `const fs = require('node:fs');\n${prelude}\nrequire('node:module').syncBuiltinESMExports();`;
  const file = join(scratch({ 'prelude.cjs': code }), 'prelude.cjs');
  const child = spawn(process.execPath, ['--require', file, MAIN, ...line.split(' ')], { cwd });
  // A run that ignores its signal must fail the test, not outlive it.
  const leave = setTimeout(() => child.kill('SIGKILL'), 25_000);
  let stderr = '';
  child.stdin.on('error', () => {});
  child.stderr.on('data', (text) => (stderr += text));
  const ended = once(child, 'close').then(([exit, signal]) => (clearTimeout(leave), exit ?? signal));
  const said = async (pattern) => {
    while (!pattern.test(stderr)) {
      const isOver = await Promise.race([once(child.stderr, 'data').then(() => false), ended.then(() => true)]);
      if (isOver) return assert.match(stderr, pattern);
    }
  };
  return { child, ended, said, stderr: () => stderr };
}

/** A prelude that does something in place of the first renaming to a path that matches, or else before it. */
export const atRename = (pattern, action) => `
  const { renameSync } = fs;
  let isDone = false;
  fs.renameSync = (from, to) => {
    if (!isDone && ${pattern}.test(to)) { isDone = true; ${action}; }
    renameSync(from, to);
  };`;

/** A prelude that says "Matching" just before the pattern of slow-pattern.shapes.ttl is tried. */
export const AT_SLOW_PATTERN = String.raw`
  const { test } = RegExp.prototype;
  RegExp.prototype.test = function (text) {
    if (this.source.includes(',?\\s?)*$')) fs.writeSync(2, 'Matching\n');
    return test.call(this, text);
  };`;
