import { dct } from '../graph/vocabulary.js';
import { euCode, euIri, nameKey } from './code-list.js';
import { exact, rejected, repaired, type Converter } from './converter.js';
import { memoised } from './memo.js';
import { anyForm, parseTerm, tidying } from './parsing.js';

const EU_CODES = { public: 'PUBLIC', 'restricted public': 'RESTRICTED', 'non-public': 'NON_PUBLIC' } as const;

export type AccessLevel = keyof typeof EU_CODES;

const NO_LIMITATIONS =
  /^https?:\/\/inspire\.ec\.europa\.eu\/metadata-codelist\/LimitationsOnPublicAccess\/noLimitations$/;

const LEVELS = new Map<string, AccessLevel>([
  ['public', 'public'],
  ['restrictedpublic', 'restricted public'],
  ['restricted', 'restricted public'],
  ['nonpublic', 'non-public'],
  ['notpublic', 'non-public'],
  ['private', 'non-public'],
]);

export const parseAccessLevel = memoised(
  tidying<AccessLevel>((text) => {
    const level = NO_LIMITATIONS.test(text) ? 'public' : LEVELS.get(nameKey(euCode('access-right', text) ?? text));
    if (!level) return rejected('access-level-unknown');
    return level === text ? exact(level) : repaired(level, 'access-level-form');
  }),
);

export const accessLevel: Converter<AccessLevel> = {
  parse: parseAccessLevel,
  toGraph: (level, graph) => graph.named(euIri('access-right', EU_CODES[level])).addType(dct('RightsStatement')),
  fromGraph: (term) => anyForm(parseTerm(term, parseAccessLevel)),
  format: exact,
};
