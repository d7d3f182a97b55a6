import assert from 'node:assert/strict';
import { jsonInput, toJson, withCode } from '#test/support/records.js';

const DISCOVERY = {
  results: [
    {
      resource: {
        id: 'abcd-1234',
        name: 'Permits',
        description: 'All permits',
        attribution: 'Building Office',
        updatedAt: '2017-07-14T02:40:00Z',
        columns_name: ['Date'],
      },
      classification: {
        tags: [],
        domain_tags: ['permits'],
        domain_category: 'Housing',
        domain_metadata: [
          { key: 'Common-Core_Contact-Name', value: 'Desk' },
          { key: 'Common-Core_Contact-Email', value: 'desk@example.org' },
          { key: 'Common-Core_Bureau-Code', value: '010:12' },
        ],
      },
      metadata: { license: 'Creative Commons Attribution 4.0' },
      permalink: 'https://data.example.org/d/abcd-1234',
    },
  ],
  resultSetSize: 1,
};
const VIEWS = [
  {
    id: 'abcd-1234',
    name: 'Permits',
    description: 'All permits',
    attribution: 'Building Office',
    rowsUpdatedAt: 1_500_000_000,
    tags: ['permits'],
    category: 'Housing',
    license: { termsLink: 'https://creativecommons.org/licenses/by/4.0/' },
    metadata: {
      custom_fields: {
        'Common Core': {
          'Contact Name': 'Desk',
          'Contact Email': 'desk@example.org',
          'Bureau Code': '010:12',
          Homepage: 'https://data.example.org/d/abcd-1234',
        },
      },
    },
  },
];

describe('Socrata', () => {
  for (const [api, reply] of Object.entries({ Discovery: DISCOVERY, views: VIEWS })) {
    it(`reads ${api}`, async () => {
      const { record, summary } = await toJson(jsonInput(reply), 'dcat-us');
      assert.deepEqual(summary.from, ['socrata']);
      assert.deepEqual(record, {
        '@type': 'dcat:Dataset',
        identifier: 'abcd-1234',
        title: 'Permits',
        description: 'All permits',
        keyword: ['permits'],
        theme: ['Housing'],
        modified: '2017-07-14T02:40:00Z',
        publisher: { '@type': 'org:Organization', name: 'Building Office' },
        contactPoint: { '@type': 'vcard:Contact', fn: 'Desk', hasEmail: 'mailto:desk@example.org' },
        bureauCode: ['010:12'],
        license: 'https://creativecommons.org/licenses/by/4.0/',
        landingPage: 'https://data.example.org/d/abcd-1234',
      });
    });
  }

  it('reports what no rule reads', async () => {
    const unread = withCode(await toJson(jsonInput(DISCOVERY), 'dcat-us'), 'not-read');
    assert.deepEqual(
      unread.map(({ source }) => source.path),
      ['results[0].resource.columns_name'],
    );
  });

  it('reads the metadata API', async () => {
    const { record } = await toJson(
      jsonInput({
        id: 'abcd-1234',
        name: 'Permits',
        dataUpdatedAt: '2020-01-02',
        license: 'Creative Commons Attribution 4.0',
        customFields: { 'Common Core': { 'Bureau Code': '010:12' } },
      }),
      'dcat-us',
    );
    assert.deepEqual(
      [record.modified, record.license, record.bureauCode],
      ['2020-01-02', 'https://creativecommons.org/licenses/by/4.0/', ['010:12']],
    );
  });
});
