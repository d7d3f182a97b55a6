version: 2
title: ISO 19115-3
extends: iso19139

decisions:
  - No crosswalk is published for ISO 19115-3, so it follows that for ISO 19139, with the paths that ISO 19115-1 changed.
  - ISO 19115-3 split the `gmd` namespace into packages (`mdb`, `mri`, `cit` and others) and kept most names. In these paths `gmd` stands for any of them, in any version, and `gmx` for `gcx`.

namespaces:
  gmd:
    - http://standards.iso.org/iso/19115/-3/*
    - https://schemas.isotc211.org/19115/-3/*
  gco:
    - http://standards.iso.org/iso/19115/-3/gco/*
    - https://schemas.isotc211.org/19115/-3/gco/*
  gmx:
    - http://standards.iso.org/iso/19115/-3/gcx/*
    - https://schemas.isotc211.org/19115/-3/gcx/*
  srv:
    - http://standards.iso.org/iso/19115/-3/srv/*
    - https://schemas.isotc211.org/19115/-3/srv/*
  mdq:
    - http://standards.iso.org/iso/19157/-2/mdq/*
    - https://schemas.isotc211.org/19157/-2/mdq/*
    - https://schemas.isotc211.org/19157/-/mdq/*

language: gmd:defaultLocale/*/gmd:language
locales: gmd:defaultLocale/* | gmd:otherLocale/* | $resource/gmd:otherLocale/*
qualifiers: [type, scope, role, dateType, function, associationType, metadataScope, characterEncoding]

paths:
  cited-party: $citation/gmd:citedResponsibleParty/*/gmd:party/*
  point-of-contact: $resource/gmd:pointOfContact/*/gmd:party/*
  metadata-contact: gmd:contact/*/gmd:party/*
  # Of an organization's several people, each is a contact, and the organization is one only by an address of its own.
  is-contact: self::*[count(gmd:individual) < 2 or gmd:contactInfo]
  reachable-point: ($point-of-contact[$is-contact] | $point-of-contact[gmd:individual[2]]/gmd:individual/*)
  reachable-metadata-contact: ($metadata-contact[$is-contact] | $metadata-contact[gmd:individual[2]]/gmd:individual/*)
  role: (ancestor::*[gmd:role][1]/gmd:role/*/@codeListValue | ancestor::*[gmd:role][1]/gmd:role/*)
  only-individual: self::*[not(gmd:individual[2])]/gmd:individual/*
  person: (self::gmd:CI_Individual | $only-individual)/gmd:name
  organization: (self::gmd:CI_Organisation | parent::gmd:individual/..)/gmd:name
  party-code: gmd:partyIdentifier/*/gmd:code
  orcid: ($person/gmx:Anchor/@xlink:href | $person/../$party-code/gmx:Anchor/@xlink:href | $person/../$party-code)[contains(., 'orcid.org/')]
  ror: ($organization/gmx:Anchor/@xlink:href | $organization/../$party-code/gmx:Anchor/@xlink:href | $organization/../$party-code)[contains(., 'ror.org/')]
  position: (. | $only-individual)/gmd:positionName
  email: (. | $only-individual)/gmd:contactInfo/*/gmd:address/*/gmd:electronicMailAddress
  citation-link: gmd:onlineResource/*
  aggregate: $resource/gmd:associatedResource/*
  aggregate-citation: gmd:name/*
  lineage: gmd:resourceLineage/*
  passed-specification: gmd:dataQualityInfo/*/mdq:report/*/mdq:result/*[mdq:pass[$is-true]]/mdq:specification
  format-name: gmd:formatSpecificationCitation/*/gmd:title
  specification: gmd:formatSpecificationCitation/*/gmd:onlineResource/*/gmd:linkage
  is-revision: $date-type = 'revision' or $date-type = 'lastUpdate' or $date-type = 'lastRevision'
  access-code: ($constraints/gmd:accessConstraints | $constraints/gmd:releasability/*/gmd:disseminationConstraints)
  legal-reference: $constraints[not(self::gmd:MD_SecurityConstraints)]/gmd:reference/*
  is-series: gmd:metadataScope/*/gmd:resourceScope[$code = 'series']

dataset:
  fields:
    modified:
      replace: true
      property: dct:modified
      as: latest-date
      parts: { dates: "$citation/gmd:date/*[$is-revision]/gmd:date" }
    individuals:
      property: dcat:contactPoint
      node: contact
      many: true
      at: $point-of-contact[gmd:individual[2]]/gmd:individual/*
      note: Each of an organization's people is a contact, with or without an address.
    creator:
      replace: true
      property: dct:creator
      node: agent
      many: true
      at:
        - ($cited-party | $point-of-contact)[$role = 'originator' or $is-author][not(gmd:individual[2] and ($is-author))]
        - ($cited-party | $point-of-contact)[$is-author][gmd:individual[2]]/gmd:individual/*
    identifier: { replace: true, property: dct:identifier, first: [gmd:metadataIdentifier/*/gmd:code, $citation/gmd:title] }
    license:
      replace: true
      property: dct:license
      as: license-statement
      first:
        - { at: $legal-reference, as: known-license, parts: &reference { address: $citation-link/gmd:linkage, name: gmd:title } }
        - { at: '$any-terms[gmx:Anchor]', as: known-license, parts: &anchor { address: gmx:Anchor/@xlink:href, name: . } }
        - { at: $any-terms, as: known-license }
        - { at: $legal-reference, parts: *reference }
        - { at: '$use-terms[$is-short-anchor]', parts: *anchor }
        - $use-terms[not(gmx:Anchor)]
        - { at: '$any-terms[gmx:Anchor]', as: license-link, parts: *anchor }
        - $terms[not(gmx:Anchor)]
      note: A constraint's `reference` comes first, but not that of a security constraint, which names a scheme of markings.
    reference: { property: dct:rights, node: rights, many: true, rest: true, at: $legal-reference/gmd:title }
    isPartOf:
      replace: true
      property: dct:isPartOf
      node: parent
      first:
        - $aggregate[$association = 'largerWorkCitation']/$aggregate-citation/gmd:identifier/*/gmd:code
        - gmd:parentMetadata/*/gmd:identifier/*/gmd:code
        - gmd:parentMetadata/@uuidref
        - $aggregate[$association = 'largerWorkCitation']/$aggregate-citation/gmd:title
        - gmd:parentMetadata/*/gmd:title
    language:
      replace: true
      property: dct:language
      as: locale
      many: true
      parts: { language: gmd:language, country: gmd:country }
      first:
        - [$resource/gmd:defaultLocale/*, $resource/gmd:otherLocale/*]
        - { at: gmd:defaultLocale/*, inferred: the language of the metadata }
      note: The resource's locales, and failing those the record's main one.
    landingPage:
      replace: true
      property: dcat:landingPage
      as: document
      first:
        - $citation/$citation-link[gmd:function[$code = 'information']]/gmd:linkage
        - gmd:metadataLinkage/*/gmd:linkage

nodes:
  catalog record:
    fields:
      standard: { replace: true, property: dct:conformsTo, as: standard, value: 'http://standards.iso.org/iso/19115/-3/mdb' }
      modified:
        replace: true
        property: dct:modified
        as: latest-date
        first:
          - parts: { dates: "gmd:dateInfo/*[$is-revision]/gmd:date" }
          - parts: { dates: "gmd:dateInfo/*[$date-type = 'creation' or $date-type = 'publication']/gmd:date" }
        note: '`dateInfo` takes the place of `dateStamp`.'
      language: null
      locale:
        replace: true
        property: dct:language
        as: locale
        many: true
        at: [gmd:defaultLocale/*, gmd:otherLocale/*]
        parts: { language: gmd:language, country: gmd:country }
