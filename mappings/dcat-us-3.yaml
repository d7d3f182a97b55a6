version: 2
title: DCAT-US 3.0
source: DCAT-US 3.0 JSON Schema and migration guide, resources.data.gov
records: [dataset, datasetSeries, service, catalog]
unknownKeys: carry

prefixes:
  dcat-us: 'http://data.resources.gov/ontology/dcat-us#'
  cnt: 'http://www.w3.org/2011/content#'
  sdmx-attribute: 'http://purl.org/linked-data/sdmx/2009/attribute#'

decisions:
  - Fields of 1.1 that 3.0 has no successor for, such as `bureauCode` and `accessLevel`, are kept under their old names. The schema allows them.
  - An `isPartOf` collection becomes an entry of `datasetSeries` that holds the parts. The parent stays a dataset as well, since a series can't hold its identifier, keywords or distributions.
  - '`license` goes to each distribution, and stays on a dataset that has none. `rights` stands on the dataset when all distributions agree.'
  - A time with no zone is cut to its day, and reported, since 3.0 wants a zone and none is made up. A time with a zone stays as it is.
  - A `modified` such as `R/P1D` becomes the `accrualPeriodicity`, and no date is made up. A period given as a start and a duration gets its end.
  - data.gov's harvester needs more than the schema does. So a box is written as GeoJSON, a series always has an `@id`, a service an identifier, and an identifier that is an object an `@id`, minted where the source has none. `validate` warns of each.
  - A landing page takes the title of its dataset, as in the migration guide.
  - A publisher's own key that 3.0 reserves, such as `replaces`, is reported and not copied. The exception is a date under `issued` or `modified` on a distribution.

