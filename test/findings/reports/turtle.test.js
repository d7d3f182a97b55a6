import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Parser, Store } from 'n3';
import { cw, rdf, sh } from '#src/graph/vocabulary.js';
import { awkwardText, finding, reportText } from '#test/findings/samples.js';
import { runs } from '#test/support/seeds.js';

async function parsed(findings) {
  const store = new Store(new Parser({ format: 'text/turtle' }).parse(await reportText('ttl', findings)));
  const [report, ...others] = store.getSubjects(rdf('type'), sh('ValidationReport'));
  assert.equal(others.length, 0);
  const one = (subject, predicate) => {
    const objects = store.getObjects(subject, predicate);
    assert.equal(objects.length, 1, predicate);
    return objects[0];
  };
  return {
    one,
    conforms: one(report, sh('conforms')).value,
    results: store.getObjects(report, sh('result')),
    notes: store.getObjects(report, cw('note')),
  };
}

describe('the Turtle report', () => {
  it("gives a shape's result with its terms", async () => {
    const shacl = {
      focusNode: '<https://example.org/d/1>',
      resultPath: `[ <${sh('inversePath')}> <urn:example:p> ]`,
      value: '"See"@de',
      sourceShape: '_:shape1',
      constraintComponent: `<${sh('PatternConstraintComponent')}>`,
    };
    const { one, conforms, results } = await parsed([finding({ shacl })]);
    const [result] = results;
    assert.equal(conforms, 'false');
    assert.equal(one(result, rdf('type')).value, sh('ValidationResult'));
    assert.equal(one(result, sh('focusNode')).value, 'https://example.org/d/1');
    assert.equal(one(one(result, sh('resultPath')), sh('inversePath')).value, 'urn:example:p');
    assert.equal(one(result, sh('value')).language, 'de');
    assert.equal(one(result, sh('sourceShape')).termType, 'BlankNode');
    assert.equal(one(result, sh('sourceConstraintComponent')).value, sh('PatternConstraintComponent'));
    assert.equal(one(result, sh('resultSeverity')).value, sh('Violation'));
    assert.equal(one(result, cw('line')).value, '412');
  });

  it('gives a fault that no shape found all that SHACL requires, whatever its text', async () => {
    const property = fc.asyncProperty(awkwardText, async (text) => {
      const { one, results } = await parsed([finding({ code: text, record: text, message: `${text}\ud800` })]);
      assert.equal(one(results[0], sh('focusNode')).value, text);
      assert.equal(one(results[0], sh('resultMessage')).value, `${text}\ufffd`);
      assert.equal(one(results[0], sh('sourceConstraintComponent')).termType, 'NamedNode');
    });
    await fc.assert(property, runs(100));
  });

  for (const [severity, kind, isResult] of [
    ['warning', 'violation', true],
    ['error', 'unreadable', true],
    ['error', 'repaired', true],
    ['warning', 'repaired', false],
    ['info', 'defaulted', false],
    ['info', 'dropped', false],
  ]) {
    it(`makes a ${isResult ? 'result' : 'note'} of a finding that is ${severity} and ${kind}`, async () => {
      const { conforms, results, notes } = await parsed([finding({ severity, kind })]);
      assert.deepEqual([conforms, results.length, notes.length], isResult ? ['false', 1, 0] : ['true', 0, 1]);
    });
  }

  it('conforms with no finding', async () => assert.equal((await parsed([])).conforms, 'true'));
});
