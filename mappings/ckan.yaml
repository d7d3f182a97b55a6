version: 2
title: CKAN
source: DCAT-US v1.1 field mappings, resources.data.gov
records: [result.results, result.packages, result, results]
unknownKeys: carry
loose: true

# What CKAN keeps about its own database, rather than about the data.
ignore:
  [
    help, success, result, results, count, sort, facets, search_facets, isopen, creator_user_id, num_resources, num_tags,
    revision_id, revision_timestamp, package_id, position, resource_group_id, cache_url, cache_last_updated,
    webstore_url, webstore_last_updated, datastore_active, url_type, tracking_summary, id, vocabulary_id,
    approval_status, is_organization,
  ]

decisions:
  - Extras are read like the package's own fields, and lists that are JSON in a string are understood. Fields that a plain CKAN has no place for are written as extras.
  - Beyond the table, the fields of ckanext-dcat, of data.gov, of data.gov.uk, of opendata.swiss and of DKAN are read. Any text can be an object of translations.
  - Every mark of access counts, as a field or as an extra, on a package or on a resource. `private`, `is_private`, a false `is_public`, a `capacity` of `private`, a `state` other than `active`, `unpublished` and a `publishing_status` other than `Published` make it non-public. A package with no mark and a false `private` is public.
  - A level is read from `access`, `access_level`, `public_access_level`, `access_rights`, `visibility`, `classification`, `security_classification`, `confidentiality`, `sensitivity` and the like, in any case and punctuation. Where such a field means something else, list it under `ignore` in your own mapping, or give it a rule.
  - Of ckanext-restricted's levels, `registered` and `any_organization` are restricted, and `same_organization` and `only_allowed_users` non-public. The allowed users are never written.
  - DKAN 1 has a true `private` on what is published. Such a package is public only when the `result` is a list, its `state` is `Active` and its `type` is `Dataset`.
  - A resource, tag, group or extra whose `state` is not `active` is left out.
  - The publisher and the identifier that a package states win over its `organization` and `id`, which on a harvested package are the aggregator's. So its minted IRI, and those of its distributions, differ from release 0.1.0's where it states another publisher or identifier, or where its publisher's name is only a UUID; any other package has the same IRI.
  - '`maintainer` is the first contact; `contact_name` and the items of `contact` are further ones. A UUID is not taken for a name.'
  - The `url` of a resource is a download when its format or media type names a kind of file. A service, a web page and a link with no format are access URLs. So is a bare host or a catalog's page, even under `download_url`.
  - Where a package or a resource has no dates of its own, those of its catalog entry are used, and that is reported.
  - A `hash` is hexadecimal. With no `hash_algorithm`, a prefix such as `sha256:` names the algorithm, or else its length does (MD5, SHA-1 or SHA-2).
  - A written package's `name` is the one that it was read with, or else is made from its title and its IRI. When an earlier package of the output has that name, it gets a suffix, and the extra `original_name` holds what it was.
  - The identifier is written as the extra `identifier`. CKAN takes an `id` only from a sysadmin, and only a UUID, so `id` is the identifier where that is a UUID which no earlier package has, and is otherwise made from the record's IRI.
  - A keyword that CKAN refuses as a tag is not respelled. The extra `keywords` then holds all of them.
  - CKAN cannot index an extra of more than 32,766 bytes. Such a list keeps the first items that fit, and any other value is left out.
  - For `package_create`, a written package also has `license_id`, `owner_org`, names for its groups, and `private` when it is non-public. The organization must exist there.

catalog:
  type: dcat:Catalog
  fields: {}

