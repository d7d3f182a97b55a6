version: 2
title: ISO 19139, Swiss profile
source: Mapping ISO-19139_che to DCAT-AP Switzerland, opendata.swiss (2018)
extends: iso19139

decisions:
  - A record with the root `che:CHE_MD_Metadata` is read by these rules. For a Swiss record with another root, give `--from iso19139-che`.
  - The document reads only `LocalisedCharacterString` and `LocalisedURL`. The plain text or URL beside them is read too, in the record's language.
  - '`OGDC:` is `OGC:`, and `LocalicedCharacterString` is `LocalisedCharacterString`. Protocols are known by how they begin, so their dashes don''t matter, and today''s short names (`OGC:WMS`, `WWW:LINK`, `WWW:DOWNLOAD:CSV`) are read too.'
  - The document lists `CHTOPO:specialised-geoportal` and `WWW:LINK` among the access URLs, but not among the distributions. A geoportal is a distribution. A `WWW:LINK` is one only in a record that has no other.
  - A service is a dataset, and its operations are the distributions.
  - Fields that the document marks "not implemented" are filled when the record has them. ISO has nothing for a distribution's `dct:coverage`.
  - The organization's slug, the Swiss themes and the distributions' dates are added when DCAT-AP CH is written; see [Switzerland](../switzerland.md).

namespaces:
  che: http://www.geocat.ch/2008/che

qualifiers: [type, scope, role, dateType, function, associationType, hierarchyLevel, characterSet, characterEncoding, locale, protocol]

