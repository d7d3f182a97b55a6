version: 1
title: DCAT-AP Switzerland, first edition
shortTitle: DCAT-AP CH
format: dcat-ap-ch
# Records are fitted to DCAT-AP, and judged by the portal's own rules.
extends: dcat-ap
checkWith: [dcat-ap-ch.ttl]
# The portal has lists of its own.
codeLists: false

prefixes:
  freq: http://publications.europa.eu/resource/authority/frequency/
  cld: http://purl.org/cld/freq/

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
  - only-datasets
  # 325@swisstopo. A parent is described here too, and must not get a second identifier.
  - suffix: { on: [record, dct:isPartOf, dcat:inSeries], property: dct:identifier, sign: '@', default: organization }
  - suffix: { property: rdfs:seeAlso, sign: '@', default: organization }
  # The portal's copy of the EU's table lacks its two newest codes.
  - replace:
      property: dct:accrualPeriodicity
      values: { freq:AS_NEEDED: freq:IRREG, freq:NOT_PLANNED: freq:IRREG }
      class: dct:Frequency
      report: frequency-inexact
  - swiss-themes: { vocabulary: swiss }
  - tag-language: { <<: *tags, on: dcat:distribution }
  - swiss-terms-of-use: { on: dcat:distribution }
  - add-class: { on: dcat:contactPoint, class: vcard:Organization, unless: vcard:Individual }

finish:
  # As in the mapping from ISO, a revision stands in for the publication.
  - hand-down: { property: dct:issued, with: dct:modified, otherwise: dct:modified, report: swiss-issued-from-modified }
  # opendata.swiss reads the ends of a period from schema.org's properties.
  - move: { on: dct:temporal, from: dcat:startDate, to: schema:startDate }
  - move: { on: dct:temporal, from: dcat:endDate, to: schema:endDate }
  - copy: { on: dct:publisher, from: foaf:name, to: rdfs:label }
  - as-text: { on: [record, dcat:distribution], property: dct:language, as: language }
  - replace:
      property: dct:accrualPeriodicity
      as: frequency
      class: dct:Frequency
      otherwise: frequency-no-term
      values:
        freq:TRIENNIAL: cld:triennial
        freq:BIENNIAL: cld:biennial
        freq:ANNUAL: cld:annual
        freq:ANNUAL_2: cld:semiannual
        freq:ANNUAL_3: cld:threeTimesAYear
        freq:QUARTERLY: cld:quarterly
        freq:BIMONTHLY: cld:bimonthly
        freq:MONTHLY: cld:monthly
        freq:MONTHLY_2: cld:semimonthly
        freq:BIWEEKLY: cld:biweekly
        freq:MONTHLY_3: cld:threeTimesAMonth
        freq:WEEKLY: cld:weekly
        freq:WEEKLY_2: cld:semiweekly
        freq:WEEKLY_3: cld:threeTimesAWeek
        freq:DAILY: cld:daily
        freq:CONT: cld:continuous
        # Here opendata.swiss differs from Dublin Core's own list, or that list has no term.
        freq:UPDATE_CONT: cld:continuous
        freq:IRREG: cld:completelyIrregular
        freq:UNKNOWN: cld:completelyIrregular
        freq:NEVER: cld:completelyIrregular
  - move: { from: dcat:landingPage, to: dct:relation, keepFirst: true }
  - swiss-format: { on: dcat:distribution }
  - swiss-rights-code: { on: dcat:distribution }
