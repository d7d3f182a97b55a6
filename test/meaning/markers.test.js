// Each text of a rich record holds a marker of its own, and each marker is in the output or in a finding.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { FORMATS } from '#src/formats/table.js';
import { convert } from '#src/index.js';
import { ROOT } from '#test/support/cli.js';
import { account, marked, TARGETS } from '#test/support/markers.js';
import { runs } from '#test/support/seeds.js';

const FILES = {
  ...Object.fromEntries(['dcat-us', 'pod-1.0', 'uk', 'dcat-us-3', 'schema-org'].map((name) => [name, `${name}.json`])),
  ...Object.fromEntries(['fgdc', 'iso19139', 'iso19115-3', 'dublin-core'].map((name) => [name, `${name}.xml`])),
  ...Object.fromEntries(['dcat', 'dcat-ap', 'dcat-ap-ch', 'dcat-ap-ch-2'].map((name) => [name, 'dcat.ttl'])),
  'iso19139-che': 'iso19139.xml',
  csv: 'csv.csv',
  xlsx: 'csv.csv',
};

/** Some texts are blank, so that fallbacks get their turn. */
const blanks = fc.uniqueArray(fc.integer({ min: 1, max: 150 }), { maxLength: 40 });

describe('each text of a rich record', () => {
  it("has a record for every reader, but for the portals', which have a test of their own", () => {
    const readers = FORMATS.filter(({ reader }) => reader).map(({ name }) => name);
    assert.deepEqual([...Object.keys(FILES), 'ckan', 'socrata'].sort(), readers.sort());
  });

  for (const [from, file] of Object.entries(FILES)) {
    it(`is in the output or in a finding, from ${from} to every target`, async function () {
      this.timeout(0);
      const template = readFileSync(join(ROOT, 'test/fixtures/rich', file), 'utf8');
      const property = fc.asyncProperty(blanks, async (numbers) => {
        let text = marked(template, (number) => !numbers.includes(number));
        let content = text;
        if (from === 'xlsx') {
          content = (await convert({ content }, { from: 'csv', to: 'xlsx' })).bytes;
          text = (await convert({ content }, { from, to: 'csv' })).output;
        }
        const faults = [];
        for (const to of TARGETS) {
          const { lost, untrue, count } = await account({ name: file, content }, text, { from, to });
          assert.ok(count > 5);
          faults.push(...lost.map((one) => `${to} loses ${one}`), ...untrue.map((one) => `${to}: ${one}`));
        }
        assert.deepEqual(faults, []);
      });
      await fc.assert(property, { ...runs(4), examples: [[[]]] });
    });
  }
});
