/** `at('a/b', 'x')` is `<a><b>x</b></a>`. */
export function at(path, ...content) {
  return path.split('/').reduceRight((inner, name) => `<${name}>${inner}</${name}>`, content.join(''));
}

/** An FGDC record. `citation` goes into its citation, `idinfo` after that, and `more` after `idinfo`. */
export function fgdc({ title = 'Roads', citation = '', idinfo = '', more = '' } = {}) {
  return at('metadata', at('idinfo', at('citation/citeinfo', at('title', title), citation), idinfo), more);
}

export const text = (path, value) => at(`${path}/gco:CharacterString`, value);
export const code = (path, list, value) => at(path, `<${list} codeList="#${list}" codeListValue="${value}"/>`);
export const anchor = (path, href, value) => at(path, `<gmx:Anchor xlink:href="${href}">${value}</gmx:Anchor>`);

const ISO = 'http://www.isotc211.org/2005';

/** An ISO 19139 record. `head` and `more` go before and after its identification. */
export function iso({
  root = 'MD_Metadata',
  kind = 'MD_DataIdentification',
  gml = 'http://www.opengis.net/gml/3.2',
  title = text('title', 'Roads'),
  head = '',
  citation = '',
  resource = '',
  more = '',
} = {}) {
  const prefixes = ['gco', 'gmx', 'gmi', 'srv', 'gts'].map((prefix) => `xmlns:${prefix}="${ISO}/${prefix}"`).join(' ');
  return `<${root} xmlns="${ISO}/gmd" ${prefixes} xmlns:gml="${gml}" xmlns:xlink="http://www.w3.org/1999/xlink">${head}
${at(`identificationInfo/${kind}`, at('citation/CI_Citation', title, citation), resource)}
${more}</${root}>`;
}

export function online({ url, action, protocol, name, description }) {
  return at(
    'CI_OnlineResource',
    at('linkage/URL', url),
    protocol ? text('protocol', protocol) : '',
    name ? text('name', name) : '',
    description ? text('description', description) : '',
    action ? code('function', 'CI_OnLineFunctionCode', action) : '',
  );
}

export function party(path, role, { person, organization, position, email, link } = {}) {
  return at(
    `${path}/CI_ResponsibleParty`,
    person ? text('individualName', person) : '',
    organization ? text('organisationName', organization) : '',
    position ? text('positionName', position) : '',
    at(
      'contactInfo/CI_Contact',
      email ? text('address/CI_Address/electronicMailAddress', email) : '',
      link ? at('onlineResource', online(link)) : '',
    ),
    code('role', 'CI_RoleCode', role),
  );
}
