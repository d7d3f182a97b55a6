import type { Wording } from './entry.js';

/** Findings about XML sources and targets. */
export const XML_WORDING = {
  'reference-not-followed': {
    kind: 'dropped',
    severity: 'warning',
    text: '{field} only points to {value}, which is not in this record, and nothing is ever fetched. Export the record with its references resolved.',
  },
  'answer-continues': {
    kind: 'dropped',
    severity: 'info',
    text: "This is one page of a server's answer, and more records follow it. Give the other pages too, if you have not.",
  },
  'read-in-part': {
    kind: 'dropped',
    severity: 'info',
    text: 'No rule of the mapping reads this {field}: {detail}.',
    variants: {
      notHere:
        'This {field} is not read: {detail}. The mapping takes such values only elsewhere, or when a better one is lacking.',
    },
  },
  'translation-differs': {
    kind: 'dropped',
    severity: 'warning',
    text: '{field} has two texts in the language {detail}, and {value} is the one left out. Make them the same.',
  },
  'locale-unknown': {
    kind: 'repaired',
    severity: 'warning',
    text: '{field} has a text in the locale {value}, which names no language. Declare it in a PT_Locale.',
  },
  'date-zeros': {
    kind: 'repaired',
    severity: 'info',
    text: '{value} in {field} has zeros for an unknown month or day. Leave them off.',
  },
  'box-incomplete': {
    kind: 'dropped',
    severity: 'warning',
    text: '{field} needs four numbers, its west, south, east and north, but has {value}.',
  },
  'box-around-the-world': {
    kind: 'violation',
    severity: 'warning',
    text: '{value} in {field} has its west a little east of its east, so it goes nearly around the world. Are they swapped?',
  },
} as const satisfies Record<string, Wording>;
