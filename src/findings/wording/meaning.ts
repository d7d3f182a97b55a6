import type { Wording } from './entry.js';

/** Findings about access and licences, and the guesses that a source leaves to its reader. */
export const MEANING_WORDING = {
  'not-public': {
    kind: 'dropped',
    severity: 'info',
    text: 'The record is not public, and is left out.',
    variants: {
      unclear: 'The record has an access level that is not understood, so it is taken as not public, and left out.',
      key: '{field} says {value}, so the record is taken as not public, and left out.',
      copy: 'Another description of this record marks it as not public, so this one is left out too.',
    },
  },
  'part-withheld': {
    kind: 'dropped',
    severity: 'info',
    text: '{field} holds or leads to something that is not public. Its description is left out.',
  },
  'own-key-dropped': {
    kind: 'dropped',
    severity: 'info',
    text: '{field} names no field, and is left out. To publish it, add --own-keys keep.',
  },
  'record-deleted': {
    kind: 'dropped',
    severity: 'info',
    text: 'The repository marks the record {value} as deleted, so it is skipped.',
  },
  'access-marks-differ': {
    kind: 'dropped',
    severity: 'warning',
    text: '{field} is read as {value}, and another mark as "{detail}". The stricter counts. Make them agree.',
  },
  'access-from-wording': {
    kind: 'inferred',
    severity: 'info',
    text: '{field} says {value}, so the access level is "{detail}".',
  },
  'access-restated': {
    kind: 'inferred',
    severity: 'warning',
    text: '{field} says {value}, and --plain leaves it out, so the access level is written as "{detail}".',
    variants: {
      profile: '{field} says {value}, which the profile has no place for, so pod:accessLevel is written as "{detail}".',
    },
  },
  'access-restricted': {
    kind: 'inferred',
    severity: 'warning',
    text: '{field} says {value}, so the access level is "restricted public". Reword it if anyone may have the data.',
  },
  'access-unclear': {
    kind: 'violation',
    severity: 'warning',
    text: '{field} says {value}, which leaves open whether anyone may have the data, so no access level is taken from it. Write "None", or who may.',
    variants: {
      level:
        '{field} says {value}, which is no known access level, so the record is withheld from public output. Write public, restricted public or non-public.',
    },
  },
  'license-from-wording': {
    kind: 'inferred',
    severity: 'info',
    text: '{field} says {value}, so the licence is {detail}.',
  },
  'license-unclear': {
    kind: 'violation',
    severity: 'warning',
    text: '{field} says {value}, which names {detail} but does not put all the data under it, so no licence is taken from it.',
    variants: {
      several: '{field} says {value}. The record names several licences ({detail}), so none is taken. State one.',
      other: '{field} says {value}, which is another licence than the one that the record states, {detail}.',
    },
  },
  'link-kind-inferred': {
    kind: 'inferred',
    severity: 'info',
    text: '{value} is taken for {detail}.',
  },
  'access-url-from-service': {
    kind: 'inferred',
    severity: 'info',
    text: '{field} has no link of its own, so the endpoint of its service, {value}, is its access URL.',
  },
  'agent-kind-inferred': {
    kind: 'inferred',
    severity: 'info',
    text: '{value} in {field} is taken for {detail}.',
  },
  'name-from-parts': {
    kind: 'inferred',
    severity: 'info',
    text: 'The agent has its name only in parts, such as {field}, so it is a person called {value}.',
  },
  'creator-from-publisher': {
    kind: 'inferred',
    severity: 'info',
    text: 'The record names no creator, so its publisher, {value}, stands as the creator.',
  },
  'contact-name-borrowed': {
    kind: 'inferred',
    severity: 'info',
    text: "{field} has an address but no name, so it takes {value} from the record's other contact.",
  },
  'record-date-used': {
    kind: 'inferred',
    severity: 'info',
    text: 'The record does not say when the data last changed, so {value} in {field} stands for that.',
  },
  'frequency-approximated': {
    kind: 'defaulted',
    severity: 'info',
    text: '{field} means {value}, for which the DCAT-US crosswalk has "{detail}".',
  },
  'value-inferred': {
    kind: 'inferred',
    severity: 'info',
    text: 'The record does not state its {field}, so {value} is taken from {detail}.',
  },
  'identifier-qualified': {
    kind: 'inferred',
    severity: 'info',
    text: 'The title is the identifier, and the record at {detail} has the same, so this one is {value}.',
  },
  'dialect-inferred': {
    kind: 'inferred',
    severity: 'info',
    text: 'This data.json does not name its dialect. By its keys, {value} is a guess{detail}. Name the format with --from.',
  },
} as const satisfies Record<string, Wording>;
