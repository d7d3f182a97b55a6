version: 2
title: DCAT-US 1.1
source: DCAT-US v1.1 field mappings, resources.data.gov
records: [dataset, datasets]
unknownKeys: carry
redactions: true
# A context inside a record would redefine the terms of the one that is written.
ignore: ['@context']

decisions:
  - '`license` and `rights` go to each distribution in DCAT, and stay on a dataset that has none. Going back, they rise to the dataset when all distributions agree; otherwise that is reported.'
  - The table's `dct:dataset` is `dcat:dataset`.
  - The graph follows the table, not the official JSON-LD context, which maps `name` to `skos:prefLabel` and `hasEmail` to `vcard:email`, makes up `dcat:references` and `dcat:isPartOf`, leaves licences as text and types every date `xsd:date`. Output names the official context, as data.gov's users expect; `--own-context` puts a corrected one in its place.
  - A `modified` such as `R/P1W` is kept in DCAT-US 1.1. Elsewhere it is the frequency, and no date is made up.
  - A download needs a media type. Where neither its format nor its link settles one, it is written as an access URL.
  - Agencies give distributions an `issued`, `modified` or `temporal` that the schema lacks. They are read where they are proper dates, and otherwise stay the publisher's own keys.
  - Redactions (`[[REDACTED-EX B6]]`) are kept in DCAT-US 1.1 and left out elsewhere, with a finding. One that stands for a title, a name or other single text stays that text.

catalog:
  type: dcat:Catalog
  fields:
    '@context': { constant: 'https://project-open-data.cio.gov/v1.1/schema/catalog.jsonld' }
    '@id': { property: '@id', statedOnly: true }
    '@type': { constant: 'dcat:Catalog' }
    conformsTo: { constant: 'https://project-open-data.cio.gov/v1.1/schema' }
    describedBy: { constant: 'https://project-open-data.cio.gov/v1.1/schema/catalog.json' }
    title: { property: dct:title }
    description: { property: dct:description }
    publisher: { property: dct:publisher, node: organization }

dataset:
  type: dcat:Dataset
  fields:
    '@type': { constant: 'dcat:Dataset' }
    title: { property: dct:title }
    description: { property: dct:description, longest: 10000 }
    keyword: { property: dcat:keyword, many: true, longest: 1000 }
    modified: { property: dct:modified, as: modified }
    publisher: { property: dct:publisher, node: organization }
    contactPoint: { property: dcat:contactPoint, node: contact }
    identifier: { property: dct:identifier, otherwise: '@id' }
    accessLevel: { property: dct:accessRights, as: access-level, copy: pod:accessLevel, otherwise: pod:accessLevel }
    bureauCode: { property: pod:bureauCode, many: true }
    programCode: { property: pod:programCode, many: true }
    license: { property: dct:license, as: license }
    rights: { property: dct:rights, as: rights, longest: 255 }
    spatial: { property: dct:spatial, as: place }
    temporal: { property: dct:temporal, as: period }
    issued: { property: dct:issued, as: date }
    accrualPeriodicity: { property: dct:accrualPeriodicity, as: frequency, statedOnly: true }
    language: { property: dct:language, as: language, many: true }
    dataQuality: { property: pod:dataQuality, as: boolean }
    theme: { property: dcat:theme, as: theme, many: true }
    references: { property: dct:references, as: link, many: true }
    landingPage: { property: dcat:landingPage, as: document }
    isPartOf: { property: dct:isPartOf/dct:identifier, otherwise: [dcat:inSeries/dct:identifier, dct:isPartOf, dcat:inSeries] }
    systemOfRecords: { property: pod:systemOfRecords }
    primaryITInvestmentUII: { property: pod:primaryITInvestmentUII }
    describedBy: { property: pod:describedBy, as: link }
    describedByType: { property: pod:describedByType, as: media-type-text }
    conformsTo: { property: dct:conformsTo, as: standard }
    distribution: { property: dcat:distribution, node: distribution, many: true }

nodes:
  distribution:
    type: dcat:Distribution
    fields:
      '@type': { constant: 'dcat:Distribution' }
      title: { property: dct:title }
      description: { property: dct:description, longest: 10000 }
      downloadURL: { property: dcat:downloadURL, as: link }
      accessURL: { property: dcat:accessURL, as: link, statedOnly: true }
      mediaType: { property: dcat:mediaType, as: media-type, statedOnly: true }
      format: { property: dct:format, as: file-type, statedOnly: true }
      describedBy: { property: pod:describedBy, as: link }
      describedByType: { property: pod:describedByType, as: media-type-text }
      conformsTo: { property: dct:conformsTo, as: standard }
      issued: { property: dct:issued, as: date, extension: true }
      modified: { property: dct:modified, as: date, extension: true }
      temporal: { property: dct:temporal, as: period, extension: true }

  organization:
    type: foaf:Organization
    fromText: name
    fields:
      '@type': { constant: 'org:Organization' }
      name: { property: foaf:name }
      subOrganizationOf: { property: org:subOrganizationOf, node: organization }

  contact:
    type: vcard:Kind
    fromText: fn
    fields:
      '@type': { constant: 'vcard:Contact' }
      fn: { property: vcard:fn, otherwise: vcard:organization-name }
      hasEmail: { property: vcard:hasEmail, as: email }
