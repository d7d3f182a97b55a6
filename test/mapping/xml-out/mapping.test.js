import assert from 'node:assert/strict';
import { join } from 'node:path';
import { mappingFiles } from '#src/mapping/files.js';
import { mergedMapping } from '#src/mapping/merge.js';
import { LAKES, lakes, toXml } from '#test/formats/libraries/support.js';
import { scratch } from '#test/support/cli.js';
import { withCode } from '#test/support/records.js';
import { writtenRows } from '../../../scripts/manual/crosswalks.js';

function extending(rule) {
  return {
    mapping: join(scratch({ 'own.yaml': `extends: dublin-core\nwrite:\n  elements:\n    ${rule}\n` }), 'own.yaml'),
  };
}

describe('the write section of version 1', () => {
  it('gives a missing element a default, in its place, and reports it', async () => {
    const options = extending('medium: { from: dct:medium, default: Table }');
    const result = await toXml(lakes({ medium: undefined }), 'dublin-core', options);
    assert.deepEqual([result.at('medium'), result.conforms], [['Table'], true]);
    assert.equal(withCode(result, 'default-used')[0].value, 'Table');
    assert.deepEqual((await toXml(lakes(), 'dublin-core', options)).at('medium'), [LAKES.medium]);
  });

  it('reports the values beyond the first of an element that stands once', async () => {
    const result = await toXml(lakes({ medium: ['Point', 'Line'] }), 'dublin-core');
    assert.deepEqual([result.at('medium'), withCode(result, 'too-many-values')[0].value], [['Point'], 'Line']);
  });

  for (const [rule, message] of [
    ['medium: { from: nope:medium }', /Unknown prefix "nope"/],
    ['medium: { from: "dct:medium[" }', /is not a path of steps/],
    ['medium: { form: dct:medium }', /from/],
    ['medium: { from: dct:medium, as: nope }', /converter/],
    ['medium: { many: true }', /needs "from"/],
    ['medium: { element: "a b", from: dct:medium }', /XML name/],
  ]) {
    it(`refuses ${rule}, with its line`, async () => {
      await assert.rejects(toXml(lakes(), 'dublin-core', extending(rule)), (error) => {
        assert.match(error.message, message);
        return /own\.yaml:4/.test(error.message);
      });
    });
  }

  it('is described row by row', async () => {
    const rows = writtenRows(mergedMapping(await mappingFiles('descmeta')));
    const sourcesOf = (element) => rows.find((row) => row.element === element).sources;
    assert.deepEqual(sourcesOf("title[@type='main']"), ['`dct:title`']);
    assert.deepEqual(sourcesOf('covspace/geogname/@scheme'), ['`skos:inScheme` of each `dct:subject[dc:type=place]`']);
    assert.deepEqual(writtenRows(mergedMapping(await mappingFiles('fgdc'))), []);
  });
});
