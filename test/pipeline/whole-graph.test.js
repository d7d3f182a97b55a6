import assert from 'node:assert/strict';
import { convert, validate } from '#src/index.js';
import { contentOf, fileOf, HEADER } from '#test/shacl/helpers.js';

const turtle = (name, ...lines) => ({ name, content: HEADER + lines.join('\n') });
const dataset = (identifier, more) => ({ identifier, title: `Title ${identifier}`, description: 'About it', ...more });
/** The first dataset is on line 2, and each further one on the next. */
const dataJson = (...datasets) => ({
  name: 'data.json',
  from: 'dcat-us',
  content: `{ "dataset": [\n${datasets.map((one) => JSON.stringify(one)).join(',\n')}\n] }`,
});
const brief = ({ findings }) =>
  findings
    .filter(({ shacl }) => shacl)
    .map(({ record, source, code }) => `${record} ${source.file}:${source.line} ${code}`);
const judged = (inputs, shapes, options) => validate(inputs, { shapes: [contentOf(shapes)], ...options });

const UNIQUE_TITLE = `:S sh:targetObjectsOf dct:title ; sh:path [ sh:inversePath dct:title ] ; sh:maxCount 1 ; cw:code "twin" .`;
const NAMED_AGENT = ':S sh:targetObjectsOf dct:publisher ; sh:path foaf:name ; sh:minCount 1 ; cw:code "nameless" .';
const PARENT_KEYWORD = `:S sh:targetSubjectsOf dct:isPartOf ; sh:path (dct:isPartOf dcat:keyword) ; sh:minCount 1 ; cw:code "parent" .`;

