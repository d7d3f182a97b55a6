import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert } from '#src/index.js';
import { buildSite } from '#src/server/site/build.js';
import { scratch } from '#test/support/cli.js';
import { TARGETS, textOf } from '#test/support/markers.js';

/** What `--public-only` gives in every format, as pairs of a name and a text. */
export async function publicOutputs(input, options) {
  const outputs = [];
  for (const to of TARGETS) {
    outputs.push([to, textOf(await convert(input, { to, publicOnly: true, jobs: 1, ...options }), to)]);
  }
  return outputs;
}

/** Each file of a site, as its path, and its path with its text. The run's hints are beside them. */
export async function siteOf(input, options) {
  const folder = scratch();
  for (const name of ['assets', 'datasets', 'metadata']) mkdirSync(join(folder, name));
  const settings = { base: 'https://data.example.org/', publicOnly: true, jobs: 1, ...options };
  const { output, hints } = await buildSite([input].flat(), () => folder, settings, {});
  output.close();
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => [path, `${path.slice(folder.length)}\n${readFileSync(path, 'utf8')}`]);
  return Object.assign(files, { hints });
}
