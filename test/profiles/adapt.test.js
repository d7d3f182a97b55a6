import assert from 'node:assert/strict';
import { KNOWN_PROPERTIES } from '#src/formats/dcat/terms.js';
import { expand } from '#src/graph/vocabulary.js';
import { rulesOf } from '#src/profiles/rules.js';
import { checkerOf } from '#src/profiles/shapes.js';
import { EU, EX, follow, values } from '#test/formats/dcat/support.js';
import { dataOf, FALLBACK } from '#test/shacl/helpers.js';
import { adapted, load, profileFile, rulesOfProfile, withShapes } from './support.js';

const rule = (constraints, type = 'dcat:Dataset') => `[] sh:targetClass ${type} ; sh:property [ ${constraints} ] .`;
const codes = (notes) => notes.map(({ code }) => code);
const KEYWORDS = 'dcat:keyword "a", "b", "c"';

describe("fitting to a user's shapes", () => {
  for (const [most, message] of [
    [0, /where profile takes none/],
    [1, /where profile takes one/],
    [2, /where profile takes 2/],
  ]) {
    it(`keeps ${most} under sh:maxCount ${most}`, async () => {
      const file = withShapes(rule(`sh:path dcat:keyword ; sh:maxCount ${most}`));
      const { root, notes, violations } = await adapted(file, KEYWORDS);
      assert.deepEqual(
        [...values(root, 'dcat:keyword'), '|', ...notes.map(({ value }) => value)],
        ['a', 'b', 'c'].toSpliced(most, 0, '|'),
      );
      assert.match(notes[0].message, message);
      assert.deepEqual(violations, []);
    });
  }

  it("names the parent for the parent's limit", async () => {
    const file = withShapes(rule('sh:path dcat:version ; sh:maxCount 1'));
    assert.match((await adapted(file, 'dcat:version "1", "2"')).notes[0].message, /where DCAT-AP takes one/);
  });

  it('removes nothing for a warning or a deactivated shape', async () => {
    for (const mild of ['sh:severity sh:Warning', 'sh:severity sh:Info', 'sh:deactivated true']) {
      const { root } = await adapted(withShapes(rule(`sh:path dcat:keyword ; sh:maxCount 1 ; ${mild}`)), KEYWORDS);
      assert.equal(values(root, 'dcat:keyword').length, 3);
    }
  });

  it('states no class that is a fact of its own, and fails the record that lacks it', async () => {
    for (const [shape, triples] of [
      ['sh:path dct:publisher ; sh:class foaf:Organization', 'dct:publisher [ a foaf:Person ; foaf:name "P" ]'],
      ['sh:path dct:publisher ; sh:class skos:Concept', 'dct:publisher [ foaf:name "P" ]'],
      ['sh:path dct:relation ; sh:class dct:Standard', 'dct:relation :other'],
      ['sh:path dct:license ; sh:class foaf:Agent', 'dct:license :terms'],
      ['sh:path dct:license ; sh:class :OpenLicence', 'dct:license :all-rights-reserved'],
    ]) {
      const { violations } = await adapted(withShapes(rule(shape)), triples);
      assert.equal(violations.length, 1, shape);
    }
  });

  it('keeps a node that lacks an IRI, as a violation', async () => {
    const file = withShapes(rule('sh:path dct:publisher ; sh:nodeKind sh:IRI'));
    const { root, violations } = await adapted(file, 'dct:publisher [ foaf:name "P" ]');
    assert.deepEqual([values(root, 'dct:publisher/foaf:name'), violations.length], [['P'], 1]);
  });

  it('reports what a node said that becomes text', async () => {
    const file = withShapes(rule('sh:path :owner ; sh:nodeKind sh:Literal'));
    const { root, notes } = await adapted(file, ':owner [ foaf:name "P" ; foaf:mbox <mailto:p@example.org> ]');
    assert.deepEqual([values(root, 'dct:title'), root.text(`${EX}owner`)], [['T'], 'P']);
    assert.deepEqual([notes[0].code, notes[0].value], ['not-written', 'mailto:p@example.org']);
  });

  it('keeps the value of a regional language, and the one that meets most shapes', async () => {
    for (const shapes of [['sh:languageIn ("de-CH")'], ['sh:in ("b"@de-CH)', 'sh:languageIn ("en" "de")']]) {
      const file = withShapes(shapes.map((one) => rule(`sh:path dcat:keyword ; sh:maxCount 1 ; ${one}`)).join(''));
      const { root, violations } = await adapted(file, 'dcat:keyword "a"@en, "c"@de, "b"@de-CH');
      assert.deepEqual([values(root, 'dcat:keyword'), violations], [['b'], []]);
    }
  });

  it('keeps the values that the shape wants', async () => {
    const file = withShapes(
      rule('sh:path dcat:keyword ; sh:maxCount 1 ; sh:in ("b")') +
        rule('sh:path dct:title ; sh:maxCount 1 ; sh:languageIn ("de")'),
    );
    const { root, violations } = await adapted(file, `${KEYWORDS} ; dct:title "Titel"@de-CH`);
    assert.deepEqual([values(root, 'dcat:keyword'), values(root, 'dct:title'), violations], [['b'], ['Titel'], []]);
  });

  it("states a class beside the parent's, and makes a node of text", async () => {
    const file = withShapes(
      rule('sh:path dct:publisher ; sh:class :Office ; cw:range true') + rule('sh:path :owner ; sh:class foaf:Agent'),
    );
    const { root, violations } = await adapted(file, 'dct:publisher [ foaf:name "P" ] ; :owner "O"');
    assert.deepEqual(values(root, 'dct:publisher/rdf:type'), [expand('foaf:Agent'), `${EX}Office`]);
    assert.equal(root.first(`${EX}owner`).text(expand('foaf:name')), 'O');
    assert.deepEqual(violations, []);
  });

  it('gives a datatype to a spelling that has it, and leaves out another', async () => {
    const file = withShapes(rule('sh:path :count ; sh:node [ sh:datatype xsd:integer ]'));
    const { root, notes, violations } = await adapted(file, ':count "7", "many"');
    assert.equal(root.first(`${EX}count`).datatype.value, expand('xsd:integer'));
    assert.deepEqual([codes(notes), violations], [['wrong-structure'], []]);
  });

  it('reports a missing value, and keeps the node that lacks it', async () => {
    const file = withShapes(
      rule('sh:path dct:license ; sh:minCount 1', 'dcat:Distribution') +
        rule('sh:path foaf:mbox ; sh:minCount 1', 'foaf:Agent'),
    );
    const { root, violations } = await adapted(
      file,
      'dcat:distribution [ dcat:accessURL :a ] ; dct:publisher [ foaf:name "P" ]',
    );
    assert.deepEqual(values(root, 'dcat:distribution/dcat:accessURL'), [`${EX}a`]);
    assert.deepEqual(values(root, 'dct:publisher/foaf:name'), ['P']);
    assert.deepEqual(violations.sort(), ['license-min-count', 'mbox-min-count']);
  });

  it('leaves that node out when the value is essential', async () => {
    const file = withShapes(rule('sh:path dct:license ; sh:minCount 1 ; cw:essential true', 'dcat:Distribution'));
    const { root, notes, violations } = await adapted(file, 'dcat:distribution [ dcat:accessURL :a ]');
    assert.deepEqual([follow(root, 'dcat:distribution'), codes(notes), violations], [[], ['incomplete'], []]);
  });

  it('loses no text to a rule that contradicts the parent, or that wants a language', async () => {
    const file = withShapes(
      rule('sh:path dct:title ; sh:nodeKind sh:IRI') + rule('sh:path dcat:keyword ; sh:datatype rdf:langString'),
    );
    const { root, violations } = await adapted(file, 'dcat:keyword "a"');
    assert.deepEqual([...values(root, 'dct:title'), ...values(root, 'dcat:keyword')], ['T', 'a']);
    assert.deepEqual(violations.sort(), ['keyword-datatype', 'title-node-kind']);
  });

  it("drops a parent's rule that the profile deactivates", async () => {
    const file = withShapes('<urn:dcat-crosswalk:shape:dcat-ap:version-repeated> sh:deactivated true .');
    const { root, violations } = await adapted(file, 'dcat:version "1", "2"');
    assert.deepEqual([values(root, 'dcat:version'), violations], [['1', '2'], []]);
  });

  it('fits under a parent that is judged by other shapes', async () => {
    const own = rule('sh:path dcat:keyword ; sh:maxCount 1');
    const file = profileFile('extends: dcat-ap-ch-2\nshapes: [own.ttl]', { 'own.ttl': own });
    const { root, violations } = await adapted(file, `${KEYWORDS} ; dct:identifier "1", "2"`, { lang: 'de-CH' });
    assert.deepEqual(
      follow(root, 'dcat:keyword').map(({ language }) => language),
      ['de'],
    );
    assert.ok(violations.includes('identifier-repeated'));
  });

  it('has the same rules from the build as from the shapes', async () => {
    const plain = (_, value) => (value instanceof Map ? [...value] : value);
    const read = await rulesOf(await load({ builtIn: 'dcat-ap' }), {});
    assert.equal(JSON.stringify(await rulesOfProfile('dcat-ap'), plain), JSON.stringify(read, plain));
  });

  it('has no built-in rule for a property that a reader would miss in another letter case', async () => {
    const properties = [...(await rulesOfProfile('dcat-ap')).values()].flatMap((one) => [...one.properties.keys()]);
    assert.deepEqual(
      properties.filter((property) => !KNOWN_PROPERTIES.includes(property)),
      [],
    );
  });
});

