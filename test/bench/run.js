// Usage: npm run bench [-- NAME...]. docs/performance.md says what it needs, and holds its results.
import assert from 'node:assert/strict';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { MAIN, ROOT } from '#test/support/cli.js';
import { shared } from '#test/support/shared.js';
import { copiesOfFederal, FEDERAL } from './catalogs.js';
import { tryLimits } from './limits.js';
import { writeManyIso } from './many-xml.js';
import { compare, once, WORK } from './measure.js';

const [NODE, PYTHON] = [process.execPath, '/usr/bin/python3'];
const peer = (name) => join(ROOT, 'test/bench/peers', name);
const megabytesOf = (name) => Math.round(statSync(join(WORK, name)).size / 1e6).toLocaleString('en');
const prints = (count) => (result) => assert.equal(Number(result.stdout), count, result.stderr.slice(0, 500));

/** crosswalk, which must have read so many records, checked them, and found as many faults as `errors` allows. */
function ours(name, words, read, errors = () => true) {
  const check = ({ stderr }) => {
    const [, records, found] =
      /Read ([\d,]+) as [^]*?([\d,]+) errors?,/.exec(stderr)?.map((text) => Number(text.replaceAll(',', ''))) ?? [];
    assert.ok(records === read && errors(found) && /conforms? to/.test(stderr), stderr);
  };
  return { name, command: [NODE, MAIN, ...words], check };
}

const toDcatAp = (input, ...more) => ['convert', input, '--to', 'dcat-ap', '-o', 'out.ttl', ...more];
const REPORT = ['--report', 'report.json'];
const floor = (file, count) => ({
  name: 'Floor: Node parses and prints the file',
  command: [NODE, peer('floor.js'), file],
  check: prints(count),
});

