version: 1
title: Project Open Data 1.0
format: pod-1.0
shapes: [pod-1.0.ttl]
