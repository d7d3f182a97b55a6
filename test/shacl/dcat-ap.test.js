import assert from 'node:assert/strict';
import { builtInFiles } from '#src/syntax/built-in.js';
import { dataOf, FALLBACK, loadChecker } from '#test/shacl/helpers.js';

const DATASET = ':d a dcat:Dataset ; dct:title "Lakes" ; dct:description "All lakes"';
const LANGUAGE = '<http://publications.europa.eu/resource/authority/language/DEU>';

for (const profile of ['dcat-ap', 'dcat-ap-2']) {
  describe(`the ${profile} shapes`, () => {
    const shapes = [{ builtIn: `shapes/${profile}.ttl` }];
    const checkers = {};
    before(async () => {
      checkers.withFacts = await loadChecker({ shapes, builtInFacts: true });
      checkers.bare = await loadChecker({ shapes });
    });
    const codes = async (data, checker = checkers.withFacts) =>
      (await checker.check(dataOf(data), FALLBACK)).map(({ code }) => code);

    it('take an organisation for an agent, and a bare EU IRI for a language, by the built-in facts', async () => {
      const data = `${DATASET} ; dct:publisher [ a foaf:Organization ; foaf:name "Lakes Office" ] ; dct:language ${LANGUAGE} .`;
      assert.deepEqual(await codes(data), []);
      assert.deepEqual(await codes(data, checkers.bare), ['publisher-class', 'language-class']);
    });

    it('do not report on a code that the facts make a concept, though it has no label', async () => {
      const theme = '<http://publications.europa.eu/resource/authority/data-theme/ENVI>';
      assert.deepEqual(await codes(`${DATASET} ; dcat:theme ${theme} .`), []);
      assert.deepEqual(await codes(`${DATASET} ; dcat:theme ${LANGUAGE}, :own .`), ['theme-class']);
    });

    it("hold an organisation to an agent's rules", async () => {
      assert.deepEqual(await codes(`${DATASET} ; dct:publisher [ a foaf:Organization ] .`), ['name-missing']);
    });

    it('check dates', async () => {
      assert.deepEqual(await codes(`${DATASET} ; dct:issued "1987"^^xsd:gYear ; dct:modified "May" .`), [
        'modified-not-date',
      ]);
    });

    it('report each of 40,000 bad keywords', async () => {
      const keywords = Array.from({ length: 40_000 }, (_, index) => `:k${index}`);
      assert.equal((await codes(`${DATASET} ; dcat:keyword ${keywords.join()} .`)).length, 40_000);
    });
  });
}

describe('the shapes that ship', () => {
  it('ask for nothing that is not checked', async () => {
    for (const name of builtInFiles('shapes').filter((one) => one.endsWith('.ttl'))) {
      const { notices } = await loadChecker({ shapes: [{ builtIn: `shapes/${name}` }] });
      // A file that others import may have no target of its own.
      assert.deepEqual(
        notices.filter(({ code }) => code !== 'shapes-without-target'),
        [],
        name,
      );
    }
  });
});
