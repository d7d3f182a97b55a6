import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PREFIXES } from '#src/graph/vocabulary.js';
import { crosswalk, scratch } from '#test/support/cli.js';

const { dcat, dct, rdf } = PREFIXES;
const EX = 'https://example.org/';
const times = (count, write, gap = '\n') => Array.from({ length: count }, (_, n) => write(n)).join(gap);
const TURTLE = `@prefix dcat: <${dcat}> . @prefix dct: <${dct}> . @prefix : <${EX}> .\n`;
const described = (n) => `:d${n} a dcat:Dataset; dct:title "Lake ${n}"; dct:description "Its depth" .`;
const xml = (body, prolog = '') =>
  `${prolog}<rdf:RDF xmlns:rdf="${rdf}" xmlns:dcat="${dcat}" xmlns:dct="${dct}">${body}</rdf:RDF>`;
const MANY = 80_000;

/** So many records, each with so long a text, are more than the heap. Their classes all come last. */
const [LARGE, TEXT] = [1200, 'depth '.repeat(8000)];
const lines = (graph) =>
  times(
    LARGE,
    (n) => `<${EX}d${n}> <${dct}title> "Lake ${n}" ${graph}.\n<${EX}d${n}> <${dct}description> "${TEXT}" ${graph}.\n`,
  ) + times(LARGE, (n) => `<${EX}d${n}> <${rdf}type> <${dcat}Dataset> ${graph}.`);
const STREAMED = {
  Turtle: () => TURTLE + lines(''),
  TriG: () => `${TURTLE}:g { ${lines('')} }`,
  'N-Triples': () => lines(''),
  'N-Quads': () => lines(`<${EX}g> `),
  'RDF/XML': () =>
    xml(
      times(
        LARGE,
        (n) => `<rdf:Description rdf:about="${EX}d${n}" dct:title="Lake ${n}" dct:description="${TEXT}"/>`,
        '',
      ) + times(LARGE, (n) => `<dcat:Dataset rdf:about="${EX}d${n}"/>`, ''),
    ),
};

/** Each would end V8 with a heap of 48 MB. */
const TOO_LARGE = {
  'JSON-LD': () =>
    `{"@context": {"@vocab": "${dcat}"}, "@graph": [${times(MANY, (n) => `{"@type": "Dataset", "keyword": "${n}"}`, ',')}]}`,
  'one long text': () => `${TURTLE}:d a dcat:Dataset; dct:title "${'€ word '.repeat(4_000_000)}" .`,
  'one large record': () =>
    TURTLE +
    described(0) +
    times(12_000, (n) => `:d0 dcat:distribution [ a dcat:Distribution; dcat:accessURL :f${n} ] .`),
  'one large structure in no record': () =>
    TURTLE + described(0) + times(25_000, (n) => `:k${n} a :Term; dct:title "${n}"; :next :k${n + 1} .`),
  'entities that expand': () =>
    xml(
      `<dcat:Dataset><dct:title>${'&a;'.repeat(150)}</dct:title></dcat:Dataset>`,
      `<!DOCTYPE r [<!ENTITY a "${'€'.repeat(200_000)}">]>`,
    ),
};

function inSmallHeap(args, files) {
  const cwd = scratch(files);
  return crosswalk(args, { cwd, env: { ...process.env, NODE_OPTIONS: '--max-old-space-size=48' } }).then((result) => ({
    ...result,
    cwd,
  }));
}

describe('RDF and the size of the heap', () => {
  const REFUSAL = /^crosswalk: in: This RDF is too large for the 48 MB of memory .*--max-old-space-size=\d+\.\n$/;

  for (const [what, content] of Object.entries(TOO_LARGE)) {
    it(`refuses ${what} in one sentence, and replaces nothing`, async () => {
      const files = { in: content(), 'out.ttl': 'earlier' };
      for (const args of [
        ['validate', 'in'],
        ['convert', 'in', '--to', 'dcat-ap', '-o', 'out.ttl'],
      ]) {
        const { code, stderr, cwd } = await inSmallHeap(args, files);
        assert.match(stderr, REFUSAL);
        assert.deepEqual([code, readFileSync(join(cwd, 'out.ttl'), 'utf8')], [2, 'earlier']);
      }
    });
  }

  for (const [syntax, content] of Object.entries(STREAMED)) {
    it(`converts ${syntax} that is larger than the heap`, async () => {
      const { code, stderr, cwd } = await inSmallHeap(['convert', 'in', '--to', 'dcat-ap', '-o', 'out.nt'], {
        in: content(),
      });
      assert.match(stderr, /1,200 records conform/);
      assert.equal(code, 0);
      assert.equal(readFileSync(join(cwd, 'out.nt'), 'utf8').split(`description> "${TEXT}"`).length - 1, LARGE);
    });
  }

  it('writes more subjects in no record than fit the heap together', async () => {
    const files = { in: TURTLE + described(0) + times(25_000, (n) => `:k${n} a :Term; dct:title "${n}" .`) };
    const { code, cwd } = await inSmallHeap(['convert', 'in', '--to', 'dcat', '-o', 'out.nt'], files);
    assert.equal(code, 0);
    assert.equal(readFileSync(join(cwd, 'out.nt'), 'utf8').split(`<${EX}Term>`).length - 1, 25_000);
  });

  it('reads files that fit one by one, whatever garbage the earlier ones leave', async () => {
    const files = Object.fromEntries(
      [0, 1, 2].map((file) => [`in/${file}.ttl`, TURTLE + times(5000, (n) => described(`${file}-${n}`))]),
    );
    const { code, stderr } = await inSmallHeap(['convert', 'in', '--to', 'dcat', '-o', 'out.nt', '--jobs', '1'], files);
    assert.match(stderr, /Read 15,000 as dcat; wrote 15,000/);
    assert.equal(code, 0);
  });
});
