import type { Wording } from './entry.js';

/** Findings about the Swiss and library formats. */
export const LIBRARY_WORDING = {
  'box-projection-unknown': {
    kind: 'dropped',
    severity: 'warning',
    text: 'The box in {field} names no projection that crosswalk knows, so it has no form in degrees. Give an EPSG name or code, such as projection=EPSG:2263, or limits in degrees with units=deg.',
  },
  'box-outside-projection': {
    kind: 'dropped',
    severity: 'warning',
    text: 'The limits of the box in {field} are not a box in the projection that it names. Check the limits, the units and the projection.',
  },
  'box-limits': {
    kind: 'dropped',
    severity: 'warning',
    text: 'The box in {field} needs a plain number for each of northlimit, eastlimit, southlimit and westlimit.',
  },
  'box-units': {
    kind: 'dropped',
    severity: 'warning',
    text: 'The units of the box in {field} are not deg, m, km or ft, so it has no form in degrees.',
  },
  'date-cut-to-month': {
    kind: 'repaired',
    severity: 'info',
    text: '{value} in {field} names a day, but the Dublin Core profile takes only the year and the month.',
  },
  'period-widened-to-years': {
    kind: 'repaired',
    severity: 'info',
    text: '{field} starts or ends within a year, but the Dublin Core profile has ranges of whole years only: {value}.',
  },
  'license-name-differs': {
    kind: 'violation',
    severity: 'warning',
    text: '{value} in {field} is not the licence at {detail}. Correct the name or the link.',
  },
  'term-respelled': {
    kind: 'repaired',
    severity: 'info',
    text: '{value} in {field} is read as a term that the Dublin Core profile spells otherwise.',
  },
  'frequency-no-term': {
    kind: 'dropped',
    severity: 'warning',
    text: "{value} in {field} is not in Dublin Core's list of frequencies.",
  },
  'swiss-terms-several': {
    kind: 'dropped',
    severity: 'warning',
    text: '{value} in {field} stands beside the terms of use of opendata.swiss, and there is room only for those.',
  },
  'swiss-theme-unknown': {
    kind: 'dropped',
    severity: 'info',
    text: '{value} in {field} is not an ISO topic category or a theme that opendata.swiss has a category for.',
  },
  'swiss-issued-from-modified': {
    kind: 'repaired',
    severity: 'info',
    text: 'Each distribution needs a date of publication, and the record has none; the date of its last change, {value}, serves.',
  },
  'swiss-see-also': {
    kind: 'dropped',
    severity: 'info',
    text: '{field} names the related dataset {value}, but DCAT-AP CH 2 can link to one only by its URL.',
  },
} as const satisfies Record<string, Wording>;
