import assert from 'node:assert/strict';
import fc from 'fast-check';
import { PREFIXES } from '#src/graph/vocabulary.js';
import { convert, validate } from '#src/index.js';
import { parseRdf, spoolRdf } from '#src/syntax/rdf/parse.js';
import { Source } from '#src/syntax/source.js';
import { EX, HEAD } from './support.js';

const { dcat, dct, rdf, foaf } = PREFIXES;
const times = (count, write) => Array.from({ length: count }, (_, n) => write(n));
const sortedLines = (text) => text.split('\n').toSorted();

async function* inPieces(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

const recordLines = (n) => [
  `<${EX}d${n}> <${rdf}type> <${dcat}Dataset> .`,
  `<${EX}d${n}> <${dct}title> "Lac n° ${n} 🌊"@fr .`,
  `<${EX}d${n}> <${dct}description> "Its depth" .`,
  `<${EX}d${n}> <${dct}publisher> <${EX}office${n % 7}> .`,
  `<${EX}office${n % 7}> <${foaf}name> "Office ${n % 7}" .`,
  `<${EX}d${n}> <${dcat}distribution> _:f${n} .`,
  `_:f${n} <${dcat}downloadURL> <${EX}files/${n}.csv> .`,
];

describe('RDF that is read in chunks', () => {
  /** Several chunks, and several buckets of the spool. */
  const LINES = times(500, recordLines).flat();
  const toTriples = (content) => convert({ name: 'in', content }, { to: 'dcat-ap', syntax: 'ntriples' });

  it('gives the same records whatever the order of its triples', async () => {
    const [shuffled] = fc.sample(fc.shuffledSubarray(LINES, { minLength: LINES.length }), { seed: 1, numRuns: 1 });
    const [inOrder, other] = await Promise.all([LINES, shuffled].map((lines) => toTriples(lines.join('\n'))));
    assert.deepEqual([other.summary.read, other.conforms], [500, true]);
    assert.ok(other.output.includes(`<${EX}d499> <${dct}title> "Lac n° 499 🌊"@fr .`));
    assert.deepEqual(sortedLines(other.output), sortedLines(inOrder.output));
  });

  for (const [how, gap, encoding] of [
    ['on one line', ' ', 'utf8'],
    ['with carriage returns', '\r', 'utf8'],
    ['in UTF-16', '\r\n', 'utf16le'],
  ]) {
    it(`is read ${how}, however the bytes arrive`, async () => {
      const { output } = await toTriples(LINES.join('\n'));
      const bytes = Buffer.from(LINES.join(gap), encoding);
      for (const size of [999, 70_001]) assert.equal((await toTriples(inPieces(bytes, size))).output, output);
    });
  }

  const FILLER = times(3000, (n) => `:d${n} a dcat:Dataset ; dct:title "Lake ${n}" .`).join('\n');
  const XML = `<rdf:RDF xmlns:rdf="${rdf}" xmlns:dcat="${dcat}">${times(3000, (n) => `<dcat:Dataset rdf:about="${EX}d${n}"/>`).join('\n')}`;

  for (const [what, content, cause] of [
    ['Turtle', `${HEAD}${FILLER}\n:a dct:title "A" . // why\n`, /a comment must start with #/],
    ['Turtle that is cut short', `${HEAD}${FILLER}\n:a dct:title`, /ends in the middle/],
    ['RDF/XML', `${XML}\n<dcat:Dataset rdf:about=“x”/></rdf:RDF>`, /curly/],
    ['RDF/XML with a second document', `${XML}</rdf:RDF>\n<rdf:RDF/>`, /a second document starts here/],
  ]) {
    it(`gives the line and cause of a late fault in ${what}`, () =>
      assert.rejects(validate({ name: 'in', content }), (error) => {
        assert.match(error.message, cause);
        return error.position.line === 3001;
      }));
  }

  it('reports a late byte of another encoding once, at its line', async () => {
    const content = Buffer.from(
      `${HEAD}${FILLER}\n:d0 dct:description "caf\xe9" .\n${FILLER}\n:d1 dct:description "th\xe9" .`,
      'latin1',
    );
    const { output, findings } = await convert({ content }, { to: 'dcat', validate: false });
    assert.match(output, /"café"[^]*"thé"/);
    assert.deepEqual(
      findings.filter(({ code }) => code === 'encoding').map(({ source }) => source.line),
      [3001],
    );
  });

  it('can be stopped before its first record', async () => {
    const [control, seen] = [new AbortController(), []];
    const onProgress = ({ records }) => (seen.push(records), control.abort());
    await assert.rejects(
      validate({ content: HEAD + FILLER.repeat(3) }, { signal: control.signal, onProgress }),
      /abort/i,
    );
    assert.deepEqual(seen, [0]);
  });

  it('is not held to the memory limit as a whole, but in one text and in one node', async () => {
    const read = (turtle) => validate({ content: HEAD + turtle }, { limits: { memory: 140_000 } });
    assert.equal((await read(FILLER.repeat(2))).summary.read, 3000);
    await assert.rejects(read(`:a a dcat:Dataset ; dct:title "${'x'.repeat(300_000)}" .`), /--limit memory=/);
    await assert.rejects(read(times(9000, (n) => `:a dcat:keyword "${n}" .`).join('\n')), /one node .*--limit memory=/);
  });

  it('keeps a blank node one that subjects far apart in no record share', async () => {
    const strays = times(2500, (n) => `:k${n} dct:source ${n % 2499 === 0 ? '_:both' : `"${n}"`} .`).join('\n');
    const { output } = await convert(
      { content: `${HEAD} :a a dcat:Dataset . ${strays}` },
      { to: 'dcat', syntax: 'ntriples' },
    );
    const [first, second] = output.match(/_:\w+/g);
    assert.deepEqual([output.match(/\/source>/g).length, first], [2500, second]);
  });
});

describe('a spooled graph', () => {
  it('holds each triple of a graph in memory once, in the same order', () => {
    const node = fc.nat(700).map((n) => (n % 3 === 0 ? `_:b${n}` : `:n${n % 5 === 0 ? 5 : n}`));
    const literal = fc.tuple(
      fc.oneof(fc.constantFrom('', 'a'), fc.string({ unit: 'grapheme' })),
      fc.constantFrom('', '@de', '^^xsd:date'),
    );
    const object = fc.oneof(
      node,
      literal.map(([text, tag]) => JSON.stringify(text) + tag),
    );
    const triples = fc.array(fc.tuple(node, fc.constantFrom(':p', ':q', 'a'), object), {
      maxLength: 1500,
      size: 'max',
    });
    const nameOf = (term) => (term.termType === 'BlankNode' ? '' : term.value);
    return fc.assert(
      fc.asyncProperty(triples, async (all) => {
        const bytes = Buffer.from(HEAD + all.map((triple) => `${triple.join(' ')} .`).join('\n'));
        const [{ graph }, spooled] = await Promise.all([parseRdf('in', bytes), spoolRdf(Source.of('in', bytes), {})]);
        const held = graph
          .subjects()
          .flatMap((subject) =>
            [...subject.properties].flatMap(([property, statements]) =>
              statements.map((one) => [nameOf(subject), property, nameOf(one.object), one.origin.line]),
            ),
          );
        const found = [...spooled.subjects()].flatMap((subject) =>
          [...spooled.describe(subject).properties].flatMap(([property, values]) =>
            values.map((one) => [
              spooled.iriOf(subject),
              property,
              one.node ? spooled.iriOf(one.node) : one.text,
              one.line,
            ]),
          ),
        );
        assert.deepEqual(found, held);
      }),
      { numRuns: 20 },
    );
  });

  it('keeps half a character, for a writer to report', async () => {
    const content = `{"@id": "${EX}a", "${dct}title": "a\\ud800b"}`;
    const spooled = await spoolRdf(Source.of('in', content), {});
    assert.equal(spooled.values(spooled.find(`${EX}a`), `${dct}title`)[0].text, 'a\ud800b');
  });
});