dataset:
  type: dcat:Dataset
  fields:
    '@id': &id { property: '@id', statedOnly: true, otherwise: spelling:id }
    '@type': { constant: Dataset }
    title: &required-title { property: dct:title, required: write }
    description: { property: dct:description, required: write }
    identifier:
      property: cw:identifier
      node: identifier
      required: write
      note: Its text is the `dct:identifier`. Only an identifier with further details stays a node.
    otherIdentifier: &other-identifier { property: adms:identifier, node: identifier, many: true }
    keyword: &keyword { property: dcat:keyword, many: true }
    theme: &theme { property: dcat:theme, node: concept, many: true }
    subject: &subject { property: dct:subject, node: concept, many: true }
    category: &category { property: dct:type, node: concept, many: true }
    status: &status { property: adms:status, node: concept }
    created: &created { property: dct:created, as: zoned-date }
    issued: &issued { property: dct:issued, as: zoned-date }
    modified: &modified { property: dct:modified, as: zoned-date }
    accrualPeriodicity: &frequency { property: dct:accrualPeriodicity, as: frequency-or-word }
    publisher: &publisher { property: dct:publisher, node: organization }
    contactPoint: { property: dcat:contactPoint, node: contact, many: true, required: write }
    creator: { property: dct:creator, node: agent }
    contributor: { property: dct:contributor, node: agent, many: true }
    rightsHolder: &rights-holder { property: dct:rightsHolder, node: organization, many: true }
    accessRights: &access-rights { property: dct:accessRights, as: access-rights }
    accessLevel: { property: pod:accessLevel, as: access-level-text }
    license: &license { property: dct:license, as: license-or-title }
    rights: &rights { property: dct:rights, as: rights, many: true }
    liabilityStatement: { property: dcat-us:liabilityStatement }
    spatial: &spatial { property: dct:spatial, node: location, many: true }
    spatialResolutionInMeters: &resolution { property: dcat:spatialResolutionInMeters, as: decimal-text }
    temporal: &temporal { property: dct:temporal, node: period, many: true }
    temporalResolution: &interval { property: dcat:temporalResolution, as: duration-text }
    language: &language { property: dct:language, as: two-letter-language, many: true }
    purpose: { property: dcat-us:purpose }
    scopeNote: { property: skos:scopeNote }
    provenance: { property: dct:provenance, as: provenance, many: true }
    landingPage: { property: dcat:landingPage, node: document }
    page: &page { property: foaf:page, node: document, many: true }
    image: &image { property: schema:image, as: iri }
    describedBy: &described-by
      property: dcat-us:describedBy
      node: distribution
      note: Its link and media type are also `pod:describedBy` and `pod:describedByType`.
    conformsTo: &conforms-to { property: dct:conformsTo, node: standard, many: true }
    version: { property: dcat:version }
    versionNotes: { property: adms:versionNotes }
    hasVersion: { property: dcat:hasVersion, node: dataset, many: true }
    hasCurrentVersion: { property: dcat:hasCurrentVersion, node: dataset }
    previousVersion: { property: dcat:previousVersion, node: dataset }
    replaces: { property: dct:replaces, node: dataset, many: true }
    source: { property: dct:source, node: dataset, many: true }
    hasPart: { property: dct:hasPart, node: dataset, many: true }
    first: { property: dcat:first, node: dataset }
    supportedSchema: { property: adms:supportedSchema, node: dataset }
    inSeries: { property: dcat:inSeries, node: series, many: true }
    relation: { property: dct:relation, as: iri, many: true }
    isReferencedBy: { property: dct:isReferencedBy, as: iri, many: true }
    qualifiedRelation: { property: dcat:qualifiedRelation, node: relationship, many: true }
    qualifiedAttribution: &attribution { property: prov:qualifiedAttribution, node: attribution, many: true }
    wasAttributedTo: { property: prov:wasAttributedTo, node: agent, many: true }
    wasGeneratedBy: { property: prov:wasGeneratedBy, node: activity, many: true }
    wasUsedBy: &used-by { property: prov:wasUsedBy, node: activity, many: true }
    hasQualityMeasurement: &quality { property: dqv:hasQualityMeasurement, node: measurement, many: true }
    bureauCode: { property: pod:bureauCode, many: true }
    programCode: { property: pod:programCode, many: true }
    isPartOf: { property: dct:isPartOf/dct:identifier, otherwise: dct:isPartOf }
    references: { property: dct:references, as: iri, many: true }
    dataQuality: { property: pod:dataQuality, as: boolean }
    systemOfRecords: { property: pod:systemOfRecords }
    primaryITInvestmentUII: { property: pod:primaryITInvestmentUII }
    distribution: { property: dcat:distribution, node: distribution, many: true }
    sample: { property: adms:sample, node: distribution, many: true }
    metadataDistribution: { property: dcat-us:metadataDistribution, node: distribution, many: true }

