import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { MAIN } from '#test/support/cli.js';
import { once, WORK } from './measure.js';

const MB = 1024 * 1024;
const START = '{"conformsTo": "https://project-open-data.cio.gov/v1.1/schema", "dataset": [{"title": ';
const laughs = (root, body) => {
  const entities = Array.from({ length: 12 }, (_, at) => `<!ENTITY e${at + 1} "${`&e${at};`.repeat(10)}">`).join('');
  return `<!DOCTYPE ${root} [<!ENTITY e0 "laugh">${entities}]>${body}`;
};
const RDF = 'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dcat="http://www.w3.org/ns/dcat#"';
const TURTLE = '@prefix dcat: <http://www.w3.org/ns/dcat#> .\n<urn:x:a> a dcat:Dataset ; dcat:keyword ';
const bomb = () => Buffer.from(`${START}"`.padEnd(500 * MB));

const INPUTS = [
  ['A JSON record of 100 MB', 'record.json', () => `${START}"${'x'.repeat(100 * MB)}"}]}`, /--limit record/],
  [
    'A table row of 100 MB',
    'row.csv',
    () => `title,description,identifier\nA,"${'x'.repeat(100 * MB)}",a\n`,
    /--limit record/,
  ],
  [
    'An XML file of 100 MB',
    'record.xml',
    () => `<metadata><idinfo>${'<a/>'.repeat(25 * MB)}</idinfo></metadata>`,
    /--limit record/,
  ],
  ['JSON nested a million deep', 'deep.json', () => `${START}${'['.repeat(1e6)}${']'.repeat(1e6)}}]}`, /--limit depth/],
  [
    'XML nested a million deep',
    'deep.xml',
    () => `<metadata><idinfo>${'<a>'.repeat(1e6)}${'</a>'.repeat(1e6)}</idinfo></metadata>`,
    /deep/,
  ],
  [
    'Turtle nested a million deep',
    'deep.ttl',
    () => `${TURTLE}${'[ dcat:a '.repeat(1e6)}1${']'.repeat(1e6)}.`,
    /--limit depth/,
  ],
  [
    'XML entities that expand to terabytes',
    'laughs.xml',
    () => laughs('metadata', '<metadata><idinfo>&e12;</idinfo></metadata>'),
    /entit/i,
  ],
  [
    'The same in RDF/XML',
    'laughs.rdf',
    () =>
      laughs('rdf:RDF', `<rdf:RDF ${RDF}><dcat:Dataset><dcat:keyword>&e12;</dcat:keyword></dcat:Dataset></rdf:RDF>`),
    /entit/i,
  ],
  ['A gzip file that unpacks to 500 MB', 'bomb.gz', () => gzipSync(bomb()), /--limit expansion/],
  ['A zip file that does', 'bomb.zip', () => zipSync({ 'a.json': bomb() }), /--limit expansion/],
  [
    'A workbook that does',
    'bomb.xlsx',
    () => zipSync({ '[Content_Types].xml': Buffer.from('<Types/>'), 'xl/workbook.xml': bomb() }),
    /--limit (expansion|memory)/,
  ],
  ['Turtle of 300 MB', 'large.ttl', () => `${TURTLE}${'"keyword", '.repeat(29 * MB)}"last" .`, /--limit memory/],
];

/** Tries each limit with the heap capped at 512 MB and the time at 20 seconds. */
export function tryLimits() {
  console.log('\n### Input over a limit\n\n| | Seconds until refused | Peak MB |\n| --- | --- | --- |');
  for (const [name, file, content, message] of INPUTS) {
    writeFileSync(join(WORK, file), content());
    const { status, stderr, seconds, megabytes } = once([
      'timeout',
      '20',
      process.execPath,
      '--max-old-space-size=512',
      MAIN,
      'convert',
      file,
      '--to',
      'dcat-ap',
    ]);
    assert.equal(status, 2, `${name}: ${stderr.slice(0, 500)}`);
    assert.match(stderr, message);
    console.log(`| ${name} | ${seconds.toFixed(2)} | ${Math.round(megabytes)} |`);
    writeFileSync(join(WORK, file), '');
  }
}
