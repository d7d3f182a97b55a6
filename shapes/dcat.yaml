version: 1
title: A title, and values of the right kind
format: dcat
# The graph is written as it is, so nothing is fitted to these shapes.
checkWith: [dcat.ttl]
keepsUnlinked: true
