import assert from 'node:assert/strict';
import { convert } from '#src/index.js';
import { refusalsOf } from '#test/support/ckan-site.js';
import { toJson } from '#test/support/records.js';
import { shared } from '#test/support/shared.js';

const identifiers = ({ records }) => records.map(({ identifier }) => identifier);

describe('real catalogs as CKAN packages', () => {
  it('the federal ones are all taken by package_create, and keep their identifiers', async () => {
    const federal = shared('corpus/dcat-us/federal');
    const { records, output } = await toJson(federal, 'ckan');
    assert.deepEqual([records.length, await refusalsOf(records)], [3357, []]);
    assert.deepEqual(
      identifiers(await toJson({ content: output }, 'dcat-us')),
      identifiers(await toJson(federal, 'dcat-us')),
    );
  });

  it("the portals' own are all taken, also when each comes twice", async () => {
    const inputs = ['corpus/ckan', 'corpus/socrata', 'corpus/dcat-us/other'].map(shared);
    const { output } = await convert(inputs, { to: 'ckan' });
    const { records, summary } = await toJson([{ content: output }, { content: output }], 'ckan');
    assert.deepEqual([records.length, await refusalsOf(records)], [summary.read, []]);
    assert.ok(records.length > 100);
  });
});
