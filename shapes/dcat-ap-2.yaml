version: 1
title: DCAT-AP 2.1.1
# Records are written as DCAT-AP 3.0.1, and judged by the older version.
extends: dcat-ap
checkWith: [dcat-ap-2.ttl]
recommended: [dcat-ap-recommended.ttl]
keepsUnlinked: true
codeLists:
  # This version has ADMS's list.
  adms:status: false
