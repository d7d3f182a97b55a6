version: 2
title: A spreadsheet
source: DCAT-US v1.1 field mappings and inventory templates, resources.data.gov
extends: dcat-us
syntax: table

decisions:
  - A row is a distribution. Rows with one identifier are one dataset.
  - A field's name is always a header. Its labels are the field mappings' label, its name in version 1.0, and others in common use.
  - The `publisher` cell goes on to name the parent organizations, nearest first, as in the official template.
  - In a version 1.0 template `accessURL` is the download, `format` is its media type, and `webService` is one more distribution.

# The first label is the header that is written. Case, spaces and punctuation don't count.
dataset:
  fields:
    title: { label: [title, Dataset Title, Dataset Name, Name], longest: null }
    description: { label: [description, Dataset Description, Abstract, Summary], longest: null }
    keyword: { label: [keyword, Tags, Keywords, Tag], longest: null }
    modified: { label: [modified, Last Update, Last Updated, Last Modified, Date Modified, Updated] }
    contactPoint: { label: [contactPoint, Contact] }
    identifier: { label: [identifier, Unique Identifier, Unique ID, Dataset Identifier, Dataset ID, ID] }
    accessLevel: { label: [accessLevel, Public Access Level] }
    bureauCode: { label: [bureauCode, Bureau Codes] }
    programCode: { label: [programCode, Program Codes] }
    license: { label: [license, Licence] }
    rights: { label: [rights, accessLevelComment], longest: null }
    spatial: { label: [spatial, Spatial Coverage] }
    temporal: { label: [temporal, Temporal Coverage] }
    issued: { label: [issued, Release Date, Date Issued] }
    accrualPeriodicity: { label: [accrualPeriodicity, Frequency, Update Frequency] }
    language: { label: [language, Languages] }
    theme: { label: [theme, Category, Themes, Categories] }
    references: { label: [references, Related Documents] }
    landingPage: { label: [landingPage, Homepage URL, Homepage] }
    isPartOf: { label: [isPartOf, Collection] }
    primaryITInvestmentUII: { label: [primaryITInvestmentUII, Primary IT Investment] }
    describedBy: { label: [describedBy, Data Dictionary] }
    describedByType: { label: [describedByType, Data Dictionary Type] }
    conformsTo: { label: [conformsTo, Data Standard] }

nodes:
  distribution:
    fields:
      downloadURL: { label: [downloadURL, Download Link] }
      accessURL: { label: [accessURL, URL, Link] }
      mediaType: { label: [mediaType, MIME Type] }
      format: { label: [format, File Format] }
      describedBy: { label: [distribution.describedBy, Distribution Data Dictionary] }
      describedByType: { label: [distribution.describedByType, Distribution Data Dictionary Type] }
      conformsTo: { label: [distribution.conformsTo, Distribution Data Standard] }

  organization:
    fields:
      subOrganizationOf: { label: [publisher.subOrganizationOf, Publisher Parent Organization] }

  contact:
    fields:
      fn: { label: [fn, Contact Name] }
      hasEmail: { label: [hasEmail, Contact Email, mbox, Email] }