describe('code lists', () => {
  const listed = (list, others) =>
    profileFile(`extends: dcat-ap\nprefixes: { ex: '${EX}' }\ncodeLists: { dcat:theme: ${list} }`, others);
  const ROWS = '[{ "iri": "ex:water", "code": "W", "label": "Water" }, "ex:air"]';
  const SKOS = ':water a skos:Concept ; skos:notation "W" ; skos:prefLabel "Water"@en . :air skos:inScheme :s .';

  for (const [list, others] of [[ROWS], ['l.json', { 'l.json': ROWS }], ['l.ttl', { 'l.ttl': SKOS }]]) {
    it(`turn a code, a label or an IRI into the IRI, from ${list}`, async () => {
      for (const theme of ['"w"', '"WATER"', ':water', `"${EX}water"`, '[ rdfs:label "Water" ]']) {
        const { root, violations } = await adapted(listed(list, others), `dcat:theme ${theme}, :air`);
        assert.deepEqual(values(root, 'dcat:theme'), [`${EX}water`, `${EX}air`], theme);
        assert.equal(values(root, 'dcat:theme/skos:prefLabel')[0], 'Water');
        // The list has no label for :air, and none is made up.
        assert.deepEqual(violations, ['pref-label-missing']);
      }
    });
  }

  it('report a translation, and keep a value off the list as a violation', async () => {
    const { root, notes, violations } = await adapted(
      listed('data-themes'),
      'dcat:theme "Environment", :own . :own skos:prefLabel "Own"',
    );
    assert.deepEqual(values(root, 'dcat:theme'), [`${EU}data-theme/ENVI`, `${EX}own`]);
    assert.deepEqual(
      notes.filter(({ code }) => code === 'code-translated').map(({ value }) => value),
      ['Environment'],
    );
    assert.deepEqual(violations, ['not-in-code-list']);
  });

  it('tell apart codes that differ only in punctuation', async () => {
    const { root } = await adapted(listed('[{ iri: ex:a, code: C }, { iri: ex:b, code: C++ }]'), 'dcat:theme "C++"');
    assert.deepEqual(values(root, 'dcat:theme'), [`${EX}b`]);
  });

  for (const [what, rows, theme] of [
    ['that differs in punctuation', '[{ iri: ex:a, label: A+ }]', '"A-"'],
    ['that two rows share', '[{ iri: ex:a, label: Other }, { iri: ex:b, label: Other }]', '"Other"'],
    ['of a thing with its own IRI', '[{ iri: ex:a, label: Water }]', ':own . :own skos:prefLabel "Water"'],
  ]) {
    it(`match no name ${what}`, async () => {
      const { root, violations } = await adapted(listed(rows), `dcat:theme ${theme}`);
      assert.notEqual(values(root, 'dcat:theme')[0], `${EX}a`);
      assert.deepEqual(violations, ['not-in-code-list']);
    });
  }

  it('judge RDF as it is written', async () => {
    const checker = await checkerOf(await load(listed(ROWS)), { isValidate: true });
    const findings = await checker.check(dataOf(`:d dcat:theme "Water", <${EX}air> .`), FALLBACK);
    assert.deepEqual(
      findings.map(({ code, value }) => `${code} ${value}`),
      ['not-in-code-list Water'],
    );
  });
});

