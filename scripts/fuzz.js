// Usage: npm run fuzz [-- ROUNDS]. Runs the property tests with more cases and fresh seeds.
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';

const tests = readdirSync('test', { recursive: true })
  .map((name) => `test/${name}`)
  .filter((path) => path.endsWith('.test.js') && !/^test.(?:corpus|services)/.test(path))
  .filter((path) => readFileSync(path, 'utf8').includes("from 'fast-check'"));

for (let round = Number(process.argv[2] ?? 3); round > 0 && !process.exitCode; round--) {
  const env = { FUZZ_FACTOR: '20', FUZZ_SEED: String(randomInt(2 ** 31)), ...process.env };
  console.log(`FUZZ_SEED=${env.FUZZ_SEED} FUZZ_FACTOR=${env.FUZZ_FACTOR}`);
  const mocha = ['node_modules/mocha/bin/mocha.js', '--timeout', '0', ...tests];
  process.exitCode = spawnSync(process.execPath, mocha, { env, stdio: 'inherit' }).status;
}
