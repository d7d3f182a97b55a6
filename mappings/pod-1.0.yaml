version: 2
title: Project Open Data 1.0
source: DCAT-US v1.1 field mappings, resources.data.gov
records: [dataset, datasets]
unknownKeys: carry

decisions:
  - Keywords, themes, languages, codes and references that are one string are split at commas.
  - An `accessURL` is a download, as the table says, and a `webService` is a distribution with an access URL. The first distribution that is a service, or else the first that is no download, is written as the `webService`.
  - An `accessURL` and `format` on the dataset itself are one more distribution.
  - The table's `primaryITInvestmentUII` is written. The 1.0 schema's `PrimaryITInvestmentUII` is read too.

dataset:
  type: dcat:Dataset
  fields:
    title: { property: dct:title }
    description: { property: dct:description }
    keyword: { property: dcat:keyword, many: true, split: ',' }
    modified: { property: dct:modified, as: modified }
    publisher: { property: dct:publisher/foaf:name }
    contactPoint: { property: dcat:contactPoint/vcard:fn, first: [contactPoint, person] }
    mbox: { property: dcat:contactPoint/vcard:hasEmail, as: email-address }
    identifier: { property: dct:identifier, otherwise: '@id' }
    accessLevel: { property: dct:accessRights, as: access-level, copy: pod:accessLevel, otherwise: pod:accessLevel }
    bureauCode: { property: pod:bureauCode, many: true, split: ',' }
    programCode: { property: pod:programCode, many: true, split: ',' }
    accessLevelComment: { property: dct:rights, as: rights, longest: 255 }
    distribution: { property: dcat:distribution, node: distribution, many: true }
    webService: { property: cw:webService, node: service, note: A `dcat:distribution` in the graph. }
    license: { property: dct:license, as: license-or-title }
    spatial: { property: dct:spatial, as: place }
    temporal: { property: dct:temporal, as: period }
    issued: { property: dct:issued, as: date }
    accrualPeriodicity:
      property: dct:accrualPeriodicity
      as: frequency-pod
      statedOnly: true
    language: { property: dct:language, as: language, many: true, split: ',' }
    dataQuality: { property: pod:dataQuality, as: boolean }
    theme: { property: dcat:theme, as: theme, many: true, split: ',' }
    references: { property: dct:references, as: link, many: true, split: ', ' }
    landingPage: { property: dcat:landingPage, as: document }
    systemOfRecords: { property: pod:systemOfRecords }
    primaryITInvestmentUII:
      property: pod:primaryITInvestmentUII
      first: [primaryITInvestmentUII, PrimaryITInvestmentUII]
    dataDictionary: { property: pod:describedBy, as: link }

nodes:
  distribution:
    type: dcat:Distribution
    fields:
      accessURL: { property: dcat:downloadURL, as: link, otherwise: dcat:accessURL, required: write }
      format: { property: dcat:mediaType, as: media-type }

  service:
    type: dcat:Distribution
    fromText: url
    shorthand: true
    fields:
      url: { property: dcat:accessURL, as: link }
