import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert, validate } from '#src/index.js';
import { codes, select, toRdf } from '#test/formats/libraries/support.js';
import { scratch } from '#test/support/cli.js';
import { judge, shared } from '#test/support/shared.js';

async function judgeSwiss(output) {
  return judge('dcat-ap-ch-2', join(scratch({ 'out.ttl': output }), 'out.ttl'));
}

describe('the Swiss samples', () => {
  const sample = (name) => shared(`corpus/iso19139-che/${name}.xml`);
  const options = { from: 'iso19139-che', defaults: { organization: 'bafu' } };

  it("result_1 passes opendata.swiss's shapes, and has every property of geocat's own DCAT", async () => {
    const ours = await toRdf(sample('result_1'), 'dcat-ap-ch-2', options);
    const verdict = await judgeSwiss(ours.output);
    assert.deepEqual([ours.conforms, verdict.wrong, verdict.total], [true, 0, 1], verdict.text);

    const theirs = await toRdf(shared('corpus/dcat/geocat-csw-dcat-ap-ch.xml'), 'dcat');
    const properties = ({ store }) => new Set(store.getPredicates().map(({ value }) => value));
    const lacking = [...properties(theirs)].filter((one) => !properties(ours).has(one) && !one.startsWith('urn:'));
    // geocat's sample is of a later state of the record, which has a frequency.
    assert.deepEqual(lacking, ['http://purl.org/dc/terms/accrualPeriodicity']);
    for (const path of [
      'dct:publisher/foaf:name',
      'dcat:contactPoint/vcard:fn',
      'dcat:theme',
      'dcat:distribution/dct:license',
    ]) {
      for (const value of theirs.at(path)) assert.ok(ours.at(path).includes(value), `${path}: ${value}`);
    }
    assert.deepEqual(ours.at('dct:identifier'), [`${theirs.at('dct:identifier')}@bafu`]);
    assert.equal(...[ours, theirs].map(({ at }) => at('dct:title').find((title) => title.endsWith('@de'))));
  });

  const FRAGMENT = ['contact-point', 'description', 'distribution', 'identifier', 'publisher', 'title'].map(
    (one) => `${one}-missing`,
  );
  for (const [name, errors, issued] of [
    ['geocat-testdata', [], '2021-04-28'],
    ['only_de', [], '2011-12-31'],
    ['testdata-deprecated-protocols', [], '2011-12-31'],
    ['publication_date', FRAGMENT, '2010-12-30'],
    ['publication_date_before_1900', FRAGMENT, '1891-12-30'],
    ['revision_date', FRAGMENT, '2011-12-31'],
  ]) {
    it(`${name} converts, with true findings`, async () => {
      const result = await toRdf(sample(name), 'dcat-ap-ch-2', options);
      assert.deepEqual([codes(result, 'error'), result.at('dct:issued')], [errors, [issued]]);
      if (errors.length === 0) assert.equal((await judgeSwiss(result.output)).wrong, 0);
    });
  }

  it("every record of other formats that is called conforming passes opendata.swiss's shapes", async () => {
    const inputs = ['fgdc/other', 'iso19139/other', 'dublin-core', 'dcat'].map((folder) => shared(`corpus/${folder}`));
    const defaults = { organization: 'test', 'contactPoint.fn': 'Desk', 'contactPoint.hasEmail': 'desk@example.org' };
    const { output, summary } = await convert(inputs, { to: 'dcat-ap-ch-2', lang: 'en', defaults, onInvalid: 'skip' });
    const verdict = await judgeSwiss(output);
    assert.ok(summary.written >= 20, `${summary.written} written`);
    assert.equal(verdict.wrong, 0, verdict.text);
  });
});

describe('the Baruch records', () => {
  const folder = shared('corpus/dublin-core');
  const names = readdirSync(folder);
  const final = names.filter((name) => !name.startsWith('prefixed-'));
  const texts = (xml) => select(xml, '/*/*').map((text) => text.trim().replace(/\s+/g, ' '));
  const written = {};

  before(async () => {
    for (const name of names) {
      const { output } = await convert(join(folder, name), { to: 'dcat' });
      written[name] = (await convert({ name: 'record.ttl', content: output }, { to: 'dublin-core' })).output;
    }
  });

  it("the 38 final ones come back through Turtle element for element, and pass the lab's schema", async () => {
    for (const name of final)
      assert.deepEqual(texts(written[name]), texts(readFileSync(join(folder, name), 'utf8')), name);
    const out = scratch(written);
    const verdict = await judge('baruch', ...final.map((name) => join(out, name)));
    assert.deepEqual([verdict.wrong, verdict.total], [0, 38], verdict.text);
    assert.equal((await validate(final.map((name) => join(folder, name)))).conforms, true);
  });

  it("the two older ones keep each value, three of them in the profile's words, and are told what they lack", async () => {
    const RESPELLED = { dataset: 'Dataset', eng: 'English', biannual: 'Semiannual' };
    const older = names.filter((name) => !final.includes(name));
    assert.equal(older.length, 2);
    for (const name of older) {
      const source = texts(readFileSync(join(folder, name), 'utf8')).map((text) => RESPELLED[text] ?? text);
      assert.deepEqual(texts(written[name]).sort(), source.sort());
      const missing = codes(await validate(join(folder, name)), 'error').filter((code) => code.endsWith('-missing'));
      assert.deepEqual(missing, ['issued-missing', 'medium-missing', 'provenance-missing', 'temporal-missing']);
    }
  });

  it('every box, in feet or in degrees, lands on New York', async () => {
    const records = JSON.parse((await convert(folder, { to: 'dcat-us' })).output).dataset;
    assert.equal(records.length, 40);
    for (const { spatial } of records) {
      const offsets = [-74.257, 40.496, -73.699, 40.915].map((side, index) =>
        Math.abs(side - spatial.split(',')[index]),
      );
      assert.ok(Math.max(...offsets) < 0.002, spatial);
    }
  });
});
