import assert from 'node:assert/strict';
import { dataset, jsonInput, toJson, withCode } from '#test/support/records.js';

describe('slips in JSON catalogs', () => {
  it('finds the list of records whatever its case', async () => {
    const result = await toJson(jsonInput({ Dataset: [dataset()] }), 'dcat-us');
    assert.deepEqual([result.record.title, withCode(result, 'key-case')[0].fix], ['Lakes', 'dataset']);
  });

  it('takes no empty catalog for a dataset', () =>
    assert.rejects(toJson(jsonInput({ title: 'Our data', dataset: null }), 'dcat-us'), /No dataset was found/));

  it('takes a file with downloadURL for 1.1, though its publisher is text', async () => {
    const distribution = [{ accessURL: 'https://example.org/', downloadURL: 'https://example.org/a.csv' }];
    const { summary } = await toJson(
      jsonInput([dataset({ publisher: 'Office', contactPoint: 'Desk', distribution })]),
      'dcat-us',
    );
    assert.deepEqual(summary.from, ['dcat-us']);
  });

  it('parts 1.0 references at a comma between URLs, and at no other', async () => {
    const references = ['https://example.org/a,b', 'https://example.org/c'];
    const { record } = await toJson(jsonInput([{ title: 'Lakes', references: references.join(',') }]), 'dcat-us', {
      from: 'pod-1.0',
    });
    assert.deepEqual(record.references, references);
  });

  it('reports a blank key of the publisher that it leaves out', async () => {
    const result = await toJson(jsonInput({ dataset: [dataset({ webService: '\n' })] }), 'dcat-us');
    assert.deepEqual([result.record.webService, withCode(result, 'blank-value')[0].field], [undefined, 'webService']);
  });

  for (const [content, message] of [
    ['{"title": NaN}', /it has no NaN; write null/],
    ['```json\n{"title": "a"}\n```', /starts with a Markdown fence/],
    ["{\n'title': 'a'}", /:2:1: This is not valid JSON: text must stand in double quotes/],
    ['{"title"： "a"}', /:1:9: .*"：" \(U\+FF1A\) only looks like ":"/],
    [Buffer.from('{"title": "\x95\x5c\x83\x59"}', 'latin1'), /--encoding/],
  ]) {
    it(`names the cause: ${message.source}`, () => assert.rejects(toJson({ content }, 'dcat-us'), message));
  }
});