const BENCHMARKS = {
  federal() {
    compare(
      'The federal corpus (3,357 datasets) to checked DCAT-AP Turtle, with a report',
      [ours('crosswalk', toDcatAp(FEDERAL, ...REPORT), 3357), floor(copiesOfFederal('one.json', 3357), 3357)],
      5,
    );
  },

  shacl() {
    once([NODE, MAIN, 'convert', FEDERAL, '--to', 'dcat-ap', '-o', 'federal.ttl']);
    const official = ['shapes', 'range'].map((name) =>
      readFileSync(shared(`official/dcat-ap-3.0.1/${name}.ttl`), 'utf8'),
    );
    writeFileSync(join(WORK, 'shapes.ttl'), official.join('\n'));
    const files = ['shapes.ttl', 'federal.ttl'];
    // Two federal datasets have no description.
    const violations = 2;
    compare(
      'That Turtle against the official DCAT-AP 3.0.1 shapes and ranges',
      [
        ours(
          'crosswalk',
          ['validate', 'federal.ttl', '--shapes', 'shapes.ttl'],
          3357,
          (errors) => errors === violations,
        ),
        {
          name: 'Apache Jena',
          command: [PYTHON, shared('tools/judge.py'), 'jena', ...files],
          check: ({ stdout }) => assert.equal(stdout.match(/sh:resultSeverity\s+sh:Violation/g).length, violations),
        },
        ...['shacl-engine', 'rdf-validate-shacl'].map((name) => ({
          name,
          command: [NODE, peer('shacl.js'), name, ...files],
          check: prints(violations),
          slow: true,
        })),
      ],
      5,
    );
  },

  iso() {
    const folder = shared('corpus/iso19139/virginia');
    compare(
      "Virginia's 1,260 ISO 19139 records",
      [
        ours('crosswalk, to checked DCAT-AP', toDcatAp(folder), 1260),
        { name: 'OWSLib, only parsing them', command: [PYTHON, peer('owslib_parse.py'), folder], check: prints(1260) },
      ],
      5,
    );
  },

  ten() {
    const file = copiesOfFederal('ten.json', 33_570);
    once([NODE, MAIN, 'convert', file, '--to', 'dcat-ap', '-o', 'ten.nt']);
    const triples = new Set(readFileSync(join(WORK, 'ten.nt'), 'utf8').split('\n').filter(Boolean)).size;
    compare('Ten copies of the federal corpus (33,570 datasets)', [
      floor(file, 33_570),
      ours('crosswalk, to checked DCAT-AP', toDcatAp(file), 33_570),
      ours('The same with `--jobs 1`', toDcatAp(file, '--jobs', '1'), 33_570),
      {
        name: 'rdflib, only building and writing the same triples',
        command: [PYTHON, peer('rdflib_write.py'), 'ten.nt'],
        // rdflib merges a few dates that differ only in spelling.
        check: ({ stdout }) => assert.ok(Number(stdout.split(' ')[1]) > triples * 0.999, stdout),
        timeOf: ({ stdout }) => Number(stdout.split(' ')[0]),
        slow: true,
      },
    ]);
  },

  schema() {
    const file = copiesOfFederal('one.json', 3357);
    compare('The federal corpus against DCAT-US 1.1', [
      ours('crosswalk', ['validate', file], 3357, (errors) => errors > 0),
      {
        name: 'python3-jsonschema',
        command: [PYTHON, shared('tools/judge.py'), 'dcat-us', file],
        check: ({ stdout }) => assert.match(stdout, /^6 datasets wrong in 3357$/m),
      },
    ]);
  },

  errors() {
    const clean = copiesOfFederal('ten.json', 33_570);
    const spoil = (dataset, index) => ({
      ...dataset,
      description: undefined,
      modified: `day ${index}`,
      bureauCode: [`code ${index}`],
    });
    const faulty = copiesOfFederal('faulty.json', 33_570, spoil);
    for (const [title, words, each] of [
      ['`convert --to dcat-ap`', (file) => toDcatAp(file, ...REPORT), 1],
      ['`validate`', (file) => ['validate', file, ...REPORT], 3],
    ]) {
      compare(`${title} on 33,570 datasets, with a report`, [
        ours('As published', words(clean), 33_570),
        ours('Three faults in every record', words(faulty), 33_570, (errors) => errors >= each * 33_570),
      ]);
    }
  },

  million() {
    const sizes = [100_000, 1_000_000];
    const sides = sizes.map((count) =>
      ours(
        `${count.toLocaleString('en')} datasets`,
        toDcatAp(copiesOfFederal(`${count}.json`, count), ...REPORT),
        count,
      ),
    );
    compare('One large data.json to checked DCAT-AP, with a report', sides, 1);
  },

  turtle() {
    once([NODE, MAIN, 'convert', copiesOfFederal('ten.json', 33_570), '--to', 'dcat-ap', '-o', 'ten.ttl']);
    compare(
      `Those 33,570 datasets from Turtle (${megabytesOf('ten.ttl')} MB)`,
      [
        {
          name: 'n3, only parsing them',
          command: [NODE, peer('n3-parse.js'), 'ten.ttl'],
          check: ({ stdout }) => assert.ok(Number(stdout) > 1_000_000, stdout),
        },
        ours('crosswalk, to checked DCAT-AP', toDcatAp('ten.ttl'), 33_570),
        ours('crosswalk, to checked data.json', ['convert', 'ten.ttl', '--to', 'dcat-us', '-o', 'out.json'], 33_570),
      ],
      5,
    );
  },

  jsonld() {
    const file = copiesOfFederal('ten.json', 33_570);
    compare('Those 33,570 datasets to checked DCAT-AP, by syntax', [
      ours('Turtle', toDcatAp(file), 33_570),
      ours('JSON-LD', ['convert', file, '--to', 'dcat-ap', '-o', 'out.jsonld'], 33_570),
    ]);
  },

  shuffled() {
    const count = 315_000;
    once([NODE, MAIN, 'convert', copiesOfFederal('many.json', count), '--to', 'dcat-ap', '-o', 'many.nt']);
    assert.equal(once(['shuf', 'many.nt', '-o', 'many.nt']).status, 0);
    const title = `${count.toLocaleString('en')} datasets as shuffled N-Triples (${megabytesOf('many.nt')} MB)`;
    compare(title, [ours('crosswalk, to checked DCAT-AP', toDcatAp('many.nt'), count)], 1);
  },

  xml() {
    const file = writeManyIso(join(WORK, 'many.xml'), 20_000);
    const title = `20,000 ISO 19139 records in one file (${megabytesOf('many.xml')} MB)`;
    compare(title, [ours('crosswalk, to checked DCAT-AP', toDcatAp(file), 20_000)], 1);
  },

  limits: tryLimits,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
for (const name of names)
  assert.ok(Object.hasOwn(BENCHMARKS, name), `Choose from ${Object.keys(BENCHMARKS).join(', ')}.`);
console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}`);
for (const name of names) BENCHMARKS[name]();
