title: FGDC CSDGM
source: CSDGM to Project Open Data Metadata Schema v1.1 crosswalk, resources.data.gov
syntax: xml

decisions:
  - The table's mistyped paths are corrected. `storder` is `stdorder`, `digtoption` is `digtopt`, `computer` is missing before `networka`, `cntorgr` and `cntpper` are `cntorg` and `cntper`, `timeinfo` has no `title`, and `begdates` is `begdate`.
  - Editors' boilerplate (`REQUIRED:` and what follows), `Unknown`, `Unpublished material`, `Not provided` and `Not applicable` are absent values.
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
  classification: { Top secret: non-public, Secret: non-public, Confidential: non-public, Restricted: non-public, Sensitive: restricted public, '*': null }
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
    geospatial keyword: { property: dcat:keyword, default: geospatial }
    modified: { property: dct:modified, as: date, first: [$citation/pubdate, metainfo/metd] }
    publisher:
      property: dct:publisher
      first:
        - { path: $citation/pubinfo/publish, node: publisher }
        - { path: distinfo/distrib/cntinfo/cntorgp, node: distributor }
        - { path: distinfo/distrib/cntinfo/cntperp, node: distributor }
        - { path: $citation/origin, node: publisher }
    contactPoint:
      property: dcat:contactPoint
      node: contact
      first: [idinfo/ptcontac/cntinfo, metainfo/metc/cntinfo]
      note: The name and the address always come from the same contact.
    second contactPoint:
      property: dcat:contactPoint
      node: contact
      requires: [hasEmail]
      path: metainfo/metc/cntinfo
      when: not(idinfo/ptcontac/cntinfo/cntemail[contains(., '@')])
      note: When the point of contact has no e-mail address, the metadata contact follows it, and is the one that data.json takes.
    identifier:
      property: dct:identifier
      path: $citation/title
      note: Records that share a title stay apart, and the clash is reported.
    accessLevel:
      property: dct:accessRights
      as: access-level
      first:
        - { path: idinfo/secinfo/secclass, codes: classification }
        - { path: idinfo/accconst, as: restriction, peek: true }
      default: public
      note: Access constraints that say in so many words that access is restricted make it `restricted public`, with their text as the rights. A security classification counts as it does in the ISO crosswalk.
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
    temporal:
      property: dct:temporal
      as: period
      first:
        - { path: $time/rngdates, parts: { start: begdate, end: enddate } }
        - { path: $time/mdattim, parts: { dates: sngdate/caldate | caldate } }
        - { path: $time/sngdate, parts: { dates: caldate } }
      note: Dates are written in the extended form, `2015-01-01/2015-02-02`. An end of `Present` is open.
    theme: { property: dcat:theme, as: theme, default: geospatial }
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
    contributor: { property: dct:contributor, node: agent, path: idinfo/datacred }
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
        - { path: idinfo/useconst, as: license-mention, peek: true }
      note: Use constraints give a licence when they are one's name or address, or hold the address of one that is known.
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

nodes:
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

  distribution:
    type: dcat:Distribution
    requires: [downloadURL or accessURL]
    unique: [downloadURL, accessURL]
    fields:
      downloadURL:
        property: dcat:downloadURL
        as: download-url
        parts: &link { url: ., format: $form/formname }
      accessURL:
        property: dcat:accessURL
        as: access-url
        parts: *link
        note: A service, such as a WMS, is an access URL and not a download.
      mediaType:
        property: dcat:mediaType
        as: link-media-type
        parts: *link
        note: From the link's extension or the format's name where either settles it; otherwise `application/http`.
      format: { property: dct:format, as: link-format, parts: *link }
      title: { property: dct:title, path: $form/formname }
      description: { property: dct:description, path: $form/formcont, prose: true }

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
