version: 2
title: ISO 19139
source: ISO 19115 to Project Open Data Metadata Schema v1.1 crosswalk, resources.data.gov
syntax: xml

decisions:
  - '`gmi:MI_Metadata` roots, service records and CSW responses are read, as are both GML namespaces, and `gmx:Anchor` wherever `gco:CharacterString` may stand. A `*` in a path stands for the element that names a class, such as `gmd:CI_Citation`, so that profiles'' own classes are read too.'
  - The table's paths are given from the record down, with its missing prefixes and slashes put in.
  - The "Public Domain" default is for government data, and only the user knows that theirs is. It is `--default license=public-domain`, and is never given to a record that isn't public.
  - The graph holds what the record says. The table's defaults and approximations are made only for DCAT-US, Project Open Data 1.0 and spreadsheets; see [Meaning](../meaning.md).
  - The record's own date, languages and contact are facts of a `dcat:CatalogRecord`, not of the dataset.
  - Text is tagged with the record's language, and `PT_FreeText` with the language of its `PT_Locale`.
  - A party, extent or other object that is given as `xlink:href="#id"` or `uuidref` is read from where it stands in the record. One that stands outside it is reported, and never fetched.
  - A numbered code of the North American Profile (`RI_418`) is read by the name in its text (`publisher; éditeur`).
  - The fields that follow the table's are those that DCAT and GeoDCAT-AP have a place for.

