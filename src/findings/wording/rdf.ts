import type { Wording } from './entry.js';

/** Findings about RDF sources and targets. */
export const RDF_WORDING = {
  'iri-relative': {
    kind: 'repaired',
    severity: 'warning',
    text: '{value} is a relative IRI, and the file has no base, so it names nothing. Write it in full, or give --base.',
  },
  'language-tag-mended': {
    kind: 'repaired',
    severity: 'warning',
    text: '{value} is not a language tag, and is read as {detail}. Write a tag such as "en" or "de-CH".',
  },
  'graphs-merged': {
    kind: 'dropped',
    severity: 'info',
    text: 'All graphs of the file are read as one, without their names, such as {value}. Name the output with --graph.',
  },
  'rdf-unsupported': {
    kind: 'dropped',
    severity: 'warning',
    text: 'Records are RDF 1.1, which has no place for {detail}.',
  },
  'jsonld-key-undefined': {
    kind: 'dropped',
    severity: 'warning',
    text: 'The @context gives the key {field} no IRI, so it means nothing in RDF. Define it, or correct its spelling.',
  },
  'record-not-rdf': {
    kind: 'dropped',
    severity: 'warning',
    text: 'The response holds a {value} record, which is not RDF. Ask the server for one output schema.',
  },
  'outside-records': {
    kind: 'dropped',
    severity: 'warning',
    text: '{detail} is not linked with any dataset, service or catalog, so it is in no record, and only a whole catalog in RDF can keep it. Link it to one.',
  },
  'shared-node-cut': {
    kind: 'dropped',
    severity: 'info',
    text: 'Many records share {value}, and it leads to too much to repeat with each. Only the first has all of its {field}; a whole catalog in RDF loses nothing.',
  },
  'paging-left-out': {
    kind: 'dropped',
    severity: 'info',
    text: 'This is one page of a catalog, and its Hydra paging is left out. To get all pages, use crosswalk harvest.',
  },
  'class-implied': {
    kind: 'repaired',
    severity: 'warning',
    text: 'The record states no class of DCAT. Give it the rdf:type {detail}.',
  },
  'code-translated': {
    kind: 'repaired',
    severity: 'info',
    text: "{field} is {value}, which the EU's code list calls {detail}.",
    variants: {
      own: "{field} is {value}, which the profile's code list calls {detail}.",
      license: '{field} is {value}, a licence whose own IRI is {detail}.',
    },
  },
  'older-term': {
    kind: 'repaired',
    severity: 'info',
    text: '{field} is read as {detail}, which DCAT 3 uses for this.',
  },
  'literal-for-resource': {
    kind: 'repaired',
    severity: 'info',
    text: '{field} is the text {value}, where DCAT has an IRI or a node.',
  },
  'datatype-changed': {
    kind: 'repaired',
    severity: 'info',
    text: '{field} is {value}, whose datatype must be {detail}.',
  },
  'not-in-frame': { kind: 'dropped', severity: 'info', text: 'The frame leaves out {detail}.' },
  'property-not-xml': {
    kind: 'dropped',
    severity: 'warning',
    text: 'RDF/XML cannot write the property {detail}, which does not end in an XML name. Rename it, or choose another syntax.',
  },
  'link-generalised': {
    kind: 'repaired',
    severity: 'warning',
    text: 'DCAT-AP takes {field} only to a record that is described with its mandatory properties, so the link is written as {detail}.',
  },
  'class-left-out': {
    kind: 'dropped',
    severity: 'warning',
    text: 'This {field} has no {detail}, without which DCAT-AP does not let it have that class.',
    variants: { catalog: 'This dcat:Catalog holds nothing and is listed as a dataset, so it is written only as that.' },
  },
  'checksum-syntax': {
    kind: 'dropped',
    severity: 'warning',
    text: '{field} must be hexadecimal digits, two a byte, not {value}.',
  },
} as const satisfies Record<string, Wording>;
