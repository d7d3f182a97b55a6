import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert, validate } from '#src/index.js';
import { scratch } from '#test/support/cli.js';
import { fault } from '#test/support/faults.js';
import { catalog, dataset, withCode } from '#test/support/records.js';
import { csv, published, readLevels, readTable } from './support.js';

const levelsOf = async (content, settings) => (await readLevels(content, settings)).levels;
/** A table with one dataset for each value of a column. */
const column = (header, ...values) =>
  `id,title,"${header}"\n${values.map((value, index) => `d${index},T,${value}\n`).join('')}`;
const mappingOf = (yaml) => ({ name: 'own.yaml', content: `extends: csv\n${yaml}` });

describe("the access levels of a dataset's rows", () => {
  const HEADER = 'id,title,accessLevel,downloadURL\n';

  it('withhold it when a later one is not public', async () => {
    const content = readFileSync(fault('withheld/later-row.csv'));
    const { output, records } = await readTable(content, { publicOnly: true });
    assert.deepEqual(
      records.map(({ identifier }) => identifier),
      ['open'],
    );
    assert.doesNotMatch(output, /SECRET|Mixed/);
    assert.deepEqual(await levelsOf(content), ['PUBLIC', 'PUBLIC NON_PUBLIC']);
  });

  for (const [way, rows, levels] of [
    ['in the other order', 'a,A,private,\na,,public,\n', ['NON_PUBLIC PUBLIC']],
    ['far apart', 'a,A,public,\nb,B,public,\na,,restricted public,\n', ['PUBLIC RESTRICTED', 'PUBLIC']],
    ['with none in the first', 'a,A,,\na,,non-public,\n', ['NON_PUBLIC']],
    ['that agree', 'a,A,public,\na,,Public,\na,,,urn:u:1\n', ['PUBLIC']],
    ['with one that is not understood', 'a,A,public,\na,,ask Ann,\n', ['PUBLIC ?']],
    ['with an error for one', 'a,A,public,\na,,#REF!,\nb,B,#N/A,\n', ['PUBLIC ?', '?']],
    ['without an identifier', 'a,A,public,urn:u:1\n,,non-public,urn:u:2\n', ['PUBLIC NON_PUBLIC']],
    ['without an identifier or a link', 'a,A,public,urn:u:1\n,,ask Ann,\n', ['PUBLIC ?']],
  ]) {
    it(`all count ${way}`, async () => assert.deepEqual(await levelsOf(HEADER + rows), levels));
  }

  it('are placed at their own cells, and none is called dropped', async () => {
    const { findings } = await readLevels(`${HEADER}a,A,public,\na,,non-public,\na,,ask Ann,\n`);
    assert.deepEqual(
      findings.map(({ code, source, value }) => [code, source.path, value]),
      [['access-level-unknown', 'column C (accessLevel), row 4', 'ask Ann']],
    );
  });

  it('count in a row that is unreadable', async () => {
    const rows = 'a,A,public,urn:u:1\na,A, more,non-public,urn:u:2\nb,B,public,\nb,B, more,public,urn:u:3\n';
    assert.deepEqual(await published(HEADER + rows), ['b']);
  });

  it("count after a mapping's own codes", async () => {
    const mapping = mappingOf(
      'dataset: { fields: { accessLevel: { label: Tier, codes: { A: public, B: non-public } } } }',
    );
    assert.deepEqual(await levelsOf('id,title,Tier\na,A,A\na,,B\n', { mapping }), ['PUBLIC NON_PUBLIC']);
  });

  for (const second of ['accessLevel', 'Public Access Level', 'Access Level 2', 'Classification']) {
    it(`count in a second column, ${second}`, async () => {
      const content = `id,accessLevel,${second}\na,public,non-public\nb,public,public\n`;
      assert.deepEqual(await levelsOf(content), ['PUBLIC NON_PUBLIC', 'PUBLIC']);
      assert.deepEqual(await published(content), ['b']);
    });
  }
});

