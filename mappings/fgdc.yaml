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
    title: { property: dct:title, path: $citation/title }
    description: { property: dct:description, path: idinfo/descript/abstract, prose: true }
    keyword:
      property: dcat:keyword
      many: true
      except: [None]
      path:
        - $keywords/theme/themekey
        - $keywords/place/placekey
        - $keywords/stratum/stratkey
        - $keywords/temporal/tempkey
      note: "*US*: also `geospatial`, which is the theme too. `modified` is the date of publication, and failing that the record's."
    publisher:
      property: dct:publisher
      first:
        - { path: $citation/pubinfo/publish, node: publisher }
        - { path: distinfo/distrib/cntinfo/cntorgp, node: distributor, inferred: its distributor }
        - { path: distinfo/distrib/cntinfo/cntperp, node: distributor, inferred: its distributor }
        - { path: $citation/origin, node: publisher, inferred: its originator }
    contactPoint:
      property: dcat:contactPoint
      node: contact
      first: [idinfo/ptcontac/cntinfo, { path: metainfo/metc/cntinfo, inferred: the contact for the metadata }]
      note: The name and the address always come from the same contact.
    second contactPoint:
      property: dcat:contactPoint
      node: contact
      requires: [hasEmail]
      path: metainfo/metc/cntinfo
      inferred: the contact for the metadata
      when: not(idinfo/ptcontac/cntinfo/cntemail[contains(., '@')])
      note: When the point of contact has no e-mail address, the metadata contact follows it, and is the one that data.json takes.
    identifier:
      property: dct:identifier
      path: $citation/title
      note: Of records that share a title, the first keeps it. Each later one adds a fact of its own, such as the name of its layer or its originator, and that is reported.
    accessLevel:
      property: dct:accessRights
      as: access-level
      first:
        - { path: idinfo/secinfo/secclass, codes: classification }
        - { path: idinfo/secinfo/secclass, as: classification, peek: true }
        - { as: access-constraints, peek: true, parts: { text: idinfo/accconst, limitation: idinfo/useconst } }
      note: 'A security classification makes it `non-public`. Otherwise the [wording](../meaning.md#access) of the constraints gives the level, where it is clear. *US*: the default is `public`.'
    programCode:
      property: pod:programCode
      many: true
      path: $keywords/theme[starts-with($themekt, 'federal program inventory')]/themekey
    spatial:
      property: dct:spatial
      as: box
      path: idinfo/spdom/bounding
      parts: { west: westbc, south: southbc, east: eastbc, north: northbc }
      note: The order is west, south, east, north. The table's example has another.
    outline:
      property: dct:spatial
      as: g-polygon
      many: true
      path: idinfo/spdom/dsgpoly
      note: A G-polygon is a further place, with `locn:geometry` and its box. A target that takes one place has the bounding coordinates.
    temporal:
      property: dct:temporal
      as: period
      first:
        - { path: $time/rngdates, parts: { start: begdate, end: enddate } }
        - { path: $time/mdattim, parts: { dates: sngdate/caldate | caldate } }
        - { path: $time/sngdate, parts: { dates: caldate } }
      note: Dates are written in the extended form, `2015-01-01/2015-02-02`. An end of `Present` is open.
    distribution:
      property: dcat:distribution
      node: distribution
      many: true
      path:
        - distinfo/stdorder/digform/digtopt/onlinopt/computer/networka/networkr
        - $citation/onlink
      note: The first distribution is the table's. Every further link is a distribution too.

    # Beyond the table
    issued: { property: dct:issued, as: date, path: $citation/pubdate }
    creator: { property: dct:creator, node: agent, many: true, path: $citation/origin }
    contributor: { property: schema:creditText, path: idinfo/datacred, prose: true, note: 'A credit is a text, not a name.' }
    layer name: { property: dct:alternative, path: $citation/ftname, note: From Esri's profile. }
    language: { property: dct:language, as: language-code, many: true, path: idinfo/descript/langdata, note: From Esri's profile. }
    version: { property: dcat:version, path: $citation/edition }
    genre: { property: dct:type, node: genre, path: $citation/geoform }
    purpose: { property: geodcatap:purpose, path: idinfo/descript/purpose, prose: true }
    supplemental information: { property: skos:note, path: idinfo/descript/supplinf, prose: true }
    attribute overview: { property: cw:attributeOverview, many: true, path: eainfo/overview/eaover, prose: true }
    accrualPeriodicity: { property: dct:accrualPeriodicity, as: frequency-word, path: idinfo/status/update, except: [None] }
    subject:
      property: dct:subject
      node: subject
      many: true
      adds: $thesaurus
      path: $keywords/*/*[self::themekey or self::placekey or self::stratkey or self::tempkey]
      note: Each keyword again, with its kind and its thesaurus.
    license:
      property: dct:license
      first:
        - { path: idinfo/useconst, as: license-statement }
        - { path: idinfo/accconst, as: known-license }
      note: Constraints give a licence when they are one's name or address, or when [a sentence grants](../meaning.md#licences) one.
    no constraints:
      property: cw:constraints
      node: no constraints
      many: true
      path: [idinfo/accconst, idinfo/useconst]
    rights:
      property: dct:rights
      node: constraints
      many: true
      rest: true
      path: [idinfo/accconst, idinfo/useconst]
    references: { property: dct:references, as: link, many: true, path: idinfo/crossref/citeinfo/onlink }
    lineage:
      property: dct:provenance
      as: provenance
      many: true
      prose: true
      path: dataqual/lineage/procstep/procdesc
    source:
      property: prov:wasDerivedFrom
      node: source
      many: true
      path: dataqual/lineage/srcinfo/srccite/citeinfo
    projection: { property: cw:projection, path: $system/planar/mapproj/mapprojn }
    reference system: { property: geodcatap:referenceSystem, node: reference system, path: $system }
    catalog record: { property: foaf:isPrimaryTopicOf, node: catalog record }

nodes:
  catalog record:
    type: dcat:CatalogRecord
    fields:
      standard: { property: dct:conformsTo, as: standard, value: 'https://www.fgdc.gov/metadata/csdgm-standard' }
      modified: { property: dct:modified, as: date, path: metainfo/metd }
      contactPoint: { property: dcat:contactPoint, node: contact, path: metainfo/metc/cntinfo }
      accessLevel:
        property: dct:accessRights
        peek: true
        first:
          - { path: metainfo/metsi/metsc, as: classification }
          - { path: metainfo/metac, as: restriction }
        note: A limit on access to the metadata withholds the description itself.

  publisher:
    type: foaf:Organization
    fields:
      name: { property: foaf:name, path: . }

  distributor:
    type: foaf:Organization
    fields:
      name: { property: foaf:name, as: joined, parts: { organization: cntorg, person: cntper } }

  contact:
    type: vcard:Kind
    requires: [fn]
    unique: [fn, hasEmail]
    fields:
      fn:
        property: vcard:fn
        as: joined
        first:
          - { path: cntorgp, parts: { organization: cntorg, person: cntper } }
          - { path: cntperp, parts: { organization: cntorg, person: cntper } }
      hasEmail: { property: vcard:hasEmail, as: email, many: true, path: cntemail }
      kind:
        property: rdf:type
        as: link
        first:
          - { when: 'cntperp[normalize-space(cntper)][not(normalize-space(cntorg))]', value: 'http://www.w3.org/2006/vcard/ns#Individual' }
          - { when: 'cntorgp[normalize-space(cntorg)]', value: 'http://www.w3.org/2006/vcard/ns#Organization' }

  distribution:
    type: dcat:Distribution
    requires: [downloadURL or accessURL]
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
      title: { property: dct:title, path: $form/formname }
      description: { property: dct:description, path: $form/formcont, prose: true }
      byteSize: { property: dcat:byteSize, as: megabytes, path: $form/transize }

  agent:
    type: foaf:Agent
    unique: [name]
    fields:
      name: { property: foaf:name, path: ., except: [None] }

  genre:
    type: skos:Concept
    fields:
      label: { property: skos:prefLabel, path: . }

  subject:
    type: skos:Concept
    requires: [label]
    fields:
      label: { property: skos:prefLabel, path: ., except: [None] }
      kind:
        property: dc:type
        first:
          - { when: self::themekey, value: theme }
          - { when: self::placekey, value: place }
          - { when: self::stratkey, value: stratum }
          - { value: temporal }
      thesaurus: { property: skos:inScheme, node: thesaurus, path: $thesaurus }

  thesaurus:
    type: skos:ConceptScheme
    fields:
      title: { property: dct:title, path: ., except: [None] }

  constraints:
    type: dct:RightsStatement
    requires: [text]
    fields:
      text: { property: rdfs:label, path: ., prose: true }
      kind: &kind
        property: dc:type
        first: [{ when: self::accconst, value: access }, { value: use }]

  no constraints:
    requires: [text]
    fields:
      text: { property: rdfs:label, path: ., codes: no constraints }
      kind: *kind

  source:
    type: prov:Entity
    fields:
      title: { property: dct:title, path: title }
      creator: { property: dct:creator, node: agent, many: true, path: origin }
      issued: { property: dct:issued, as: date, path: pubdate }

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
