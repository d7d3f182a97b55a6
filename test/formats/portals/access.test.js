import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convert } from '#src/index.js';
import { crosswalk, scratch } from '#test/support/cli.js';
import { fault } from '#test/support/faults.js';
import { jsonInput, toJson, withCode } from '#test/support/records.js';
import { isPublished, marksOn, pairs, shown, withMapping } from './support.js';

const PUBLIC = pairs({ accessLevel: 'public' });

describe("CKAN's marks of access", () => {
  it('keep draft, deleted and private packages out of a public output', async () => {
    const result = await toJson(fault('withheld/ckan-states.json'), 'dcat-us', { publicOnly: true });
    assert.deepEqual([result.records.map(({ title }) => title), result.summary.withheld], [['Open'], 4]);
  });

  it('keep them out of every file of a site', async () => {
    const cwd = scratch();
    await crosswalk(['site', fault('withheld/ckan-states.json'), '-o', 'site', '--base', 'https://example.org/'], {
      cwd,
    });
    const files = readdirSync(join(cwd, 'site'), { recursive: true, withFileTypes: true }).filter((one) =>
      one.isFile(),
    );
    const all = files.map(({ parentPath, name }) => parentPath + name + readFileSync(join(parentPath, name))).join();
    assert.match(all, /long enough to please/);
    assert.doesNotMatch(all, /SECRET|secret(?:private|draft|deleted|both)/);
  });

  for (const changes of [
    ...[true, 'true', 'True', 1, 'yes', 'Unpublished', 'ask'].map((value) => ({ private: value, extras: PUBLIC })),
    ...['draft', 'deleted', 'pending', 'Deleted', 'archived'].map((state) => ({ state, extras: PUBLIC })),
    { capacity: 'private' },
    { Private: true },
    { is_public: 'False' },
    {
      access_level: 'public',
      access_rights: 'http://publications.europa.eu/resource/authority/access-right/NON_PUBLIC',
    },
    { access_level: 'public', extras: pairs({ access_level: 'non-public' }) },
    { extras: [...PUBLIC, ...pairs({ accessLevel: 'non-public' })] },
    { extras: [null, { value: 'no key' }, ...pairs({ 'Public Access Level': 'non-public' })] },
    { extras: { visibility: 'private' } },
    { access_rights: '["public", "non-public"]' },
    { access_rights: { en: 'private' } },
    { dkan_additional_fields: { field_public_access_level: 'non-public' } },
    ...Object.entries({
      private: 'True',
      state: 'draft',
      classification: 'non-public',
      'security-classification': 'private',
      unpublished: 'true',
      publishing_status: 'Draft',
    }).map(([key, value]) => ({ extras: [...PUBLIC, { key, value }] })),
  ]) {
    it(`withhold ${JSON.stringify(changes)}`, async () => {
      const input = shown({ private: false, state: 'active', ...changes });
      assert.equal(await isPublished(input), false);
      assert.equal((await toJson(input, 'ckan')).record.private, true);
    });
  }

  for (const [changes, marks] of [
    [{}, []],
    [{ private: false, state: 'Active', capacity: 'public' }, ['PUBLIC']],
    [{ private: 'False', extras: pairs({ state: 'Texas', State: 'Ohio', unpublished: 'false' }) }, ['PUBLIC']],
    [{ private: false, extras: pairs({ accessLevel: 'restricted public' }) }, ['RESTRICTED']],
    [{ private: false, visibility: 'Ask the registrar' }, ['Ask the registrar']],
    [{ private: false, visibility: { group: 7 } }, ['{"group":7}']],
  ]) {
    it(`are ${marks[0] ?? 'absent'} for ${JSON.stringify(changes)}`, async () => {
      assert.deepEqual(await marksOn('dcat:Dataset', shown(changes)), marks);
    });
  }

  it('name the state of a package that is not active', async () => {
    const result = await convert(fault('withheld/ckan-states.json'), { to: 'dcat' });
    assert.deepEqual(
      withCode(result, 'not-active').map(({ value }) => value),
      ['draft', 'deleted'],
    );
  });

  describe("with a user's mapping", () => {
    const own = (rule) => withMapping(`extends: ckan\ndataset:\n  fields:\n    ${rule}`);

    it('come from its fields and codes too, and `private` still counts', async () => {
      const options = own('access_rights: { first: [zugang, policy.level], codes: { intern: non-public } }');
      for (const changes of [{ zugang: 'intern' }, { policy: { level: 'intern' } }, { private: true }])
        assert.deepEqual(await marksOn('dcat:Dataset', shown({ private: false, ...changes }), options), ['NON_PUBLIC']);
    });

    it('do not come from a field that it ignores, or reads as something else', async () => {
      const input = shown({ private: false, extras: pairs({ classification: 'Geology' }) });
      for (const options of [
        own('classification: { property: dcat:keyword }'),
        withMapping('extends: ckan\nignore: [classification]'),
      ])
        assert.deepEqual(await marksOn('dcat:Dataset', input, options), ['PUBLIC']);
    });
  });

  describe('on a resource', () => {
    const withResource = (changes) =>
      shown({ private: false, resources: [{ url: 'https://example.org/a', ...changes }] });

    for (const [changes, marks] of [
      [{ access_rights: 'non-public' }, ['NON_PUBLIC']],
      [{ private: 'true' }, ['NON_PUBLIC']],
      [{ private: false, state: 'active' }, []],
      [{ restricted: '{"level": "public", "allowed_users": ""}' }, []],
      [{ restricted: '{"allowed_users": "", "level": "registered"}' }, ['RESTRICTED']],
      [{ restricted: { level: 'only_allowed_users' } }, ['NON_PUBLIC']],
      [{ extras: { restricted: '{"level": "same_organization"}' } }, ['NON_PUBLIC']],
      [{ restricted: true }, ['RESTRICTED']],
      [{ restricted: '{"level": "the board"}' }, ['the board']],
    ]) {
      it(`are ${marks[0] ?? 'absent'} for ${JSON.stringify(changes)}`, async () => {
        assert.deepEqual(await marksOn('dcat:Distribution', withResource(changes)), marks);
        assert.deepEqual(await marksOn('dcat:Dataset', withResource(changes)), ['PUBLIC']);
      });
    }

    it('are written back, without the allowed users', async () => {
      const result = await toJson(
        withResource({ restricted: '{"level": "registered", "allowed_users": "ada"}' }),
        'ckan',
      );
      assert.equal(result.record.resources[0].access_rights, 'restricted public');
      assert.doesNotMatch(result.output, /ada\b/);
      assert.deepEqual(
        withCode(result, 'not-read').map(({ value }) => value),
        ['ada'],
      );
    });

    it('leave out and report what is deleted', async () => {
      const state = 'deleted';
      const input = shown({
        resources: [
          { url: 'https://example.org/SECRET', state },
          { url: 'https://example.org/kept', state: 'active' },
        ],
        tags: [{ name: 'SECRET tag', state }],
        groups: [{ title: 'SECRET group', state }],
        extras: [{ key: 'note', value: 'SECRET', state }],
      });
      const result = await convert(input, { to: 'dcat' });
      assert.match(result.output, /example.org\/kept/);
      assert.doesNotMatch(result.output, /SECRET/);
      assert.deepEqual(
        withCode(result, 'part-not-active')
          .map(({ source }) => source.path)
          .sort(),
        ['extras', 'groups', 'resources', 'tags'].map((key) => `result.${key}[0]`),
      );
    });
  });

  describe('in DKAN 1', () => {
    const [published] = JSON.parse(readFileSync(fault('meaning/dkan-private.json'), 'utf8')).result;
    const reply = (result) => jsonInput({ success: true, result });

    it('take `private` for published, and say so', async () => {
      for (const input of [fault('meaning/dkan-private.json'), reply([[published]])]) {
        const result = await toJson(input, 'dcat-us', { publicOnly: true });
        const [{ kind, field }] = withCode(result, 'dkan-published');
        assert.deepEqual([result.record.accessLevel, kind, field], ['public', 'inferred', 'private']);
      }
    });

    for (const [doubt, input] of Object.entries({
      'a result that is no list': reply(published),
      'a search result': reply({ results: [published] }),
      'a bare list': jsonInput([published]),
      "CKAN's state": reply([{ ...published, state: 'active' }]),
      "CKAN's type": reply([{ ...published, type: 'dataset' }]),
      'another mark': reply([{ ...published, extras: pairs({ private: true }) }]),
    })) {
      it(`withhold with ${doubt}`, async () => assert.equal(await isPublished(input), false));
    }
  });
});

