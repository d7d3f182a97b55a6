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

language: gmd:defaultLocale/*/gmd:language
locales: gmd:defaultLocale/* | gmd:otherLocale/* | $resource/gmd:otherLocale/*
qualifiers: [type, scope, role, dateType, function, associationType, metadataScope, characterEncoding]

paths:
  cited-party: $citation/gmd:citedResponsibleParty/*/gmd:party/*
  point-of-contact: $resource/gmd:pointOfContact/*/gmd:party/*
  metadata-contact: gmd:contact/*/gmd:party/*
  role: (../../gmd:role/*/@codeListValue | ../../gmd:role/*)
  person: (self::gmd:CI_Individual | gmd:individual/*)/gmd:name
  organization: self::gmd:CI_Organisation/gmd:name
  position: (. | gmd:individual/*)/gmd:positionName
  email: (. | gmd:individual/*)/gmd:contactInfo/*/gmd:address/*/gmd:electronicMailAddress
  citation-link: gmd:onlineResource/*
  aggregate: $resource/gmd:associatedResource/*
  aggregate-citation: gmd:name/*
  lineage: gmd:resourceLineage/*
  format-name: gmd:formatSpecificationCitation/*/gmd:title
  specification: gmd:formatSpecificationCitation/*/gmd:onlineResource/*/gmd:linkage
  is-series: gmd:metadataScope/*/gmd:resourceScope[$code = 'series']

dataset:
  fields:
    modified:
      property: dct:modified
      as: latest-date
      first:
        - parts: { dates: "$citation/gmd:date/*[$date-type = 'revision' or $date-type = 'lastUpdate' or $date-type = 'lastRevision']/gmd:date" }
        - parts: { dates: "gmd:dateInfo/*[$date-type = 'revision' or $date-type = 'lastUpdate' or $date-type = 'lastRevision']/gmd:date" }
        - parts: { dates: "gmd:dateInfo/*[$date-type = 'creation' or $date-type = 'publication']/gmd:date" }
      note: '`dateInfo` takes the place of `dateStamp`.'
    identifier: { property: dct:identifier, first: [gmd:metadataIdentifier/*/gmd:code, $citation/gmd:title] }
    license:
      property: dct:license
      as: license-statement
      first:
        - { path: $constraints/gmd:reference/*, parts: { address: $citation-link/gmd:linkage, name: gmd:title } }
        - { path: '$use-terms[$is-short-anchor]', parts: &anchor { address: gmx:Anchor/@xlink:href, name: . } }
        - $use-terms[not(gmx:Anchor)]
        - { path: '$terms[$is-short-anchor]', parts: *anchor }
        - $terms/gmx:Anchor/@xlink:href
        - [$constraints/gmd:reference/*/gmd:title, $terms]
        - { path: $terms, as: license-mention, peek: true }
      note: A constraint's `reference` comes first.
    isPartOf:
      property: dct:isPartOf
      node: parent
      first:
        - $aggregate[$association = 'largerWorkCitation']/$aggregate-citation/gmd:title
        - gmd:parentMetadata/*/gmd:identifier/*/gmd:code
        - gmd:parentMetadata/@uuidref
        - gmd:parentMetadata/*/gmd:title
    language:
      property: dct:language
      as: locale
      many: true
      parts: { language: gmd:language, country: gmd:country }
      first:
        - [$resource/gmd:defaultLocale/*, $resource/gmd:otherLocale/*]
        - [gmd:defaultLocale/*, gmd:otherLocale/*]
      note: The resource's locales, and failing those the record's.
    language of the data: null
    landingPage:
      property: dcat:landingPage
      as: document
      first:
        - $citation/$citation-link[gmd:function[$code = 'information']]/gmd:linkage
        - gmd:metadataLinkage/*/gmd:linkage