dataset:
  type: dcat:Dataset
  fields:
    id: { property: dct:identifier, first: [identifier, unique_id, guid, id, name], otherwise: '@id' }
    name: { property: cw:slug }
    uri: { property: '@id', only: read }
    title: { property: dct:title }
    title_translated: { property: dct:title, languages: true }
    notes: { property: dct:description, first: [notes, description] }
    notes_translated: { property: dct:description, languages: true }
    tags: { property: dcat:keyword, many: true, within: name, wrap: true, split: ',', at: [keywords, tags, tag_string] }
    tags_translated: { property: dcat:keyword, many: true, languages: true }
    organization.title:
      property: dct:publisher/foaf:name
      first: [organization.title, publisher.name, publisher_name, dcat_publisher_name, publisher, organization.name]
      note: The organization is left out when the package names another publisher.
    organization.name: { property: dct:publisher/cw:slug }
    publisher_email:
      { property: dct:publisher/foaf:mbox, as: email-address, first: [publisher_email, publisher.email, dcat_publisher_email] }
    publisher_url: { property: dct:publisher/foaf:homepage, as: document, first: [publisher_url, publisher.url] }
    maintainer: { property: dcat:contactPoint/vcard:fn, only: write, note: Read as a `contact`. }
    maintainer_email:
      { property: dcat:contactPoint/vcard:hasEmail, as: email-address, only: write, note: Read as a `contact`. }
    contact: { property: dcat:contactPoint, node: contact, many: true, only: read }
    author: { property: dct:creator/foaf:name }
    author_email: { property: dct:creator/foaf:mbox, as: email-address }
    creator: { property: dct:creator, node: agent, many: true, only: read }
    license_title:
      property: dct:license
      as: license-name
      first: [license_url, license_title, license_id, license, licence_url]
      absent: [notspecified, License not specified, License Not Specified]
      exact: true
    license_url: { property: dct:license, as: license-url, only: write }
    url: { property: dcat:landingPage, as: document, first: [url, homepage_url, landingPage, landing_page] }
    version: { property: dcat:version, longest: 100 }
    groups:
      property: dcat:theme
      as: theme
      many: true
      within: [title, name]
      wrap: true
      at: [groups, theme, themes, theme-primary, theme-secondary, category, categories, topic, topics, topic_category, topic-category]
    modified: { property: dct:modified, as: modified, first: [modified, dcat_modified, date_updated, metadata_modified] }
    issued: { property: dct:issued, as: date, first: [issued, dcat_issued, release_date, date_released, metadata_created] }
    access_rights: { property: dct:accessRights, as: access-rights, note: Read from every mark of access. }
    rights: { property: dct:rights, as: rights, first: [rights, access_level_comment, licence] }
    bureau_code: { property: pod:bureauCode, many: true, split: ',', first: [bureau_code, bureauCode] }
    program_code: { property: pod:programCode, many: true, split: ',', first: [program_code, programCode] }
    frequency:
      property: dct:accrualPeriodicity
      as: frequency-word
      first: [frequency, accrual_periodicity, accrualPeriodicity, update_frequency, frequency-of-update]
      statedOnly: true
    language: { property: dct:language, as: language-code, many: true, split: ',' }
    spatial: { property: dct:spatial, as: place-geojson, at: [spatial, spatial_bbox, spatial_coverage.geom] }
    spatial_text: { property: dct:spatial/skos:prefLabel, first: [spatial_text, spatial_coverage.text] }
    temporal: { property: dct:temporal, as: period, only: read }
    temporal_start:
      property: dct:temporal/dcat:startDate
      as: date-w3c
      first:
        [temporal_start, temporal-extent-begin, temporal_coverage-from, temporal_coverage_from, temporal_coverage_start, time_period_coverage_start]
    temporal_end:
      property: dct:temporal/dcat:endDate
      as: date-w3c
      first:
        [temporal_end, temporal-extent-end, temporal_coverage-to, temporal_coverage_to, temporal_coverage_end, time_period_coverage_end]
    temporal_coverage: { property: dct:temporal, node: period, many: true, only: read, at: [temporal_coverage, temporals] }
    temporal_resolution: { property: dcat:temporalResolution, as: duration }
    spatial_resolution_in_meters: { property: dcat:spatialResolutionInMeters, as: decimal }
    provenance: { property: dct:provenance, as: provenance, languages: true, only: read }
    version_notes: { property: adms:versionNotes, languages: true, only: read }
    documentation: { property: foaf:page, as: document, many: true }
    conforms_to: { property: dct:conformsTo, as: standard, many: true, first: [conforms_to, conformsTo] }
    related_documents: { property: dct:references, as: link, many: true, first: [related_documents, references] }
    data_dictionary: { property: pod:describedBy, as: link, first: [data_dictionary, describedBy] }
    data_dictionary_type: { property: pod:describedByType, as: media-type-text, first: [data_dictionary_type, describedByType] }
    data_quality: { property: pod:dataQuality, as: boolean, first: [data_quality, dataQuality] }
    system_of_records: { property: pod:systemOfRecords, first: [system_of_records, systemOfRecords] }
    primary_it_investment_uii:
      { property: pod:primaryITInvestmentUII, first: [primary_it_investment_uii, primaryITInvestmentUII] }
    is_part_of: { property: dct:isPartOf/dct:identifier, first: [is_part_of, isPartOf, collection_package_id, parent_dataset] }
    resources: { property: dcat:distribution, node: resource, many: true }

nodes:
  resource:
    type: dcat:Distribution
    fields:
      name: { property: dct:title, first: [name, title] }
      name_translated: { property: dct:title, languages: true }
      description: { property: dct:description }
      description_translated: { property: dct:description, languages: true }
      url: { property: dcat:downloadURL, as: link, otherwise: dcat:accessURL, only: write, note: Read as one of the next two. }
      download_url: { property: dcat:downloadURL, as: link }
      access_url: { property: dcat:accessURL, as: link, statedOnly: true, first: [access_url, accessURL] }
      format: { property: dct:format, as: format-or-media-type }
      mimetype: { property: dcat:mediaType, as: media-type, first: [mimetype, media_type] }
      size: { property: dcat:byteSize, as: integer, first: [size, byte_size] }
      hash: { property: spdx:checksum/spdx:checksumValue }
      hash_algorithm: { property: spdx:checksum/spdx:algorithm }
      access_rights: { property: dct:accessRights, as: access-rights, note: Read from every mark of access. }
      issued: { property: dct:issued, as: date, first: [issued, created] }
      modified: { property: dct:modified, as: date, first: [modified, last_modified, metadata_modified] }
      license: { property: dct:license, as: license-or-title }
      rights: { property: dct:rights, as: rights, languages: true, only: read }
      language: { property: dct:language, as: language-code, many: true }
      describedBy: { property: pod:describedBy, as: link }
      describedByType: { property: pod:describedByType, as: media-type-text }
      conformsTo: { property: dct:conformsTo, as: standard, first: [conformsTo, conforms_to] }

  contact:
    type: vcard:Kind
    fromText: name
    fields:
      name: { property: vcard:fn }
      name_translated: { property: vcard:fn, languages: true }
      email: { property: vcard:hasEmail, as: email-address }
      url: { property: vcard:hasURL, as: link }

  agent:
    type: foaf:Agent
    fromText: name
    fields:
      name: { property: foaf:name }
      name_translated: { property: foaf:name, languages: true }
      email: { property: foaf:mbox, as: email-address }
      url: { property: foaf:homepage, as: document }

  period:
    type: dct:PeriodOfTime
    fields:
      start: { property: dcat:startDate, as: date-w3c, first: [start, start_date] }
      end: { property: dcat:endDate, as: date-w3c, first: [end, end_date] }
