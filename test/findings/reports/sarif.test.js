import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { finding, inRecords, reportText } from '#test/findings/samples.js';

async function runOf(findings) {
  const { version, runs } = JSON.parse(await reportText('sarif', findings));
  assert.deepEqual([version, runs.length], ['2.1.0', 1]);
  return runs[0];
}

const placeOf = (result) => result.locations[0].physicalLocation;

describe('the SARIF report', () => {
  it('gives each finding a rule, a level, a message and a place', async () => {
    const { results, tool } = await runOf([finding({ severity: 'info' }), finding()]);
    assert.deepEqual(
      results.map(({ level }) => level),
      ['error', 'note'],
    );
    assert.equal(results[0].message.text, 'mediaType must be a media type. Write "text/csv". In record "roads-2020".');
    assert.deepEqual(placeOf(results[0]), { artifactLocation: { uri: 'data.json' }, region: { startLine: 412 } });
    assert.deepEqual(
      tool.driver.rules.map(({ id, shortDescription, defaultConfiguration }) => [
        id,
        shortDescription.text,
        defaultConfiguration.level,
      ]),
      [[results[0].ruleId, 'Distribution media type', 'error']],
    );
  });

  it('has an empty list of results for a clean run', async () => assert.deepEqual((await runOf([])).results, []));

  it('writes file names as relative URI references', async () => {
    const files = ['./in/bus stops#1.json', 'a:b.json', resolve('in/data.json'), resolve('../data.json'), ''];
    const { results } = await runOf(files.map((file) => finding({ source: { file } })));
    assert.deepEqual(
      results.map((result) => placeOf(result).artifactLocation.uri),
      ['in/bus%20stops%231.json', 'a%3Ab.json', 'in/data.json', '../data.json', 'input'],
    );
    assert.equal(placeOf(results[0]).region.startLine, 1);
  });

  it('places a download or a harvested page under its host and path, and keeps its URL', async () => {
    const files = ['https://example.org/data.json', 'HTTP://example.org:8080//api/?rows=9&start=0', 'http://a b/'];
    const { results } = await runOf(files.map((file) => finding({ source: { file } })));
    assert.deepEqual(
      results.map((result) => placeOf(result).artifactLocation.uri),
      ['example.org/data.json', 'example.org%3A8080/api/%3Frows%3D9%26start%3D0', 'a%20b'],
    );
    assert.deepEqual(
      results.map(({ properties }) => properties.url),
      files,
    );
  });

  it("makes no placeholder or link of users' text", async () => {
    const { results } = await runOf([finding({ record: undefined, message: '{0} [here](https://example.org)' })]);
    assert.equal(results[0].message.text, '{{0}} [here] (https://example.org)');
  });

  it('keeps fingerprints apart, and the same when lines move', async () => {
    const prints = async (line) => {
      const { results } = await runOf(
        ['a', 'a', 'b'].map((record) => finding({ record, source: { file: 'data.json', line } })),
      );
      return results.map(({ partialFingerprints }) => partialFingerprints.primaryLocationLineHash);
    };
    assert.equal(new Set(await prints(1)).size, 3);
    assert.deepEqual(await prints(1), await prints(90));
  });

  it('keeps the 5,000 results that GitHub does, errors first, and says how many it left out', async () => {
    const { results, invocations } = await runOf([
      ...inRecords(6000, { severity: 'info' }),
      ...inRecords(2, { severity: 'warning' }),
      ...inRecords(3),
    ]);
    assert.equal(results.length, 5000);
    assert.equal(
      results
        .slice(0, 6)
        .map(({ level }) => level)
        .join(' '),
      'error error error warning warning note',
    );
    assert.match(invocations[0].toolExecutionNotifications[0].message.text, /^1,005 findings did not fit in 5,000/);
  });

  it('leaves out errors too when they alone are too many', async () => {
    const { results, invocations } = await runOf([finding({ severity: 'warning' }), ...inRecords(5001)]);
    assert.deepEqual([results.length, results.every(({ level }) => level === 'error')], [5000, true]);
    assert.match(invocations[0].toolExecutionNotifications[0].message.text, /^2 findings did not fit/);
  });
});
