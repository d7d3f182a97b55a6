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
    title: { property: dct:title, path: dc:title | title, many: true, translated: true }
    alternative: { property: dct:alternative, path: dc:alternative | alternative, many: true, translated: true }
    creator: { property: dct:creator, path: dc:creator | creator, node: agent, many: true }
    subject: { property: dcat:keyword, path: $subject, many: true, translated: true }
    topic:
      property: dcat:theme
      path: $subject
      as: topic
      many: true
      note: A subject that is an ISO 19115 topic category is a theme too.
    heading:
      property: dct:subject
      path: $subject[@xsi:type or @scheme]
      node: heading
      adds: "@xsi:type | @scheme"
      many: true
      note: A subject that names its vocabulary, such as LCSH.
    description:
      property: dct:description
      path: [dc:abstract | abstract, dc:description | description]
      many: true
      translated: true
      prose: true
    publisher: { property: dct:publisher, path: dc:publisher | publisher, node: organization, many: true }
    contributor: { property: dct:contributor, path: dc:contributor | contributor, node: agent, many: true }
    issued:
      property: dct:issued
      as: date
      first: [dc:issued | issued, "$date[not(contains(., 'T'))]", $date]
      note: Repositories list the moments of deposit before the date of publication, so a date with no time comes first.
    created: { property: dct:created, as: date, path: dc:created | created }
    modified: { property: dct:modified, as: date, path: dc:modified | modified }
    type: { property: dct:type, path: dc:type | type, as: dcmi-type, many: true }
    genre:
      property: dc:type
      path: dc:type | type
      many: true
      rest: true
      note: A type that is not in the DCMI Type Vocabulary.
    medium: { property: dct:medium, path: dc:medium | medium, as: medium, many: true }

    identifier:
      property: dct:identifier
      first:
        - identifier[not($isLink)]
        - dc:identifier[not($isLink)][not(contains(normalize-space(), " "))][not($isIssn)]
        - dc:identifier[contains(., "doi.org/") or contains(., "/handle/") or contains(., "hdl.handle.net/")]
        - dc:identifier[not($isLink)]
        - $identifier
        - ../../oai:header/oai:identifier
      note: An ISSN names a whole serial, so a DOI or a handle comes before it.
    page: { property: dcat:landingPage, path: "$identifier[$isLink]", as: document, many: true }
    otherIdentifier: { property: adms:identifier, path: $identifier, node: identifier, many: true, rest: true }
    format: { property: dcat:distribution, path: $format, node: distribution, many: true }
    link: { property: dcat:distribution, path: "dc:URI[$isLink]", node: link, many: true }
    formatAlone:
      property: dct:format
      path: $format
      as: file-type
      many: true
      rest: true
      note: A record with no link has no distribution, and the format is the dataset's.

    source: { property: prov:wasDerivedFrom, path: dc:source | source, node: source, many: true }
    language: { property: dct:language, path: dc:language | language, as: language-code, many: true }
    isPartOf:
      property: dct:isPartOf
      path: dc:isPartOf | dc:ispartof | isPartOf | ispartof
      node: collection
      many: true
      note: The name of a collection, not the identifier of another record.
    relation: { property: dct:relation, path: "(dc:relation | relation)[$isLink]", as: link, many: true }
    references: { property: dct:references, path: "(dc:references | references)[$isLink]", as: link, many: true }

    spatial: { property: dct:spatial, path: dc:spatial | spatial, as: dcmi-box, many: true }
    boundingBox:
      property: dct:spatial
      path: ows:BoundingBox | ows:WGS84BoundingBox
      as: ows-box
      parts: { lower: ows:LowerCorner, upper: ows:UpperCorner, system: "@crs", wgs84: local-name(self::ows:WGS84BoundingBox) }
      many: true
      note: Converted to degrees from the system that `crs` names, in that system's order of axes. One that crosswalk doesn't know is reported.
    temporal: { property: dct:temporal, path: dc:temporal | temporal, as: dates, many: true }
    coverageInTime: { property: dct:temporal, path: $coverage, as: time-in-coverage, many: true }
    coverage: { property: dct:spatial, path: $coverage, as: dcmi-box, many: true, rest: true }

    provenance: { property: dct:provenance, path: dc:provenance | provenance, as: provenance, many: true, prose: true }
    access:
      property: dct:accessRights
      path: [$accessRights, $rights]
      many: true
      as: access-word
      codes: access
      note: "`Public` or `Restricted`, one of OpenAIRE's access levels, or a word such as `Confidential`. The strictest wins."
    accessStatement:
      property: dct:accessRights
      path: $accessRights
      as: rights
      many: true
      rest: true
      prose: true
      note: Other words on access stay as they are.
    license:
      property: dct:license
      first:
        - { path: "$license[$isLink]", as: license, many: true }
        - { path: "$rights[$isLink]", as: known-license }
        - { path: $license, as: license-name }
    licenseName: { property: cw:licenseName, path: $license, rest: true }
    rights: { property: dct:rights, path: $rights, as: rights, many: true, rest: true, prose: true }
    rightsHolder: { property: dct:rightsHolder, path: dc:rightsHolder | rightsHolder, node: agent, many: true }
    accrualPeriodicity:
      property: dct:accrualPeriodicity
      path: dc:accrualPeriodicity | dc:accrualperiodicity | accrualPeriodicity | accrualperiodicity
      as: frequency-name
    accrualPolicy:
      property: dct:accrualPolicy
      path: dc:accrualPolicy | dc:accrualpolicy | accrualPolicy | accrualpolicy
    citation: { property: dct:bibliographicCitation, path: dc:bibliographicCitation | bibliographicCitation }

