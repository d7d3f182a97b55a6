import type { Wording } from './entry.js';

/** Findings about shapes and their reach. */
export const VALIDATION_WORDING = {
  'shapes-unsupported': {
    kind: 'dropped',
    severity: 'warning',
    text: 'The shapes use {field}, which is not supported. {detail}.',
  },
  'shapes-unknown-property': {
    kind: 'dropped',
    severity: 'warning',
    text: '{field} is not a property of SHACL 1.0, so it checks nothing.',
  },
  'shapes-without-target': {
    kind: 'dropped',
    severity: 'error',
    text: 'No shape has a target, so nothing is checked. Give one a sh:targetClass or another target.',
  },
  'shapes-match-nothing': {
    kind: 'dropped',
    severity: 'warning',
    text: 'No target of the shapes selects a node of the input, so nothing is checked. Compare their classes and namespaces.',
    variants: {
      view: 'These shapes check nothing. A profile of this format sees its documents key by key, as nodes of classes such as {detail}.',
    },
  },
  'shape-across-records': {
    kind: 'dropped',
    severity: 'warning',
    text: 'This shape looks beyond one record, and a profile checks one at a time, so it is checked only where --shapes names its file too.',
  },
  'code-left-out': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} is none of the values that the profile takes there.',
    variants: {
      spelled: '{value} in {field} is not in {detail}, so it is kept only as a spelling. Give a value from there.',
    },
  },
  'not-in-code-list': {
    kind: 'violation',
    severity: 'warning',
    text: '{value} in {field} is not in {detail}. Give one of its values.',
  },
  'code-unconfirmed': {
    kind: 'violation',
    severity: 'warning',
    text: '{value} in {field} is not in {detail}. It is written, since it may have been added later. Check that it exists.',
  },
  'theme-inferred': {
    kind: 'inferred',
    severity: 'info',
    text: '{value} in {field} gives the EU theme "{detail}", by the alignment of ISO topics and INSPIRE themes with those.',
  },
  'import-unresolved': {
    kind: 'dropped',
    severity: 'warning',
    text: 'owl:imports names {value}, which is not a local file that can be read, so what it holds is left out. Save a copy and name it with {detail}.',
  },
} as const satisfies Record<string, Wording>;