nodes:
  distribution:
    type: dcat:Distribution
    fromText: accessURL
    fields:
      '@id': *id
      '@type': { constant: Distribution }
      title: { property: dct:title }
      description: { property: dct:description }
      identifier: &identifier { property: cw:identifier, node: identifier }
      otherIdentifier: *other-identifier
      downloadURL: { property: dcat:downloadURL, as: iri }
      accessURL: { property: dcat:accessURL, as: iri, statedOnly: true }
      accessService: { property: dcat:accessService, node: service, many: true }
      mediaType: { property: dcat:mediaType, as: media-type, statedOnly: true }
      format: { property: dct:format, as: file-type, statedOnly: true }
      compressFormat: { property: dcat:compressFormat, as: wrapper-format }
      packageFormat: { property: dcat:packageFormat, as: wrapper-format }
      characterEncoding: { property: cnt:characterEncoding, many: true }
      byteSize: { property: dcat:byteSize, as: integer-text }
      checksum: { property: spdx:checksum, node: checksum }
      representationTechnique: { property: adms:representationTechnique, node: concept }
      status: *status
      availability: { property: dcatap:availability, node: concept }
      issued: *issued
      modified: *modified
      language: *language
      spatialResolutionInMeters: *resolution
      temporal: { property: dct:temporal, as: period, extension: true }
      temporalResolution: *interval
      license: *license
      rights: *rights
      accessRights: *access-rights
      accessRestriction: { property: dcat-us:accessRestriction, node: access-restriction, many: true }
      useRestriction: { property: dcat-us:useRestriction, node: use-restriction, many: true }
      cuiRestriction: { property: dcat-us:cuiRestriction, node: cui-restriction }
      describedBy: *described-by
      conformsTo: *conforms-to
      page: *page
      image: *image
      hasQualityMeasurement: *quality

  series:
    type: dcat:DatasetSeries
    fields:
      '@id': *id
      '@type': { constant: DatasetSeries }
      title: *required-title
      description: { property: dct:description, required: write }
      identifier: *identifier
      issued: *issued
      modified: *modified
      accrualPeriodicity: *frequency
      publisher: *publisher
      contactPoint: &contact-point { property: dcat:contactPoint, node: contact, many: true }
      spatial: *spatial
      temporal: *temporal
      first: { property: dcat:first, node: dataset }
      last: { property: dcat:last, node: dataset }
      seriesMember:
        property: dcat:seriesMember
        node: dataset
        many: true
        note: Each member is a record of its own, with `dcat:inSeries`.

  service:
    type: dcat:DataService
    fields:
      '@id': *id
      '@type': { constant: DataService }
      title: *required-title
      description: { property: dct:description }
      identifier: *identifier
      otherIdentifier: *other-identifier
      endpointURL: { property: dcat:endpointURL, as: iri, many: true, required: write }
      endpointDescription: { property: dcat:endpointDescription, as: link-or-text, many: true }
      keyword: *keyword
      theme: *theme
      category: *category
      created: *created
      modified: *modified
      publisher: { property: dct:publisher, node: organization, required: write }
      contactPoint: { property: dcat:contactPoint, node: contact, many: true, required: write }
      creator: &creators { property: dct:creator, node: agent, many: true }
      rightsHolder: *rights-holder
      accessRights: *access-rights
      accessLevel: { property: pod:accessLevel, as: access-level-text }
      license: *license
      rights: *rights
      spatial: *spatial
      spatialResolutionInMeters: *resolution
      temporal: *temporal
      temporalResolution: *interval
      language: *language
      conformsTo: *conforms-to
      qualifiedAttribution: *attribution
      wasUsedBy: *used-by
      hasQualityMeasurement: *quality
      servesDataset:
        property: dcat:servesDataset
        node: dataset
        many: true
        note: Each dataset is a record of its own.

  catalog-record:
    type: dcat:CatalogRecord
    fields:
      '@id': *id
      '@type': { constant: CatalogRecord }
      title: { property: dct:title }
      description: { property: dct:description, many: true }
      primaryTopic: { property: foaf:primaryTopic, as: link-or-text, required: write }
      issued: { property: dct:issued, as: zoned-date, many: true }
      modified: { property: dct:modified, as: zoned-date, required: write }
      status: *status
      language: *language
      source: { property: dct:source, as: link-or-text }
      conformsTo: { property: dct:conformsTo, node: standard }

  organization:
    type: foaf:Organization
    fromText: name
    fields: &organization-fields
      '@id': *id
      '@type': { constant: Organization, classes: { Organization: foaf:Organization, Agent: foaf:Agent } }
      name: { property: foaf:name, required: write }
      prefLabel: { property: skos:prefLabel }
      altLabel: { property: skos:altLabel }
      notation: { property: skos:notation, many: true }
      category: *category
      subOrganizationOf: { property: org:subOrganizationOf, node: organization, many: true }

  agent:
    type: foaf:Agent
    fromText: name
    fields:
      <<: *organization-fields
      '@type': { constant: Agent, classes: { Organization: foaf:Organization, Agent: foaf:Agent } }

  contact:
    type: vcard:Kind
    fromText: fn
    fields:
      '@id': *id
      '@type': { constant: Kind }
      fn: { property: vcard:fn, otherwise: vcard:organization-name }
      hasEmail: { property: vcard:hasEmail, as: email }
      given-name: { property: vcard:given-name }
      family-name: { property: vcard:family-name }
      title: { property: vcard:title }
      organization-name: { property: vcard:organization-name }
      tel: { property: vcard:tel, otherwise: [vcard:hasTelephone/vcard:hasValue, vcard:hasTelephone] }
      address: { property: vcard:hasAddress, node: address, many: true }

  address:
    type: vcard:Address
    fields:
      '@id': *id
      '@type': { constant: Address }
      street-address: { property: vcard:street-address }
      locality: { property: vcard:locality }
      region: { property: vcard:region }
      postal-code: { property: vcard:postal-code }
      country-name: { property: vcard:country-name }

  identifier:
    type: adms:Identifier
    fromText: notation
    shorthand: true
    fields:
      '@id': { property: rdf:value, as: iri, note: 'It is often the IRI of the dataset, so it does not name the node.' }
      '@type': { constant: Identifier }
      notation: { property: skos:notation }
      schemaAgency: { property: adms:schemaAgency }
      creator: { property: dct:creator, node: organization }
      issued: *issued
      version: { property: owl:versionInfo }

  concept:
    type: skos:Concept
    fromText: prefLabel
    shorthand: true
    fields:
      '@id': *id
      '@type': { constant: Concept }
      prefLabel: { property: skos:prefLabel, required: write }
      altLabel: { property: skos:altLabel }
      definition: { property: skos:definition }
      notation: { property: skos:notation, many: true }
      inScheme: &in-scheme { property: skos:inScheme, node: concept-scheme }

  concept-scheme:
    type: skos:ConceptScheme
    fields:
      '@id': *id
      '@type': { constant: ConceptScheme }
      title: *required-title
      description: { property: dct:description }
      version: { property: dcat:version }
      created: *created
      issued: *issued
      modified: *modified

  location:
    type: dct:Location
    fromText: prefLabel
    fields:
      '@id': *id
      '@type': { constant: Location }
      prefLabel: { property: skos:prefLabel, otherwise: [rdfs:label, locn:geographicName] }
      altLabel: { property: skos:altLabel }
      bbox: { property: dcat:bbox, as: bounding-box }
      centroid: { property: dcat:centroid, as: centroid }
      geometry: { property: locn:geometry, as: geometry }
      identifier: *identifier
      otherIdentifier: *other-identifier
      inScheme: *in-scheme

  period:
    type: dct:PeriodOfTime
    fields:
      '@id': *id
      '@type': { constant: PeriodOfTime }
      startDate: { property: dcat:startDate, as: zoned-date }
      endDate: { property: dcat:endDate, as: zoned-date }

  document:
    type: foaf:Document
    fromText: accessURL
    fields:
      '@id': { property: owl:sameAs, as: iri, note: "A document's IRI in the graph is its address." }
      '@type': { constant: Document }
      title: *required-title
      description: { property: dct:description }
      abstract: { property: dct:abstract }
      accessURL: { property: dcat:accessURL, as: iri }
      downloadURL: { property: dcat:downloadURL, as: iri }
      mediaType: { property: dcat:mediaType, as: wrapper-format }
      bibliographicCitation: { property: dct:bibliographicCitation }
      identifier: *identifier
      otherIdentifier: *other-identifier
      issued: *issued
      creator: { property: dct:creator, node: contact, many: true }
      corporateCreator: { property: cw:corporateCreator, node: organization, many: true }
      publisher: { property: dct:publisher, node: organization, many: true }
      category: *category
      conformsTo: *conforms-to

  standard:
    type: dct:Standard
    fields:
      '@id': *id
      '@type': { constant: Standard }
      title: { property: dct:title }
      description: { property: dct:description }
      identifier: *identifier
      otherIdentifier: *other-identifier
      created: *created
      issued: *issued
      modified: *modified
      category: *category
      inScheme: *in-scheme

  relationship:
    type: dcat:Relationship
    fields:
      '@id': *id
      '@type': { constant: Relationship }
      hadRole: { property: dcat:hadRole, as: link-or-text, required: write }
      relation: { property: dct:relation, as: link-or-text, required: write }

  attribution:
    type: prov:Attribution
    fields:
      '@id': *id
      '@type': { constant: Attribution }
      hadRole: { property: dcat:hadRole, as: link-or-text, required: write }
      agent: { property: prov:agent, node: agent, required: write }

  activity:
    type: prov:Activity
    fields:
      '@id': *id
      '@type': { constant: Activity }
      label: { property: rdfs:label, otherwise: dct:title, required: write }
      category: *category

  measurement:
    type: dqv:QualityMeasurement
    fields:
      '@id': *id
      '@type': { constant: QualityMeasurement }
      isMeasurementOf: { property: dqv:isMeasurementOf, node: metric, required: write }
      value: { property: dqv:value, required: write }
      unitMeasure: { property: sdmx-attribute:unitMeasure, as: link-or-text }

  metric:
    type: dqv:Metric
    fields:
      '@id': *id
      '@type': { constant: Metric }
      expectedDataType: { property: dqv:expectedDataType, required: write }
      inDimension: { property: dqv:inDimension, as: link-or-text, required: write }
      definition: { property: skos:definition }

  checksum:
    type: spdx:Checksum
    fields:
      '@id': *id
      '@type': { constant: Checksum }
      algorithm: { property: spdx:algorithm, as: link-or-text, required: write }
      checksumValue: { property: spdx:checksumValue, required: write }

  access-restriction:
    type: dcat-us:AccessRestriction
    fields: &restriction-fields
      '@id': *id
      '@type': { constant: AccessRestriction }
      restrictionStatus: { property: dcat-us:restrictionStatus, node: concept, required: write }
      specificRestriction: { property: dcat-us:specificRestriction, node: concept }
      restrictionNote: { property: dcat-us:restrictionNote }

  use-restriction:
    type: dcat-us:UseRestriction
    fields:
      <<: *restriction-fields
      '@type': { constant: UseRestriction }

  cui-restriction:
    type: dcat-us:CUIRestriction
    fields:
      '@id': *id
      '@type': { constant: CUIRestriction }
      cuiBannerMarking: { property: dcat-us:cuiBannerMarking, required: write }
      designationIndicator: { property: dcat-us:designationIndicator, required: write }
      requiredIndicatorPerAuthority: { property: dcat-us:requiredIndicatorPerAuthority, many: true }

catalog:
  type: dcat:Catalog
  fields:
    '@id': *id
    '@type': { constant: Catalog }
    conformsTo: { property: dct:conformsTo, node: standard }
    title: { property: dct:title }
    description: { property: dct:description }
    identifier: *identifier
    otherIdentifier: *other-identifier
    keyword: *keyword
    theme: *theme
    themeTaxonomy: { property: dcat:themeTaxonomy, node: concept-scheme, many: true }
    subject: *subject
    category: *category
    issued: *issued
    modified: *modified
    publisher: *publisher
    contactPoint: *contact-point
    creator: *creators
    rightsHolder: *rights-holder
    qualifiedAttribution: *attribution
    accessRights: *access-rights
    license: *license
    rights: *rights
    spatial: *spatial
    temporal: *temporal
    language: *language
    homepage: { property: foaf:homepage, node: document }
    record: { property: dcat:record, node: catalog-record, many: true }
    hasPart: { property: dct:hasPart, node: catalog, many: true }
    dataset: { property: dcat:dataset, node: dataset, many: true }
    datasetSeries: { property: cw:datasetSeries, node: series, many: true }
    service: { property: dcat:service, node: service, many: true }
    catalog: { property: dcat:catalog, node: catalog, many: true }
