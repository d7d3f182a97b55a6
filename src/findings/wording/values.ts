import type { Wording } from './entry.js';

/** Findings about single values: dates, links and codes. */
export const VALUE_WORDING = {
  'outer-spaces': { kind: 'repaired', severity: 'info', text: '{field} has spaces or line breaks around its value.' },
  placeholder: {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} only says that there is no value. Give a real one, or leave the field out.',
  },
  'node-without-value': {
    kind: 'dropped',
    severity: 'warning',
    text: '{field} is a node with no value or label that can be read. Give it an IRI or an rdfs:label.',
  },
  'boolean-form': { kind: 'repaired', severity: 'info', text: '{value} in {field} should be true or false.' },
  'boolean-syntax': { kind: 'dropped', severity: 'warning', text: '{value} in {field} is neither true nor false.' },
  'number-form': {
    kind: 'repaired',
    severity: 'info',
    text: '{value} in {field} should be a number without separators.',
  },
  'number-syntax': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} is not a number such as 30 or 0.5, with no unit.',
  },
  'integer-syntax': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} is not a whole number of 0 or more, such as 1024, with no unit.',
  },
  'duration-syntax': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} is not an ISO 8601 duration such as P1D (a day) or PT15M (15 minutes).',
  },
  'date-syntax': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} is not a date such as 2021-03-04, 2021-03 or 2021.',
  },
  'date-impossible': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} names a day or time that does not exist. Dates run year, month, day: 2021-03-24.',
  },
  'date-ambiguous': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} could have the day or the month first. Use year, month, day: 2021-03-24.',
  },
  'date-year-9999': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} is a stand-in, not a real date. Give the date, or leave the field out.',
  },
  'date-is-frequency': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} says how often, but a date is wanted, such as 2021-03-04, 2021-03 or 2021.',
  },
  'date-before-year-one': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} is before the year 1, and only the years 0001 to 9998 can be used here.',
  },
  'date-not-iso': {
    kind: 'repaired',
    severity: 'warning',
    text: '{value} in {field} is not in ISO 8601 form: year, month, day.',
  },
  'date-near-iso': { kind: 'repaired', severity: 'info', text: '{value} in {field} is not quite in ISO 8601 form.' },
  'date-doubtful': {
    kind: 'repaired',
    severity: 'warning',
    text: '{value} in {field} is a week or a day of the year, which few readers expect. A calendar date is safer.',
  },
  'period-syntax': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} is not a period: two dates with a slash between them, such as 2019-04-01/2020-03-31.',
  },
  'period-not-iso': {
    kind: 'repaired',
    severity: 'warning',
    text: '{value} in {field} is not an ISO 8601 period such as 2019-04-01/2020-03-31.',
  },
  'period-single-date': {
    kind: 'repaired',
    severity: 'warning',
    text: '{value} in {field} is one date, but a period has a start and an end.',
  },
  'period-reversed': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} ends before it starts. The earlier date comes first.',
  },
  'period-year-9999': {
    kind: 'repaired',
    severity: 'warning',
    text: '{value} in {field} uses the year 9999 for an open end. Give the real date, or none.',
  },
  'period-open-ended': {
    kind: 'dropped',
    severity: 'warning',
    text: '{field} has an open start or end, but both dates are needed here, as in 2011/2020.',
  },
  'period-precision': {
    kind: 'repaired',
    severity: 'info',
    text: '{field} has a start less precise than its end, which the DCAT-US 1.1 schema refuses.',
  },
  'frequency-syntax': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} is not a frequency such as R/P1Y (yearly), R/P1W (weekly) or irregular.',
  },
  'frequency-form': {
    kind: 'repaired',
    severity: 'warning',
    text: '{value} in {field} is not quite an ISO 8601 repeating duration.',
  },
  'frequency-word': {
    kind: 'repaired',
    severity: 'warning',
    text: '{value} in {field} should be an ISO 8601 repeating duration, or irregular.',
  },
  'frequency-inexact': {
    kind: 'repaired',
    severity: 'info',
    text: '{field} has no fixed interval, and the only word for that here is irregular.',
  },
  'language-unknown': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} is not a known language. A tag has the language first, then any region: en, es-MX.',
  },
  'language-not-tag': {
    kind: 'repaired',
    severity: 'warning',
    text: '{value} in {field} should be a BCP 47 language tag.',
  },
  'link-encoded': {
    kind: 'repaired',
    severity: 'warning',
    text: '{value} in {field} has spaces or other characters that a URL must percent-encode.',
  },
  'link-not-ascii': {
    kind: 'repaired',
    severity: 'info',
    text: '{value} in {field} has characters outside ASCII, which a URI must encode.',
  },
  'link-not-absolute': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} is not a full URL such as https://example.org/data.csv.',
  },
  'link-host': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} has no sound host name. A URL begins like https://example.org/.',
  },
  'link-scheme': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} holds a script or inline data. Give an address such as https://example.org/data.csv.',
  },
  'link-several': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} holds more than one URL. Give each as a value of its own.',
  },
  'email-syntax': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} is not an e-mail address such as data@example.org.',
  },
  'email-no-mailto': { kind: 'repaired', severity: 'info', text: '{value} in {field} should begin with mailto:.' },
  'email-form': {
    kind: 'repaired',
    severity: 'warning',
    text: '{value} in {field} should hold one e-mail address and nothing else.',
  },
  'email-characters': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} has a character, such as an accent, % or /, that DCAT-US 1.1 refuses in an address. Give another.',
  },
  'access-level-unknown': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} is not one of public, restricted public and non-public.',
  },
  'access-level-form': {
    kind: 'repaired',
    severity: 'warning',
    text: '{value} in {field} should be exactly public, restricted public or non-public.',
  },
  'license-name': {
    kind: 'repaired',
    severity: 'info',
    text: '{value} in {field} names a licence, but its URL is wanted.',
  },
  'license-is-text': {
    kind: 'repaired',
    severity: 'warning',
    text: '{field} holds HTML or prose, which is a statement of rights. A licence is a URL such as https://creativecommons.org/licenses/by/4.0/.',
  },
  'license-not-link': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} is not a licence with a known URL. Give one, such as https://creativecommons.org/licenses/by/4.0/.',
  },
  'media-type-name': { kind: 'repaired', severity: 'warning', text: '{value} in {field} should be a media type.' },
  'media-type-parameters': {
    kind: 'repaired',
    severity: 'info',
    text: '{value} in {field} has parameters, but only the type and subtype are wanted.',
  },
  'media-type-is-format': {
    kind: 'repaired',
    severity: 'warning',
    text: '{value} in {field} is not a media type such as text/csv. The name of a format belongs in the format field.',
  },
  'media-type-syntax': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} is not a plain media type such as text/csv or application/geo+json.',
  },
  'theme-as-label': {
    kind: 'repaired',
    severity: 'info',
    text: '{field} is written as its label, without its IRI {value}.',
  },
} as const satisfies Record<string, Wording>;
