version: 2
title: FGDC CSDGM
source: CSDGM to Project Open Data Metadata Schema v1.1 crosswalk, resources.data.gov
syntax: xml

decisions:
  - The table's mistyped paths are corrected. `storder` is `stdorder`, `digtoption` is `digtopt`, `computer` is missing before `networka`, `cntorgr` and `cntpper` are `cntorg` and `cntper`, `timeinfo` has no `title`, and `begdates` is `begdate`.
  - Editors' boilerplate (`REQUIRED:` and what follows), `Unknown`, `Unpublished material`, `Not provided` and `Not applicable` are absent values.
  - The graph holds what the record says. The table's defaults and approximations are made only for DCAT-US, Project Open Data 1.0 and spreadsheets; see [Meaning](../meaning.md).
  - The fields that follow the table's are those that DCAT, GeoDCAT-AP and the University of Virginia's FGDC mapping have a place for.

records: ['/metadata[idinfo or not(dataIdInfo)]', '//metadata[idinfo]']
absent: ['REQUIRED:*', Unknown, Unpublished material, Not provided, Not applicable, N/A]
sections: idinfo
qualifiers: [current]

paths:
  citation: idinfo/citation/citeinfo
  time: idinfo/timeperd/timeinfo
  keywords: idinfo/keywords
  themekt: "translate(normalize-space(themekt), 'FPI', 'fpi')"
  thesaurus: ../*[self::themekt or self::placekt or self::stratkt or self::tempkt]
  form: ancestor::digform/digtinfo
  system: spref/horizsys

codes:
  classification: { Top secret: non-public, Secret: non-public, Confidential: non-public, Restricted: non-public, Sensitive: non-public, '*': null }
  no constraints: { None: None, 'None.': None, '*': null }

dataset:
  type: dcat:Dataset
  fields:
    title: { property: dct:title, at: $citation/title }
    description: { property: dct:description, at: idinfo/descript/abstract, prose: true }
    keyword:
      property: dcat:keyword
      many: true
      absent: [None]
      quiet: true
      at:
        - $keywords/theme/themekey
        - $keywords/place/placekey
        - $keywords/stratum/stratkey
        - $keywords/temporal/tempkey
      note: "*US*: also `geospatial`, which is the theme too. `modified` is the date of publication, and failing that the record's."
    publisher:
      property: dct:publisher
      first:
        - { at: $citation/pubinfo/publish, node: publisher }
        - { at: distinfo/distrib/cntinfo/cntorgp, node: distributor, inferred: its distributor }
        - { at: distinfo/distrib/cntinfo/cntperp, node: distributor, inferred: its distributor }
        - { at: $citation/origin, node: publisher, inferred: its originator }
    contactPoint:
      property: dcat:contactPoint
      node: contact
      first: [idinfo/ptcontac/cntinfo, { at: metainfo/metc/cntinfo, inferred: the contact for the metadata }]
      note: The name and the address always come from the same contact.
    second contactPoint:
      property: dcat:contactPoint
      node: contact
      required: [hasEmail]
      at: metainfo/metc/cntinfo
      inferred: the contact for the metadata
      when: not(idinfo/ptcontac/cntinfo/cntemail[contains(., '@')])
      note: When the point of contact has no e-mail address, the metadata contact follows it, and is the one that data.json takes.
    identifier:
      property: dct:identifier
      at: $citation/title
      note: Of records that share a title, the first keeps it. Each later one adds a fact of its own, such as the name of its layer or its originator, and that is reported.
    accessLevel:
      property: dct:accessRights
      as: access-level
      first:
        - { at: idinfo/secinfo/secclass, codes: classification }
        - { at: idinfo/secinfo/secclass, as: classification, peek: true }
        - { as: access-constraints, peek: true, parts: { text: idinfo/accconst, limitation: idinfo/useconst } }
      note: 'A security classification makes it `non-public`. Otherwise the [wording](../meaning.md#access) of the constraints gives the level, where it is clear. *US*: the default is `public`.'
    programCode:
      property: pod:programCode
      many: true
      at: $keywords/theme[starts-with($themekt, 'federal program inventory')]/themekey
    spatial:
      property: dct:spatial
      as: box
      at: idinfo/spdom/bounding
      parts: { west: westbc, south: southbc, east: eastbc, north: northbc }
      note: The order is west, south, east, north. The table's example has another.
    outline:
      property: dct:spatial
      as: g-polygon
      many: true
      at: idinfo/spdom/dsgpoly
      note: A G-polygon is a further place, with `locn:geometry` and its box. A target that takes one place has the bounding coordinates.
    temporal:
      property: dct:temporal
      as: period
      first:
        - { at: $time/rngdates, parts: { start: begdate, end: enddate } }
        - { at: $time/mdattim, parts: { dates: sngdate/caldate | caldate } }
        - { at: $time/sngdate, parts: { dates: caldate } }
      note: Dates are written in the extended form, `2015-01-01/2015-02-02`. An end of `Present` is open.
    distribution:
      property: dcat:distribution
      node: distribution
      many: true
      at:
        - distinfo/stdorder/digform/digtopt/onlinopt/computer/networka/networkr
        - $citation/onlink
      note: The first distribution is the table's. Every further link is a distribution too.

    # Beyond the table
    issued: { property: dct:issued, as: date, at: $citation/pubdate }
    creator: { property: dct:creator, node: agent, many: true, at: $citation/origin }
    contributor: { property: schema:creditText, at: idinfo/datacred, prose: true, note: 'A credit is a text, not a name.' }
    layer name: { property: dct:alternative, at: $citation/ftname, note: From Esri's profile. }
    language: { property: dct:language, as: language-code, many: true, at: idinfo/descript/langdata, note: From Esri's profile. }
    version: { property: dcat:version, at: $citation/edition }
    genre: { property: dct:type, node: genre, at: $citation/geoform }
    purpose: { property: geodcatap:purpose, at: idinfo/descript/purpose, prose: true }
    supplemental information: { property: skos:note, at: idinfo/descript/supplinf, prose: true }
    attribute overview: { property: cw:attributeOverview, many: true, at: eainfo/overview/eaover, prose: true }
    accrualPeriodicity: { property: dct:accrualPeriodicity, as: frequency-word, at: idinfo/status/update, absent: [None], quiet: true }
    subject:
      property: dct:subject
      node: subject
      many: true
      adds: $thesaurus
      at: $keywords/*/*[self::themekey or self::placekey or self::stratkey or self::tempkey]
      note: Each keyword again, with its kind and its thesaurus.
    license:
      property: dct:license
      first:
        - { at: idinfo/useconst, as: license-statement }
        - { at: idinfo/accconst, as: known-license }
      note: Constraints give a licence when they are one's name or address, or when [a sentence grants](../meaning.md#licences) one.
    no constraints:
      property: cw:constraints
      node: no constraints
      many: true
      at: [idinfo/accconst, idinfo/useconst]
    rights:
      property: dct:rights
      node: constraints
      many: true
      rest: true
      at: [idinfo/accconst, idinfo/useconst]
    references: { property: dct:references, as: link, many: true, at: idinfo/crossref/citeinfo/onlink }
    lineage:
      property: dct:provenance
      as: provenance
      many: true
      prose: true
      at: dataqual/lineage/procstep/procdesc
    source:
      property: prov:wasDerivedFrom
      node: source
      many: true
      at: dataqual/lineage/srcinfo/srccite/citeinfo
    projection: { property: cw:projection, at: $system/planar/mapproj/mapprojn }
    reference system: { property: geodcatap:referenceSystem, node: reference system, at: $system }
    catalog record: { property: foaf:isPrimaryTopicOf, node: catalog record }

