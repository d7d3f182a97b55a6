version: 1
title: A title, and values of the right kind
format: dcat
# The graph is written as it is, with one IRI for each licence. Nothing is fitted to these shapes.
checkWith: [dcat.ttl]
keepsUnlinked: true
codeLists:
  dct:license: { list: licenses, otherwise: keep }
