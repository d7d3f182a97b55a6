import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { validate } from '#src/index.js';
import { asResults, lines, resultsOf, storeOf } from '#test/corpus/shacl/support.js';
import { shared } from '#test/support/shared.js';

const MF = 'http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#';
const SHT = 'http://www.w3.org/ns/shacl-test#';
const PARTS = ['focusNode', 'resultPath', 'value', 'sourceShape', 'constraintComponent', 'severity'];

async function findingsOf(data, shapes, screen) {
  return (await validate(data, { shapes: [shapes], screen })).findings;
}

const tests = readdirSync(shared('official/w3c-shacl'), { recursive: true })
  .filter((name) => name.endsWith('.ttl'))
  .sort()
  .flatMap((name) => {
    const store = storeOf(shared(`official/w3c-shacl/${name}`));
    return store.getQuads(null, `${MF}action`).map(({ subject, object: action }) => {
      const [data, shapes] = ['data', 'shapes'].map((kind) =>
        fileURLToPath(store.getObjects(action, `${SHT}${kind}Graph`)[0].value),
      );
      const [report] = store.getObjects(subject, `${MF}result`);
      return { name, data, shapes, expected: report.value === `${SHT}Failure` ? undefined : resultsOf(store, report) };
    });
  });

describe('the W3C SHACL test suite', () => {
  it('is all there', () => {
    const count = (folder) => tests.filter(({ name }) => name.startsWith(folder)).length;
    assert.deepEqual([count('core'), count('sparql')], [98, 23]);
  });

  for (const { name, data, shapes, expected } of tests) {
    it(name, async () => {
      if (!expected) return assert.rejects(findingsOf(data, shapes, true), /which SHACL does not allow/);
      const findings = await findingsOf(data, shapes, true);
      assert.deepEqual(lines(asResults(findings), PARTS), lines(expected, PARTS));
      assert.deepEqual(await findingsOf(data, shapes, false), findings);
    });
  }
});
