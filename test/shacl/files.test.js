import assert from 'node:assert/strict';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { contentOf, dataOf, FALLBACK, fileOf, loadChecker } from '#test/shacl/helpers.js';

const SH = 'http://www.w3.org/ns/shacl#';
const needs = (name) => `:${name} sh:targetClass :C ; sh:path :${name} ; sh:minCount 1 .`;

async function codes(shapes) {
  const checker = await loadChecker({ shapes });
  return (await checker.check(dataOf(':a a :C .'), FALLBACK)).map(({ code }) => code).sort();
}

async function notices(shapes) {
  const checker = await loadChecker({ shapes: [shapes].flat() });
  return checker.notices.map(({ code, source, message }) => `${source.line} ${code}: ${message}`);
}

describe('files of shapes', () => {
  const one = '"1"^^<http://www.w3.org/2001/XMLSchema#integer>';
  const lines = (graph) =>
    [`targetClass> <urn:x:C>`, `path> <urn:x:p>`, `minCount> ${one}`]
      .map((rest) => `_:s <${SH}${rest} ${graph} .\n`)
      .join('');
  for (const [name, content] of Object.entries({
    'shapes.nt': lines(''),
    'shapes.nq': lines('<urn:x:g>'),
    'shapes.trig': `<urn:x:g> { ${lines('')} }`,
    'shapes.jsonld': JSON.stringify({
      '@context': { '@vocab': SH },
      targetClass: { '@id': 'urn:x:C' },
      path: { '@id': 'urn:x:p' },
      minCount: 1,
    }),
    'shapes.rdf': `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="${SH}"><PropertyShape>
      <targetClass rdf:resource="urn:x:C"/><path rdf:resource="urn:x:p"/><minCount>1</minCount></PropertyShape></rdf:RDF>`,
  })) {
    it(`are read from ${name}`, async () => assert.deepEqual(await codes([fileOf(content, name)]), ['p-min-count']));
  }

  it('keep their blank nodes apart, and count once when named twice', async () => {
    const [p, q] = ['p', 'q'].map((name) => fileOf(`_:s sh:targetClass :C ; sh:path :${name} ; sh:minCount 1 .`));
    assert.deepEqual(await codes([p, q, p]), ['p-min-count', 'q-min-count']);
  });

  it('import local files, even in a circle', async () => {
    fileOf(`<> owl:imports <first%20one.ttl> . ${needs('q')}`, 'second.ttl');
    const first = fileOf(`<> owl:imports <second.ttl> . ${needs('p')}`, 'first one.ttl');
    assert.deepEqual(await codes([first]), ['p-min-count', 'q-min-count']);
    assert.deepEqual(await notices(first), []);
  });

  it('name the imports that are neither local nor among them', async () => {
    const importing = fileOf(`${needs('p')}\n<> owl:imports <https://example.org/more>,\n<absent.ttl> .`);
    const [remote, absent, ...others] = await notices(importing);
    assert.match(remote, /^2 import-unresolved: .*"https:\/\/example.org\/more".*--shapes/);
    assert.match(absent, /^3 import-unresolved: .*absent\.ttl/);
    assert.deepEqual(others, []);
    assert.deepEqual(await notices([importing, fileOf('<https://example.org/more> a owl:Ontology .')]), [absent]);
  });

  it('import nothing when they come as content', async () => {
    const upload = contentOf(`<> owl:imports <${pathToFileURL(fileOf(needs('q')))}> . ${needs('p')}`);
    assert.deepEqual(await codes([upload]), ['p-min-count']);
    assert.match((await notices(upload)).join(), /import-unresolved/);
  });

  for (const [shapes, expected] of [
    ['<> sh:entailment :RDFS .', /^2 shapes-unsupported: .*sh:entailment/],
    [':T sh:target [ sh:select "SELECT ?this {}" ] .', /^2 shapes-unsupported: .*sh:target,/],
    [':p sh:rule [ sh:construct "" ] .', /^2 shapes-unsupported: .*sh:rule/],
    [':p sh:js [ sh:jsFunctionName "f" ] .', /^2 shapes-unsupported: .*sh:js/],
    [':p sh:shape :T .', /^2 shapes-unknown-property: sh:shape .* Write "sh:node"/],
    [':p sh:maxcount 1 .', /^2 shapes-unknown-property: .* Write "sh:maxCount"/],
    [':K a sh:ConstraintComponent ; sh:parameter [ sh:path :k ] . :p :k 1 .', /shapes-unsupported: .*urn:x:K/],
    [':p sh:sparql [ sh:select "SELECT $this { FILTER (DATATYPE($this) = xsd:int) }" ] .', /unsupported: .*xsd:int,/],
  ]) {
    it(`give notice of ${shapes}`, async () => {
      const found = await notices(fileOf(`${needs('p')}\n${shapes}`));
      assert.equal(found.length, 1);
      assert.match(found[0], expected);
    });
  }

  it('give notice when nothing has a target', async () => {
    assert.match((await notices(fileOf(':S sh:path :p ; sh:minCount 1 .'))).join(), /shapes-without-target/);
  });

  for (const [mistake, expected] of [
    ['sh:minCount 1 1', /:3: This is not valid Turtle/],
    ['sh:minCount "one"', /:3: The shape urn:x:S is malformed: sh:minCount needs a whole number, not "one"/],
    ['sh:pattern "("', /:3: .*sh:pattern needs a regular expression/],
    ['sh:in "a"', /:3: .*sh:in needs a list/],
    ['sh:sparql [ sh:select "SELECT $this {" ]', /:3: .*syntax error/],
  ]) {
    it(`are refused at the line of ${mistake}`, () =>
      assert.rejects(codes([fileOf(`:S sh:targetClass :C ;\nsh:path :p ;\n${mistake} .`)]), expected));
  }

  it('are refused when missing, or a folder', async () => {
    await assert.rejects(codes(['absent.ttl']), /^CrosswalkError: absent.ttl: There is no such file/);
    await assert.rejects(codes([dirname(fileOf(''))]), /CrosswalkError: .*is a folder/);
  });
});
