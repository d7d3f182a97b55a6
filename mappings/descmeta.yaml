version: 2
title: DescMeta
source: FGDC to UVa Metadata Mapping, University of Virginia Library (2008)
syntax: xml
root: descmeta
collection: records

decisions:
  - The DTD of DescMeta is not public, so this output has not been checked against one. Elements and attributes have
    the names that the published mapping gives them, in lower case, under a root `descmeta`.
  - One record is a document of its own. Several stand in a `records` element; `-o DIR/` writes one file a record.
  - The mapping is written for FGDC, but the output is made from the graph, so any format converts. The notes name the
    FGDC element that each row stands for.
  - A range of dates is one `date` in ISO 8601 form, such as `1990/1999`, with `..` for an open end.
  - DescMeta has one language. `--lang` picks it.

dataset:
  fields:
    title: { at: "title[@type='main']", property: dct:title, only: write, note: "8.4 `title`." }
    agent: { at: agent, property: dct:creator, many: true, only: write, note: "8.1 `origin`." }
    credit:
      at: agent[@role='contributor']
      property: [dct:contributor, schema:creditText]
      many: true
      only: write
      note: "1.11 `datacred`."
    date: { at: "date[@type='creation']", property: dct:issued, as: date-w3c, only: write, note: "8.2 `pubdate`." }
    genre: { at: genre, property: [dct:type, dc:type], many: true, only: write, note: "8.6 `geoform`." }

    abstract: { at: "description[@type='abstract']", property: dct:description, only: write, note: "1.2.1 `abstract`." }
    purpose: { at: "description[@type='purpose']", property: geodcatap:purpose, only: write, note: "1.2.2 `purpose`." }
    supplemental:
      at: description[@type='supplemental']
      property: skos:note
      many: true
      only: write
      note: "1.2.3 `supplinf`."
    attributes:
      at: description[@type='attribute abstract']
      property: cw:attributeOverview
      many: true
      only: write
      note: "5.2.1 `eaover`."

    covtime: { at: covtime, property: ., node: time, only: write }
    covspace: { at: covspace, property: ., node: space, only: write }

    subject:
      at: subject
      property: ["dct:subject[dc:type=theme]", "dct:subject[!dc:type]"]
      node: keyword
      many: true
      only: write
      note: "1.6.1.2 `themekey`, with 1.6.1.1 `themekt` as its scheme."
    keywords:
      at: subject
      property: [dcat:keyword, dcat:theme]
      many: true
      rest: true
      statedOnly: [geospatial]
      only: write
      note: Keywords and themes that no row above has taken, but not the `geospatial` that DCAT-US adds to FGDC records.

    access:
      at: rights[@type='access']
      property: ["dct:rights[dc:type=access]", "cw:constraints[dc:type=access]"]
      many: true
      only: write
      note: "1.7 `accconst`."
    use:
      at: rights[@type='use']
      property: ["dct:rights[dc:type=use]", "cw:constraints[dc:type=use]", cw:licenseName, dct:license]
      many: true
      only: write
      note: "1.8 `useconst`, and any licence."
    rights:
      at: rights
      property: "dct:rights[!dc:type]"
      many: true
      only: write
      note: Rights that the source does not call access or use.

    source: { at: source, property: [prov:wasDerivedFrom, dct:source], node: source, many: true, only: write }

nodes:
  time:
    fields:
      date:
        at: date
        property: dct:temporal
        node: period
        many: true
        note: "9.2 `mdattim`, or else 9.1 `sngdate` or 9.3 `rngdates`."
      intervalname:
        at: intervalname
        property: "dct:subject[dc:type=temporal]"
        node: keyword
        many: true
        only: write
        note: "1.6.4.2 `tempkey`, with 1.6.4.1 `tempkt` as its scheme."

  period:
    fields:
      dates: { at: ., property: dct:date, as: date-w3c, otherwise: { property: ., as: date-or-range }, many: true }

  space:
    fields:
      boundedby: { at: boundedby, property: "dct:spatial[dcat:bbox]", node: box, many: true, only: write }
      geogname:
        at: geogname
        property: "dct:subject[dc:type=place]"
        node: keyword
        many: true
        only: write
        note: "1.6.2.2 `placekey`, with 1.6.2.1 `placekt` as its scheme."
      places:
        at: geogname
        property: dct:spatial
        as: place-name
        many: true
        rest: true
        note: The names of places in other formats.
      projection: { at: "@projection", property: cw:projection }

  box:
    fields:
      westlong: { at: westlong, property: ., as: west, only: write, note: "1.5.1.1 `westbc`." }
      eastlong: { at: eastlong, property: ., as: east, only: write, note: "1.5.1.2 `eastbc`." }
      northlat: { at: northlat, property: ., as: north, only: write, note: "1.5.1.3 `northbc`." }
      southlat: { at: southlat, property: ., as: south, only: write, note: "1.5.1.4 `southbc`." }

  keyword:
    fields:
      label: { at: ., property: skos:prefLabel, many: true, required: true }
      scheme: { at: "@scheme", property: skos:inScheme }

  source:
    fields:
      agent: { at: bibref/agent, property: dct:creator, many: true, note: "`origin` in 2.5.1.1 `srccite`." }
      date: { at: bibref/date, property: dct:issued, as: date-w3c, note: "`pubdate` in `srccite`." }
      title:
        at: bibref/title
        property: dct:title
        otherwise: ".[!dct:creator]"
        note: "`title` in `srccite`. A source that is only a name or a link is its own title."
