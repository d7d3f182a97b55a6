import type { Wording } from './entry.js';

/** Findings about whole records and their structure, in any format. */
export const RECORD_WORDING = {
  'unreadable-record': { kind: 'unreadable', severity: 'error', text: '{detail}' },
  'unreadable-file': { kind: 'unreadable', severity: 'error', text: '{detail}' },
  'not-read': {
    kind: 'dropped',
    severity: 'info',
    text: 'No rule of the mapping reads {field}.',
    variants: {
      notHere:
        '{field} is not read: the mapping takes it only in other places or forms, or when a better value is lacking.',
    },
  },
  'not-written': {
    kind: 'dropped',
    severity: 'info',
    text: '{detail} has no place for {field}.',
    variants: {
      another: '{field} is left out, since {detail} is given another value there.',
      replaced: '{detail} has a code or a text in place of this node, so its {field} is left out.',
      iri: '{detail} has no place for the IRI {value}.',
    },
  },
  'passed-over': { kind: 'dropped', severity: 'info', text: '{field} is not read, since {detail} is given too.' },
  'key-case': { kind: 'repaired', severity: 'warning', text: 'The key {value} is spelled in the wrong case.' },
  'constant-differs': { kind: 'repaired', severity: 'info', text: '{field} is {value}, but has only one right value.' },
  'format-ambiguous': {
    kind: 'violation',
    severity: 'warning',
    text: 'This file is read as {value}, but could also be {detail}. Name its format with --from.',
  },
  'service-as-dataset': {
    kind: 'repaired',
    severity: 'info',
    text: 'The record is a data service, which {detail} can only describe as a dataset.',
  },
  'frequency-unlisted': {
    kind: 'dropped',
    severity: 'info',
    text: 'Project Open Data 1.0 has no word for the frequency {value}.',
  },
  'no-records': { kind: 'unreadable', severity: 'warning', text: 'This file holds no dataset.' },
  'not-active': {
    kind: 'violation',
    severity: 'warning',
    text: 'CKAN has this package as {value}, so it is taken as non-public.',
  },
  'not-a-tag': {
    kind: 'repaired',
    severity: 'info',
    text: 'A CKAN tag has 2 to 100 letters, digits, spaces and -_. so {value} stands only in the extra "keywords".',
  },
  'character-removed': {
    kind: 'repaired',
    severity: 'warning',
    text: '{field} holds a control character ({detail}) that XML and many RDF stores refuse. Remove it.',
  },
  'repeated-value': { kind: 'repaired', severity: 'info', text: '{field} lists {value} more than once.' },
  'blank-value': { kind: 'repaired', severity: 'info', text: '{field} is blank. Fill it in or leave it out.' },
  'placeholder-value': {
    kind: 'dropped',
    severity: 'info',
    text: '{field} holds the placeholder {value}. Fill it in or leave it out.',
  },
  'list-expected': {
    kind: 'repaired',
    severity: 'warning',
    text: '{field} must be a list, even of one value. Put [ and ] around it.',
  },
  'single-expected': { kind: 'repaired', severity: 'warning', text: '{field} takes one value, not a list.' },
  'text-expected': { kind: 'repaired', severity: 'warning', text: '{field} must be text in double quotes.' },
  'object-expected': {
    kind: 'repaired',
    severity: 'warning',
    text: '{field} must be an object, such as { "{detail}": {value} }.',
  },
  'wrong-structure': { kind: 'dropped', severity: 'warning', text: '{field} must be {detail}.' },
  'number-imprecise': {
    kind: 'repaired',
    severity: 'warning',
    text: '{field} is a number with more digits than most programs keep. Put it in double quotes.',
  },
  'reserved-key': {
    kind: 'dropped',
    severity: 'warning',
    text: "The publisher's own key {field} means something else in {detail}. Rename it.",
  },
  redacted: { kind: 'dropped', severity: 'info', text: '{field} is redacted, and only DCAT-US 1.1 can say so.' },
  'stands-for-other': {
    kind: 'repaired',
    severity: 'info',
    text: '{field} is {value}, which in other formats is {detail}.',
  },
  'text-cut': {
    kind: 'repaired',
    severity: 'warning',
    text: '{field} is longer than the {detail} characters that the target takes. Shorten it, so that it need not be cut.',
  },
  incomplete: {
    kind: 'dropped',
    severity: 'warning',
    text: '{field} has no {detail}, without which the target has no place for it.',
  },
  'terms-differ': {
    kind: 'dropped',
    severity: 'warning',
    text: 'The distributions do not agree on {field}, and the target has room for one a dataset.',
  },
  'too-many-values': {
    kind: 'dropped',
    severity: 'warning',
    text: '{field} is one of several values where {detail} takes one. {value} is one too many.',
    variants: { limit: '{field} has too many values, where {detail}. {value} is left out.' },
  },
  'media-type-inferred': {
    kind: 'inferred',
    severity: 'info',
    text: 'A download needs a media type, and {field} shows what it is: {detail}.',
  },
  'download-without-media-type': {
    kind: 'repaired',
    severity: 'warning',
    text: 'A download needs a media type, so {value} can only be an access URL. Give its media type.',
  },
  'access-url-from-landing-page': {
    kind: 'repaired',
    severity: 'warning',
    text: '{field} has no link of its own, so only the landing page leads to it. Give it a download or access URL.',
  },
  // Nothing gives this, but codes are never withdrawn: programs may name it.
  'label-from-iri': {
    kind: 'repaired',
    severity: 'info',
    text: '{field} is a bare IRI, and DCAT-AP wants a label for it; the IRI serves as one.',
  },
  'default-used': { kind: 'defaulted', severity: 'info', text: '{field} is not given; the default is {value}.' },
  'default-withheld': {
    kind: 'violation',
    severity: 'warning',
    text: 'The record is not public, so the public-domain default does not apply. Give it a license of its own.',
    variants: { stated: 'The record states terms of its own, {value}, so the default for {field} does not apply.' },
  },
  'identifier-missing': {
    kind: 'violation',
    severity: 'error',
    text: 'The record has no identifier. Give it one that is unique and will not change.',
  },
  'identifier-shared': {
    kind: 'violation',
    severity: 'error',
    text: '{value} already identifies the record at {detail}. Give each record its own identifier.',
  },
  'iri-shared': {
    kind: 'violation',
    severity: 'error',
    text: 'An earlier record already has the IRI {value}, so this one gets another. Give each record its own.',
  },
  'parent-missing': {
    kind: 'violation',
    severity: 'warning',
    text: '{field} names {value}, but no record has that identifier. Add the parent, or correct the name.',
  },
  'parent-circular': {
    kind: 'violation',
    severity: 'error',
    text: '{field} names {value}, which makes the record a part of itself. Name its real parent, or leave it out.',
  },
  'catalogs-differ': {
    kind: 'dropped',
    severity: 'info',
    text: 'Several descriptions make one catalog here, and they do not agree on its {field}.',
  },
  'catalog-record-orphaned': {
    kind: 'dropped',
    severity: 'warning',
    text: 'This catalog record tells of {value}, which the file does not describe as a dataset, series or service. It is left out.',
  },
  'catalog-incomplete': {
    kind: 'dropped',
    severity: 'info',
    text: 'DCAT-AP describes a catalog only with a title, a description and a publisher. Give them with --default catalog.title=…, catalog.description=… and catalog.publisher=….',
  },
} as const satisfies Record<string, Wording>;