describe("Socrata's marks of access", () => {
  const level = (value) => ({ key: 'Common-Core_Public-Access-Level', value });
  const view = (changes) => jsonInput({ id: 'abcd-1234', name: 'Permits', ...changes });
  const found = ({ resource, ...changes }) =>
    jsonInput({
      results: [
        {
          resource: { id: 'abcd-1234', name: 'Permits', ...resource },
          classification: { domain_metadata: [level('public')] },
          ...changes,
        },
      ],
    });
  const GRANTS = [{ type: 'viewer', flags: ['public'] }];

  for (const [input, changes] of [
    [found, { metadata: { audience: 'private' } }],
    [found, { metadata: { audience: 'site' } }],
    [found, { metadata: { visibility: 'internal' } }],
    [found, { metadata: { is_public: false } }],
    [found, { metadata: { is_public: true, is_published: false } }],
    [found, { metadata: { is_hidden: true } }],
    [found, { metadata: { visible_to_anonymous: false } }],
    [found, { metadata: { moderation_status: 'pending' } }],
    [found, { metadata: { is_routing_approved: false } }],
    [found, { metadata: { approvals: [{ state: 'rejected' }] } }],
    [found, { resource: { hide_from_data_json: true } }],
    [found, { classification: { domain_metadata: [level('non-public'), {}, level('public')] } }],
    [found, { classification: { domain_private_metadata: pairs({ 'Governance_Data-Classification': 'private' }) } }],
    [view, { grants: GRANTS, publicationStage: 'unpublished' }],
    [view, { grants: GRANTS, hideFromCatalog: true }],
    [view, { grants: GRANTS, hideFromDataJson: 'true' }],
    [view, { grants: GRANTS, moderationStatus: false }],
    [view, { approvals: [{ state: 'approved' }, { state: 'pending' }] }],
    [view, { approvals: [{ state: 'approved', targetAudience: 'internal' }] }],
    [view, { grants: [{ type: 'viewer', userId: 'wxyz-9876' }] }],
    [view, { grants: [] }],
    [view, { permissions: { scope: 'private' } }],
    [view, { metadata: { custom_fields: { Empty: null, 'Common Core': { 'Public Access Level': 'non-public' } } } }],
  ]) {
    it(`withhold ${JSON.stringify(changes)}`, async () => {
      assert.deepEqual([await isPublished(input({})), await isPublished(input(changes))], [true, false]);
    });
  }

  it('make an asset public only when it says so and has no other mark', async () => {
    const open = { publicationStage: 'published', hideFromCatalog: false, approvals: [{ state: 'approved' }] };
    const marksOf = (changes) => marksOn('dcat:Dataset', view({ ...open, ...changes }));
    assert.deepEqual(await marksOf({}), []);
    assert.deepEqual(await marksOf({ grants: GRANTS }), ['PUBLIC']);
    const customFields = { 'Common Core': { 'Public Access Level': 'Ask the registrar' } };
    assert.deepEqual(await marksOf({ grants: GRANTS, customFields }), ['Ask the registrar']);
  });

  it('name the status that closes an asset', async () => {
    const result = await convert(view({ publicationStage: 'unpublished' }), { to: 'dcat' });
    const [{ field, value }] = withCode(result, 'access-from-status');
    assert.deepEqual([field, value], ['publicationStage', 'unpublished']);
  });
});
