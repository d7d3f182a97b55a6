title: Socrata
source: Socrata's Discovery and views APIs
records: [results]
loose: true

# Usage counts and display settings, which say nothing about the data.
ignore:
  [
    results, resultSetSize, timings, warnings, page_views, download_count, downloadCount, viewCount, averageRating,
    totalTimesRated, numberOfComments, oid, tableId, publicationGroup, publicationStage, publicationAppendEnabled,
    displayType, viewType, newBackend, hideFromCatalog, hideFromDataJson, hide_from_data_json, flags, grants, rights,
    approvals, indexUpdatedAt, renderTypeConfig, availableDisplayTypes, columns_format, lens_view_type,
    lens_display_type, locked, preview_image_url,
  ]

decisions:
  - Each rule names the Discovery API's field first, then those of `/api/views` and `/api/views/metadata/v1`.
  - Custom fields of both APIs are read under `custom`, by names such as `Common-Core_Contact-Email`.
  - These replies name no download, and none is made up. The dataset's page is its landing page. A portal's `/data.json` lists the downloads.

dataset:
  type: dcat:Dataset
  fields:
    id: { property: dct:identifier, first: [resource.id, id] }
    name: { property: dct:title, first: [resource.name, name] }
    description: { property: dct:description, first: [resource.description, description] }
    tags: { property: dcat:keyword, many: true, all: [classification.domain_tags, classification.tags, tags] }
    category: { property: dcat:theme, as: theme, many: true, all: [classification.domain_category, classification.categories, category] }
    updatedAt:
      property: dct:modified
      as: date-or-epoch
      first: [resource.data_updated_at, resource.updatedAt, rowsUpdatedAt, viewLastModified, dataUpdatedAt, updatedAt]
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
    accessLevel: { property: dct:accessRights, as: access-level, first: custom.Common-Core_Public-Access-Level }
    rights: { property: dct:rights, as: rights, first: custom.Common-Core_Access-Level-Comment }
    bureauCode: { property: pod:bureauCode, many: true, split: ',', first: custom.Common-Core_Bureau-Code }
    programCode: { property: pod:programCode, many: true, split: ',', first: custom.Common-Core_Program-Code }
    frequency: { property: dct:accrualPeriodicity, as: frequency-word, first: custom.Common-Core_Update-Frequency }
    spatial: { property: dct:spatial, as: place, first: custom.Common-Core_Geographic-Coverage }
    temporal: { property: dct:temporal, as: period, first: custom.Common-Core_Temporal-Applicability }
    language: { property: dct:language, as: language-code, many: true, split: ',', first: custom.Common-Core_Language }
    describedBy: { property: pod:describedBy, as: link, first: custom.Common-Core_Described-By }
    references: { property: dct:references, as: link, many: true, split: ', ', first: custom.Common-Core_References }