describe('adaptations', () => {
  const steps = (yaml) => profileFile(`extends: dcat-ap\nprefixes: { ex: '${EX}' }\n${yaml}`);

  it('run before the fitting, so that what they hand down gets its class', async () => {
    const file = steps('adapt: [hand-down: { property: dct:license }]');
    const triples =
      'dct:license :l ; dcat:distribution [ dcat:accessURL :a ], [ dcat:accessURL :b ; dct:license :own ]';
    const { root, violations } = await adapted(file, triples);
    assert.deepEqual([values(root, 'dcat:distribution/dct:license'), violations], [[`${EX}l`, `${EX}own`], []]);
  });

  it("derive after the parent's step for the same class", async () => {
    const file = steps('derive: { dcat:Distribution: { add-class: { class: ex:File } } }');
    const { root } = await adapted(file, 'dcat:distribution [ dcat:downloadURL :a ]');
    assert.deepEqual(values(root, 'dcat:distribution/dcat:accessURL'), [`${EX}a`]);
    assert.ok(values(root, 'dcat:distribution/rdf:type').includes(`${EX}File`));
  });

  it('report a value that stands in for another', async () => {
    const file = steps('adapt: [hand-down: { property: ex:edition, otherwise: dcat:version }]');
    const { notes } = await adapted(file, 'dcat:version "2" ; dcat:distribution [ dcat:accessURL :a ]');
    assert.deepEqual([notes[0].kind, notes[0].value], ['inferred', '2']);
  });

  it('replace by a table, and leave the rest out', async () => {
    const file = steps('adapt: [replace: { property: dct:type, values: { ex:a: ex:b }, otherwise: code-left-out }]');
    const { root, notes } = await adapted(file, 'dct:type :a, :c');
    assert.deepEqual(
      [values(root, 'dct:type'), notes[0].code, notes[0].value],
      [[`${EX}b`], 'code-left-out', `${EX}c`],
    );
  });

  it("take a --default key of the profile's own", async () => {
    const file = steps(`defaults: { agency: { pattern: '^[a-z]+$', must: one word } }
adapt: [suffix: { property: dct:identifier, sign: '.', default: agency }]`);
    const { root } = await adapted(file, 'dct:identifier "1", "2.other"', { defaults: { agency: ['own'] } });
    assert.deepEqual(values(root, 'dct:identifier'), ['1.own', '2.other']);
    await assert.rejects(adapted(file, KEYWORDS, { defaults: { agency: ['a b'] } }), /agency must be one word\./);
  });
});
