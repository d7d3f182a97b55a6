import assert from 'node:assert/strict';
import { finding, groupsOf, inRecords } from '#test/findings/samples.js';

describe('Tally', () => {
  it('counts findings, records and fields', () => {
    const [group] = groupsOf([
      finding({ record: 'a', field: 'title' }),
      finding({ record: 'a', field: 'keyword' }),
      finding({ record: 'b', field: 'keyword' }),
      finding({ record: 'b', field: undefined, source: { file: 'other.json' } }),
      finding({ record: undefined, field: undefined }),
    ]);
    assert.deepEqual([group.count, group.records], [5, 3]);
    assert.deepEqual(group.fields, [
      { field: 'keyword', count: 2 },
      { field: 'title', count: 1 },
    ]);
  });

  it('orders by severity, then the unreadable, then records affected', () => {
    const groups = groupsOf([
      ...inRecords(9, { code: 'note', severity: 'info' }),
      ...inRecords(8, { code: 'wide', severity: 'warning' }),
      ...inRecords(7, { code: 'deep', record: 'one' }),
      ...inRecords(2, { code: 'wide' }),
      finding({ code: 'unreadable-file', kind: 'unreadable', record: undefined }),
    ]);
    assert.deepEqual(
      groups.map(({ severity, code }) => `${severity} ${code}`),
      ['error unreadable-file', 'error wide', 'error deep', 'warning wide', 'info note'],
    );
  });

  it('keeps the first few examples that differ', () => {
    const [{ examples }] = groupsOf([...'aababcde'].map((value) => finding({ value })));
    assert.deepEqual(
      examples.map(({ value }) => value),
      ['a', 'b', 'c'],
    );
  });

  it('does not grow with the number of field names', () => {
    const names = ['__proto__', ...Array.from({ length: 5000 }, (_, index) => `key${index}`), '__proto__'];
    const [group] = groupsOf(names.map((field) => finding({ field })));
    assert.deepEqual([group.count, group.fields.length], [5002, 500]);
    assert.deepEqual(group.fields[0], { field: '__proto__', count: 2 });
  });
});
