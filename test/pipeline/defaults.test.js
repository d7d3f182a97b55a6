import assert from 'node:assert/strict';
import { expand } from '#src/graph/vocabulary.js';
import { convert } from '#src/index.js';
import { catalog, dataset, toJson, toStore, withCode } from '#test/support/records.js';

const fill = (changes, defaults, to = 'dcat-us') => toJson(catalog(dataset(changes)), to, { defaults });

describe('defaults', () => {
  it('fill only what a record lacks, and are reported', async () => {
    const defaults = {
      bureauCode: ['001:01', '001:02'],
      keyword: 'other',
      'contactPoint.fn': 'Other',
      'contactPoint.hasEmail': 'a@example.org',
    };
    const result = await fill({ bureauCode: undefined, contactPoint: { fn: 'Desk' } }, defaults);
    assert.deepEqual([result.record.bureauCode, result.record.keyword], [['001:01', '001:02'], ['lakes']]);
    assert.deepEqual(result.record.contactPoint, {
      '@type': 'vcard:Contact',
      fn: 'Desk',
      hasEmail: 'mailto:a@example.org',
    });
    assert.deepEqual(
      result.findings.map(({ kind, field }) => [kind, field]),
      [
        ['defaulted', 'contactPoint.hasEmail'],
        ['defaulted', 'bureauCode'],
      ],
    );
  });

  it('make one contact of a name and an address', async () => {
    const { record } = await fill(
      { contactPoint: undefined },
      { 'contactPoint.hasEmail': 'a@example.org', 'contactPoint.fn': 'Desk' },
    );
    assert.deepEqual([record.contactPoint.fn, record.contactPoint.hasEmail], ['Desk', 'mailto:a@example.org']);
  });

  it('never call a record public domain that is not public', async () => {
    const distribution = [{ accessURL: 'https://example.org/' }];
    const open = await fill({ distribution }, { license: 'public-domain' });
    assert.deepEqual(
      [open.record.license, withCode(open, 'default-used').length],
      ['http://www.usa.gov/publicdomain/label/1.0/', 1],
    );
    const closed = await fill({ accessLevel: undefined }, { license: 'public-domain', accessLevel: 'non-public' });
    assert.deepEqual([closed.record.license, withCode(closed, 'default-withheld').length], [undefined, 1]);
  });

  it('never take the place of an access level that could not be understood', async () => {
    const { record, conforms } = await fill({ accessLevel: 'No' }, { accessLevel: 'public', license: 'public-domain' });
    assert.deepEqual([record.accessLevel, record.license, conforms], [undefined, undefined, false]);
  });

  it('are not reported where the target has no place for them', async () => {
    const { findings } = await fill({ bureauCode: undefined }, { bureauCode: '001:01' }, 'schema-org');
    assert.deepEqual(
      findings.filter(({ field }) => field === 'bureauCode'),
      [],
    );
  });

  it('describe the catalog', async () => {
    const defaults = { 'catalog.title': 'Ours', 'catalog.description': 'All of it', 'catalog.publisher': 'Office' };
    const catalogs = async (given) =>
      (await toStore(catalog(dataset()), 'dcat-ap', { defaults: given })).store.countQuads(
        null,
        null,
        expand('dcat:Catalog'),
        null,
      );
    assert.deepEqual([await catalogs(defaults), await catalogs({})], [1, 0]);
  });

  for (const [defaults, message] of [
    [{ bureaucode: '1' }, /Did you mean "bureauCode"/],
    [{ modified: 'soon' }, /--default modified: .*"soon"/],
    [{ license: ['https://example.org/a', 'https://example.org/b'] }, /takes one value/],
  ]) {
    it(`refuse ${JSON.stringify(defaults)}`, () =>
      assert.rejects(convert(catalog(dataset()), { to: 'dcat', defaults }), message));
  }
});