describe('--shapes on the whole graph', () => {
  it('checks RDF with no dataset in it', async () => {
    const result = await judged(
      turtle('a.ttl', ':a :p 1 .', ':b :p "x" .'),
      ':S sh:targetSubjectsOf :p ; sh:path :p ; sh:datatype xsd:integer .',
    );
    assert.deepEqual(brief(result), ['undefined a.ttl:2 p-datatype']);
    assert.deepEqual([result.summary.read, result.summary.errors], [0, 1]);
  });

  it('checks RDF as it is written, and names the record that leads to the fault', async () => {
    const input = turtle(
      'a.ttl',
      ':one a dcat:Dataset ; dct:identifier "1" ; dct:source :two .',
      ':two a dcat:Dataset ; dcat:distribution [ dct:issued',
      '  "2020-01-01" ] .',
      ':stray dct:issued "2020" .',
    );
    const result = await judged(
      input,
      ':S sh:targetSubjectsOf dct:issued ; sh:path dct:issued ; sh:datatype xsd:date .',
    );
    assert.deepEqual(brief(result), ['undefined a.ttl:4 issued-datatype', 'urn:x:two a.ttl:3 issued-datatype']);
    assert.deepEqual([result.summary.read, result.summary.invalid], [2, 1]);
    assert.equal(result.summary.completeness['dct:identifier'], 1);
  });

  it('joins files, reports a shared node once, and keeps blank nodes apart', async () => {
    const [a, b] = ['a', 'b'].map((name) =>
      turtle(`${name}.ttl`, `:${name} a dcat:Dataset ; dct:publisher :office, _:p .`),
    );
    const names = turtle('c.ttl', ':office foaf:name "Office" . _:p foaf:name "Other" .');
    assert.equal(brief(await judged([a, b], NAMED_AGENT)).length, 3);
    assert.deepEqual(brief(await judged([a, b, names], NAMED_AGENT)), [
      'urn:x:a a.ttl:1 nameless',
      'urn:x:b b.ttl:1 nameless',
    ]);
  });

  it('takes nothing from a file that breaks off', async () => {
    const broken = turtle('b.ttl', ':b dct:publisher :nameless .', ':c :p');
    const result = await judged([broken, turtle('a.ttl', ':a dct:publisher [ foaf:name "A" ] .')], NAMED_AGENT);
    assert.deepEqual([brief(result), result.summary.unreadable], [[], 1]);
  });

  it('reaches from one record of data.json into a later one, under another publisher', async () => {
    const input = dataJson(
      dataset('a', { isPartOf: 'c', publisher: { name: 'One' } }),
      dataset('b', { isPartOf: 'd' }),
      dataset('c', { keyword: ['k'], publisher: { name: 'Two' } }),
      dataset('d'),
    );
    const result = await judged(input, PARENT_KEYWORD);
    assert.deepEqual(brief(result), ['b data.json:5 parent'], 'the line is where the keyword belongs');
    assert.deepEqual([result.summary.read, result.summary.invalid], [4, 1]);
  });

  it('does not merge records that share an identifier', async () => {
    const input = dataJson(dataset('a'), dataset('a', { title: 'Other' }));
    assert.deepEqual(
      brief(await judged(input, ':S sh:targetClass dcat:Dataset ; sh:path dct:title ; sh:maxCount 1 .')),
      [],
    );
  });

  it('links a catalog to its datasets', async () => {
    const shapes = ':S sh:targetClass dcat:Catalog ; sh:path dcat:dataset ; sh:maxCount 1 .';
    assert.deepEqual(brief(await judged(dataJson(dataset('a'), dataset('b')), shapes)), [
      'undefined data.json:3 dataset-max-count',
    ]);
  });

  it('sees RDF and other formats together', async () => {
    const result = await judged(
      [turtle('a.ttl', ':x a dcat:Dataset ; dct:title "Title a" .'), dataJson(dataset('a'))],
      UNIQUE_TITLE,
    );
    assert.deepEqual([brief(result).length, result.summary.read, result.summary.invalid], [1, 2, 1]);
  });

  it('counts a record once when a profile checks it too', async () => {
    const input = turtle(
      'a.ttl',
      ':a a dcat:Dataset ; dct:title "A" . [] a dcat:Dataset ; dct:identifier "b" ; dct:publisher [] .',
    );
    const result = await judged(input, NAMED_AGENT, { profile: 'dcat' });
    assert.deepEqual(brief(result), ['b a.ttl:1 nameless', 'b a.ttl:1 title-missing']);
    assert.deepEqual([result.summary.read, result.summary.invalid], [2, 1]);
  });

  it('resolves relative IRIs alike when one file is both shapes and data', async () => {
    const file = fileOf('<#S> sh:targetNode <#a> ; sh:path :p ; sh:maxCount 0 . <#a> :p 1 .');
    assert.equal(brief(await validate(file, { shapes: [file] })).length, 1);
  });

  it('says so when the shapes select nothing', async () => {
    const { findings } = await judged(turtle('a.ttl', ':a a dcat:Dataset .'), NAMED_AGENT);
    assert.deepEqual(
      findings.map(({ code }) => code),
      ['shapes-match-nothing'],
    );
  });

  it('refuses shapes with no target, and names the import that may hold them', async () => {
    const input = turtle('a.ttl', ':a a dcat:Dataset .');
    await assert.rejects(judged(input, '<> owl:imports :more .'), /shapes.ttl:1: No shape has a target.*urn:x:more/);
  });

  it('refuses inputs that together pass the memory limit', async () => {
    const input = dataJson(dataset('a', { description: 'x'.repeat(2000) }));
    const options = { limits: { memory: 3000 } };
    assert.equal((await judged(input, NAMED_AGENT, options)).summary.read, 1);
    await assert.rejects(judged([input, input], NAMED_AGENT, options), /--limit memory=/);
  });

  for (const to of ['dcat-ap', 'dcat-us']) {
    it(`lets convert --to ${to} skip a record for what another lacks`, async () => {
      const input = dataJson(dataset('child', { isPartOf: 'parent' }), dataset('parent'));
      const result = await convert(input, { to, shapes: [contentOf(PARENT_KEYWORD)], onInvalid: 'skip' });
      assert.deepEqual(brief(result), ['child data.json:3 parent']);
      assert.deepEqual(result.output.match(/Title \w+/g), ['Title parent']);
    });
  }

  it('lets convert skip every record that would write a faulty node', async () => {
    const input = turtle(
      'a.ttl',
      ':a a dcat:Dataset ; dct:publisher :office . :b a dcat:Dataset ; dct:publisher :office .',
      ':c a dcat:Dataset . :office a foaf:Agent .',
    );
    const result = await convert(input, { to: 'dcat', shapes: [contentOf(NAMED_AGENT)], onInvalid: 'skip' });
    assert.deepEqual([result.summary.written, result.output.includes('office')], [1, false]);
  });
});

describe('a profile on RDF', () => {
  it('checks a node that no record leads to', async () => {
    const input = turtle(
      'a.ttl',
      ':a a dcat:Dataset ; dct:title "A" ; dct:description "About A" .',
      ':b a dcat:Distribution .',
    );
    const { findings } = await validate(input);
    const errors = findings.filter(({ severity }) => severity === 'error');
    assert.deepEqual(brief({ findings: errors }), ['undefined a.ttl:2 access-url-missing']);
  });
});
