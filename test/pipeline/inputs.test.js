import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { convert } from '#src/index.js';
import { scratch } from '#test/support/cli.js';
import { catalog, dataset, toJson, withCode } from '#test/support/records.js';

const text = (identifier, changes) => catalog(dataset({ identifier, ...changes })).content;
const identifiers = ({ records }) => records.map(({ identifier }) => identifier);

describe('inputs', () => {
  it('make one catalog of a folder, in name order, past hidden files, a loop and a bad file', async () => {
    const folder = scratch({
      'b.json': text('b'),
      'a/z.json': text('a'),
      '.hidden': 'x',
      'c.txt': 'Dear reader',
      'd.json': '{"dataset": []}',
    });
    symlinkSync(folder, join(folder, 'loop'));
    const result = await toJson(folder, 'dcat-us');
    assert.deepEqual([identifiers(result), result.summary.unreadable, result.conforms], [['a', 'b'], 1, false]);
    assert.equal(withCode(result, 'unreadable-file')[0].source.file, join(folder, 'c.txt'));
    assert.equal(withCode(result, 'no-records')[0].source.file, join(folder, 'd.json'));
  });

  it('are unpacked by their content', async () => {
    const zip = zipSync({
      'b.json.gz': gzipSync(text('b', { title: 7 })),
      'a.json': Buffer.from(text('a')),
      '__MACOSX/._a': Buffer.from('x'),
    });
    for (const input of [{ name: 'all', content: zip }, join(scratch({ all: zip }), 'all')]) {
      const result = await toJson(input, 'dcat-us');
      assert.deepEqual(identifiers(result), ['a', 'b']);
      assert.match(result.findings[0].source.file, /all\/b\.json\.gz$/);
    }
  });

  for (const [name, content] of Object.entries({
    'a byte-order mark': `\ufeff${text('é')}`,
    'UTF-16': Buffer.from(`\ufeff${text('é')}`, 'utf16le'),
    'Windows-1252': Buffer.from(text('é'), 'latin1'),
    'Windows line ends': text('é').replaceAll('\n', '\r\n'),
  })) {
    it(`give the same with ${name}`, async () =>
      assert.deepEqual(identifiers(await toJson({ content }, 'dcat-us')), ['é']));
  }

  it('lose only the broken record', async () => {
    const content = catalog(...['a', 'b', 'c'].map((identifier) => dataset({ identifier }))).content.replace(
      '"b",',
      '"b"',
    );
    const result = await toJson({ name: 'data.json', content }, 'dcat-us');
    assert.deepEqual([identifiers(result), result.summary.read, result.summary.unreadable], [['a', 'c'], 2, 1]);
    const [{ source, message }] = withCode(result, 'unreadable-record');
    assert.deepEqual(
      [source.path, source.line],
      ['dataset[1]', content.split('\n').findIndex((line) => line.endsWith('"b"')) + 2],
    );
    assert.match(message, /comma is missing/);
  });

  for (const [name, content, message, options] of [
    ['an empty file', ' \n', /in: The file is empty/],
    [
      'an HTML page',
      '<!DOCTYPE html><title>404 Not Found</title>',
      /in:1: This is an HTML page titled "404 Not Found"/,
    ],
    ['an HTML page, whatever --from says', '<html></html>', /HTML page/, { from: 'dcat-us' }],
    ['JSON cut short', text('a').slice(0, 200), /in:\d+.*(ends|cut short)/],
    ['a catalog with no dataset', '{"dataset": []}', /in: No dataset was found/],
    ['other JSON', '{"rows": [], "total": 0}', /JSON with the keys rows, total.*--from/],
    ['other XML', '<?xml version="1.0"?><!-- <a> --><rss/>', /XML with the root <rss>/],
    ['a gzip file cut short', gzipSync(text('a')).subarray(0, 100), /damaged or cut short/],
    ['a gzip bomb', gzipSync('{"dataset": ['.padEnd(20e6)), /--limit expansion=/],
    ['a record over the limit', text('a'), /--limit record=/, { limits: { record: 100 } }],
    ['deep nesting', text('a').replace('"a"', `${'['.repeat(200)}${']'.repeat(200)}`), /--limit depth=/],
    ['an unknown format', text('a'), /Did you mean "dcat-ap"/, { to: 'dcatap' }],
    ['a format that is only read', text('a'), /socrata can't be written/, { to: 'socrata' }],
    ['a base that is no IRI', text('a'), /--base needs a full IRI/, { base: 'example org' }],
    ['an unknown limit', text('a'), /Did you mean "record"/, { limits: { records: 1 } }],
  ]) {
    it(`refuse ${name}`, () =>
      assert.rejects(convert({ name: 'in', content }, { to: 'dcat', ...options }), {
        name: 'CrosswalkError',
        message,
      }));
  }
});
