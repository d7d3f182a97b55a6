import assert from 'node:assert/strict';
import { dirname, join } from 'node:path';
import { convert, validate } from '#src/index.js';
import { HEAD } from '#test/formats/dcat/support.js';
import { crosswalk } from '#test/support/cli.js';
import { catalog, dataset, withCode } from '#test/support/records.js';
import { profileFile, withShapes } from './support.js';

const content = `${HEAD}
  :c a dcat:Catalog ; dct:title "C" ; dct:description "C" ; dct:publisher [ a foaf:Agent ; foaf:name "P" ] ; dcat:dataset :d .
  :d a dcat:Dataset ; dct:title "T" ; dct:description "D" .`;

const PART = '[ sh:path [ sh:inversePath dct:hasPart ] ; sh:minCount 1 ]';

describe("a user's shapes in a profile", () => {
  for (const [what, shape, holds] of [
    ['a listing', 'dcat:Catalog ; sh:property [ sh:path dcat:dataset ; sh:minCount 1 ]', true],
    [
      'a path through one',
      'dcat:Catalog ; sh:property [ sh:path ( dcat:dataset dcat:keyword ) ; sh:minCount 1 ]',
      false,
    ],
    ['a negated inverse path', `dcat:Dataset ; sh:not [ sh:node [ sh:property ${PART} ] ]`, true],
    ['one among sh:xone', `dcat:Dataset ; sh:xone ( [ sh:path dct:title ; sh:minCount 1 ] ${PART} )`, true],
    [
      'one in a qualified count',
      `dcat:Dataset ; sh:property [ sh:path dct:title ; sh:qualifiedValueShape ${PART} ; sh:qualifiedMaxCount 0 ]`,
      true,
    ],
    ['a named node', ':Other ; sh:targetNode :c ; sh:property [ sh:path dct:title ; sh:minCount 1 ]', true],
    [
      'the objects of a listing',
      ':Other ; sh:targetObjectsOf dcat:dataset ; sh:property [ sh:path dct:issued ; sh:minCount 1 ]',
      false,
    ],
    ['an inverse path', 'dcat:Dataset ; sh:property [ sh:path [ sh:inversePath dcat:dataset ] ; sh:minCount 1 ]', true],
  ]) {
    it(`give no verdict on ${what}, which --shapes then does`, async () => {
      const profile = withShapes(`\n[] sh:targetClass ${shape} .`);
      const result = await convert({ content }, { to: 'dcat-ap', profile });
      const [{ source, severity }, second] = withCode(result, 'shape-across-records');
      assert.deepEqual([result.summary.errors, source.line, severity, second], [0, 2, 'warning', undefined]);
      const whole = await convert({ content }, { to: 'dcat-ap', profile, shapes: [join(dirname(profile), 'own.ttl')] });
      assert.equal(whole.conforms, holds);
    });
  }

  it('are an error when they have no target', async () => {
    const profile = withShapes('[] sh:property [ sh:path dcat:theme ; sh:minCount 1 ] .');
    const result = await validate({ content }, { profile });
    assert.deepEqual([result.conforms, withCode(result, 'shapes-without-target').length], [false, 1]);
  });

  it('see a JSON document key by key, and are told so when they look for the graph', async () => {
    const check = (target, path) => {
      const own = `[] sh:targetClass ${target} ; sh:property [ sh:path ${path} ; sh:minCount 1 ] .`;
      const profile = profileFile('extends: dcat-us\nshapes: [own.ttl]', { 'own.ttl': own });
      return validate(catalog(dataset()), { profile });
    };
    assert.equal(withCode(await check('dcat:Dataset', 'dct:license'), 'shapes-match-nothing').length, 1);
    const right = await check('<urn:dcat-crosswalk:json:Dataset>', '<urn:dcat-crosswalk:json:field:license>');
    assert.deepEqual([right.summary.errors, withCode(right, 'shapes-match-nothing')], [1, []]);
  });

  it('get a hint when the target is another format', async () => {
    const words = ['convert', '-', '--profile', profileFile('extends: dcat-ap'), '--to'];
    const said = async (to) => (await crosswalk([...words, to], { input: content })).stderr;
    assert.match(await said('dcat'), /The profile profile is for dcat-ap/);
    assert.doesNotMatch(await said('dcat-ap'), /is for dcat-ap/);
  });
});
