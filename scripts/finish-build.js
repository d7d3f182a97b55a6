// Runs after tsc. Both steps only shorten start-up: everything works without them.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { digestOf, PARSED_MAPPINGS, YamlValue } from '#src/syntax/yaml.js';

// Node takes about 2 ms to load each module, so the command is joined into a few. Packages stay outside.
rmSync('dist/bin', { recursive: true, force: true });
await build({
  entryPoints: { crosswalk: 'dist/cli/main.js' },
  outdir: 'dist/bin',
  bundle: true,
  splitting: true,
  packages: 'external',
  format: 'esm',
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
});

const texts = readdirSync('mappings').map((name) => [name, readFileSync(`mappings/${name}`, 'utf8')]);
const parsed = texts.map(([name, text]) => [digestOf(text), YamlValue.parse(text, `mappings/${name}`).value]);
writeFileSync(PARSED_MAPPINGS, JSON.stringify(Object.fromEntries(parsed)));
