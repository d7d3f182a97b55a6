version: 1
title: DCAT-AP CH 2
shortTitle: DCAT-AP CH
format: dcat-ap-ch-2
# Records are fitted to DCAT-AP, and judged by the portal's own rules.
extends: dcat-ap
checkWith: [dcat-ap-ch-2.ttl]
# The portal has lists of its own.
codeLists: false

prefixes:
  freq: http://publications.europa.eu/resource/authority/frequency/

defaults:
  organization:
    pattern: ^[\w-]+$
    must: 'one slug of opendata.swiss, such as bundesamt-fur-umwelt-bafu: letters, digits, - and _'

adapt:
  # The portal compares whole tags, so de-CH is written as de.
  - tag-language: &tags
      on: [catalog, record]
      properties: [dct:title, dct:description, dcat:keyword]
      withoutRegion: [de, fr, it, en, rm]
  - swiss-withdrawn-terms
  # 325@swisstopo. A parent is described here too, and must not get a second identifier.
  - suffix: { on: [record, dct:isPartOf, dcat:inSeries], property: dct:identifier, sign: '@', default: organization }
  - suffix: { property: rdfs:seeAlso, sign: '@', default: organization }
  # The portal's copy of the EU's table lacks its two newest codes.
  - replace:
      property: dct:accrualPeriodicity
      values: { freq:AS_NEEDED: freq:IRREG, freq:NOT_PLANNED: freq:IRREG }
      class: dct:Frequency
      report: frequency-inexact
  - swiss-themes: { vocabulary: eu }
  - tag-language: { <<: *tags, on: dcat:distribution }
  - swiss-terms-of-use: { on: dcat:distribution, licensesInRights: true }
  - add-class: { on: dcat:contactPoint, class: vcard:Organization, unless: vcard:Individual }

finish:
  # As in the mapping from ISO, a revision stands in for the publication.
  - hand-down: { property: dct:issued, with: dct:modified, otherwise: dct:modified, report: swiss-issued-from-modified }
  # opendata.swiss reads the ends of a period from schema.org's properties.
  - copy: { on: dct:temporal, from: dcat:startDate, to: schema:startDate }
  - copy: { on: dct:temporal, from: dcat:endDate, to: schema:endDate }
