import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { originAt } from '#src/findings/origin.js';
import { validate } from '#src/index.js';
import { packagePath } from '#src/node/package-files.js';
import { parseRdfFile } from '#test/support/rdf-file.js';
import { copyOf, grid, mutations, nTriples } from '#test/corpus/shacl/mutations.js';
import { asResults, jena, lines, rdfCorpus, storeOf } from '#test/corpus/shacl/support.js';
import { fileOf, loadChecker } from '#test/shacl/helpers.js';
import { shared } from '#test/support/shared.js';

const SEED = 20_240_331;
const EXACT = ['focusNode', 'resultPath', 'constraintComponent', 'severity'];
const official = (folder, ...names) => names.map((name) => shared(`official/${folder}/${name}.ttl`));
const joined = (files) => files.map((file) => readFileSync(file, 'utf8')).join('\n');

/** The nodes and properties at fault. One fault may break two constraints. */
const faults = (results) => [...new Set(lines(results, ['focusNode', 'resultPath', 'severity']))];

async function resultsWith(options, data) {
  const checker = await loadChecker(options);
  return asResults(await checker.check((await parseRdfFile(data)).graph, originAt({ file: data })));
}

const validated = async (data, options) => asResults((await validate(data, options)).findings);

/** Shows only the lines that differ, since there are tens of thousands. */
function assertSame(ours, theirs) {
  const balance = new Map();
  for (const line of ours) balance.set(line, (balance.get(line) ?? 0) + 1);
  for (const line of theirs) balance.set(line, (balance.get(line) ?? 0) - 1);
  assert.deepEqual([...balance].filter(([, count]) => count !== 0).slice(0, 20), []);
  assert.ok(theirs.length > 500, `only ${theirs.length} results`);
}

/** The corpus as it is, and mutated. */
async function samples(stores, count) {
  const corpus = await rdfCorpus();
  const copies = [...corpus].flatMap(([name, quads]) => copyOf(quads, name));
  return [...copies, ...mutations([...corpus.values()], stores, count, SEED)];
}

for (const [profile, files] of Object.entries({
  'dcat-ap': official('dcat-ap-3.0.1', 'shapes', 'range'),
  'dcat-ap-2': official('dcat-ap-2.1.1', 'dcat-ap_2.1.1_shacl_shapes', 'dcat-ap_2.1.1_shacl_range'),
})) {
  describe(`${profile}, on the RDF corpus, 300 mutations of it, and every class, property and kind of value`, () => {
    const ours = { shapes: [packagePath(`shapes/${profile}.ttl`)] };
    let data, mended, expected;
    before(async () => {
      const stores = [...files, ours.shapes[0], packagePath('shapes/dcat-ap-common.ttl')].map(storeOf);
      data = fileOf(nTriples([...(await samples(stores, 300)), ...grid(stores)]), `${profile}.nt`);
      // The official file mistypes sh:node, and so would check no date.
      mended = fileOf(joined(files).replaceAll('sh:shape ', 'sh:node '));
      expected = jena(mended, data);
    });

    it('our shapes fault the nodes and properties that Jena does with the official ones', async () => {
      assertSame(faults(await resultsWith(ours, data)), faults(expected));
    });

    it('the official shapes give the results that they give in Jena', async () => {
      assertSame(lines(await validated(data, { shapes: [mended] }), EXACT), lines(expected, EXACT));
    });

    it('the screen changes nothing on the corpus', async () => {
      const corpus = fileOf(nTriples(await samples(files.map(storeOf), 30)), `${profile}-corpus.nt`);
      for (const options of [{ ...ours, builtInFacts: true }, { shapes: files }]) {
        const results = await resultsWith(options, corpus);
        assert.ok(results.length > 100);
        assert.deepEqual(await resultsWith({ ...options, screen: false }, corpus), results);
      }
    });
  });
}

describe('validate, which cuts RDF into records', () => {
  it('faults what the shapes fault in the whole graph, on the RDF corpus and 100 mutations of it', async () => {
    const shapes = [packagePath('shapes/dcat-ap.ttl')];
    const stores = [...shapes, packagePath('shapes/dcat-ap-common.ttl')].map(storeOf);
    const data = fileOf(nTriples(await samples(stores, 100)), 'cut.nt');
    // Cutting gives an IRI to a blank record that another links to.
    const errors = (results) =>
      faults(
        results
          .filter(({ severity }) => severity === 'error')
          .map((result) => ({ ...result, focusNode: result.focusNode.replace(/^<urn:uuid:.*/, '_') })),
      );
    assertSame(errors(await validated(data)), errors(await resultsWith({ shapes, builtInFacts: true }, data)));
  });
});

describe("opendata.swiss's shapes with their vocabularies", () => {
  it('give the results that they give in Jena, on the RDF corpus and 100 mutations of it', async () => {
    const shapes = official('dcat-ap-ch-2', 'ogdch.shacl');
    const vocabularies = official('dcat-ap-ch-2', 'licenses-dcat-ap-ch', 'theme-eu', 'frequency-eu', 'formats-eu');
    const data = nTriples(await samples(shapes.map(storeOf), 100));
    // Jena does not pass the file's prefixes on to its queries.
    const forJena = joined(shapes).replaceAll('SELECT $this', 'PREFIX dct: <http://purl.org/dc/terms/> SELECT $this');
    const expected = jena(fileOf(forJena), fileOf(data + joined(vocabularies)));
    const file = fileOf(data, 'swiss.nt');
    const [results, store] = [await validated(file, { shapes, vocabulary: vocabularies }), storeOf(file)];
    const isQuery = ({ constraintComponent }) => constraintComponent.includes('SPARQL');
    const core = (all) =>
      lines(
        all.filter((result) => !isQuery(result)),
        EXACT,
      );
    assertSame(core(results), core(expected));

    // SHACL runs a property shape's query once for a focus node. Jena runs it once for each value, so not at all for none.
    const named = (all) => all.filter((result) => isQuery(result) && result.focusNode !== '_');
    const perValue = named(results).flatMap((result) =>
      store.getObjects(result.focusNode.slice(1, -1), result.resultPath.slice(1, -1)).map(() => result),
    );
    assert.ok(perValue.length > 50);
    assert.deepEqual(lines(perValue, EXACT), lines(named(expected), EXACT));
    assertSame(faults(results), faults(expected));
  });
});
