version: 2
title: schema.org
source: DCAT-US v1.1 field mappings, resources.data.gov
records: [dataset]
loose: true
ignore: ['@context', '@graph']

decisions:
  - Beside the table's `spatial` and `temporal`, the output has `spatialCoverage`, `temporalCoverage`, `identifier` and `creator`, which Google reads. The publisher is the `creator` where the source names no other, and that is reported.
  - The table makes every contact a `Person`. An agent is what its source says it is; where that is silent, its name decides, and that is reported.
  - A catalog is a `DataCatalog` with `dataset`. An input that is one dataset and no catalog becomes one `Dataset`.
  - A box is written latitude first, and an open period as `2011/..`.
  - A description is cut at Google's 5,000 characters. One under 50 is a warning, and is not padded.
  - A distribution with no link is left out, since Google requires `contentUrl`.
  - Going back, a `contentUrl` is a download unless it is also the distribution's `url`, which marks an access URL.

catalog:
  type: dcat:Catalog
  fields:
    '@type': { constant: DataCatalog }
    '@id': { property: '@id', statedOnly: true }
    name: { property: dct:title, within: '@value' }
    description: { property: dct:description, within: '@value' }
    url: { property: foaf:homepage, as: document, within: '@id' }
    publisher: { property: dct:publisher, node: organization }

dataset:
  type: dcat:Dataset
  fields:
    '@type': { constant: Dataset }
    '@id': { property: '@id' }
    name: { property: dct:title, within: '@value', first: [name, headline] }
    alternateName: { property: dct:alternative, many: true, within: '@value' }
    description: { property: dct:description, longest: 5000, within: '@value' }
    identifier: { property: dct:identifier, within: [value, '@value', url, '@id'] }
    url: { property: dcat:landingPage, as: document, within: '@id' }
    sameAs: { property: owl:sameAs, as: link, many: true, within: '@id' }
    keywords: { property: dcat:keyword, many: true, split: ',', within: [name, '@value'] }
    about: { property: dcat:theme, node: thing, many: true }
    datePublished: { property: dct:issued, as: date-w3c, within: '@value' }
    dateModified: { property: dct:modified, as: date-w3c, within: '@value' }
    dateCreated: { property: dct:created, as: date-w3c, within: '@value' }
    version: { property: dcat:version }
    publisher: { property: dct:publisher, node: organization }
    creator: { property: dct:creator, node: organization, many: true, at: [creator, author] }
    creditText: { property: schema:creditText, many: true, within: '@value' }
    provider: { property: dcat:contactPoint, node: contact, at: [provider, contactPoint] }
    license: { property: dct:license, as: license-schema-org, within: [url, '@id', name] }
    inLanguage: { property: dct:language, as: language-code, many: true, within: [alternateName, name] }
    spatialCoverage: { property: dct:spatial, as: place-schema-org, many: true, first: [spatialCoverage, spatial] }
    spatial: { property: dct:spatial, as: place-schema-org, many: true, only: write }
    temporalCoverage: { property: dct:temporal, as: period-schema-org, many: true, first: [temporalCoverage, temporal] }
    temporal: { property: dct:temporal, as: period-schema-org, many: true, only: write }
    isPartOf: { property: dct:isPartOf, node: parent, otherwise: dcat:inSeries }
    distribution: { property: dcat:distribution, node: distribution, many: true }

nodes:
  distribution:
    type: dcat:Distribution
    fromText: contentUrl
    fields:
      '@type': { constant: DataDownload }
      name: { property: dct:title, within: '@value' }
      description: { property: dct:description, within: '@value' }
      contentUrl: { property: dcat:downloadURL, as: link, otherwise: dcat:accessURL, required: write, within: '@id' }
      url: { property: dcat:accessURL, as: link, statedOnly: true, within: '@id' }
      encodingFormat: { property: dct:format, as: format-or-media-type, otherwise: dcat:mediaType, first: [encodingFormat, fileFormat] }
      datePublished: { property: dct:issued, as: date-w3c, within: '@value' }
      dateModified: { property: dct:modified, as: date-w3c, within: '@value' }
      license: { property: dct:license, as: license-schema-org, within: [url, '@id', name] }

  organization:
    type: foaf:Agent
    fromText: name
    fields:
      '@type': { constant: Organization, classes: { Person: foaf:Person, Organization: foaf:Organization } }
      '@id': { property: '@id', statedOnly: true }
      name: { property: foaf:name, within: '@value', first: [name, legalName] }
      url: { property: foaf:homepage, as: document, within: '@id' }
      email: { property: foaf:mbox, as: email-address }
      identifier: { property: adms:identifier, node: agent identifier, many: true, only: read }
      sameAs: { property: owl:sameAs, as: link, many: true, within: '@id', only: read }
      memberOf: { property: org:subOrganizationOf, node: organization, first: [memberOf, parentOrganization] }

  agent identifier:
    type: adms:Identifier
    fromText: value
    fields:
      '@type': { constant: PropertyValue }
      value: { property: skos:notation, within: '@value', first: [value, url, '@id'], required: true }
      propertyID: { property: adms:schemaAgency, within: '@id' }

  contact:
    type: vcard:Kind
    fromText: name
    fields:
      '@type': { constant: Person, classes: { Person: vcard:Individual, Organization: vcard:Organization } }
      name: { property: vcard:fn, within: '@value', otherwise: vcard:organization-name }
      email: { property: vcard:hasEmail, as: email-address }
      url: { property: vcard:hasURL, as: link, within: '@id' }

  thing:
    type: skos:Concept
    fromText: name
    fields:
      '@type': { constant: Thing }
      '@id': { property: '@id', statedOnly: true }
      name: { property: skos:prefLabel, within: '@value' }

  parent:
    fromText: identifier
    fields:
      '@id': { property: '@id' }
      identifier: { property: dct:identifier, first: [identifier, url, name] }
