version: 1
title: DCAT-US 3.0
format: dcat-us-3
shapes: [dcat-us-3.ttl]
recommended: [dcat-us-3-recommended.ttl]
