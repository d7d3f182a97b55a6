import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '#test/support/cli.js';

export const WORK = scratch();

/** Runs a whole process under GNU time. */
export function once(command) {
  const file = join(WORK, 'time.txt');
  const start = performance.now();
  const done = spawnSync('/usr/bin/time', ['-f', '%M', '-o', file, ...command], {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    cwd: WORK,
  });
  assert.ifError(done.error);
  const seconds = (performance.now() - start) / 1000;
  return { ...done, seconds, megabytes: Number(readFileSync(file, 'utf8').trim().split('\n').at(-1)) / 1024 };
}

/**
 * Times several sides in turn, so that a busy moment of the machine hits them alike, and prints their medians.
 * @param sides Each has a name, a command, and a check that it did the work. Ratios are to the first.
 */
export function compare(title, sides, rounds = 3) {
  const results = sides.map(() => []);
  for (let round = 0; round < rounds; round++) {
    sides.forEach(({ command, check, slow, timeOf }, index) => {
      if (slow && round > 0) return;
      const result = once(command);
      check(result);
      result.seconds = timeOf?.(result) ?? result.seconds;
      results[index].push(result);
    });
  }
  const medians = results.map((all) => all.map(({ seconds }) => seconds).sort((a, b) => a - b)[all.length >> 1]);
  console.log(`\n### ${title}\n\n| | Seconds | Times the first | Peak MB |\n| --- | --- | --- | --- |`);
  sides.forEach(({ name }, index) => {
    const peak = Math.max(...results[index].map(({ megabytes }) => megabytes));
    console.log(
      `| ${name} | ${medians[index].toFixed(2)} | ${(medians[index] / medians[0]).toFixed(2)} | ${Math.round(peak)} |`,
    );
  });
}