paths:
  is-record: self::che:CHE_MD_Metadata or self::gmd:MD_Metadata or self::gmi:MI_Metadata or gmd:identificationInfo
  link: ($transfer-link | $distributor-link)
  protocol: normalize-space(gmd:protocol/*)
  is-page: starts-with($protocol, 'WWW:LINK')
  is-permalink: starts-with($protocol, 'OPENDATA:SWISS')
  is-download: (starts-with($protocol, 'WWW:DOWNLOAD') and not(starts-with($protocol, 'WWW:DOWNLOAD-APP')))
  is-ogc: (starts-with($protocol, 'OGC:') or starts-with($protocol, 'OGDC:'))
  is-access: >-
    ($is-ogc or $is-page or starts-with($protocol, 'ESRI:') or starts-with($protocol, 'MAP:')
    or starts-with($protocol, 'CHTOPO:') or starts-with($protocol, 'LINKED:') or starts-with($protocol, 'WWW:DOWNLOAD-APP'))
  operation: gmd:identificationInfo/*/srv:containsOperations/*
  url-locale: gmd:linkage/che:PT_FreeURL/*/che:LocalisedURL[normalize-space()]/@locale

codes:
  format of protocol:
    'ESRI:REST': REST
    'MAP:Preview': HTML
    'WWW:DOWNLOAD-APP': HTML
    'CHTOPO:specialised-geoportal': HTML
    '*': null

dataset:
  type: dcat:Dataset
  fields:
    identifier: { replace: true, property: dct:identifier, at: gmd:fileIdentifier }
    keyword: { replace: true, property: dcat:keyword, many: true, languages: true, at: $keywords/gmd:keyword }
    issued:
      replace: true
      property: dct:issued
      as: date
      first:
        - $citation/gmd:date/*[$date-type = 'publication']/gmd:date
        - $citation/gmd:date/*[$date-type = 'creation']/gmd:date
        - $citation/gmd:date/*[$date-type = 'revision']/gmd:date
    modified:
      replace: true
      property: dct:modified
      as: latest-date
      parts: { dates: "$citation/gmd:date/*[$date-type = 'revision']/gmd:date" }
      note: Of several revisions, the latest.
    publisher:
      replace: true
      property: dct:publisher
      node: publisher
      first:
        - $point-of-contact[$role = 'publisher']
        - $point-of-contact[$role = 'owner']
        - $point-of-contact[$role = 'pointOfContact']
        - $point-of-contact[$role = 'distributor']
        - $point-of-contact[$role = 'custodian']
        - gmd:contact/*
    contactPoint:
      replace: true
      property: dcat:contactPoint
      node: contact
      first:
        - $point-of-contact[$role = 'pointOfContact']
        - $point-of-contact[$role = 'owner']
        - $point-of-contact[$role = 'publisher']
        - $point-of-contact[$role = 'distributor']
        - $point-of-contact[$role = 'custodian']
        - gmd:contact/*
      note: The first that has an e-mail address.
    geography:
      property: dcat:theme
      as: theme-code
      value: http://publications.europa.eu/resource/authority/data-theme/REGI
      note: Every record is filed under geography, for which this is the EU's theme.
    language:
      replace: true
      property: dct:language
      as: language-code
      many: true
      first: [$resource/gmd:language, { at: gmd:language, inferred: the language of the metadata }]
    license:
      replace: true
      property: dct:license
      as: swiss-terms
      first:
        - { at: [$constraints/gmd:otherConstraints, $constraints/gmd:useLimitation], languages: true }
        - $terms/gmx:Anchor/@xlink:href
        - { at: descendant::gmd:linkage, languages: true, peek: true }
        - { at: '$any-terms[gmx:Anchor]', as: known-license, parts: &anchor { address: gmx:Anchor/@xlink:href, name: . } }
        - { at: '$terms[gmx:Anchor]', as: license-statement, parts: *anchor }
        - { at: $terms, as: license-statement }
      note: The terms of use of opendata.swiss, by their wording in any of four languages or by a link to them. Failing those, any other licence.
    landingPage: { replace: true, property: dcat:landingPage, as: document, at: '$link[$is-page]/gmd:linkage' }
    relation:
      property: dct:relation
      as: link
      many: true
      languages: true
      at: $link[$is-page or $is-permalink]/gmd:linkage
      note: Every link but the landing page, in each of its languages.
    relation label:
      property: dct:relation
      node: labelled link
      many: true
      at: ($link[$is-page][position() > 1] | $link[$is-permalink])[starts-with(normalize-space(gmd:linkage), 'http')]
    seeAlso:
      property: rdfs:seeAlso
      many: true
      at: $aggregate/gmd:aggregateDataSetIdentifier/*/gmd:code
    place name:
      replace: true
      property: dct:spatial
      node: place
      many: true
      rest: true
      at: $extent/gmd:geographicElement/*[not($is-excluded)]/gmd:geographicIdentifier/*/gmd:code
    coverage: { property: dct:coverage, node: place, many: true, at: $extent/gmd:description }
    distribution:
      replace: true
      property: dcat:distribution
      node: distribution
      many: true
      first:
        - $link[not($is-page or $is-permalink)]
        - { at: '$link[$is-page][1]', when: not($operation) }
    service: { replace: true, property: dcat:distribution, node: operation, many: true, at: '$operation[normalize-space(srv:operationName)]' }
    endpointURL: null
    service page: null
    operates on: { replace: true, property: dct:relation, as: link, many: true, at: $resource/srv:operatesOn/@xlink:href }

nodes:
  catalog record:
    fields:
      standard: { replace: true, property: dct:conformsTo, as: standard, value: 'http://www.geocat.ch/2008/che' }

  publisher:
    type: foaf:Organization
    fields:
      name: { replace: true, property: foaf:name, languages: true, at: gmd:organisationName }

  contact:
    required: [hasEmail]
    fields:
      fn:
        replace: true
        property: vcard:fn
        first: [gmd:organisationName, gmd:individualName, che:individualLastName, gmd:positionName]
      organization: null
      kind:
        replace: true
        property: rdf:type
        as: link
        first:
          - { when: 'gmd:organisationName[normalize-space()]', value: 'http://www.w3.org/2006/vcard/ns#Organization' }
          - { when: '(gmd:individualName | che:individualLastName)[normalize-space()]', value: 'http://www.w3.org/2006/vcard/ns#Individual' }

  subject:
    fields:
      kind: { replace: true, property: dc:type, at: ../gmd:type, absent: [_none_], quiet: true }

  labelled link:
    fields:
      '@id': { property: '@id', at: gmd:linkage }
      label: { property: rdfs:label, languages: true, first: [gmd:description, gmd:name] }

  distribution:
    fields:
      accessURL:
        replace: true
        property: dcat:accessURL
        first:
          - { when: $is-access, at: gmd:linkage, as: link, many: true, languages: true }
          - { when: $is-download, at: gmd:linkage, as: bare-host, many: true, languages: true }
          - when: not($is-access or $is-download)
            as: access-url
            parts: &link { url: gmd:linkage, function: gmd:function, protocol: gmd:protocol, format: $only-format }
        note: In DCAT-AP CH, a download's URL is its access URL too.
      downloadURL:
        replace: true
        property: dcat:downloadURL
        first:
          - { when: $is-download, at: gmd:linkage, as: file-link, many: true, languages: true }
          - { when: not($is-access or $is-download), as: download-url, parts: *link }
        note: '`WWW:DOWNLOAD-APP` is a shop or an order form, not a file.'
      mediaType: { replace: true, property: dcat:mediaType, when: not($is-access), as: link-media-type, parts: *link }
      format:
        replace: true
        property: dct:format
        first:
          - { at: gmd:protocol, codes: format of protocol, as: file-type }
          - { as: link-format, parts: *link }
        note: The record's format is that of its downloads only if it names just one. A service has its own.
      protocol:
        property: cw:protocol
        at: gmd:protocol
        note: 'It goes into the title, as in "WMS (ch.example.lakes)" or "Download".'
      language: { property: dct:language, many: true, at: $url-locale }
      identifier:
        property: dct:identifier
        first: ['@id | @uuid', { when: $is-ogc, at: "gmd:name[not(contains(normalize-space(*), ' '))]" }]
        note: For a map service, the name of the layer.
      byteSize:
        replace: true
        property: dcat:byteSize
        as: megabytes
        when: $is-download
        at: ../../gmd:transferSize[count(../gmd:onLine/*[$is-download]) = 1]

  operation:
    unique: [accessURL, title]
    fields:
      accessURL: { replace: true, property: dcat:accessURL, as: link, many: true, languages: true, at: srv:connectPoint/*/gmd:linkage }
      title: { replace: true, property: dct:title, languages: true, at: srv:operationName }
      description: { replace: true, property: dct:description, languages: true, prose: true, at: ../../gmd:abstract }
      format: { property: dct:format, as: file-type, at: ../../srv:serviceType }
      language: { property: dct:language, many: true, at: srv:connectPoint/*/$url-locale }
