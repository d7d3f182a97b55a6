import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ADAPTATIONS } from '#src/formats/adaptations.js';
import { builtInProfiles } from '#src/profiles/load.js';
import { checkerOf } from '#src/profiles/shapes.js';
import { builtInFiles } from '#src/syntax/built-in.js';
import { HEAD } from '#test/formats/dcat/support.js';
import { dataOf, FALLBACK } from '#test/shacl/helpers.js';
import { ROOT } from '#test/support/cli.js';
import { adapted, load, profileFile, withShapes } from './support.js';

const needs = (property) => `[] sh:targetClass dcat:Dataset ; sh:property [ sh:path ${property} ; sh:minCount 1 ] .`;

async function errors(source) {
  const checker = await checkerOf(await load(source), { isValidate: true });
  const findings = await checker.check(dataOf(':d a dcat:Dataset ; dct:title "T" .'), FALLBACK);
  return findings.flatMap(({ code, severity }) => (severity === 'error' ? [code] : [])).sort();
}

describe('loading a profile', () => {
  it('lists each profile file of the package', async () => {
    const names = await Promise.all(builtInProfiles().map(async (builtIn) => `${(await load({ builtIn })).name}.yaml`));
    assert.deepEqual(
      names.sort(),
      builtInFiles('shapes').filter((name) => name.endsWith('.yaml')),
    );
  });

  it("checks with the parent's shapes and its own, through a chain of files", async () => {
    const file = profileFile('extends: base.yaml\nshapes: own.ttl', {
      'base.yaml': 'name: national\nextends: dcat-ap\nshapes: [base.ttl]',
      'base.ttl': needs('dct:identifier'),
      'own.ttl': needs('dct:issued'),
    });
    assert.deepEqual(await errors(file), ['description-missing', 'identifier-min-count', 'issued-min-count']);
    const { name, format, paths } = await load(file);
    assert.deepEqual([name, format], ['profile', 'dcat-ap']);
    assert.deepEqual(paths.map((path) => basename(path)).sort(), ['base.ttl', 'base.yaml', 'own.ttl', 'profile.yaml']);
  });

  it("checks with checkWith in place of the parent's shapes", async () => {
    const file = profileFile('extends: dcat-ap\ncheckWith: [own.ttl]', { 'own.ttl': needs('dct:issued') });
    assert.deepEqual(await errors(file), ['issued-min-count']);
  });

  it('takes content with inline shapes, and lets it name no file', async () => {
    const content = JSON.stringify({ extends: 'dcat-ap', shapes: [{ content: HEAD + needs('dct:issued') }] });
    assert.deepEqual(await errors({ name: 'p.yaml', content }), ['description-missing', 'issued-min-count']);
    const name = withShapes(needs('dct:issued'));
    await assert.rejects(load({ name, content: 'shapes: [own.ttl]' }), /:1:\d+: .*can name no file/);
  });

  it('reads shapes only when they are used, and again for each run', async () => {
    const file = withShapes('not Turtle');
    await load(file);
    await assert.rejects(errors(file), /own\.ttl:1: This is not valid Turtle/);
    writeFileSync(join(dirname(file), 'own.ttl'), HEAD + needs('dct:issued'));
    assert.deepEqual(await errors(file), ['description-missing', 'issued-min-count']);
  });

  it('keeps unlinked nodes only under the rules of the profile that says so', async () => {
    assert.equal((await load(profileFile('extends: dcat-ap'))).keepsUnlinked, true);
    assert.equal((await load(withShapes(needs('dct:issued')))).keepsUnlinked, false);
  });

  for (const [line, expected] of [
    ['shape: [a.ttl]', /Unknown key "shape". Did you mean "shapes"/],
    ['version: 2', /reads profiles of version 1/],
    ['shapes: [absent.ttl]', /no file absent.ttl beside/],
    ['adapt: [tag-languages]', /Did you mean "tag-language"/],
    ['adapt: [constructor]', /Unknown adaptation/],
    ['adapt: [{ copy: {}, move: {} }]', /an item of its own/],
    ['adapt: [copy: { from: dct:title }]', /"to" must be text/],
    ['adapt: [move: { from: dct:title, to: rdfs:label, keepfirst: true }]', /Did you mean "keepFirst"/],
    ['adapt: [add-class: { class: ex:Thing }]', /prefix "ex" is not known/],
    ['adapt: [add-class: { class: "http://a/b> c" }]', /is not an IRI/],
    ['adapt: [as-text: { property: dct:language, as: languag }]', /Did you mean "language"/],
    ['codeLists: { dcat:theme: data-theme }', /Did you mean "data-themes"/],
    ['codeLists: { theme: data-themes }', /as an IRI or prefix:name/],
    ['codeLists: { dcat:theme: [] }', /has no row/],
    ['codeLists: { dcat:theme: [{ label: Water }] }', /"iri" must be text/],
    ['defaults: { slug: { pattern: "(", must: x } }', /no regular expression/],
  ]) {
    it(`refuses ${line} at its line`, () =>
      assert.rejects(
        adapted(profileFile(`extends: dcat-ap\n${line}`), 'dcat:keyword "a"'),
        ({ name, position, message }) => name === 'CrosswalkError' && position.line === 2 && expected.test(message),
      ));
  }

  it('refuses an unknown parent, a circle, and a profile that checks nothing', async () => {
    await assert.rejects(load(profileFile('extends: dcat-app')), /Did you mean "dcat-ap"/);
    await assert.rejects(load(profileFile('extends: b.yaml', { 'b.yaml': 'extends: profile.yaml' })), /in a circle/);
    await assert.rejects(load(profileFile('title: T')), /checks nothing/);
  });

  it('refuses an unknown format, and adaptations for one that is not RDF', async () => {
    const formats = [{ name: 'dcat-us' }];
    await assert.rejects(load(profileFile('extends: dcat-us\nformat: dcat-uz'), { formats }), /:2:.*Unknown format/);
    await assert.rejects(load(profileFile('extends: dcat-us\nadapt: [copy]'), { formats }), /:2:.*formats in RDF/);
  });

  it('has each adaptation in the manual', () => {
    const page = readFileSync(join(ROOT, 'docs/profiles.md'), 'utf8');
    assert.deepEqual(
      Object.keys(ADAPTATIONS).filter((name) => !page.includes(`\`${name}\``)),
      [],
    );
  });
});
