const text = (name, value) => `<gmd:${name}><gco:CharacterString>${value}</gco:CharacterString></gmd:${name}>`;

/** The parts of a record whose data has one coded constraint. */
export function resource(element, code) {
  const holder = element === 'classification' ? 'MD_SecurityConstraints' : 'MD_LegalConstraints';
  const constraints = `<gmd:${holder}><gmd:${element}><gmd:Code codeListValue="${code}"/></gmd:${element}></gmd:${holder}>`;
  return { constraints, inside: `<gmd:resourceConstraints>${constraints}</gmd:resourceConstraints>` };
}

/** @param head Constraints on the metadata. */
export function iso(identifier, title, { head, inside = '', parent, serves } = {}) {
  const kind = serves ? 'srv:SV_ServiceIdentification' : 'gmd:MD_DataIdentification';
  const content = `<gmd:MD_Metadata xmlns:gmd="http://www.isotc211.org/2005/gmd" xmlns:gco="http://www.isotc211.org/2005/gco"
    xmlns:srv="http://www.isotc211.org/2005/srv">
    ${text('fileIdentifier', identifier)}${parent ? text('parentIdentifier', parent) : ''}
    <gmd:identificationInfo><${kind}>
      <gmd:citation><gmd:CI_Citation>${text('title', title)}</gmd:CI_Citation></gmd:citation>
      ${text('abstract', `About ${title}`)}${inside}${serves ? `<srv:operatesOn uuidref="${serves}"/>` : ''}
    </${kind}></gmd:identificationInfo>
    ${head ? `<gmd:metadataConstraints>${head}</gmd:metadataConstraints>` : ''}
  </gmd:MD_Metadata>`;
  return { name: `${identifier}.xml`, content };
}
