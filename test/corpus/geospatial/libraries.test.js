import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { convert } from '#src/index.js';
import { scratch } from '#test/support/cli.js';
import { judge, shared } from '#test/support/shared.js';

const defaults = {
  bureauCode: '010:12',
  programCode: '010:000',
  'contactPoint.fn': 'Data desk',
  'contactPoint.hasEmail': 'mailto:data@example.org',
};

const LIBRARIES = [
  { folder: 'fgdc/cornell', total: 460, kept: 455 },
  { folder: 'iso19139/virginia', total: 1260, kept: 1255 },
];

describe("the libraries' geospatial records", () => {
  const folder = scratch();

  async function judged(inputs, to) {
    const { output, summary } = await convert(inputs, { to, defaults, onInvalid: 'skip', onFinding() {} });
    const file = join(folder, to === 'dcat-us' ? 'data.json' : 'catalog.ttl');
    writeFileSync(file, output);
    const { wrong, text } = await judge(to, file);
    assert.equal(wrong, 0, text);
    return summary;
  }

  for (const library of LIBRARIES) {
    for (const to of ['dcat-ap', 'dcat-us']) {
      it(`${library.folder} passes the official ${to} check`, async () => {
        const { read, written } = await judged(shared(`corpus/${library.folder}`), to);
        assert.equal(read, library.total);
        assert.ok(written >= library.kept, `only ${written} kept`);
      });
    }

    it(`${library.folder} has the titles and boxes of the library's own index`, async () => {
      const index = readFileSync(shared(`corpus/expected/${basename(library.folder)}.jsonl`), 'utf8');
      const expected = index
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line));
      const files = expected.map(({ file }) => shared(`corpus/${library.folder}/${file}`));
      const { dataset } = JSON.parse((await convert(files, { to: 'dcat-us', validate: false, onFinding() {} })).output);
      assert.equal(dataset.length, library.total);
      expected.forEach(({ file, title, envelope }, at) => {
        const [west, east, north, south] = envelope.slice('ENVELOPE('.length, -1).split(',').map(Number);
        const box = dataset[at].spatial.split(',').map(Number);
        assert.equal(dataset[at].title, title, file);
        assert.ok(
          [west, south, east, north].every((side, n) => Math.abs(side - box[n]) < 1e-5),
          `${file}: ${box}`,
        );
      });
    });
  }

  const OTHERS = { 'fgdc/other': 'fgdc', 'iso19139/other': 'iso19139', 'iso19115-3': 'iso19115-3' };
  for (const [name, format] of Object.entries(OTHERS)) {
    it(`every file of ${name} is detected, and converts to DCAT-AP that conforms`, async () => {
      for (const file of readdirSync(shared(`corpus/${name}`))) {
        const { summary } = await convert(shared(`corpus/${name}/${file}`), { to: 'dcat-ap', jobs: 1 });
        assert.deepEqual([summary.from, summary.written > 0, summary.errors], [[format], true, 0], file);
      }
    });
  }

  for (const to of ['dcat-ap', 'dcat-us']) {
    it(`what is kept of the other samples passes the official ${to} check`, async () => {
      const { written } = await judged(
        Object.keys(OTHERS).map((name) => shared(`corpus/${name}`)),
        to,
      );
      assert.ok(written >= 24, `only ${written} kept`);
    });
  }
});
