import { xmlInput } from '../libraries/support.js';

const NAMESPACES = Object.entries({
  che: 'http://www.geocat.ch/2008/che',
  gml: 'http://www.opengis.net/gml',
  xlink: 'http://www.w3.org/1999/xlink',
  ...Object.fromEntries(['gmd', 'gco', 'gmx', 'srv'].map((name) => [name, `http://www.isotc211.org/2005/${name}`])),
}).map(([prefix, iri]) => ` xmlns:${prefix}="${iri}"`);

/** Elements inside each other: `nest('a/gco:b', 'x')`. The prefix is gmd where none is given. */
export function nest(path, inside) {
  const names = path.split('/').map((name) => (name.includes(':') ? name : `gmd:${name}`));
  return names.reduceRight((content, name) => `<${name}>${content}</${name}>`, inside);
}

export const string = (path, text) => nest(`${path}/gco:CharacterString`, text);
export const code = (path, name, value) => nest(path, `<gmd:${name} codeListValue="${value}"/>`);

const localised = (group, name, texts) =>
  Object.entries(texts)
    .map(([id, text]) => nest(group, `<${name} locale="#${id}">${text}</${name}>`))
    .join('');

export function translated(path, texts, main) {
  const plain = main === undefined ? '' : nest('gco:CharacterString', main);
  return nest(path, plain + nest('PT_FreeText', localised('textGroup', 'gmd:LocalisedCharacterString', texts)));
}

export const linkage = (urls) => nest('linkage/che:PT_FreeURL', localised('che:URLGroup', 'che:LocalisedURL', urls));

export function link(protocol, url, more = '') {
  const urls = typeof url === 'string' ? { DE: url } : url;
  return nest('onLine/CI_OnlineResource', linkage(urls) + string('protocol', protocol) + more);
}

export function party(holder, role, name, email) {
  const address = email ? string('contactInfo/CI_Contact/address/che:CHE_CI_Address/electronicMailAddress', email) : '';
  return nest(
    `${holder}/che:CHE_CI_ResponsibleParty`,
    string('organisationName', name) + address + code('role', 'CI_RoleCode', role),
  );
}

export const date = (type, text, kind = 'Date') =>
  nest('date/CI_Date', nest(`date/gco:${kind}`, text) + code('dateType', 'CI_DateTypeCode', type));

export const terms = (texts) => translated('resourceConstraints/che:CHE_MD_LegalConstraints/otherConstraints', texts);
export const topic = (name) => nest('topicCategory/MD_TopicCategoryCode', name);

/** A Swiss record that conforms to both editions. Each part can be replaced, and `more` goes into its identification. */
export function record({
  id = 'lakes',
  title = translated('title', { DE: 'Seen' }),
  abstract = translated('abstract', { DE: 'Alle Seen.' }),
  dates = date('publication', '2020-01-02'),
  parties = party('pointOfContact', 'pointOfContact', 'Seeamt', 'seen@example.org'),
  constraints = terms({ DE: 'Freie Nutzung' }),
  links = link('WWW:DOWNLOAD-URL', 'https://example.org/seen.zip'),
  formats = '',
  more = '',
  root = '',
  kind = 'che:CHE_MD_DataIdentification',
} = {}) {
  const identification = nest('citation/CI_Citation', title + dates) + abstract + parties + constraints + more;
  return xmlInput(
    `<che:CHE_MD_Metadata${NAMESPACES.join('')}>
      ${string('fileIdentifier', id)}${string('language', 'ger')}${root}
      ${nest(`identificationInfo/${kind}`, identification)}
      ${nest('distributionInfo/MD_Distribution', formats + nest('transferOptions/MD_DigitalTransferOptions', links))}
    </che:CHE_MD_Metadata>`,
    `${id}.xml`,
  );
}