namespaces:
  gmd: http://www.isotc211.org/2005/gmd
  gco: http://www.isotc211.org/2005/gco
  gmx: http://www.isotc211.org/2005/gmx
  srv: http://www.isotc211.org/2005/srv
  gmi: [http://www.isotc211.org/2005/gmi, http://standards.iso.org/iso/19115/-2/gmi/1.0]
  gml: [http://www.opengis.net/gml, http://www.opengis.net/gml/3.2]
  xlink: http://www.w3.org/1999/xlink

records:
  - self::*[$is-record]
  - descendant::*[$is-record][not(ancestor::*[$is-record])]
text: iso
language: gmd:language
locales: gmd:locale/*
absent: ['REQUIRED:*', Unknown, N/A]
sections: $resource
qualifiers: [type, scope, role, dateType, function, associationType, hierarchyLevel, characterSet, characterEncoding]

paths:
  is-record: self::gmd:MD_Metadata or self::gmi:MI_Metadata or gmd:identificationInfo
  is-date: >-
    not(@indeterminatePosition = 'before' or @indeterminatePosition = 'after')
    and (not(@frame) or contains(@frame, '8601') or contains(@frame, 'regorian'))
  resource: gmd:identificationInfo[1]/*
  citation: $resource/gmd:citation/*
  cited-party: $citation/gmd:citedResponsibleParty/*
  point-of-contact: $resource/gmd:pointOfContact/*
  metadata-contact: gmd:contact/*
  keywords: $resource/gmd:descriptiveKeywords/*
  constraints: $resource/gmd:resourceConstraints/*
  extent: $resource/*[self::gmd:extent or self::srv:extent]/*
  is-excluded: gmd:extentTypeCode/*[normalize-space() = 'false' or normalize-space() = '0']
  box: $extent/gmd:geographicElement/gmd:EX_GeographicBoundingBox[not($is-excluded)]
  polygon: $extent/gmd:geographicElement/gmd:EX_BoundingPolygon[not($is-excluded)]
  place-name: $extent/gmd:geographicElement/*[not($is-excluded)]/gmd:geographicIdentifier/*/gmd:code
  time: $extent/gmd:temporalElement/*/gmd:extent
  aggregate: $resource/gmd:aggregationInfo/*
  aggregate-citation: gmd:aggregateDataSetName/*
  distribution: gmd:distributionInfo/*
  transfer-link: $distribution/gmd:transferOptions/*/gmd:onLine/*
  distributor: ($distribution/gmd:distributor | $distribution/gmd:distributionFormat/*/gmd:formatDistributor)/*
  distributor-link: $distributor/gmd:distributorTransferOptions/*/gmd:onLine/*
  connect-point: gmd:identificationInfo/*/srv:containsOperations/*/srv:connectPoint/*
  feature-catalogue: gmd:contentInfo/*/gmd:featureCatalogueCitation/*/$citation-link/gmd:linkage
  is-service: >-
    gmd:identificationInfo[1]/*[self::srv:SV_ServiceIdentification or srv:serviceType
    or ../../gmd:hierarchyLevel[$code = 'service'][../$transfer-link]]
  is-series: gmd:hierarchyLevel[$code = 'series']
  lineage: gmd:dataQualityInfo/*/gmd:lineage/*
  is-true: normalize-space() = 'true' or normalize-space() = '1'
  passed-specification: gmd:dataQualityInfo/*/gmd:report/*/gmd:result/*[gmd:pass[$is-true]]/gmd:specification
  # Constraints that may be about access, and those that are not about access alone.
  access-code: $constraints/gmd:accessConstraints
  access-text: $constraints[gmd:accessConstraints or not(gmd:useConstraints)]/gmd:otherConstraints
  terms: $constraints/*[self::gmd:useLimitation or self::gmd:otherConstraints[../gmd:useConstraints or not(../gmd:accessConstraints)]]
  use-text: $constraints/*[self::gmd:useLimitation or self::gmd:otherConstraints[../gmd:useConstraints and not(../gmd:accessConstraints)]]
  any-terms: $constraints[not(self::gmd:MD_SecurityConstraints)]/*[self::gmd:useLimitation or self::gmd:otherConstraints]
  record-constraints: gmd:metadataConstraints/*
  use-terms: $constraints[gmd:useConstraints and not(gmd:accessConstraints)]/gmd:otherConstraints
  is-short-anchor: gmx:Anchor[string-length(normalize-space()) <= 120]
  is-about-access: contains(gmx:Anchor/@xlink:href, 'LimitationsOnPublicAccess')
  inspire-limitation: $access-text/gmx:Anchor[contains(@xlink:href, 'LimitationsOnPublicAccess/INSPIRE_Directive')]
  # From a citation, and from a party.
  citation-link: gmd:citedResponsibleParty/*/gmd:contactInfo/*/gmd:onlineResource/*
  reachable-point: $point-of-contact
  reachable-metadata-contact: $metadata-contact
  person: gmd:individualName
  organization: gmd:organisationName
  # Any other anchor may as well be a home page.
  orcid: $person/gmx:Anchor/@xlink:href[contains(., 'orcid.org/')]
  ror: $organization/gmx:Anchor/@xlink:href[contains(., 'ror.org/')]
  position: gmd:positionName
  email: gmd:contactInfo/*/gmd:address/*/gmd:electronicMailAddress
  # From a link: its record, and the format of its distributor or distribution when there is only one.
  record: ancestor::gmd:distributionInfo/..
  only-format: (self::*[$is-only-link or $is-only-download]/../../../../$one-format | ancestor::gmd:formatDistributor/../$format-name)
  is-only-link: count(../../../../*/*/gmd:onLine) = 1
  is-only-download: ($says-download) and count(../../../../*/*/gmd:onLine/*[$says-download]) = 1
  says-download: gmd:function[$code = 'download'] or starts-with(normalize-space(gmd:protocol), 'WWW:DOWNLOAD')
  zip-format: ../../../../self::*[*/*/gmd:onLine/*[contains(gmd:linkage, '.zip')]]/$one-format
  one-format: "*[self::gmd:distributorFormat or self::gmd:distributionFormat][last() = 1]/*/$format-name"
  format-name: gmd:name[gco:CharacterString or gmx:Anchor]
  specification: gmd:specification[starts-with(normalize-space(), 'http')]
  # A code stands in the attribute codeListValue, or else as text.
  code: (*/@codeListValue | *)
  role: (gmd:role/*/@codeListValue | gmd:role/*)
  is-author: $role = 'author' or $role = 'coAuthor' or $role = 'principalInvestigator'
  date-type: (gmd:dateType/*/@codeListValue | gmd:dateType/*)
  association: (gmd:associationType/*/@codeListValue | gmd:associationType/*)

codes:
  frequency: { unknown: unknown, userDefined: null }
  closed access: { restricted: non-public, confidential: non-public, private: non-public, in-confidence: non-public, '*': null }
  classification:
    restricted: non-public
    confidential: non-public
    secret: non-public
    topSecret: non-public
    sensitiveButUnclassified: non-public
    forOfficialUseOnly: non-public
    protected: non-public
    limitedDistribution: non-public
    '*': null
  limited access:
    licenceEndUser: restricted public
    licenceDistributor: restricted public
    statutory: restricted public
    sensitiveButUnclassified: restricted public
    '*': null

dataset:
  type:
    - { when: $is-service, type: dcat:DataService }
    - { when: "$aggregate[$association = 'isComposedOf'][../../../../$is-series]", type: dcat:DatasetSeries }
    - dcat:Dataset
  note: A record with no hierarchy level is a dataset, and so is a series that names no members.
  fields:
    title: { property: dct:title, at: $citation/gmd:title, languages: true }
    description: { property: dct:description, at: $resource/gmd:abstract, languages: true, prose: true }
    keyword:
      property: dcat:keyword
      many: true
      at: $keywords/gmd:keyword
      languages: true
      absent: [None]
      quiet: true
      note: '*US*: a record with no keyword takes its topic categories, and failing those `geospatial`.'
    modified:
      property: dct:modified
      as: latest-date
      parts: { dates: "$citation/gmd:date/*[$date-type = 'revision']/gmd:date" }
      note: "Of several revisions, the latest. A `gco:DateTime` is read like a `gco:Date`. *US*: failing that, the record's `gmd:dateStamp`."
    publisher:
      property: dct:publisher
      node: publisher
      first:
        - $cited-party[$role = 'publisher']
        - $point-of-contact[$role = 'publisher']
        - $metadata-contact[$role = 'publisher']
        - { at: $metadata-contact, inferred: the contact for the metadata }
      note: A point of contact in the role of publisher comes before the metadata's contacts, and among those a publisher comes first.
    contactPoint:
      property: dcat:contactPoint
      node: contact
      many: true
      first:
        - { at: &points ["$reachable-point[$role = 'pointOfContact']", "$reachable-point[not($role = 'pointOfContact')]"], required: [hasEmail] }
        - { at: $reachable-metadata-contact, required: [hasEmail], inferred: the contact for the metadata }
        - *points
        - { at: $reachable-metadata-contact, inferred: the contact for the metadata }
      note: A contact with an e-mail address comes before one without. The name and the address always come from the same party.
    identifier: { property: dct:identifier, first: [gmd:fileIdentifier, $citation/gmd:title] }
    accessLevel:
      property: dct:accessRights
      as: access-level
      peek: true
      first:
        - { at: $constraints/gmd:accessConstraints, codes: closed access }
        - { at: $constraints/gmd:classification, codes: classification }
        - { at: $constraints/gmd:classification, as: classification }
        - { at: $access-code, codes: limited access }
        - as: access-constraints
          parts:
            code: $access-code
            link: $constraints/*/gmx:Anchor/@xlink:href
            text: $access-text
            linked: $access-text[gmx:Anchor][not($is-about-access)]
            limitation: $use-text
      note: >-
        The strictest mark wins. INSPIRE's limitations on public access, and [wording](../meaning.md#access) that is clear, give a level. A limitation on use counts where it speaks of access itself. The codes `license`, `copyright` and their kin give none. *US*: they make it `restricted public` unless the record says that access is open, and otherwise the default is `public`.
    programCode:
      property: pod:programCode
      many: true
      at: $keywords[gmd:thesaurusName/*/gmd:title/*[normalize-space() = 'Federal Program Inventory']]/gmd:keyword
    license:
      property: dct:license
      as: license-statement
      first:
        - { at: '$any-terms[gmx:Anchor]', as: known-license, parts: &anchor { address: gmx:Anchor/@xlink:href, name: . } }
        - { at: $any-terms, as: known-license }
        - { at: '$use-terms[$is-short-anchor]', parts: *anchor }
        - $use-terms[not(gmx:Anchor)]
        - { at: '$any-terms[gmx:Anchor]', as: license-link, parts: *anchor }
        - $terms[not(gmx:Anchor)]
      note: A known licence under any constraint, by its address or its name. Failing that, an address among the constraints on use, or one that is called a licence. Failing those, the licence that [a sentence grants](../meaning.md#licences).
    restriction: { property: dct:rights, node: access rights, many: true, rest: true, at: '$constraints[gmd:accessConstraints]/gmd:otherConstraints[not(gmx:Anchor) or $is-about-access]' }
    rights:
      property: dct:rights
      node: rights code
      many: true
      at: [$constraints/gmd:accessConstraints, $constraints/gmd:classification]
      note: '`otherRestrictions` only points to the text beside it, which is read in its place.'
    other rights:
      property: dct:rights
      node: rights
      many: true
      rest: true
      at:
        - $constraints/gmd:otherConstraints
        - $constraints/gmd:useLimitation
    use codes: { property: dct:rights, node: rights code, many: true, at: $constraints/gmd:useConstraints }
    spatial:
      property: dct:spatial
      many: true
      first:
        - at: $box
          as: box
          parts:
            west: gmd:westBoundLongitude
            south: gmd:southBoundLatitude
            east: gmd:eastBoundLongitude
            north: gmd:northBoundLatitude
        - { at: $polygon, as: bounding-polygon, when: not($box) }
        - { at: $place-name, node: place }
      note: A bounding polygon gives `locn:geometry` and its box, in degrees, from the system that its `srsName` names. A record with no box gives the names of its places too. An area whose `extentTypeCode` is false is one that the data leaves out, and is not read.
    outline:
      property: dct:spatial
      as: bounding-polygon
      many: true
      at: $polygon
      when: $box
      note: Beside a bounding box, a polygon is a further place. A target that takes one place has the box.
    place name: { property: dct:spatial, node: place, many: true, rest: true, at: $place-name, when: $polygon and not($box) }
    temporal:
      property: dct:temporal
      as: period
      many: true
      at: $time/*
      parts:
        start: ['gml:beginPosition[$is-date]', 'gml:begin/*/gml:timePosition[$is-date]']
        end: ['gml:endPosition[$is-date]', 'gml:end/*/gml:timePosition[$is-date]']
        dates: gml:timePosition[$is-date]
      note: An empty end is open, and an instant is both ends. A position that is only "before" or "after" a date, or is in another calendar, is reported as not read.
    accrualPeriodicity:
      property: dct:accrualPeriodicity
      as: frequency-word
      first:
        - { at: $resource/gmd:resourceMaintenance/*/gmd:maintenanceAndUpdateFrequency, codes: frequency }
        - { at: $resource/gmd:resourceMaintenance/*/gmd:userDefinedMaintenanceFrequency, as: interval }
      note: "Each code is the EU's frequency of the same meaning. *US*: the table's, so `fortnightly` is `R/P0.5M` and `notPlanned` is `irregular`; it leaves out `annually`."
    describedBy: { property: pod:describedBy, as: link, at: $feature-catalogue }
    describedByType: { property: pod:describedByType, as: media-type-of-link, at: '($feature-catalogue)[1]', when: $feature-catalogue }
    isPartOf:
      property: dct:isPartOf
      node: parent
      first:
        - $aggregate[$association = 'largerWorkCitation']/gmd:aggregateDataSetIdentifier/*/gmd:code
        - $aggregate[$association = 'largerWorkCitation']/$aggregate-citation/gmd:identifier/*/gmd:code
        - gmd:parentIdentifier
        - $aggregate[$association = 'largerWorkCitation']/$aggregate-citation/gmd:title
      note: The table has the larger work's title first. A title identifies nothing, so it serves only when there is no identifier.
    issued: { property: dct:issued, as: date, at: "$citation/gmd:date/*[$date-type = 'publication']/gmd:date" }
    language:
      property: dct:language
      as: language-code
      many: true
      first:
        - $resource/gmd:language
        - { at: gmd:language, inferred: the language of the metadata }
        - { at: 'gmd:locale[1]/*', as: locale, parts: { language: gmd:languageCode, country: gmd:country }, inferred: the locale of the metadata }
      note: "*US*: the record's locales too, as the table says."
    language of the data:
      property: dct:language
      as: language-code
      many: true
      rest: true
      at: $resource/gmd:language
      note: For a mapping of yours that reads `language` from elsewhere.
    landingPage:
      property: dcat:landingPage
      as: document
      at: $citation/$citation-link[gmd:function[$code = 'information']]/gmd:linkage
    references:
      property: dct:references
      as: link
      many: true
      at: $aggregate[$association = 'crossReference' or $association = 'crossreference']/$aggregate-citation/$citation-link/gmd:linkage
      note: The standard spells the code `crossReference`; the table's spelling is read too.
    theme: { property: dcat:theme, as: theme, many: true, at: $resource/gmd:topicCategory }
    distribution:
      property: dcat:distribution
      node: distribution
      many: true
      at: [$transfer-link, $distributor-link]
      when: not($is-service)
      note: Every link is a distribution, wherever it stands and whether or not it has a function code.

    # Beyond the table
    service:
      property: dcat:distribution
      node: operation
      many: true
      at: $connect-point[not(ancestor::gmd:identificationInfo/../$is-service)]
      note: The operations of a service that a dataset's record also describes.
    endpointURL:
      property: dcat:endpointURL
      as: link
      many: true
      when: $is-service
      first:
        - $connect-point/gmd:linkage
        - { at: [$transfer-link, $distributor-link], as: service-url, parts: { url: gmd:linkage, protocol: gmd:protocol } }
        - { at: ["$transfer-link[not(gmd:function[$code = 'information'])]/gmd:linkage", "$distributor-link[not(gmd:function[$code = 'information'])]/gmd:linkage"], inferred: its links }
        - { at: [$transfer-link/gmd:linkage, $distributor-link/gmd:linkage], inferred: its links }
    service page:
      property: foaf:page
      as: document
      many: true
      rest: true
      when: $is-service
      at: [$transfer-link/gmd:linkage, $distributor-link/gmd:linkage]
    operates on:
      property: dcat:servesDataset
      node: served dataset
      many: true
      at: $resource/srv:operatesOn
      when: $is-service
      note: The record that has this identifier, where it is among the inputs. Otherwise the address that is given.
    service type: { property: dct:type, node: concept, at: $resource/srv:serviceType }
    genre: { property: dct:type, node: concept, at: $citation/gmd:presentationForm }
    alternative title: { property: dct:alternative, many: true, languages: true, at: $citation/gmd:alternateTitle }
    other identifier: { property: adms:identifier, node: identifier, many: true, at: [$citation/gmd:identifier/*, gmd:dataSetURI] }
    version: { property: dcat:version, at: $citation/gmd:edition }
    created: { property: dct:created, as: date, at: "$citation/gmd:date/*[$date-type = 'creation']/gmd:date" }
    creator:
      property: dct:creator
      node: agent
      many: true
      at:
        - $cited-party[$role = 'originator' or $is-author]
        - $point-of-contact[$role = 'originator' or $is-author]
    rights holder:
      property: dct:rightsHolder
      node: agent
      many: true
      at:
        - $cited-party[$role = 'owner' or $role = 'rightsHolder']
        - $point-of-contact[$role = 'owner' or $role = 'rightsHolder']
    contributor: { property: schema:creditText, many: true, languages: true, prose: true, at: $resource/gmd:credit, note: 'A credit is a text, not a name.' }
    format:
      property: dct:format
      as: file-type
      many: true
      rest: true
      at: [$distribution/gmd:distributionFormat/*/$format-name, $distribution/gmd:distributor/*/gmd:distributorFormat/*/$format-name]
      note: A format that belongs to no one link stays on the dataset.
    purpose: { property: geodcatap:purpose, at: $resource/gmd:purpose, languages: true, prose: true }
    supplemental information: { property: skos:note, at: $resource/gmd:supplementalInformation, languages: true, prose: true }
    subject:
      property: dct:subject
      node: subject
      many: true
      adds: ../gmd:thesaurusName/*/gmd:title
      at:
        - $keywords[gmd:thesaurusName/* or gmd:type[not($code = 'theme')]/*]/gmd:keyword
        - $keywords[not(gmd:thesaurusName/* or gmd:type[not($code = 'theme')]/*)]/gmd:keyword[gmx:Anchor]
      note: >-
        A keyword again, where it has a thesaurus, an anchor or a kind such as place. An INSPIRE theme, by its anchor or its English name in that thesaurus, and an anchor to an EU data theme are `dcat:theme` instead. An anchor to a high-value category is `dcatap:hvdCategory`, and one to an EU act's ELI is `dcatap:applicableLegislation`.
    conformance:
      property: dct:conformsTo
      node: specification
      many: true
      at: $passed-specification
      note: Only a specification that the record says the data passes.
    lineage:
      property: dct:provenance
      node: lineage
      many: true
      first: [$lineage/gmd:statement, $lineage/gmd:processStep/*/gmd:description]
    source:
      property: prov:wasDerivedFrom
      node: source
      many: true
      at: $lineage/gmd:source/*
    reference system:
      property: geodcatap:referenceSystem
      node: reference system
      many: true
      at: gmd:referenceSystemInfo/*/gmd:referenceSystemIdentifier/*
    resolution:
      property: dcat:spatialResolutionInMeters
      as: metres
      at: $resource/gmd:spatialResolution/*/gmd:distance/*
      parts: { length: ., unit: '@uom' }
    scale:
      property: geodcatap:spatialResolutionAsText
      as: scale
      many: true
      at: $resource/gmd:spatialResolution/*/gmd:equivalentScale/*/gmd:denominator
    catalog record: { property: foaf:isPrimaryTopicOf, node: catalog record }

nodes:
  catalog record:
    type: dcat:CatalogRecord
    fields:
      standard: { property: dct:conformsTo, as: standard, value: 'http://www.isotc211.org/2005/gmd' }
      modified: { property: dct:modified, as: date, at: gmd:dateStamp }
      language: { property: dct:language, as: language-code, at: gmd:language }
      locale: { property: dct:language, as: locale, many: true, at: gmd:locale/*, parts: { language: gmd:languageCode, country: gmd:country } }
      contactPoint: { property: dcat:contactPoint, node: contact, many: true, at: $reachable-metadata-contact }
      accessLevel:
        property: dct:accessRights
        peek: true
        first:
          - { at: $record-constraints/gmd:accessConstraints, as: access-level, codes: closed access }
          - { at: $record-constraints/gmd:classification, as: access-level, codes: classification }
          - { at: $record-constraints/gmd:classification, as: classification }
          - { at: '$record-constraints[gmd:accessConstraints or not(gmd:useConstraints)]/gmd:otherConstraints', as: restriction }
          - { at: $record-constraints/gmd:useLimitation, as: restriction-in-use }
        note: A limit on access to the metadata withholds the description itself.

  served dataset:
    fields:
      identifier: { property: dct:identifier, as: record-identifier, parts: { address: '@xlink:href', uuid: '@uuidref' } }
      address: { property: rdfs:seeAlso, as: link, at: '@xlink:href' }

  publisher:
    type: [{ when: 'self::*[$person[normalize-space()]][not($organization[normalize-space()])]', type: foaf:Person }, foaf:Organization]
    fields:
      name: { property: foaf:name, languages: true, first: [$organization, $person] }
      identifier:
        property: dct:identifier
        first: [$ror, { at: $orcid, when: 'not($organization[normalize-space()])' }]

  contact:
    type: vcard:Kind
    required: [fn]
    unique: [fn, hasEmail]
    fields:
      fn: { property: vcard:fn, first: [$person, $organization, $position] }
      hasEmail:
        property: vcard:hasEmail
        as: email-address
        many: true
        at: $email
      organization: { property: vcard:organization-name, at: $organization, when: '$person[normalize-space()]' }
      kind:
        property: rdf:type
        as: link
        first:
          - { when: '$person[normalize-space()]', value: 'http://www.w3.org/2006/vcard/ns#Individual' }
          - { when: '$organization[normalize-space()]', value: 'http://www.w3.org/2006/vcard/ns#Organization' }

  distribution:
    type: dcat:Distribution
    required: [accessURL or downloadURL]
    unique: [accessURL, downloadURL, title, format]
    fields:
      accessURL:
        property: dcat:accessURL
        as: access-url
        parts: &link { url: gmd:linkage, function: gmd:function, protocol: gmd:protocol, format: $only-format, zipped: $zip-format }
        note: Any function but `download`. A service is an access URL whatever its function.
      downloadURL:
        property: dcat:downloadURL
        as: download-url
        parts: *link
        note: A link with no function code is a download where its protocol or extension says so. A bare host or a catalog page never is.
      mediaType:
        property: dcat:mediaType
        as: link-media-type
        parts: *link
        note: From the link's extension, or else from the record's format if it names only one and the link is its only one, its only download, or a zip.
      format: { property: dct:format, as: link-format, parts: *link }
      title: { property: dct:title, at: gmd:name, languages: true }
      description: { property: dct:description, at: gmd:description, languages: true, prose: true }
      byteSize:
        property: dcat:byteSize
        as: megabytes
        at: self::*[count(../../gmd:onLine) = 1 or ($says-download) and count(../../gmd:onLine/*[$says-download]) = 1]/../../gmd:transferSize
        note: A megabyte is a million bytes.
      conformsTo:
        property: dct:conformsTo
        as: standard
        first:
          - ancestor::gmd:distributionInfo/*/gmd:distributionFormat/*/$specification
          - ancestor::gmd:distributionInfo/*/gmd:distributor/*/gmd:distributorFormat/*/$specification
      describedBy: { property: pod:describedBy, as: link, at: $record/$feature-catalogue }
      describedByType: { property: pod:describedByType, as: media-type-of-link, at: '($record/$feature-catalogue)[1]', when: $record/$feature-catalogue }

  operation:
    type: dcat:Distribution
    required: [accessURL]
    unique: [accessURL]
    fields:
      accessURL: { property: dcat:accessURL, as: link, at: gmd:linkage }
      title: { property: dct:title, languages: true, first: [gmd:name, ../../srv:operationName] }
      description: { property: dct:description, at: gmd:description, languages: true, prose: true }

  rights:
    type: dct:RightsStatement
    required: [text]
    unique: [text]
    fields: &rights
      text: { property: rdfs:label, at: ., languages: true, prose: true, absent: [None, 'Access Constraints: None', 'Use Constraints: None'], quiet: true }
      link: { property: rdfs:seeAlso, as: link, at: gmx:Anchor/@xlink:href }

  access rights:
    type: dct:RightsStatement
    required: [text]
    unique: [text]
    fields:
      <<: *rights
      kind: { property: dc:type, value: access, when: 'self::*[not(../gmd:useConstraints) or $is-about-access]' }

  rights code:
    type: dct:RightsStatement
    required: [code]
    unique: [code]
    fields:
      code: { property: rdfs:label, at: ., absent: [otherRestrictions], quiet: true }
      kind: { property: dc:type, value: access, when: 'self::gmd:accessConstraints | self::gmd:classification' }

  place:
    type: dct:Location
    fields:
      name: { property: skos:prefLabel, at: ., languages: true }

  parent:
    fields:
      identifier: { property: dct:identifier, at: . }

  concept:
    type: skos:Concept
    fields:
      label: { property: skos:prefLabel, at: . }

  identifier:
    type: adms:Identifier
    required: [code]
    unique: [code]
    fields:
      code: { property: skos:notation, first: [gmd:code, self::gmd:dataSetURI] }
      agency: { property: adms:schemaAgency, first: [gmd:authority/*/gmd:title, gmd:codeSpace] }

  agent:
    type: foaf:Agent
    unique: [name]
    fields:
      name:
        property: foaf:name
        first:
          - { at: $person, when: $is-author }
          - { at: $organization, languages: true }
          - $person
      identifier:
        property: dct:identifier
        first:
          - { at: $orcid, when: '$is-author or not($organization[normalize-space()])' }
          - { at: $ror, when: 'not($person[normalize-space()] and ($is-author))' }
      kind:
        property: rdf:type
        as: link
        first:
          - { when: 'self::*[$person[normalize-space()]][$is-author or not($organization[normalize-space()])]', value: 'http://xmlns.com/foaf/0.1/Person' }
          - { value: 'http://xmlns.com/foaf/0.1/Organization' }

  credit:
    type: foaf:Agent
    fields:
      name: { property: foaf:name, at: . }

  subject:
    type: skos:Concept
    required: [label]
    fields:
      '@id': { property: '@id', at: gmx:Anchor/@xlink:href }
      label: { property: skos:prefLabel, at: ., languages: true, absent: [None], quiet: true }
      kind: { property: dc:type, at: ../gmd:type }
      thesaurus: { property: skos:inScheme, node: thesaurus, at: ../gmd:thesaurusName/*/gmd:title }

  specification:
    type: dct:Standard
    fields:
      '@id': { property: '@id', first: ['*/gmd:title/gmx:Anchor/@xlink:href', "@xlink:href[starts-with(., 'http')]"] }
      title: { property: dct:title, at: '*/gmd:title', languages: true }

  thesaurus:
    type: skos:ConceptScheme
    required: [title]
    fields:
      '@id': { property: '@id', at: gmx:Anchor/@xlink:href }
      title: { property: dct:title, at: ., languages: true, absent: [None], quiet: true }

  lineage:
    type: dct:ProvenanceStatement
    unique: [text]
    fields:
      text: { property: rdfs:label, at: ., languages: true, prose: true }

  source:
    type: prov:Entity
    fields:
      title: { property: dct:title, at: gmd:sourceCitation/*/gmd:title, languages: true }
      description: { property: dct:description, at: gmd:description, languages: true, prose: true }

  reference system:
    type: dct:Standard
    fields:
      '@id': { property: '@id', as: epsg-link, parts: { code: [gmd:code/gmx:Anchor/@xlink:href, gmd:code], authority: [gmd:codeSpace, gmd:authority/*/gmd:title, gmd:authority/*/gmd:alternateTitle] } }
      title:
        property: dct:title
        first:
          - gmd:description
          - { at: "concat(normalize-space(gmd:codeSpace), ':', normalize-space(gmd:code))", when: "gmd:code > 0 and normalize-space(gmd:codeSpace) = 'EPSG'" }
          - gmd:code
