import assert from 'node:assert/strict';
import { check, dataOf, FALLBACK, fileOf, offenders, loadChecker } from '#test/shacl/helpers.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('\n');
const TITLED = ':S sh:targetClass :C ; sh:property [ sh:path :title ; sh:minCount 1 ] .';

for (const screen of [true, false]) {
  describe(`traps of rdf-validate-shacl, with the screen ${screen ? 'on' : 'off'}`, () => {
    const count = async (shapes, data, options) => (await check(shapes, data, { screen, ...options })).length;

    it('a node that 200 records share fails for each of them', async () => {
      const shapes = `:S sh:targetClass :C ; sh:property [ sh:path :publisher ; sh:node :Named ] .
        :Named sh:property [ sh:path :name ; sh:minCount 1 ] .`;
      assert.equal(
        await count(
          shapes,
          times(200, (n) => `:d${n} a :C ; :publisher :nameless .`),
        ),
        200,
      );
    });

    it('sh:sparql runs', async () => {
      const shapes = ':S sh:targetClass :C ; sh:sparql [ sh:select "SELECT $this { $this :p 1 }" ] .';
      assert.equal(await count(shapes, ':a a :C ; :p 1 . :b a :C .'), 1);
    });

    it('results neither pile up nor run out from one check to the next', async () => {
      const checker = await loadChecker({ shapes: [fileOf(TITLED)], screen });
      for (let round = 0; round < 120; round++) {
        const findings = await checker.check(dataOf(round % 2 ? ':a a :C ; :title "T" .' : ':a a :C .'), FALLBACK);
        assert.equal(findings.length, round % 2 ? 0 : 1);
      }
    });

    it('owl:imports does not stop the check', async () => {
      assert.equal(await count(`<> owl:imports <urn:x:elsewhere> . ${TITLED}`, ':a a :C .'), 1);
    });

    it('subclasses come from the data or from a vocabulary, even in a circle', async () => {
      const subclasses = ':Sub rdfs:subClassOf :C . :C rdfs:subClassOf :Sub .';
      assert.equal(await count(TITLED, ':a a :Sub .'), 0);
      assert.equal(await count(TITLED, `:a a :Sub . ${subclasses}`), 1);
      assert.equal(await count(TITLED, ':a a :Sub .', { vocabularies: [fileOf(subclasses)] }), 1);
    });

    it("one record's subclasses do not reach the next", async () => {
      const checker = await loadChecker({ shapes: [fileOf(TITLED)], screen });
      const counts = [];
      for (const data of ['', ':Sub rdfs:subClassOf :C .', '']) {
        counts.push((await checker.check(dataOf(`:a a :Sub . ${data}`), FALLBACK)).length);
      }
      assert.deepEqual(counts, [0, 1, 0]);
    });

    it('a warning is no error', async () => {
      const shapes = ':S sh:targetClass :C ; sh:property [ sh:path :p ; sh:minCount 1 ; sh:severity sh:Warning ] .';
      const findings = await check(shapes, ':a a :C .', { screen });
      assert.deepEqual(
        findings.map(({ severity }) => severity),
        ['warning'],
      );
    });

    it('a recursive shape ends on a circle, and finds the fault in it', async () => {
      const shapes = `:S sh:targetNode :a ; sh:property [ sh:path :next ; sh:node :S ], [ sh:path :name ; sh:minCount 1 ] .`;
      assert.equal(await count(shapes, ':a :next :b ; :name "a" . :b :next :a ; :name "b" .'), 0);
      assert.equal(await count(shapes, ':a :next :b ; :name "a" . :b :next :a .'), 1);
    });

    it('the inverse of a sequence is followed', async () => {
      const shapes = ':S sh:targetNode :c, :b ; sh:path [ sh:inversePath (:p :q) ] ; sh:minCount 1 .';
      assert.equal(await count(shapes, ':a :p :b . :b :q :c .'), 1);
    });
  });
}

describe('where rdf-validate-shacl departs from the standard', () => {
  for (const [constraint, values, expected] of [
    [
      'sh:datatype xsd:date',
      '"2024-02-29"^^xsd:date, "2023-02-29"^^xsd:date, "2024-13-01"^^xsd:date',
      ['2023-02-29', '2024-13-01'],
    ],
    ['sh:maxLength 1', '"😀", "ab"', ['ab']],
    ['sh:minLength 2', '"😀", "ab"', ['😀']],
    ['sh:pattern "^.$"', '"😀", "ab"', ['ab']],
    ['sh:pattern "^a b$" ; sh:flags "xi"', '"AB", "a b"', ['a b']],
    ['sh:languageIn ("en")', '"a"@en-GB, "b"@eng', ['b']],
    ['sh:minInclusive "a"', '"B", "b"', ['B']],
    ['sh:maxInclusive 9007199254740992', '9007199254740992, 9007199254740993', ['9007199254740993']],
  ]) {
    it(constraint, async () => assert.deepEqual(await offenders(constraint, values), expected));
  }
});
