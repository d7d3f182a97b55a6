import assert from 'node:assert/strict';
import { originAt } from '#src/findings/origin.js';
import { Graph } from '#src/graph/graph.js';
import { text } from '#src/graph/literal.js';
import { check, dataOf, FALLBACK, fileOf, loadChecker } from '#test/shacl/helpers.js';

const at = (line, field) => originAt({ file: 'data.json', line }, field);

/** A dataset on line 1 with two distributions, the second of which has an empty title on line 7. */
function record() {
  const graph = new Graph();
  const dataset = graph.blank().addType('urn:x:Dataset');
  dataset.origin = at(1, '');
  dataset.add('urn:x:level', text('restricted'), at(2, 'level'));
  dataset.placeOf = (predicate) => at(1, predicate.slice(6));
  for (const [line, title] of [
    [3, 'Roads'],
    [6, ''],
  ]) {
    const distribution = graph.blank();
    distribution.origin = at(line, 'distribution');
    distribution.add('urn:x:title', text(title), at(line + 1, 'distribution.title'));
    dataset.add('urn:x:distribution', distribution, distribution.origin);
  }
  graph.roots.push(dataset);
  return graph;
}

const places = (findings) => findings.map(({ source, field }) => `${source.line} ${field}`);
const onDataset = (property) => check(`:S sh:targetClass :Dataset ; sh:property [ ${property} ] .`, record());

describe('SHACL results as findings', () => {
  it('name the inner shape, line, field and value', async () => {
    const findings = await check(
      `:S sh:targetClass :Dataset ; sh:property [ sh:path :distribution ; sh:property :Title ] .
       :Title sh:path :title ; sh:minLength 1 ; cw:code "empty" ; sh:message "{field} is {value}." .`,
      record(),
    );
    assert.deepEqual(JSON.parse(JSON.stringify(findings)), [
      {
        severity: 'error',
        kind: 'violation',
        code: 'empty',
        source: { file: 'data.json', line: 7 },
        field: 'distribution.title',
        value: '',
        message: 'distribution.title is "".',
        shacl: {
          focusNode: '_:b2',
          resultPath: '<urn:x:title>',
          value: '""',
          sourceShape: '<urn:x:Title>',
          constraintComponent: '<http://www.w3.org/ns/shacl#MinLengthConstraintComponent>',
        },
      },
    ]);
  });

  it('point at the last step of a path', async () => {
    assert.deepEqual(places(await onDataset('sh:path (:distribution :title) ; sh:minLength 1')), [
      '7 distribution.title',
    ]);
  });

  it('point where a missing value belongs, or at what lacks it', async () => {
    assert.deepEqual(places(await onDataset('sh:path :rights ; sh:minCount 1')), ['1 rights']);
    assert.deepEqual(places(await onDataset('sh:path (:publisher :name) ; sh:minCount 1')), ['1 publisher']);
    const nested = await onDataset('sh:path :distribution ; sh:property [ sh:path dct:format ; sh:minCount 1 ]');
    assert.deepEqual(places(nested), ['3 dct:format', '6 dct:format']);
  });

  it('point at the first value too many', async () => {
    assert.deepEqual(places(await onDataset('sh:path :distribution ; sh:maxCount 1')), ['6 distribution']);
  });

  it('blame the property that cw:about names', async () => {
    const rule = (about) => `:S sh:targetClass :Dataset ; cw:about ${about} ;
      sh:or ( [ sh:path :level ; sh:hasValue "public" ] [ sh:path :rights ; sh:minCount 1 ] ) .`;
    assert.deepEqual(places(await check(rule(':rights'), record())), ['1 rights']);
    const [finding] = await check(rule(':level'), record());
    assert.deepEqual([finding.source.line, finding.value], [2, 'restricted']);
  });

  it('are one for a fault when the shape has a code', async () => {
    const constraints = 'sh:path :level ; sh:maxLength 3 ; sh:in ("public")';
    const codes = (findings) => findings.map(({ code }) => code);
    assert.deepEqual(codes(await onDataset(constraints)), ['level-max-length', 'level-in']);
    assert.deepEqual(codes(await onDataset(`${constraints} ; cw:code "level"`)), ['level']);
  });

  for (const [constraint, message] of [
    ['sh:path :rights ; sh:minCount 1', 'rights is missing. Add it.'],
    [
      'sh:path :distribution ; sh:class dcat:Distribution',
      'distribution must be a resource of class dcat:Distribution.',
    ],
    ['sh:path :level ; sh:in ("a" "b")', 'level must be one of "a", "b". Found: "restricted".'],
    [
      'sh:path :level ; sh:or ([ sh:datatype xsd:date ] [ sh:maxLength 1 ]) ; sh:message " "',
      'level must be a valid xsd:date, or have at most 1 character. Found: "restricted".',
    ],
    [
      'sh:path :level ; sh:maxLength 2 ; sh:message "Zu lang"@de, "{$value} is over {$maxLength}"@en',
      '"restricted" is over 2',
    ],
  ]) {
    it(`read: ${message}`, async () => assert.equal((await onDataset(constraint))[0].message, message));
  }

  it('carry the severity, and the fallback place', async () => {
    const shapes = `:S sh:targetClass :C ; sh:property [ sh:path :p ; sh:minCount 1 ; sh:severity sh:Warning ],
      [ sh:path :q ; sh:minCount 1 ; sh:severity sh:Info ] .`;
    const checker = await loadChecker({ shapes: [fileOf(shapes)] });
    const findings = await checker.check(dataOf(':a a :C .'), FALLBACK);
    assert.deepEqual(
      findings.map((finding) => `${finding.severity} ${finding.source.file}`),
      ['warning data.ttl', 'info data.ttl'],
    );
  });
});
