version: 1
title: data.gov.uk
format: uk
shapes: [uk.ttl]
needsUtf8: true
