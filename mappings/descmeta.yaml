title: UVa DescMeta
source: FGDC to UVa Metadata Mapping, University of Virginia Library (2008)
syntax: xml

write:
  title: DescMeta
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

  elements:
    title:
      from: dct:title
      attributes: { type: main }
      note: "8.4 `title`."
    agent:
      from: dct:creator
      many: true
      note: "8.1 `origin`."
    credit:
      element: agent
      from: [dct:contributor, schema:creditText]
      many: true
      attributes: { role: contributor }
      note: "1.11 `datacred`."
    date:
      from: dct:issued
      as: date-w3c
      attributes: { type: creation }
      note: "8.2 `pubdate`."
    genre:
      from: [dct:type, dc:type]
      many: true
      note: "8.6 `geoform`."

    abstract:
      element: description
      from: dct:description
      attributes: { type: abstract }
      note: "1.2.1 `abstract`."
    purpose:
      element: description
      from: geodcatap:purpose
      attributes: { type: purpose }
      note: "1.2.2 `purpose`."
    supplemental:
      element: description
      from: skos:note
      many: true
      attributes: { type: supplemental }
      note: "1.2.3 `supplinf`."
    attributes:
      element: description
      from: cw:attributeOverview
      many: true
      attributes: { type: attribute abstract }
      note: "5.2.1 `eaover`."

    covtime:
      children:
        date:
          each: dct:temporal
          first:
            - { from: dct:date, as: date-w3c }
            - { from: ., as: date-or-range }
          many: true
          note: "9.2 `mdattim`, or else 9.1 `sngdate` or 9.3 `rngdates`."
        intervalname:
          each: "dct:subject[dc:type=temporal]"
          from: skos:prefLabel
          many: true
          attributes: { scheme: { from: skos:inScheme } }
          note: "1.6.4.2 `tempkey`, with 1.6.4.1 `tempkt` as its scheme."

    covspace:
      attributes: { projection: { from: cw:projection } }
      children:
        boundedby:
          each: "dct:spatial[dcat:bbox]"
          many: true
          children:
            westlong: { from: ., as: west, note: "1.5.1.1 `westbc`." }
            eastlong: { from: ., as: east, note: "1.5.1.2 `eastbc`." }
            northlat: { from: ., as: north, note: "1.5.1.3 `northbc`." }
            southlat: { from: ., as: south, note: "1.5.1.4 `southbc`." }
        geogname:
          each: "dct:subject[dc:type=place]"
          from: skos:prefLabel
          many: true
          attributes: { scheme: { from: skos:inScheme } }
          note: "1.6.2.2 `placekey`, with 1.6.2.1 `placekt` as its scheme."
        places:
          element: geogname
          from: dct:spatial
          as: place-name
          many: true
          rest: true
          note: The names of places in other formats.

    subject:
      each: ["dct:subject[dc:type=theme]", "dct:subject[!dc:type]"]
      from: skos:prefLabel
      many: true
      attributes: { scheme: { from: skos:inScheme } }
      note: "1.6.1.2 `themekey`, with 1.6.1.1 `themekt` as its scheme."
    keywords:
      element: subject
      from: [dcat:keyword, dcat:theme]
      many: true
      rest: true
      exceptDefaults: [geospatial]
      note: Keywords and themes that no row above has taken, but not the `geospatial` that DCAT-US adds to FGDC records.

    access:
      element: rights
      from: ["dct:rights[dc:type=access]", "cw:constraints[dc:type=access]"]
      many: true
      attributes: { type: access }
      note: "1.7 `accconst`."
    use:
      element: rights
      from: ["dct:rights[dc:type=use]", "cw:constraints[dc:type=use]", cw:licenseName, dct:license]
      many: true
      attributes: { type: use }
      note: "1.8 `useconst`, and any licence."
    rights:
      from: "dct:rights[!dc:type]"
      many: true
      note: Rights that the source does not call access or use.

    source:
      each: [prov:wasDerivedFrom, dct:source]
      many: true
      children:
        bibref:
          children:
            agent: { from: dct:creator, many: true, note: "`origin` in 2.5.1.1 `srccite`." }
            date: { from: dct:issued, as: date-w3c, note: "`pubdate` in `srccite`." }
            title:
              first: [{ from: dct:title }, { from: ".[!dct:creator]" }]
              note: "`title` in `srccite`. A source that is only a name or a link is its own title."
