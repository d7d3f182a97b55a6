version: 1
title: DCAT-AP 3.0.1
shortTitle: DCAT-AP
format: dcat-ap
shapes: [dcat-ap.ttl]
recommended: [dcat-ap-recommended.ttl]
keepsUnlinked: true
derive:
  dcat:Distribution: distribution-basics
codeLists:
  dcat:theme: { list: data-themes, otherwise: leave-out, otherSchemes: true }
  dct:format: { list: file-types, otherwise: leave-out, class: [dcat:Distribution, dcat:DataService] }
  dcat:mediaType: &media { list: media-types, otherwise: leave-out }
  dcat:compressFormat: *media
  dcat:packageFormat: *media
  dct:accrualPeriodicity: { list: frequencies, otherwise: leave-out }
  dct:language: { list: languages, otherwise: leave-out }
  dct:accessRights: { list: access-levels, otherwise: leave-out }
  adms:status: { list: distribution-statuses, otherwise: leave-out, class: dcat:Distribution }
  dcatap:availability: { list: availabilities, otherwise: leave-out }
  dct:type: { list: license-types, otherwise: leave-out, class: dct:LicenseDocument }
  dct:license: { list: licenses, otherwise: keep }
