import assert from 'node:assert/strict';
import { convert } from '#src/index.js';
import { TARGETS, textOf } from '#test/support/markers.js';
import { jsonInput } from '#test/support/records.js';
import { pairs } from './support.js';

const [TEXT, LINK, MAIL] = ['MARK#', 'https://example.org/MARK#', 'MARK#@example.org'];
const all = (value, keys) => Object.fromEntries(keys.split(' ').map((key) => [key, value]));

const AGENT = { ...all(TEXT, 'name identifier type'), email: MAIL, url: LINK };
const GROUP = { ...all(TEXT, 'name title display_name description type'), ...all(LINK, 'image_url image_display_url') };
const PACKAGE = {
  ...all(TEXT, 'id name title notes author maintainer version license_id license_title type display_name created'),
  ...all(TEXT, 'metadata_created metadata_modified visibility capacity provenance version_notes'),
  ...all(LINK, 'url license_url image_url'),
  ...all(MAIL, 'author_email maintainer_email'),
  title_translated: { de: TEXT, fr: TEXT },
  organization: GROUP,
  groups: [GROUP, GROUP],
  tags: [all(TEXT, 'name display_name')],
  contact: [AGENT],
  creator: [AGENT],
  spatial_coverage: [all(TEXT, 'text name uri')],
  temporal_coverage: [all(TEXT, 'start end name')],
  relationships_as_subject: [all(TEXT, 'comment type')],
  extras: [
    ...pairs(
      all(TEXT, 'title state type position award theme-primary temporal_coverage-from harvest_source_title rights'),
    ),
    ...pairs(all(TEXT, 'award classification frequency language contact_name')),
    { value: TEXT },
  ],
  dkan_additional_fields: { field_doi: TEXT, field_theme: [{ resource: 'taxonomy_term', value: TEXT }] },
  resources: [
    {
      ...all(TEXT, 'name title description format mimetype mimetype_inner resource_type size created last_modified'),
      ...all(TEXT, 'hash hash_algorithm license rights access_rights type display_name'),
      ...all(LINK, 'url download_url access_url image_url'),
      restricted: { level: TEXT, allowed_users: TEXT },
      extras: { note: TEXT },
    },
    { ...all(TEXT, 'name description'), url: LINK, state: 'deleted' },
  ],
};
const HARVESTED = { ...PACKAGE, ...all(TEXT, 'identifier guid publisher_name'), publisher: [AGENT, AGENT] };

const OWNER = all(TEXT, 'id display_name displayName screenName');
const DISCOVERED = {
  resource: {
    ...all(TEXT, 'id name description attribution type provenance updatedAt createdAt data_updated_at'),
    ...all([TEXT, TEXT], 'columns_name columns_description parent_fxf'),
    attribution_link: LINK,
    contact_email: MAIL,
  },
  classification: {
    ...all([TEXT], 'categories tags domain_tags'),
    domain_category: TEXT,
    domain_metadata: [
      ...pairs(all(TEXT, 'Common-Core_Publisher Common-Core_Contact-Name Common-Core_Public-Access-Level Notes_Notes')),
      ...pairs(all(TEXT, 'Common-Core_Publisher Notes_Notes')),
    ],
    domain_private_metadata: pairs({ Internal_Steward: TEXT }),
  },
  metadata: all(TEXT, 'domain license audience'),
  ...all(LINK, 'permalink link preview_image_url'),
  owner: OWNER,
  creator: OWNER,
};
const VIEW = {
  ...all(
    TEXT,
    'id name description attribution category assetType provenance licenseId publicationStage rowsUpdatedBy',
  ),
  tags: [TEXT],
  license: { name: TEXT, termsLink: LINK, logoUrl: LINK },
  columns: [all(TEXT, 'name description')],
  metadata: {
    rowLabel: TEXT,
    attachments: [all(TEXT, 'name filename')],
    custom_fields: { 'Common Core': all(TEXT, 'Homepage License Language Other'), Loose: TEXT },
  },
  privateMetadata: { contactEmail: MAIL, custom_fields: { Internal: { Steward: TEXT } } },
  owner: OWNER,
  tableAuthor: OWNER,
};

describe("each text of a portal's record", () => {
  for (const [name, from, record] of [
    ['a package', 'ckan', PACKAGE],
    ['a harvested package', 'ckan', HARVESTED],
    ['a Discovery result', 'socrata', DISCOVERED],
    ['a view', 'socrata', VIEW],
  ]) {
    for (const to of TARGETS) {
      it(`is in the output or in a finding: ${name} as ${to}`, async () => {
        let count = 0;
        const content = jsonInput([record]).content.replaceAll('MARK#', () => `mark${count++}z`);
        const result = await convert({ content }, { from, to });
        const told = textOf(result, to) + JSON.stringify(result.findings.map(({ value, values }) => [value, values]));
        const lost = content.split('\n').filter((line) => !told.includes(/mark\d+z/.exec(line)?.[0] ?? ''));
        assert.ok(count > 25);
        assert.deepEqual(lost, []);
      });
    }
  }
});
