import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { convert } from '#src/index.js';
import { crosswalk, ROOT, scratch } from '#test/support/cli.js';
import { publish } from './publish.js';
import { at, fgdc, iso, text } from './records.js';

const titlesOf = ({ output }) => JSON.parse(output).dataset.map(({ title }) => title);

describe('XML files', () => {
  const files = {
    'a.xml': Buffer.from(
      `<!DOCTYPE metadata SYSTEM "fgdc-std-001-1998.dtd">\n${fgdc({ title: 'Caf\xe9s' })}`,
      'latin1',
    ),
    'b.xml': Buffer.from('<metadata>\n<idinfo>\n</metadata>'),
    'c.xml': Buffer.from('<?xml version="1.0"?>\n<kml/>'),
    'd.xml': Buffer.from(iso({ title: text('title', 'Lakes') })),
  };
  const inputs = { folder: () => scratch(files), zip: () => ({ name: 'all.zip', content: zipSync(files) }) };

  for (const [kind, input] of Object.entries(inputs)) {
    it(`goes on through a ${kind} past files that are malformed or not metadata`, async () => {
      const result = await convert(input(), { to: 'dcat-us', validate: false, jobs: 1 });
      const found = (wanted) =>
        result.findings.filter(wanted).map(({ source }) => [source.file.slice(-5), source.line]);
      assert.deepEqual(titlesOf(result), ['Cafés', 'Lakes']);
      assert.deepEqual(
        found(({ code }) => code === 'encoding'),
        [['a.xml', 1]],
      );
      const unreadable = Object.fromEntries(found((finding) => finding.kind === 'unreadable'));
      assert.deepEqual([Object.keys(unreadable).sort(), unreadable['b.xml']], [['b.xml', 'c.xml'], 3]);
    });
  }

  it('keeps FGDC records with one title apart, and reports the clash', async () => {
    const { output, findings } = await convert(scratch({ 'a.xml': fgdc(), 'b.xml': fgdc() }), { to: 'dcat', jobs: 1 });
    assert.equal(new Set(output.match(/^<.*> a dcat:Dataset/gm)).size, 2);
    assert.ok(findings.some(({ code }) => code === 'identifier-qualified'));
  });

  for (const [path, message] of [
    ['a//b/', /Its syntax is wrong/],
    ['a[count(1)]', /fails here: Invalid type/],
  ]) {
    it(`says in its own words alone what is wrong with the XPath ${path}`, async () => {
      const mapping = `syntax: xml\ndataset: { fields: { title: { property: dct:title, path: '${path}' } } }`;
      const cwd = scratch({ 'a.xml': '<r><a/></r>', 'own.yaml': mapping });
      const { stdout, stderr } = await crosswalk(['convert', 'a.xml', '--mapping', 'own.yaml', '--to', 'dcat'], {
        cwd,
      });
      assert.match((stdout + stderr).replace(/\s+/g, ' '), message);
      assert.doesNotMatch(stderr, /XPath error/);
    });
  }

  describe("the manual's examples", () => {
    const page = readFileSync(join(ROOT, 'docs/mappings.md'), 'utf8');
    const block = (name) => page.split(`file=${name}\n`)[1].split('```')[0];
    const [xml, own, extending] = ['inventory.xml', 'inventory.yaml', 'survey.yaml'].map(block);
    const folder = scratch({ 'own.yaml': own, 'extending.yaml': extending });

    it('read a format with no code', async () => {
      const { dataset } = await publish(xml, { mapping: join(folder, 'own.yaml') });
      assert.deepEqual(
        [dataset.identifier, dataset.accrualPeriodicity, dataset.distribution[0].downloadURL],
        ['roads', 'R/P1Y', 'https://example.org/roads.csv'],
      );
    });

    it('change a built-in mapping', async () => {
      const record = fgdc({ idinfo: at('datasetid', 'r-1') });
      assert.equal((await publish(record, { mapping: join(folder, 'extending.yaml') })).dataset.identifier, 'r-1');
    });
  });
});
