version: 2
title: Socrata
source: Socrata's Discovery and views APIs
records: [results]
loose: true

# Usage counts, display settings and the caller's permissions, which say nothing about the data.
ignore:
  [
    results, resultSetSize, timings, page_views, download_count, downloadCount, viewCount, averageRating,
    totalTimesRated, numberOfComments, oid, tableId, publicationGroup, publicationAppendEnabled, displayType, viewType,
    newBackend, flags, rights, indexUpdatedAt, renderTypeConfig, availableDisplayTypes, columns_format, lens_view_type,
    lens_display_type, locked,
  ]

decisions:
  - Each rule names the Discovery API's field first, then those of `/api/views` and `/api/views/metadata/v1`.
  - Custom fields of both APIs are read under `custom`, by names such as `Common-Core_Contact-Email`.
  - An asset is non-public when its audience is not the public, when it is a draft or unpublished, when it is hidden from the catalog or from data.json, when an approval is not granted, or when its `grants` have none for the public. One that is stated to be public, and has no other mark, is public.
  - A custom field of any set, a private one too, is a mark of access when it is called `Public Access Level`, `Visibility`, `Classification` or the like, as in [CKAN](ckan.md).
  - Where an asset states no publisher, contact name or dates of its data, the portal's domain, the owner's account and the dates of the entry are used, and that is reported.
  - These replies name no download, and none is made up. The dataset's page is its landing page. A portal's `/data.json` lists the downloads.

dataset:
  type: dcat:Dataset
  fields:
    id: { property: dct:identifier, first: [resource.id, id] }
    name: { property: dct:title, first: [resource.name, name] }
    description: { property: dct:description, first: [resource.description, description] }
    tags: { property: dcat:keyword, many: true, at: [classification.domain_tags, classification.tags, tags] }
    category: { property: dcat:theme, as: theme, many: true, at: [classification.domain_category, classification.categories, category] }
    updatedAt:
      property: dct:modified
      as: date-or-epoch
      first: [resource.data_updated_at, rowsUpdatedAt, dataUpdatedAt, resource.updatedAt, viewLastModified, updatedAt]
    createdAt: { property: dct:issued, as: date-or-epoch, first: [resource.createdAt, createdAt] }
    attribution:
      property: dct:publisher/foaf:name
      first: [custom.Common-Core_Publisher, resource.attribution, attribution, metadata.domain, domain]
    attributionLink: { property: dct:source, as: link, first: [resource.attribution_link, attributionLink] }
    contactName:
      property: dcat:contactPoint/vcard:fn
      first: [custom.Common-Core_Contact-Name, owner.display_name, owner.displayName]
    contactEmail:
      property: dcat:contactPoint/vcard:hasEmail
      as: email-address
      first: [custom.Common-Core_Contact-Email, resource.contact_email, privateMetadata.contactEmail]
    permalink: { property: dcat:landingPage, as: document, first: [permalink, link, webUri, custom.Common-Core_Homepage] }
    license:
      property: dct:license
      as: license-or-title
      first: [custom.Common-Core_License, license.termsLink, metadata.license, license.name]
    accessLevel: { property: dct:accessRights, as: access-rights, note: Read from every mark of access. }
    rights: { property: dct:rights, as: rights, first: custom.Common-Core_Access-Level-Comment }
    bureauCode: { property: pod:bureauCode, many: true, split: ',', first: custom.Common-Core_Bureau-Code }
    programCode: { property: pod:programCode, many: true, split: ',', first: custom.Common-Core_Program-Code }
    frequency: { property: dct:accrualPeriodicity, as: frequency-word, first: custom.Common-Core_Update-Frequency }
    spatial: { property: dct:spatial, as: place, first: custom.Common-Core_Geographic-Coverage }
    temporal: { property: dct:temporal, as: period, first: custom.Common-Core_Temporal-Applicability }
    language: { property: dct:language, as: language-code, many: true, split: ',', first: custom.Common-Core_Language }
    describedBy: { property: pod:describedBy, as: link, first: custom.Common-Core_Described-By }
    references: { property: dct:references, as: link, many: true, split: ', ', first: custom.Common-Core_References }