nodes:
  catalog record:
    type: dcat:CatalogRecord
    fields:
      standard: { property: dct:conformsTo, as: standard, value: 'https://www.fgdc.gov/metadata/csdgm-standard' }
      modified: { property: dct:modified, as: date, at: metainfo/metd }
      contactPoint: { property: dcat:contactPoint, node: contact, at: metainfo/metc/cntinfo }
      accessLevel:
        property: dct:accessRights
        peek: true
        first:
          - { at: metainfo/metsi/metsc, as: classification }
          - { at: metainfo/metac, as: restriction }
        note: A limit on access to the metadata withholds the description itself.

  publisher:
    type: foaf:Organization
    fields:
      name: { property: foaf:name, at: . }

  distributor:
    type: foaf:Organization
    fields:
      name: { property: foaf:name, as: joined, parts: { organization: cntorg, person: cntper } }

  contact:
    type: vcard:Kind
    required: [fn]
    unique: [fn, hasEmail]
    fields:
      fn:
        property: vcard:fn
        as: joined
        first:
          - { at: cntorgp, parts: { organization: cntorg, person: cntper } }
          - { at: cntperp, parts: { organization: cntorg, person: cntper } }
      hasEmail: { property: vcard:hasEmail, as: email-address, many: true, at: cntemail }
      kind:
        property: rdf:type
        as: link
        first:
          - { when: 'cntperp[normalize-space(cntper)][not(normalize-space(cntorg))]', value: 'http://www.w3.org/2006/vcard/ns#Individual' }
          - { when: 'cntorgp[normalize-space(cntorg)]', value: 'http://www.w3.org/2006/vcard/ns#Organization' }

  distribution:
    type: dcat:Distribution
    required: [downloadURL or accessURL]
    unique: [downloadURL, accessURL, title]
    fields:
      downloadURL:
        property: dcat:downloadURL
        as: download-url
        parts: &link { url: ., format: $form/formname, page: self::onlink }
      accessURL:
        property: dcat:accessURL
        as: access-url
        parts: *link
        note: A service, such as a WMS, a bare host, a catalog page and an `onlink` that shows no file are access URLs.
      mediaType:
        property: dcat:mediaType
        as: link-media-type
        parts: *link
        note: "From the link's extension or the format's name where either settles it. *US*: otherwise `application/http`."
      format: { property: dct:format, as: link-format, parts: *link }
      title: { property: dct:title, at: $form/formname }
      description: { property: dct:description, at: $form/formcont, prose: true }
      byteSize: { property: dcat:byteSize, as: megabytes, at: $form/transize }

  agent:
    type: foaf:Agent
    unique: [name]
    fields:
      name: { property: foaf:name, at: ., absent: [None], quiet: true }

  genre:
    type: skos:Concept
    fields:
      label: { property: skos:prefLabel, at: . }

  subject:
    type: skos:Concept
    required: [label]
    fields:
      label: { property: skos:prefLabel, at: ., absent: [None], quiet: true }
      kind:
        property: dc:type
        first:
          - { when: self::themekey, value: theme }
          - { when: self::placekey, value: place }
          - { when: self::stratkey, value: stratum }
          - { value: temporal }
      thesaurus: { property: skos:inScheme, node: thesaurus, at: $thesaurus }

  thesaurus:
    type: skos:ConceptScheme
    fields:
      title: { property: dct:title, at: ., absent: [None], quiet: true }

  constraints:
    type: dct:RightsStatement
    required: [text]
    fields:
      text: { property: rdfs:label, at: ., prose: true }
      kind: &kind
        property: dc:type
        first: [{ when: self::accconst, value: access }, { value: use }]

  no constraints:
    required: [text]
    fields:
      text: { property: rdfs:label, at: ., codes: no constraints }
      kind: *kind

  source:
    type: prov:Entity
    fields:
      title: { property: dct:title, at: title }
      creator: { property: dct:creator, node: agent, many: true, at: origin }
      issued: { property: dct:issued, as: date, at: pubdate }

  reference system:
    type: dct:Standard
    fields:
      title:
        property: dct:title
        as: joined
        parts:
          datum: geodetic/horizdn
          projection: planar/mapproj/mapprojn | planar/gridsys/gridsysn
          zone: planar/gridsys/*/*[self::utmzone or self::spcszone or self::upszone or self::arczone]
