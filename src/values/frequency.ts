import { dct } from '../graph/vocabulary.js';
import { codeList, euCode, euIri, lookUp } from './code-list.js';
import { exact, rejected, repaired, type Converter, type Parsed } from './converter.js';
import { spanOf } from './duration.js';
import { labelledNode } from './label.js';
import { memoised } from './memo.js';
import { anyForm, expecting, parseTerm, tidying } from './parsing.js';

/** How often. One with no duration is irregular, or whatever else its code says. */
export interface Frequency {
  /** In the EU's frequency table, when that has an exact one. */
  code?: string;
  /** ISO 8601, without the `R/`. */
  duration?: string;
}

export interface FrequencyRow extends Frequency {
  code: string;
  label: string;
  /** The name under http://purl.org/cld/freq/. */
  cld?: string;
  /** The letter in SDMX's code list. */
  sdmx?: string;
  words?: string[];
}

export const frequencies = codeList<FrequencyRow>('frequencies');

/** `P12M` and `P1Y` are one length. */
function lengthKey(duration: string): string {
  const span = spanOf(duration);
  return span ? `${span.months} ${span.seconds}` : '';
}

export const frequencyByCode = lookUp(frequencies, (row) => [row.code]);
const byLength = lookUp(frequencies, (row) => [row.duration], lengthKey);
const byWord = lookUp(frequencies, (row) => [row.label, row.cld, row.code, ...(row.words ?? [])]);
const bySdmx = lookUp(frequencies, (row) => [row.sdmx]);

export function frequencyOfDuration(duration: string): Frequency {
  return { code: byLength(duration)?.code, duration };
}

/** Newer EU codes name their length, as `15MIN` and `12HRS` do. */
function ofEuCode(code: string): Frequency | undefined {
  const [, count, unit] = /^(\d+)(MIN|HRS)$/.exec(code) ?? [];
  return unit ? { code, duration: `PT${count}${unit[0]}` } : (frequencyByCode(code) ?? byWord(code));
}

function ofIri(iri: string): Frequency | undefined {
  const code = euCode('frequency', iri);
  if (code) return ofEuCode(code);
  const [, cld, sdmx] =
    /^https?:\/\/purl\.org\/(?:cld\/freq\/(\w+)|linked-data\/sdmx\/2009\/code#freq-(\w))$/.exec(iri) ?? [];
  if (sdmx) return bySdmx(sdmx);
  const name =
    cld ?? /^https?:\/\/inspire\.ec\.europa\.eu\/metadata-codelist\/MaintenanceFrequency\w*\/(\w+)$/.exec(iri)?.[1];
  return name ? ofWords(name) : undefined;
}

function ofWords(text: string): Frequency | undefined {
  const words = text.toLowerCase().replace(/^updated /, '');
  const [, count = '1', unit] = /^every (?:(\d{1,4}) )?(year|month|week|day|hour|minute|second)s?$/.exec(words) ?? [];
  const duration = unit
    ? `P${/hour|minute|second/.test(unit) ? 'T' : ''}${count}${unit.charAt(0).toUpperCase()}`
    : undefined;
  return duration ? frequencyOfDuration(duration) : byWord(words);
}

function isRepeatingDuration(text: string): boolean {
  return text.startsWith('R/') && spanOf(text.slice(2)) !== undefined;
}

export const parseFrequency = memoised(
  tidying((text): Parsed<Frequency> => {
    if (text === 'irregular') return exact({ code: 'IRREG' });
    if (isRepeatingDuration(text)) return exact(frequencyOfDuration(text.slice(2)));
    const duration = text
      .toUpperCase()
      .replace(/^R\d*\/? ?/, '')
      .replace(',', '.');
    if (spanOf(duration)) return repaired(frequencyOfDuration(duration), 'frequency-form');
    const found = ofIri(text) ?? ofWords(text);
    if (!found) return rejected('frequency-syntax');
    return repaired({ code: found.code, duration: found.duration }, 'frequency-word');
  }),
);

/** The codes that give no interval, for which a list that lacks them has only "irregular". */
export const UNSCHEDULED: ReadonlySet<string> = new Set(['AS_NEEDED', 'NOT_PLANNED', 'UNKNOWN', 'OTHER']);

export function formatFrequency({ code, duration }: Frequency): Parsed<string> {
  if (duration) return exact(`R/${duration}`);
  return code === 'IRREG' ? exact('irregular') : repaired('irregular', 'frequency-inexact');
}

export const frequency: Converter<Frequency> = {
  parse: parseFrequency,
  toGraph: ({ code, duration }, graph) =>
    code
      ? graph.named(euIri('frequency', code)).addType(dct('Frequency'))
      : labelledNode(graph, dct('Frequency'), `R/${duration}`),
  fromGraph: (term) => anyForm(parseTerm(term, parseFrequency)),
  format: formatFrequency,
  accepts: (spelling) => spelling === 'irregular' || isRepeatingDuration(spelling),
};

/** For sources whose proper values are words or codes, as ISO 19115's are. */
export const frequencyWord = expecting(frequency, 'frequency-word');
