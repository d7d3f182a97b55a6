version: 1
title: DCAT-US 1.1, federal
format: dcat-us
shapes: [dcat-us.ttl]
recommended: [dcat-us-recommended.ttl]
needsParents: true
