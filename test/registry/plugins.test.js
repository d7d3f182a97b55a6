import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert, CrosswalkError, validate } from '#src/index.js';
import { crosswalk, scratch } from '#test/support/cli.js';
import { catalog, dataset, jsonInput, toJson, withCode } from '#test/support/records.js';

const yaml = (content, name = 'own.yaml') => ({ name, content });
const refusal = (pattern) => (error) => error instanceof CrosswalkError && pattern.test(error.message);
const LAKES = catalog(dataset(), dataset({ identifier: 'rivers', title: 'Rivers' }));

const ASSETS = `version: 2
title: The asset list
records: assets
dataset:
  fields:
    code: { property: dct:identifier }
    name: { property: dct:title }
    changed: { property: dct:modified, as: packed-date }
`;
const packedDate = {
  as: 'date',
  read: (text) => (/^d\d{8}$/.test(text) ? text.replace(/d(....)(..)(..)/, '$1-$2-$3') : undefined),
  write: (date) => `d${date.replaceAll('-', '')}`,
};
const assets = {
  converters: { 'packed-date': packedDate },
  formats: { assets: { mapping: yaml(ASSETS), detect: ({ text }) => text.includes('"assets"') } },
};
const asset = (changed) => jsonInput({ assets: [{ code: 'a', name: 'Bridges', changed }] });

describe("a plug-in's converters and formats", () => {
  const plugins = [assets];

  it('are detected and read', async () => {
    const { record, summary } = await toJson(asset('d20210304'), 'dcat-us', { plugins });
    assert.deepEqual([summary.from, record.title, record.modified], [['assets'], 'Bridges', '2021-03-04']);
  });

  it('are written, and report what they have no place for', async () => {
    const result = await convert(LAKES, { to: 'assets', plugins });
    assert.deepEqual(JSON.parse(result.output).assets[1], { code: 'rivers', name: 'Rivers', changed: 'd20210304' });
    const { message } = withCode(result, 'not-written').find(({ field }) => field === 'description');
    assert.match(message, /The asset list/);
  });

  it('lose only the value that a converter refuses or throws at', async () => {
    const throwing = { ...assets, converters: { 'packed-date': { read: () => assert.fail('no such day') } } };
    for (const [plugin, reason] of [
      [assets, /"soon".*packed-date/],
      [throwing, /no such day/],
    ]) {
      const result = await toJson(asset('soon'), 'dcat-us', { plugins: [plugin] });
      const [{ message, source }] = withCode(result, 'converter-refused');
      assert.match(message, reason);
      assert.deepEqual([source.line, result.record.title, result.record.modified], [6, 'Bridges', undefined]);
    }
  });

  it('serve a mapping that extends a built-in one', async () => {
    const mapping = yaml('extends: dcat-us\ndataset: { fields: { modified: { as: packed-date } } }');
    const { record } = await toJson(catalog(dataset({ modified: 'd20200102' })), 'schema-org', { mapping, plugins });
    assert.equal((record['@graph']?.[0] ?? record.dataset?.[0] ?? record).dateModified, '2020-01-02');
  });

  it('serve a mapping that extends the spreadsheet', async () => {
    const mapping = yaml('extends: csv\ndataset: { fields: { modified: { as: packed-date } } }');
    const content = 'identifier,title,modified\na,Lakes,d20200102';
    assert.equal((await toJson({ content }, 'dcat-us', { mapping, plugins })).record.modified, '2020-01-02');
  });

  it('come before a built-in format that fits as well', async () => {
    const mapping = yaml('extends: dcat-us\ndataset: { fields: { title: { first: [heading] } } }');
    const formats = { agency: { mapping, detect: ({ name }) => name === 'data.json' } };
    const { summary } = await validate(catalog(dataset({ heading: 'Lakes' })), { plugins: [{ formats }] });
    assert.deepEqual([summary.from, summary.profile], [['agency'], 'dcat-us']);
  });

  it('are gone in the next run', async () => {
    await convert(LAKES, { to: 'assets', plugins });
    await assert.rejects(convert(LAKES, { to: 'assets' }), refusal(/Unknown format "assets"/));
  });
});