describe('a classification column', () => {
  it('withholds what is confidential', async () => {
    const content = readFileSync(fault('withheld/classification-column.csv'));
    const result = await readTable(content, { publicOnly: true });
    assert.deepEqual(
      result.records.map(({ title, accessLevel }) => [title, accessLevel]),
      [['Wells', 'public']],
    );
    assert.doesNotMatch(result.output, /Dam|Classification/);
    assert.equal(withCode(result, 'column-access-level')[0].value, 'Data Classification');
  });

  for (const header of [
    ...'Classification, Data Classification, SECURITY_CLASSIFICATION, dataSensitivity, Sensitivity level'.split(', '),
    ...'Confidentiality, Protective Marking, Visibility, Access, Privacy, Classification (see policy)'.split(', '),
    ...'Vertraulichkeit, Einstufung, Niveau de confidentialité, Accès, Clasificación, Nivel de acceso'.split(', '),
    ...'CONFIDENTIALITE, Livello di riservatezza, Classificazione, Vertrouwelijkheid, Toegang, Acess Level'.split(', '),
    'Classification\nChoose one',
  ]) {
    it(`is known as ${JSON.stringify(header)}`, async () => {
      const content = column(header, 'Public', 'private', 'restricted public', 'ask Ann', '');
      assert.deepEqual(await levelsOf(content), ['PUBLIC', 'NON_PUBLIC', 'RESTRICTED', '?', '']);
    });
  }

  it('that holds subjects stays a key of its own, with a warning', async () => {
    const result = await readTable(column('Classification', 'Environment', 'Public transport'), { publicOnly: true });
    assert.deepEqual(
      result.records.map(({ Classification }) => Classification),
      ['Environment', 'Public transport'],
    );
    assert.deepEqual(
      result.findings.map(({ code, severity }) => `${severity} ${code}`),
      ['warning column-without-levels', 'info column-unknown'],
    );
  });

  it('is told by its last row too', async () => {
    const levels = await levelsOf(column('Classification', ...Array(200).fill('Tier 3'), 'public'));
    assert.deepEqual([levels[0], levels[200]], ['?', 'PUBLIC']);
  });

  it('withholds a scheme that is not known, when its header leaves no doubt', async () => {
    assert.deepEqual(await levelsOf(column('Security Classification', 'Tier 1', 'Tier 3')), ['?', '?']);
  });

  for (const [header, value] of [
    ['Published', '2021-03-04'],
    ['Access', 'API'],
    ['Data protection', 'See the notice'],
    ['Publish date', 'no'],
    ['Status', 'private'],
  ]) {
    it(`is not ${header}, with ${value}`, async () => {
      const { record } = await readTable(column(header, value), { publicOnly: true });
      assert.deepEqual(record, { identifier: 'd0', title: 'T', [header]: value });
    });
  }

  it('is left to a mapping that gives it a field', async () => {
    const mapping = mappingOf('dataset: { fields: { theme: { label: Classification } } }');
    const { record } = await readTable(column('Classification', 'Private'), { mapping, publicOnly: true });
    assert.deepEqual(record.theme, ['Private']);
  });

  it('counts under a mapping that has no access level', async () => {
    const yaml =
      'syntax: table\ndataset: { fields: { id: { property: dct:identifier }, title: { property: dct:title } } }';
    const mapping = join(scratch({ 'own.yaml': yaml }), 'own.yaml');
    assert.deepEqual(await published(column('Sensitivity', 'private', 'public'), { mapping }), ['d1']);
  });

  it('gives validate the level', async () => {
    const missing = async (header) =>
      (await validate(csv(column(header, 'Public')))).findings.filter(({ field }) => field === 'accessLevel').length;
    assert.deepEqual([await missing('Classification'), await missing('Remarks')], [0, 1]);
  });

  it("is not made of a publisher's own key by writing a table", async () => {
    const { output } = await convert(catalog(dataset({ classification: 'private', publish: 'no' })), { to: 'csv' });
    const { record } = await readTable(output);
    assert.deepEqual([record.accessLevel, record.classification, record.publish], ['public', 'private', 'no']);
  });
});

describe('a column of yes and no', () => {
  const ANSWERS = ['Yes', 'no', 'TRUE', '0', 'ja', 'Non', 'Sí', '✔️', 'maybe', 'private'];

  for (const header of ['Public?', 'Is public', 'Publish', 'Open data?', 'Is this dataset public? (Y/N)', 'Openbaar']) {
    it(`opens by ${header}`, async () => {
      const [yes, no] = ['PUBLIC', 'NON_PUBLIC'];
      assert.deepEqual(await levelsOf(column(header, ...ANSWERS)), [yes, no, yes, no, yes, no, yes, yes, '?', no]);
    });
  }

  for (const header of [
    'Private',
    'Confidential?',
    'Internal only',
    'Restricted',
    'Do not publish',
    'Ne pas publier',
  ]) {
    it(`closes by ${header}`, async () => {
      const [yes, no] = ['NON_PUBLIC', 'PUBLIC'];
      assert.deepEqual(await levelsOf(column(header, ...ANSWERS)), [yes, no, yes, no, yes, no, yes, yes, '?', yes]);
    });
  }

  it('does not publish what is left unticked', async () => {
    const { levels, findings } = await readLevels(column('Publish', 'x', '', 'TBD'));
    assert.deepEqual(levels, ['PUBLIC', '?', '?']);
    assert.equal(withCode({ findings }, 'access-not-answered')[0].source.path, 'column C (Publish), row 3');
    assert.deepEqual(await published(column('Publish', 'x', '')), ['d0']);
  });

  it('says nothing by a blank when only the closed are marked', async () => {
    assert.deepEqual(await levelsOf(column('Publish', 'no', '')), ['NON_PUBLIC', '']);
    assert.deepEqual(await levelsOf(column('Confidential', 'x', '')), ['NON_PUBLIC', '']);
  });

  it('does not take a cross beside ticks for a yes', async () => {
    assert.deepEqual(await levelsOf(column('Publish', 'X', '✓')), ['?', 'PUBLIC']);
  });

  it('does not contradict a level by denying that it is confidential', async () => {
    const content = 'id,accessLevel,Confidential\na,restricted public,no\nb,public,yes\nc,,no\nc,,yes\n';
    assert.deepEqual(await levelsOf(content), ['RESTRICTED', 'PUBLIC NON_PUBLIC', 'NON_PUBLIC PUBLIC']);
  });
});
