version: 1
title: schema.org, as Google Dataset Search reads it
format: schema-org
shapes: [schema-org.ttl]
