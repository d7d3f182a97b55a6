import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findingsOf } from '../../shacl/json-profile.js';
import { shared } from '../../support/shared.js';
import {
  dcatUs3Mutations,
  dcatUsCatalogMutations,
  dcatUsMutations,
  podMutations,
  readJson,
  schemaOrgMutations,
  ukMutations,
} from './mutations.js';

const SHARED = shared('');
const OFFICIAL = shared('official');
const SCRIPT = fileURLToPath(new URL('official-verdicts.py', import.meta.url));
/** How many texts are tried for each key that has a pattern. */
const TEXTS = 100;
/** Python's date parser overlooks two characters after a day without dashes. The schema refuses them, and so do we. */
const JUNK_AFTER_DAY = /= "\d{8}[^"]{2}"$/;

function corpus(...folders) {
  return folders.flatMap((folder) =>
    readdirSync(join(SHARED, 'corpus', folder))
      .filter((name) => name.endsWith('.json'))
      .map((name) => ({ change: name, document: readJson(join(SHARED, 'corpus', folder, name)) })),
  );
}

function members(files, listOf) {
  return files.flatMap(({ change, document }) =>
    (listOf(document) ?? []).map((member, index) => ({ change: `${change}[${index}]`, document: member })),
  );
}

/** Each case with the official check's first fault, or null, and our errors. */
async function judge(profile, kind, cases) {
  const input = JSON.stringify(cases.map(({ document }) => document));
  const command = ['-W', 'ignore', SCRIPT, SHARED, profile, kind];
  const faults = JSON.parse(execFileSync('/usr/bin/python3', command, { input, maxBuffer: 1e8 }));
  const verdicts = [];
  for (const [index, { change, document }] of cases.entries()) {
    const errors = (await findingsOf(profile, document, kind)).filter(({ severity }) => severity === 'error');
    verdicts.push({ change, official: faults[index], ours: errors[0]?.code ?? null });
  }
  return verdicts;
}

/** Returns how many documents are valid and invalid. */
async function assertSameVerdicts(profile, kind, cases) {
  const verdicts = await judge(profile, kind, cases);
  const differences = verdicts.filter(
    ({ change, official, ours }) =>
      (official === null) !== (ours === null) && !(official === null && JUNK_AFTER_DAY.test(change)),
  );
  assert.deepEqual(differences.slice(0, 20), [], `${differences.length} of ${cases.length} verdicts differ`);
  const valid = verdicts.filter(({ official }) => official === null).length;
  return { valid, invalid: cases.length - valid };
}

function assertBothSides({ valid, invalid }, least) {
  assert.ok(valid + invalid >= least && Math.min(valid, invalid) > least / 4, `${valid} valid, ${invalid} invalid`);
}

describe('the same verdict as the official JSON Schema', () => {
  for (const profile of ['dcat-us', 'dcat-us-non-federal']) {
    it(`${profile}: every catalog and record of the corpus`, async () => {
      const catalogs = corpus('dcat-us/federal', 'dcat-us/other');
      const records = members(catalogs, ({ dataset }) => dataset);
      const { valid, invalid } = await assertSameVerdicts(profile, 'Dataset', records);
      assert.ok(valid > 3300 && invalid > 400);
      await assertSameVerdicts(profile, 'Catalog', catalogs);
    });

    it(`${profile}: mutations of every field`, async () => {
      assertBothSides(await assertSameVerdicts(profile, 'Dataset', dcatUsMutations(OFFICIAL, { texts: TEXTS })), 2000);
      assertBothSides(
        await assertSameVerdicts(profile, 'Catalog', dcatUsCatalogMutations(OFFICIAL, { texts: 20 })),
        200,
      );
    });
  }

  it('dcat-us-3: every catalog and record of the corpus', async () => {
    const files = corpus('dcat-us-3');
    const catalogs = files.filter(({ document }) => document['@type'] === 'Catalog');
    const series = members(catalogs, ({ datasetSeries }) => datasetSeries);
    const datasets = [
      ...files.filter((file) => !catalogs.includes(file)),
      ...members(catalogs, ({ dataset }) => dataset),
      ...members(series, ({ seriesMember }) => seriesMember),
    ];
    assert.equal((await assertSameVerdicts('dcat-us-3', 'Dataset', datasets)).invalid, 1);
    await assertSameVerdicts('dcat-us-3', 'DatasetSeries', series);
    await assertSameVerdicts(
      'dcat-us-3',
      'DataService',
      members(catalogs, ({ service }) => service),
    );
    const envelopes = catalogs.map(({ change, document }) => ({
      change,
      document: { ...document, dataset: document.dataset && [] },
    }));
    await assertSameVerdicts('dcat-us-3', 'Catalog', envelopes);
  });

  it('dcat-us-3: mutations of every field of every class', async () => {
    const { found, classCount, reached } = dcatUs3Mutations(OFFICIAL, { texts: TEXTS / 5, oddShare: 5 });
    assert.equal(reached, classCount);
    for (const [kind, cases] of Object.entries(found)) {
      assertBothSides(await assertSameVerdicts('dcat-us-3', kind, cases), kind === 'Dataset' ? 2000 : 100);
    }
  });

  it('pod-1.0: the corpus, and mutations of every field', async () => {
    const records = members(corpus('pod-1.0'), (list) => list);
    const cases = [...records, ...podMutations(OFFICIAL, { texts: TEXTS })];
    assertBothSides(await assertSameVerdicts('pod-1.0', 'Dataset', cases), 1000);
  });
});

describe('no false pass where there is no official schema', () => {
  for (const [profile, mutations] of Object.entries({ uk: ukMutations, 'schema-org': schemaOrgMutations })) {
    it(profile, async () => {
      const verdicts = await judge(profile, 'Dataset', mutations({ texts: TEXTS * 5 }));
      const passed = verdicts.filter(({ ours }) => ours === null);
      assert.ok(passed.length > 100 && passed.length < verdicts.length - 100);
      assert.deepEqual(
        passed.filter(({ official }) => official !== null),
        [],
      );
    });
  }
});