describe("a plug-in's hooks", () => {
  const withHooks = (hooks, to = 'dcat-us', options = {}) => toJson(LAKES, to, { plugins: [{ hooks }], ...options });

  it('change a record through a clownface pointer, before it is checked', async () => {
    const afterRead = async (record, { term }) => {
      const title = record.out(term('dct:title')).value;
      record.deleteOut(term('dct:description')).addOut(term('dcat:keyword'), title.toUpperCase());
    };
    const { records, summary } = await withHooks({ afterRead });
    assert.deepEqual(records[1].keyword, ['lakes', 'RIVERS']);
    assert.deepEqual([records[1].description, summary.invalid], [undefined, 2]);
  });

  it('see the IRI and the defaults only before writing', async () => {
    const seen = [];
    const look = (record, { term }) => seen.push([record.term.termType, record.out(term('dct:license')).value]);
    const license = 'https://creativecommons.org/licenses/by/4.0/';
    await withHooks({ afterRead: look, beforeWrite: look }, 'dcat-us', { defaults: { license } });
    assert.deepEqual(seen.slice(0, 2), [
      ['BlankNode', undefined],
      ['NamedNode', license],
    ]);
  });

  it('can withhold a record, which no later hook sees', async () => {
    const titles = [];
    const afterRead = (record, { term }) => {
      if (record.out(term('dct:title')).value === 'Rivers') record.addOut(term('dct:accessRights'), 'non-public');
    };
    const beforeWrite = (record, { term }) => titles.push(record.out(term('dct:title')).value);
    const { output } = await withHooks({ afterRead, beforeWrite }, 'dcat-us', { publicOnly: true });
    assert.doesNotMatch(output, /Rivers/);
    assert.deepEqual(titles, ['Lakes']);
  });

  it('publish no record that they close too late', async () => {
    const beforeWrite = (record, { term }) =>
      record.out(term('dct:title')).value === 'Rivers' && record.addOut(term('dct:accessRights'), 'non-public');
    const result = await withHooks({ beforeWrite }, 'dcat-us', { publicOnly: true });
    assert.doesNotMatch(result.output, /Rivers/);
    assert.match(withCode(result, 'unreadable-record')[0].message, /afterRead/);
  });

  it('report several findings on one record', async () => {
    const afterRead = (_, { report }) => (report('One.'), report('Two.'), report('Two.', 'error'));
    const result = await withHooks({ afterRead });
    assert.deepEqual([withCode(result, 'plugin').length, result.summary.invalid], [6, 2]);
  });

  it('report findings, and have what they add reported when it is not written', async () => {
    const beforeWrite = (record, { term, report }) => {
      record.addOut(term('https://example.org/ns#shelf'), 'B4');
      report('Not {value} approved.', 'error');
    };
    const result = await withHooks({ beforeWrite });
    const [{ message, record, severity }] = withCode(result, 'plugin');
    assert.deepEqual([message, record, severity], ['Not {value} approved.', 'lakes', 'error']);
    assert.equal(result.summary.invalid, 2);
    assert.equal(withCode(result, 'not-written').filter(({ value }) => value === 'B4').length, 2);
  });

  for (const [what, change, reason] of [
    ['throw', () => assert.fail('out of order'), /afterRead failed: out of order/],
    ['add a broken IRI', (one, term) => one.addOut(term('dct:relation'), term('https://a.example/> <b')), /not an IRI/],
    ['add an unknown prefix', (one, term) => one.addOut(term('dtc:relation'), 'a'), /prefix "dtc"/],
    ['add a broken tag', (one, term) => one.addOut(term('dct:title'), one.literal('a', 'en .')), /language tag/],
  ]) {
    it(`cost only their record when they ${what}`, async () => {
      const afterRead = (one, { term }) => one.out(term('dct:title')).value === 'Lakes' && change(one, term);
      const result = await withHooks({ afterRead });
      const [{ message, source }] = withCode(result, 'unreadable-record');
      assert.match(message, reason);
      assert.deepEqual([source.line, result.records.map(({ title }) => title)], [4, ['Rivers']]);
    });
  }
});

