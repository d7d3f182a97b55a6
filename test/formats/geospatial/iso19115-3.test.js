import { itPublishes } from './publish.js';
import { at, code, text } from './records.js';

const SITE = 'https://example.org';

function record({ version = '2.0', head = '', citation = '', resource = '', more = '' }) {
  const versions = {
    mdb: version,
    cit: version,
    mri: '1.0',
    mcc: '1.0',
    mco: '1.0',
    mrd: '1.0',
    lan: '1.0',
    gex: '1.0',
    gco: '1.0',
  };
  const prefixes = Object.entries(versions).map(
    ([prefix, number]) => `xmlns:${prefix}="http://standards.iso.org/iso/19115/-3/${prefix}/${number}"`,
  );
  const cited = at('mri:citation/cit:CI_Citation', text('cit:title', 'Roads'), citation);
  return `<mdb:MD_Metadata ${prefixes.join(' ')}>${head}
${at('mdb:identificationInfo/mri:MD_DataIdentification', cited, resource)}${more}</mdb:MD_Metadata>`;
}

const date = (path, type, value) =>
  at(`${path}/cit:CI_Date`, at('cit:date/gco:Date', value), code('cit:dateType', 'cit:CI_DateTypeCode', type));
const responsible = (path, role, party) =>
  at(`${path}/cit:CI_Responsibility`, code('cit:role', 'cit:CI_RoleCode', role), at('cit:party', party));
const email = text(
  'cit:contactInfo/cit:CI_Contact/cit:address/cit:CI_Address/cit:electronicMailAddress',
  'a@example.org',
);
const person = at('cit:CI_Individual', text('cit:name', 'Person'), email);
const office = (content = '') => at('cit:CI_Organisation', text('cit:name', 'Office'), content);
const link = (path, url, action) =>
  at(
    `${path}/cit:CI_OnlineResource`,
    text('cit:linkage', url),
    action ? code('cit:function', 'cit:CI_OnLineFunctionCode', action) : '',
  );
const locale = (path, language) => code(`${path}/lan:PT_Locale/lan:language`, 'lan:LanguageCode', language);
const legal = (content) => ({ resource: at('mri:resourceConstraints/mco:MD_LegalConstraints', content) });
const associated = (type, content) =>
  at(
    'mri:associatedResource/mri:MD_AssociatedResource',
    at('mri:name/cit:CI_Citation', content),
    code('mri:associationType', 'mri:DS_AssociationTypeCode', type),
  );
const created = date('mdb:dateInfo', 'creation', '2001');
const reachable = (fn) => ({ fn, hasEmail: 'mailto:a@example.org' });

describe('ISO 19115-3 to DCAT-US', () => {
  // prettier-ignore
  itPublishes(record, [
    ['title', 'version 2.0', {}, 'Roads'],
    ['title', 'version 1.0', { version: '1.0' }, 'Roads'],
    ['identifier', '1. metadata identifier', { head: text('mdb:metadataIdentifier/mcc:MD_Identifier/mcc:code', 'r-1') }, 'r-1'],
    ['identifier', '2. title', {}, 'Roads'],
    ['modified', "1. the resource's last update", { head: created, citation: date('cit:date', 'lastUpdate', '2020') }, '2020'],
    ['modified', "2. the record's revision", { head: created + date('mdb:dateInfo', 'revision', '2005') }, '2005'],
    ['modified', "3. the record's creation", { head: created }, '2001'],
    ['publisher', 'cited', { citation: responsible('cit:citedResponsibleParty', 'publisher', office()) }, { name: 'Office' }],
    ['publisher', 'metadata contact', { head: responsible('mdb:contact', 'author', person) }, { name: 'Person' }],
    ['contactPoint', 'an organization', { resource: responsible('mri:pointOfContact', 'owner', office(email)) }, reachable('Office')],
    ['contactPoint', 'a person in one', { head: responsible('mdb:contact', 'owner', office(at('cit:individual', person))) }, reachable('Person')],
    ['accessLevel', 'a new code', legal(code('mco:accessConstraints', 'mco:MD_RestrictionCode', 'confidential')), 'non-public'],
    ['license', 'a reference', legal(at('mco:reference/cit:CI_Citation', text('cit:title', 'Terms'), link('cit:onlineResource', `${SITE}/t`))), `${SITE}/t`],
    ['language', "1. the resource's", { head: locale('mdb:defaultLocale', 'eng'), resource: locale('mri:defaultLocale', 'fre') }, ['fr']],
    ['language', "2. the record's", { head: locale('mdb:defaultLocale', 'eng') + locale('mdb:otherLocale', 'ger') }, ['en'], 'value-inferred'],
    ['isPartOf', '1. larger work', { resource: associated('largerWorkCitation', text('cit:title', 'Atlas')) }, 'Atlas'],
    ['isPartOf', '2. parent', { head: '<mdb:parentMetadata uuidref="p-1"/>' }, 'p-1'],
    ['references', 'cross-reference', { resource: associated('crossReference', link('cit:onlineResource', `${SITE}/r`)) }, [`${SITE}/r`]],
    ['landingPage', '1. cited', { citation: link('cit:onlineResource', `${SITE}/a`, 'information') }, `${SITE}/a`],
    ['landingPage', "2. the record's page", { head: link('mdb:metadataLinkage', `${SITE}/m`) }, `${SITE}/m`],
    ['distribution', 'with its format', { more: at('mdb:distributionInfo/mrd:MD_Distribution', text('mrd:distributionFormat/mrd:MD_Format/mrd:formatSpecificationCitation/cit:CI_Citation/cit:title', 'CSV'), link('mrd:transferOptions/mrd:MD_DigitalTransferOptions/mrd:onLine', `${SITE}/get`, 'download')) }, [{ downloadURL: `${SITE}/get`, mediaType: 'text/csv', format: 'CSV' }]],
  ]);
});
