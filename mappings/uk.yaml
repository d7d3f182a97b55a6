version: 2
extends: dcat-us
title: UK data.json
source: DCAT/data.json fields, data.gov.uk
redactions: false

decisions:
  - Datasets are read from a bare array, or from under `datasets` or `dataset`. The array is written.
  - '`rdfs:label` and `rdfs:comment` stand in for title and description.'
  - Encodings other than UTF-8 convert, but are an error for `validate`.
  - A place that is only a name has no GeoJSON form, and is reported.
  - Fields of DCAT-US that the document does not list are kept, since data.gov.uk passes over them.

catalog:
  fields:
    homepage: { property: foaf:homepage, as: document }
    issued: { property: dct:issued, as: date-w3c }
    modified: { property: dct:modified, as: date-w3c }
    language: { property: dct:language, as: language-code }
    license: { property: dct:license, as: license-or-title }

dataset:
  fields:
    '@type': { only: read }
    title: { otherwise: rdfs:label }
    description: { longest: null, otherwise: rdfs:comment }
    keyword: { longest: null }
    modified: { as: date-w3c }
    issued: { as: date-w3c }
    license: { as: license-or-title }
    rights: { longest: null }
    spatial: { as: place-geojson }
    temporal: { as: period-closed }
    language: { as: language-code }
    references: { as: null, node: reference }
    accrualPeriodicity: null
    frequency: { property: dct:accrualPeriodicity, as: frequency, first: [frequency, accrualPeriodicity] }

nodes:
  distribution:
    fields:
      '@type': { only: read }
      mediaType: null
      format:
        property: dcat:mediaType
        as: media-type-or-format
        at: [format, mediaType]
        statedOnly: false
        otherwise: dct:format
      temporal: { as: period-closed, extension: null }
      spatial: { property: dct:spatial, as: place-geojson }
      identifier: { property: dct:identifier, otherwise: '@id' }
      issued: { as: date-w3c, extension: null }
      modified: { as: date-w3c, extension: null }
      license: { property: dct:license, as: license-or-title }
      byteSize: { property: dcat:byteSize, as: integer }

  organization:
    fields:
      '@type': { only: read }
      mbox: { property: foaf:mbox, as: email-address }

  contact:
    fields:
      '@type': { only: read }

  reference:
    fromText: url
    shorthand: true
    fields:
      url: { property: '@id', required: write }
      title: { property: dct:title }
      description: { property: dct:description }
      format: { property: dcat:mediaType, as: media-type-or-format, otherwise: dct:format }