nodes:
  agent:
    type: foaf:Agent
    fields:
      name: { property: foaf:name, path: ., translated: true }
  organization:
    type: foaf:Organization
    fields:
      name: { property: foaf:name, path: ., translated: true }
  heading:
    type: skos:Concept
    fields:
      label: { property: skos:prefLabel, path: ., translated: true }
      scheme: { property: skos:inScheme, path: "@xsi:type | @scheme", node: scheme }
  scheme:
    type: skos:ConceptScheme
    fields:
      title: { property: dct:title, path: ., as: without-prefix }
  identifier:
    type: adms:Identifier
    fields:
      notation: { property: skos:notation, path: . }
  distribution:
    type: dcat:Distribution
    requires: [accessURL, format]
    fields:
      accessURL: { property: dcat:accessURL, path: "../*[self::dc:identifier or self::identifier][$isLink]", as: link }
      format: { property: dct:format, path: ., as: file-type }
  link:
    type: dcat:Distribution
    requires: accessURL
    fields:
      accessURL: { property: dcat:accessURL, path: ., as: link }
      title: { property: dct:title, path: "@name" }
      description: { property: dct:description, path: "@description" }
      format: { property: dct:format, path: "@protocol[starts-with(., 'OGC:') or contains(., '/')]", as: file-type }
  source:
    type: prov:Entity
    fields:
      title: { property: dct:title, path: ., translated: true }
  collection:
    fields:
      title: { property: dct:title, path: ., translated: true }

write:
  title: Dublin Core
  root: metadata
  collection: records
  repeats: [dcat:keyword, dcat:landingPage, dcat:distribution/dcat:accessURL]
  decisions:
    - Records are written as the lab publishes them, which differs from its document in three ways. They have no
      prefixes, `accrualperiodicity` is in lower case, and `provenance` follows `license`. `validate` takes either form.
    - One record is a document of its own. Several stand in a `records` element; `-o DIR/` writes one file a record, as
      the profile wants.
    - The `dublin-core` profile has the document's rules. The lab's XML Schema also fixes the publisher and the
      provenance to Baruch's own, and the profile does not. Where that schema is stricter in other ways, there is a warning.
    - "Nothing is made up for a required element. Give one a default in a mapping of your own: under `extends: dublin-core`,
      write `write: { elements: { medium: { from: dct:medium, default: Table } } }`."

  elements:
    title: { from: dct:title }
    creator: { from: dct:creator, many: true }
    subject:
      first:
        - { from: [dcat:keyword, dcat:theme], as: topic }
        - { from: [dcat:keyword, dcat:theme] }
      many: true
      note: The ISO 19115 topic categories. Only a record that has none gets its other keywords, which the profile refuses.
    description: { from: dct:description }
    publisher: { from: dct:publisher }
    contributor: { from: dct:contributor, many: true }
    issued: { from: dct:issued, as: year-month, note: A day is cut to its month. }
    type:
      first:
        - { from: dct:type, as: dcmi-type }
        - { from: dc:type }
        - { from: rdf:type, as: dcmi-type }
    format:
      each: [dcat:distribution, .]
      first: [{ from: dct:format }, { from: dcat:mediaType }]
      as: format-name
      many: true
    medium: { from: dct:medium }
    identifier: { from: dct:identifier }
    page:
      element: identifier
      first:
        - { from: dcat:landingPage }
        - { from: dcat:distribution/dcat:downloadURL }
        - { from: dcat:distribution/dcat:accessURL }
      as: link
      rest: true
    source:
      each: [prov:wasDerivedFrom, dct:source]
      first: [{ from: [dct:creator, dct:title], joined: true }, { from: . }]
      many: true
    language: { from: dct:language, as: language-in-english, many: true }
    isPartOf: { from: [dct:isPartOf, dcat:inSeries] }
    coverage:
      from: "dct:spatial[!spelling:bbox]"
      as: place-name
      many: true
    placeKeyword:
      element: coverage
      from: "dct:subject[dc:type=place]"
      many: true
      rest: true
    spatial:
      from: dct:spatial
      as: dcmi-box
      note: A DCMI Box as the source wrote it; any other box in WGS 84.
    temporal:
      each: dct:temporal
      first: [{ from: dct:date, as: date-w3c }, { from: ., as: dates }]
      many: true
      note: A date, or a range of years. A period within years is widened to whole ones.
    rights:
      first: [{ from: dct:accessRights, as: access-word }, { from: dct:rights }]
    licenseName: { element: license, from: cw:licenseName }
    license:
      first:
        - { from: ".[cw:licenseName]/dct:license", as: license-link }
        - { from: dct:license, as: license-and-link }
      note: Its name, where that is known, and then its link.
    provenance:
      from: dct:provenance
      as: institution
      note: The profile wants an institution's name here, so a lineage in prose is left out.
    accrualperiodicity: { from: dct:accrualPeriodicity, as: frequency-name }
    accrualpolicy:
      from: dct:accrualPolicy
      note: Not in the profile. The lab's earlier records have it, so it is kept, and the check names it.
