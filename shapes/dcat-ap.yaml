version: 1
title: DCAT-AP 3.0.1
shortTitle: DCAT-AP
format: dcat-ap
shapes: [dcat-ap.ttl]
recommended: [dcat-ap-recommended.ttl]
keepsUnlinked: true
derive:
  dcat:Distribution: distribution-basics
