import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert } from '#src/index.js';
import { ROOT } from '#test/support/cli.js';

// Release 0.1.0 wrote each Turtle file, and then the data.json from that.
const stored = (name) => join(ROOT, 'test/fixtures/released', name);

describe('Turtle that a release wrote', () => {
  for (const format of ['dcat', 'dcat-ap']) {
    it(`as ${format} gives the data.json that it gave then`, async () => {
      const { output } = await convert(stored(`${format}.ttl`), { to: 'dcat-us' });
      assert.equal(output, readFileSync(stored(`${format}.json`), 'utf8'));
    });
  }
});
