import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import jsonld from 'jsonld';
import { convert, validate } from '#src/index.js';
import { documentLoader } from '#src/syntax/rdf/contexts.js';
import { crosswalk, scratch } from '#test/support/cli.js';
import { judge, shared } from '#test/support/shared.js';

const FEDERAL = shared('corpus/dcat-us/federal');
const OTHER = shared('corpus/dcat-us/other');
const datasetsIn = (file) => JSON.parse(readFileSync(file, 'utf8').replace(/^\ufeff/, '')).dataset;
const saved = (content) => join(scratch({ 'out.json': content }), 'out.json');

describe('real data.json catalogs', () => {
  for (const [to, defaults] of [
    ['dcat-us'],
    ['uk', { license: 'https://creativecommons.org/publicdomain/zero/1.0/' }],
    ['schema-org'],
  ]) {
    it(`the federal ones pass the judge as ${to}`, async () => {
      const { output, summary } = await convert(FEDERAL, { to, defaults, onInvalid: 'skip' });
      const { wrong, total, text } = await judge(to, saved(output));
      assert.deepEqual([wrong, summary.read, summary.written], [0, 3357, total], text);
      assert.ok(total >= 3340, text);
    });
  }

  it('the federal ones come back from the graph, with a finding for each change', async () => {
    const before = saved(
      JSON.stringify({ dataset: readdirSync(FEDERAL).flatMap((name) => datasetsIn(join(FEDERAL, name))) }),
    );
    const { output, findings } = await convert(before, { to: 'dcat-us' });
    const { wrong, total, text } = await judge('round-trip', before, saved(output));
    assert.ok(wrong <= total / 1000, text);
    for (const [, count, field] of text.matchAll(/(\d+) lost (\S+)/g)) {
      assert.ok(findings.filter((finding) => finding.field === field).length >= count, text);
    }
  });

  for (const [to, property] of [
    ['dcat-us', 'http://www.w3.org/ns/dcat#dataset'],
    ['schema-org', 'http://schema.org/dataset'],
  ]) {
    it(`the federal ones expand offline as ${to}, with no key lost`, async () => {
      const document = JSON.parse((await convert(FEDERAL, { to, ownContext: true })).output);
      const [catalog] = await jsonld.expand(document, { safe: true, documentLoader: documentLoader() });
      const keys = (datasets) => datasets.map((dataset) => Object.keys(dataset).length);
      assert.deepEqual(keys(catalog[property]), keys(document.dataset));
    });
  }

  for (const name of readdirSync(OTHER)) {
    it(`${name} has every record accounted for, on one screen`, async () => {
      const cwd = scratch();
      const words = [
        'convert',
        join(OTHER, name),
        '--to',
        'dcat-us',
        '--profile',
        'dcat-us-non-federal',
        '--on-invalid',
        'skip',
      ];
      const { stderr } = await crosswalk([...words, '-o', 'out.json', '--report', 'report.json'], { cwd });
      const { summary } = JSON.parse(readFileSync(join(cwd, 'report.json')));
      assert.deepEqual(
        [summary.read, summary.written + summary.invalid],
        Array(2).fill(datasetsIn(join(OTHER, name)).length),
      );
      assert.ok(stderr.trimEnd().split('\n').length <= 24, stderr);
      assert.equal((await judge('dcat-us-non-federal', join(cwd, 'out.json'))).wrong, 0);
    });
  }

  it('have the same findings with the screen on and off, each with a line', async () => {
    const inputs = [
      join(FEDERAL, 'fcc.json'),
      join(OTHER, 'philadelphia.json'),
      join(OTHER, 'dcatus_multiple_invalid.json'),
    ];
    const [on, off] = [await validate(inputs), await validate(inputs, { screen: false })];
    assert.deepEqual(on.findings, off.findings);
    assert.ok(on.findings.length > 1000 && on.findings.every(({ source }) => source.line > 0));
  });

  it('give the same bytes whatever the threads, locale and time zone', async () => {
    const cwd = scratch();
    const datasets = readdirSync(FEDERAL).flatMap((name) => datasetsIn(join(FEDERAL, name)));
    // Large enough for workers to start. The repeats make them do records again, too.
    writeFileSync(join(cwd, 'in.json'), JSON.stringify({ dataset: [...datasets, ...datasets, ...datasets] }));
    const results = [];
    for (const [jobs, TZ, LC_ALL] of [
      ['1', 'UTC', 'C'],
      ['3', 'Pacific/Kiritimati', 'tr_TR.UTF-8'],
    ]) {
      const words = ['convert', 'in.json', '--to', 'dcat-ap', '--jobs', jobs, '--report', 'report.json'];
      const { stdout } = await crosswalk(words, { cwd, env: { ...process.env, TZ, LC_ALL } });
      results.push(stdout + readFileSync(join(cwd, 'report.json'), 'utf8'));
    }
    assert.ok(results[0].length > 10e6 && results[0] === results[1]);
  });
});
