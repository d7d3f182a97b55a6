import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { landingPages } from '#test/server/site/reading.js';
import { crosswalk, scratch } from '#test/support/cli.js';
import { toJson } from '#test/support/records.js';
import { judge, shared } from '#test/support/shared.js';

const BASE = 'https://data.example.org/';
const byIri = (records) => new Map(records.map((record) => [record['@id'], record]));

describe('sites of real catalogs', () => {
  for (const input of ['dcat-us/federal/gsa.json', 'fgdc/other', 'iso19139-che', 'dcat/dataset_multilingual.ttl']) {
    it(`${input}: the snippets pass the judge, and the pages read back as the same datasets`, async () => {
      const [source, folder] = [shared(`corpus/${input}`), scratch()];
      const { code, stderr } = await crosswalk(['site', source, '--base', BASE, '-o', folder, '--on-invalid', 'skip']);
      assert.ok(code < 2, stderr);
      const { records } = await toJson(source, 'schema-org', { base: BASE, publicOnly: true, onInvalid: 'skip' });

      const snippets = join(scratch(), 'snippets.json');
      writeFileSync(snippets, JSON.stringify(landingPages(folder).map(({ snippet }) => snippet)));
      const { wrong, total, text } = await judge('schema-org', snippets);
      assert.deepEqual([wrong, total], [0, records.length], text);

      const back = await toJson(join(folder, 'datasets'), 'schema-org', { base: BASE });
      const bare = (list) => byIri(list.map((record) => ({ ...record, '@context': undefined })));
      assert.equal(bare(records).size, records.length);
      assert.deepEqual(bare(back.records), bare(records));
    });
  }
});
