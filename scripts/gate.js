// Shows that a change leaves results alone: every real input goes to every format, and bytes and findings are compared.
//
//   node scripts/gate.js record FILE   writes this build's digests to FILE
//   node scripts/gate.js check FILE    compares this build with them
//
// --build DIR takes another checkout's build, --quick leaves out the large inputs, --only REGEX picks cases by name,
// and --save DIR keeps each result, to be read with diff.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';

const text = { type: 'string' };
const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { build: text, only: text, save: text, quick: { type: 'boolean' } },
});
const [action, file] = positionals;
if (!['record', 'check'].includes(action) || !file) throw new Error('Usage: gate.js record|check FILE');
const { convert, validate } = await import(pathToFileURL(resolve(flags.build ?? '.', 'dist/index.js')));

const TARGETS = `dcat-us pod-1.0 uk dcat-us-3 dcat dcat-ap dcat-ap-ch dcat-ap-ch-2 schema-org ckan csv xlsx
  dublin-core descmeta`.split(/\s+/);
const defaults = {
  license: 'https://creativecommons.org/licenses/by/4.0/',
  bureauCode: '015:11',
  programCode: '015:001',
  'contactPoint.fn': 'Data desk',
  'contactPoint.hasEmail': 'mailto:data@example.org',
};
const RUNS = {
  validate: {},
  'validate dcat-ap': { profile: 'dcat-ap' },
  ...Object.fromEntries(TARGETS.map((to) => [to, { to }])),
  'dcat-ap jsonld': { to: 'dcat-ap', syntax: 'jsonld', lang: 'fr' },
  'dcat-ap-ch rdfxml': { to: 'dcat-ap-ch', syntax: 'rdfxml', lang: 'de', defaults },
  'dcat-ap public': { to: 'dcat-ap', publicOnly: true, base: 'https://example.org/id/' },
  'dcat-us defaults': { to: 'dcat-us', defaults, lang: 'de' },
};
/** A folder of more files than this is taken in groups of this size. */
const GROUP = 40;

function* inputsIn(folder) {
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  const files = entries.filter((one) => one.isFile()).map(({ name }) => join(folder, name));
  const size = files.length > 5 * GROUP ? GROUP : 1;
  for (let at = 0; at < files.length; at += size) {
    const isLarge = size === 1 ? statSync(files[at]).size > 150_000 || at >= 8 : at > 0;
    if (!(flags.quick && isLarge)) yield files.slice(at, at + size);
  }
  for (const one of entries) if (one.isDirectory()) yield* inputsIn(join(folder, one.name));
}

async function resultOf(files, options) {
  try {
    const { bytes = '', findings, summary } = await (options.to ? convert : validate)(files, { ...options, jobs: 1 });
    return { bytes, findings: [summary, ...findings].map((one) => JSON.stringify(one)).join('\n') };
  } catch (error) {
    return { bytes: '', findings: `${error.name}: ${error.message}`, isRefused: true };
  }
}

const digest = (data) => createHash('sha256').update(data).digest('base64').slice(0, 16);
const digests = {};
let refused = 0;
for (const files of ['corpus', 'samples', 'faults'].flatMap((set) => [...inputsIn(`../shared/${set}`)])) {
  for (const [run, options] of Object.entries(RUNS)) {
    const name = `${files[0].slice('../shared/'.length)} > ${run}`;
    if (flags.only && !new RegExp(flags.only).test(name)) continue;
    const { bytes, findings, isRefused } = await resultOf(files, options);
    digests[name] = { bytes: digest(bytes), findings: digest(findings) };
    if (isRefused) refused++;
    if (!flags.save) continue;
    mkdirSync(flags.save, { recursive: true });
    const path = join(flags.save, name.replace(/[^\w.-]+/g, '_'));
    writeFileSync(`${path}.out`, bytes);
    writeFileSync(`${path}.findings`, findings);
  }
}

const count = Object.keys(digests).length;
if (action === 'record') {
  writeFileSync(file, JSON.stringify(digests));
  console.log(`${count} cases recorded, of which ${refused} are refusals`);
} else {
  const before = JSON.parse(readFileSync(file, 'utf8'));
  const changes = Object.entries(digests).flatMap(([name, now]) => {
    const parts = ['bytes', 'findings'].filter((part) => before[name]?.[part] !== now[part]);
    return parts.length > 0 ? [`${name}: ${parts.join(' and ')}`] : [];
  });
  for (const change of changes) console.log(change);
  console.log(`${count} cases, of which ${refused} are refusals: ${changes.length} differ`);
  process.exitCode = changes.length > 0 || count === 0 ? 1 : 0;
}
