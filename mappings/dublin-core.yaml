version: 2
title: Dublin Core
source: Dublin Core application profile of the GIS Lab at Baruch College, CUNY
syntax: xml

namespaces:
  # The elements and the terms count as one namespace: records mix them freely.
  dc:
    - http://purl.org/dc/elements/1.1/
    - http://purl.org/dc/terms/
    - http://purl.org/dc/elements/1.0/
    - https://purl.org/dc/elements/1.1/
    - https://purl.org/dc/terms/
  xsi: http://www.w3.org/2001/XMLSchema-instance
  oai: http://www.openarchives.org/OAI/2.0/
  ows: [http://www.opengis.net/ows, http://www.opengis.net/ows/1.1, http://www.opengis.net/ows/2.0]

records:
  - >-
    //*[dc:title or dc:identifier or dc:creator or dc:subject or dc:description][not(ancestor::*[dc:title])]
    | //metadata[title or identifier or creator or subject or description]

root: metadata
collection: records
repeats: [dcat:keyword, dcat:landingPage, dcat:distribution/dcat:accessURL]

decisions:
  - Any Dublin Core XML is read, with or without `dc:` and `dcterms:` prefixes and in any order, such as the lab's
    `metadata` records, `oai_dc` alone or in an OAI-PMH answer, and `csw:Record`. A file may hold many records.
  - Of two identifiers, the file name identifies the record. The page, which many records share, is the landing page,
    and the access URL of one distribution for each format.
  - A DCMI Box is kept as it is written, and is also given in degrees. Its projection is found by EPSG name or code
    among the UTM zones, the US State Plane systems and common national grids, with parameters from the EPSG Geodetic
    Parameter Dataset. A projection that crosswalk doesn't know is reported, and never taken for degrees.
  - "`YYYY-YYYY` is a range of years."
  - Two licences are a name and a link. When they are those of different licences, that is reported.
  - Records are written as the lab publishes them, which differs from its document in three ways. They have no
    prefixes, `accrualperiodicity` is in lower case, and `provenance` follows `license`. `validate` takes either form.
  - One record is a document of its own. Several stand in a `records` element; `-o DIR/` writes one file a record, as
    the profile wants.
  - The `dublin-core` profile has the document's rules. The lab's XML Schema also fixes the publisher and the
    provenance to Baruch's own, and the profile does not. Where that schema is stricter in other ways, there is a warning.
  - "Nothing is made up for a required element. Give one a default in a mapping of your own: under `version: 2` and
    `extends: dublin-core`, write `dataset: { fields: { write medium: { default: Table } } }`."

paths:
  isLink: (starts-with(normalize-space(), "http://") or starts-with(normalize-space(), "https://") or starts-with(normalize-space(), "ftp://"))
  identifier: (dc:identifier | identifier)
  license: (dc:license | license)
  rights: (dc:rights | rights)
  accessRights: (dc:accessRights | accessRights)
  subject: (dc:subject | subject)
  coverage: (dc:coverage | coverage)
  # Not a size, such as "12 p." or "48213 bytes".
  format: (dc:format | format)[not(substring-before(normalize-space(), " ") >= 0)]
  date: (dc:date | date)[not(starts-with(normalize-space(), "info:"))]
  isIssn: translate(normalize-space(), "123456789X", "0000000000") = "0000-0000"

codes:
  access:
    info:eu-repo/semantics/openAccess: public
    info:eu-repo/semantics/restrictedAccess: restricted public
    info:eu-repo/semantics/embargoedAccess: non-public
    info:eu-repo/semantics/closedAccess: non-public
    open access: public
    openAccess: public
    restricted access: restricted public
    restrictedAccess: restricted public
    embargoedAccess: non-public
    closedAccess: non-public

dataset:
  type: dcat:Dataset
  fields:
    title: { property: dct:title, at: dc:title | title, many: true, languages: true, only: read }
    alternative: { property: dct:alternative, at: dc:alternative | alternative, many: true, languages: true, only: read }
    creator: { property: dct:creator, at: dc:creator | creator, node: agent, many: true, only: read }
    subject: { property: dcat:keyword, at: $subject, many: true, languages: true, only: read }
    topic:
      only: read
      property: dcat:theme
      at: $subject
      as: topic
      many: true
      note: A subject that is an ISO 19115 topic category is a theme too.
    heading:
      only: read
      property: dct:subject
      at: $subject[@xsi:type or @scheme]
      node: heading
      adds: "@xsi:type | @scheme"
      many: true
      note: A subject that names its vocabulary, such as LCSH.
    description:
      only: read
      property: dct:description
      at: [dc:abstract | abstract, dc:description | description]
      many: true
      languages: true
      prose: true
    publisher: { property: dct:publisher, at: dc:publisher | publisher, node: organization, many: true, only: read }
    contributor: { property: dct:contributor, at: dc:contributor | contributor, node: agent, many: true, only: read }
    issued:
      only: read
      property: dct:issued
      as: date
      first: [dc:issued | issued, "$date[not(contains(., 'T'))]", $date]
      note: Repositories list the moments of deposit before the date of publication, so a date with no time comes first.
    created: { property: dct:created, as: date, at: dc:created | created, only: read }
    modified: { property: dct:modified, as: date, at: dc:modified | modified, only: read }
    type: { property: dct:type, at: dc:type | type, as: dcmi-type, many: true, only: read }
    genre:
      only: read
      property: dc:type
      at: dc:type | type
      many: true
      rest: true
      note: A type that is not in the DCMI Type Vocabulary.
    medium: { property: dct:medium, at: dc:medium | medium, as: medium, many: true, only: read }

    identifier:
      only: read
      property: dct:identifier
      first:
        - identifier[not($isLink)]
        - dc:identifier[not($isLink)][not(contains(normalize-space(), " "))][not($isIssn)]
        - dc:identifier[contains(., "doi.org/") or contains(., "/handle/") or contains(., "hdl.handle.net/")]
        - dc:identifier[not($isLink)]
        - $identifier
        - ../../oai:header/oai:identifier
      note: An ISSN names a whole serial, so a DOI or a handle comes before it.
    page: { property: dcat:landingPage, at: "$identifier[$isLink]", as: document, many: true, only: read }
    otherIdentifier: { property: adms:identifier, at: $identifier, node: identifier, many: true, rest: true, only: read }
    format: { property: dcat:distribution, at: $format, node: distribution, many: true, only: read }
    link: { property: dcat:distribution, at: "dc:URI[$isLink]", node: link, many: true, only: read }
    formatAlone:
      only: read
      property: dct:format
      at: $format
      as: file-type
      many: true
      rest: true
      note: A record with no link has no distribution, and the format is the dataset's.

    source: { property: prov:wasDerivedFrom, at: dc:source | source, node: source, many: true, only: read }
    language: { property: dct:language, at: dc:language | language, as: language-code, many: true, only: read }
    isPartOf:
      only: read
      property: dct:isPartOf
      at: dc:isPartOf | dc:ispartof | isPartOf | ispartof
      node: collection
      many: true
      note: The name of a collection, not the identifier of another record.
    relation: { property: dct:relation, at: "(dc:relation | relation)[$isLink]", as: link, many: true, only: read }
    references: { property: dct:references, at: "(dc:references | references)[$isLink]", as: link, many: true, only: read }

    spatial: { property: dct:spatial, at: dc:spatial | spatial, as: dcmi-box, many: true, only: read }
    boundingBox:
      only: read
      property: dct:spatial
      at: ows:BoundingBox | ows:WGS84BoundingBox
      as: ows-box
      parts: { lower: ows:LowerCorner, upper: ows:UpperCorner, system: "@crs", wgs84: local-name(self::ows:WGS84BoundingBox) }
      many: true
      note: Converted to degrees from the system that `crs` names, in that system's order of axes. One that crosswalk doesn't know is reported.
    temporal: { property: dct:temporal, at: dc:temporal | temporal, as: dates, many: true, only: read }
    coverageInTime: { property: dct:temporal, at: $coverage, as: time-in-coverage, many: true, only: read }
    coverage: { property: dct:spatial, at: $coverage, as: dcmi-box, many: true, rest: true, only: read }

    provenance: { property: dct:provenance, at: dc:provenance | provenance, as: provenance, many: true, prose: true, only: read }
    access:
      only: read
      property: dct:accessRights
      at: [$accessRights, $rights]
      many: true
      as: access-word
      codes: access
      note: "`Public` or `Restricted`, one of OpenAIRE's access levels, or a word such as `Confidential`. The strictest wins."
    accessStatement:
      only: read
      property: dct:accessRights
      at: $accessRights
      as: rights
      many: true
      rest: true
      prose: true
      note: Other words on access stay as they are.
    license:
      only: read
      property: dct:license
      first:
        - { at: "$license[$isLink]", as: license, many: true }
        - { at: "$rights[$isLink]", as: known-license }
        - { at: $license, as: license-name }
    licenseName: { property: cw:licenseName, at: $license, rest: true, only: read }
    rights: { property: dct:rights, at: $rights, as: rights, many: true, rest: true, prose: true, only: read }
    rightsHolder: { property: dct:rightsHolder, at: dc:rightsHolder | rightsHolder, node: agent, many: true, only: read }
    accrualPeriodicity:
      only: read
      property: dct:accrualPeriodicity
      at: dc:accrualPeriodicity | dc:accrualperiodicity | accrualPeriodicity | accrualperiodicity
      as: frequency-name
    accrualPolicy:
      only: read
      property: dct:accrualPolicy
      at: dc:accrualPolicy | dc:accrualpolicy | accrualPolicy | accrualpolicy
    citation: { property: dct:bibliographicCitation, at: dc:bibliographicCitation | bibliographicCitation, only: read }

    # Any Dublin Core is read, but only the lab's form is written, so writing has rules of its own.
    write title: { at: title, property: dct:title, only: write }
    write creator: { at: creator, property: dct:creator, many: true, only: write }
    write subject:
      at: subject
      property: [dcat:keyword, dcat:theme]
      as: topic
      otherwise: { as: null }
      many: true
      only: write
      note: The ISO 19115 topic categories. Only a record that has none gets its other keywords, which the profile refuses.
    write description: { at: description, property: dct:description, only: write }
    write publisher: { at: publisher, property: dct:publisher, only: write }
    write contributor: { at: contributor, property: dct:contributor, many: true, only: write }
    write issued: { at: issued, property: dct:issued, as: year-month, only: write, note: A day is cut to its month. }
    write type:
      at: type
      property: dct:type
      as: dcmi-type
      otherwise: [{ property: dc:type, as: null }, rdf:type]
      only: write
    write format:
      at: format
      property: [dcat:distribution, .]
      node:
        fields:
          name: { at: ., property: dct:format, otherwise: dcat:mediaType, as: format-name, many: true }
      many: true
      only: write
    write medium: { at: medium, property: dct:medium, only: write }
    write identifier: { at: identifier, property: dct:identifier, only: write }
    write page:
      at: identifier
      property: dcat:landingPage
      otherwise: [dcat:distribution/dcat:downloadURL, dcat:distribution/dcat:accessURL]
      as: link
      rest: true
      only: write
    write source:
      at: source
      property: [prov:wasDerivedFrom, dct:source]
      node:
        fields:
          citation: { at: ., property: [dct:creator, dct:title], join: ', ', otherwise: { property: ., join: null }, many: true, only: write }
      many: true
      only: write
    write language: { at: language, property: dct:language, as: language-in-english, many: true, only: write }
    write isPartOf: { at: isPartOf, property: [dct:isPartOf, dcat:inSeries], only: write }
    write coverage: { at: coverage, property: "dct:spatial[!spelling:bbox]", as: place-name, many: true, only: write }
    write placeKeyword: { at: coverage, property: "dct:subject[dc:type=place]", many: true, rest: true, only: write }
    write spatial:
      at: spatial
      property: dct:spatial
      as: dcmi-box
      only: write
      note: A DCMI Box as the source wrote it; any other box in WGS 84.
    write temporal:
      at: temporal
      property: dct:temporal
      node:
        fields:
          dates: { at: ., property: dct:date, as: date-w3c, otherwise: { property: ., as: dates }, many: true }
      many: true
      only: write
      note: A date, or a range of years. A period within years is widened to whole ones.
    write rights:
      at: rights
      property: dct:accessRights
      as: access-word
      otherwise: { property: dct:rights, as: null }
      only: write
    write licenseName: { at: license, property: cw:licenseName, only: write }
    write license:
      at: license
      property: ".[cw:licenseName]/dct:license"
      as: license-link
      otherwise: { property: dct:license, as: license-and-link }
      only: write
      note: Its name, where that is known, and then its link.
    write provenance:
      at: provenance
      property: dct:provenance
      as: institution
      only: write
      note: The profile wants an institution's name here, so a lineage in prose is left out.
    write accrualperiodicity: { at: accrualperiodicity, property: dct:accrualPeriodicity, as: frequency-name, only: write }
    write accrualpolicy:
      at: accrualpolicy
      property: dct:accrualPolicy
      only: write
      note: Not in the profile. The lab's earlier records have it, so it is kept, and the check names it.

nodes:
  agent:
    type: foaf:Agent
    fields:
      name: { property: foaf:name, at: ., languages: true }
  organization:
    type: foaf:Organization
    fields:
      name: { property: foaf:name, at: ., languages: true }
  heading:
    type: skos:Concept
    fields:
      label: { property: skos:prefLabel, at: ., languages: true }
      scheme: { property: skos:inScheme, at: "@xsi:type | @scheme", node: scheme }
  scheme:
    type: skos:ConceptScheme
    fields:
      title: { property: dct:title, at: ., as: without-prefix }
  identifier:
    type: adms:Identifier
    fields:
      notation: { property: skos:notation, at: . }
  distribution:
    type: dcat:Distribution
    required: [accessURL, format]
    fields:
      accessURL: { property: dcat:accessURL, at: "../*[self::dc:identifier or self::identifier][$isLink]", as: link }
      format: { property: dct:format, at: ., as: file-type }
  link:
    type: dcat:Distribution
    required: accessURL
    fields:
      accessURL: { property: dcat:accessURL, at: ., as: link }
      title: { property: dct:title, at: "@name" }
      description: { property: dct:description, at: "@description" }
      format: { property: dct:format, at: "@protocol[starts-with(., 'OGC:') or contains(., '/')]", as: file-type }
  source:
    type: prov:Entity
    fields:
      title: { property: dct:title, at: ., languages: true }
  collection:
    fields:
      title: { property: dct:title, at: ., languages: true }
