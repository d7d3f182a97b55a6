import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Store } from 'n3';
import SHACLValidator from 'rdf-validate-shacl';
import { anyCase, ordinaryCase } from '#test/shacl/arbitrary.js';
import { check, contentOf, quadsOf } from '#test/shacl/helpers.js';
import { runs } from '#test/support/seeds.js';

describe('the screen', () => {
  it('changes no finding', async () => {
    let withFindings = 0;
    const property = fc.asyncProperty(anyCase, async ({ shapes, data, vocabulary }) => {
      const options = { vocabularies: vocabulary ? [contentOf(vocabulary)] : [] };
      const findings = await check(shapes, data, options);
      assert.deepEqual(findings, await check(shapes, data, { ...options, screen: false }));
      if (findings.length > 0) withFindings++;
    });
    await fc.assert(property, runs(200));
    assert.ok(withFindings > 100, `only ${withFindings} cases had findings`);
  });

  // Targets, paths and nesting are ours with the screen on and off alike, so they need a judge of their own.
  it('gives the results of rdf-validate-shacl left to itself', async () => {
    const ours = (term) => (term?.startsWith('_:') ? '_' : term?.replace(/^<(.*)>$|^"(.*)".*$/, '$1$2'));
    const theirs = (term) => (term?.termType === 'BlankNode' ? '_' : term?.value);
    const property = fc.asyncProperty(ordinaryCase, async ({ shapes, data }) => {
      const validator = new SHACLValidator(new Store(quadsOf(shapes)), { maxNodeChecks: 0 });
      const { results } = await validator.validate(new Store(quadsOf(data)));
      const findings = (await check(shapes, data)).map(({ shacl }) => shacl);
      assert.deepEqual(
        findings.map((one) => [one.focusNode, one.constraintComponent].map(ours).join(' ')).sort(),
        results.map((one) => [one.focusNode, one.sourceConstraintComponent].map(theirs).join(' ')).sort(),
      );
    });
    await fc.assert(property, runs(40));
  });
});
