version: 1
title: DCAT-US 1.1, other publishers
format: dcat-us
shapes: [dcat-us-non-federal.ttl]
recommended: [dcat-us-recommended.ttl]
needsParents: true
