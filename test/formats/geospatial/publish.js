import assert from 'node:assert/strict';
import { convert } from '#src/index.js';

/** The one dataset that a record gives in data.json, without its `@type` keys, and the findings. */
export async function publish(xml, options = {}) {
  const { output, findings } = await convert({ name: 'a.xml', content: xml }, { to: 'dcat-us', jobs: 1, ...options });
  const [dataset] = JSON.parse(output, (key, value) => (key === '@type' ? undefined : value)).dataset;
  return { dataset, findings };
}

/** One test for each row: a DCAT-US field, the case, what `record` takes, the value, and any finding's code. */
export function itPublishes(record, rows) {
  for (const [field, name, parts, expected, code] of rows) {
    it(`${field}: ${name}`, async () => {
      const { dataset, findings } = await publish(record(parts));
      assert.deepEqual(dataset[field], expected);
      if (code)
        assert.ok(
          findings.some((finding) => finding.code === code),
          `no finding ${code}`,
        );
    });
  }
}
