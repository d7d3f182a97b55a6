version: 1
title: Dublin Core, Baruch GIS Lab profile
format: dublin-core
shapes: [dublin-core.ttl]