describe("a plug-in's profiles and adaptations", () => {
  const profiles = { strict: yaml('extends: dcat-ap\nadapt: [{ shout: { on: dct:publisher } }]') };
  const shout = (agent, { term }) => agent.addOut(term('foaf:nick'), agent.out(term('foaf:name')).value.toUpperCase());
  const run = (adaptations, profile = 'strict') =>
    convert(LAKES, { to: 'dcat-ap', profile, plugins: [{ profiles, adaptations }] });

  it('are found by name, also by a profile that extends them', async () => {
    const { output, summary } = await run({ shout });
    assert.match(output, /foaf:nick "WATER OFFICE"/);
    assert.equal(summary.profile, 'strict');
    assert.equal((await run({ shout }, yaml('extends: strict'))).output, output);
  });

  it('refuse an adaptation that is async, since its changes would come too late', () =>
    assert.rejects(run({ shout: async () => assert.fail('unheard') }), refusal(/can't be async/)));
});

describe('a mistake in a plug-in', () => {
  for (const [plugin, reason] of [
    [{ hook: {} }, /Unknown key "hook".*hooks/],
    [{ hooks: { afterread() {} } }, /afterRead/],
    [{ hooks: { afterRead: 'x' } }, /"afterRead" must be of the type function/],
    [{ converters: { date: {} } }, /"date" is taken by another converter/],
    [{ converters: { day: { as: 'dat' } } }, /Unknown converter "dat"/],
    [{ formats: { uk: { mapping: yaml('extends: uk') } } }, /"uk" is taken by another format/],
    [{ formats: { own: {} } }, /needs a "mapping"/],
    [{ formats: { own: { mapping: {} } } }, /name, content/],
    [{ formats: { own: { mapping: yaml('extends: uk'), detect: () => assert.fail('lost') } } }, /detect.*lost/],
    [{ formats: { own: { mapping: yaml('extends: uk'), detect: async () => false } } }, /can't be async/],
    [undefined, /must be an object/],
    [Promise.resolve({}), /is Promise/],
    [new URL('file:///plugin.mjs'), /is URL/],
  ]) {
    it(`is refused: ${reason.source}`, () => assert.rejects(validate(LAKES, { plugins: [plugin] }), refusal(reason)));
  }
});

describe('--plugin', () => {
  const files = {
    'data.json': LAKES.content,
    'own/assets.yaml': ASSETS,
    'own/plugin.mjs': `import { threadId } from 'node:worker_threads';
      export default {
        converters: { 'packed-date': { as: 'date', write: (date) => 'd' + date.replaceAll('-', '') } },
        formats: { assets: { mapping: 'assets.yaml' } },
        hooks: { beforeWrite: (record, { report }) => threadId > 0 && report('On a worker.', 'info') },
      };`,
    'own/config.yaml': 'plugin: plugin.mjs\nto: assets.yaml',
    'broken.mjs': 'export default {',
    'bare.mjs': 'export const hooks = {};',
    'stalls.mjs': 'export default { hooks: { afterRead: () => new Promise(() => {}) } };',
  };
  const run = (line, cwd = scratch(files)) => crosswalk(line.split(' '), { cwd });

  it('finds its files beside it, and those of a config file beside that', async () => {
    for (const flags of ['--plugin own/plugin.mjs --to assets', '--config own/config.yaml']) {
      const { stdout, stderr } = await run(`convert data.json ${flags}`);
      assert.match(stdout, /"changed": "d20210304"/, stderr);
    }
  });

  it('runs on worker threads too, with the same bytes', async function () {
    this.timeout(120_000);
    const many = catalog(...Array.from({ length: 30_000 }, (_, n) => dataset({ identifier: `d${n}` })));
    const cwd = scratch({ ...files, 'data.json': many.content });
    const line = 'convert data.json --plugin own/plugin.mjs --to assets --report report.json --jobs';
    const [one, two] = [await run(`${line} 1`, cwd), await run(`${line} 2`, cwd)];
    assert.ok(one.stdout.includes('"d29999"') && one.stdout === two.stdout);
    assert.ok(readFileSync(join(cwd, 'report.json'), 'utf8').includes('On a worker.'));
  });

  it('is named as the likely cause when its hook never ends', async () => {
    const { code, stderr } = await run('convert data.json --plugin stalls.mjs --to dcat');
    assert.deepEqual([code, /never settles.*plug-in/.test(stderr)], [2, true], stderr);
  });

  it('is listed by `formats`', async () => {
    assert.match((await run('formats --plugin own/plugin.mjs')).stdout, /^assets +yes +yes/m);
  });

  for (const [file, reason] of [
    ['missing.mjs', 'There is no such file'],
    ['broken.mjs', "It can't be loaded"],
    ['bare.mjs', 'Its default export must be an object'],
  ]) {
    it(`says what is wrong with ${file}`, async () => {
      const { code, stderr } = await run(`validate data.json --plugin ${file}`);
      assert.equal(code, 2);
      assert.ok(stderr.startsWith(`crosswalk: ${file}: ${reason}`), stderr);
    });
  }

  it('never has a report written over a file that it names', async () => {
    const [plugin, mapping] = ["export default { formats: { a: { mapping: 'a.json' } } };", '{ "extends": "uk" }'];
    const other = scratch({ ...files, 'p.mjs': plugin, 'a.json': mapping });
    const { code, stderr } = await run('validate data.json --plugin p.mjs --report a.json', other);
    assert.deepEqual([code, readFileSync(join(other, 'a.json'), 'utf8')], [2, mapping], stderr);
  });
});
