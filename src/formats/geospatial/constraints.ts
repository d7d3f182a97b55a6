// The access level that ISO's and FGDC's constraints give. They are about the data, so wording never closes a description.
import { text as literal } from '../../graph/literal.js';
import { dct, PREFIXES } from '../../graph/vocabulary.js';
import { NO_VALUE, ofParts, type Parts } from '../../mapping/xml/converters.js';
import { accessLevel, parseAccessLevel, parseAccessMark, type AccessLevel } from '../../values/access-level.js';
import {
  accessWording,
  accessWordingInUse,
  firmlyRestrictsInUse,
  type AccessWording,
} from '../../values/access-wording.js';
import { exact, inferred, rejected, type Converter, type Parsed } from '../../values/converter.js';
import { labelledNode } from '../../values/label.js';
import { licenseAt } from '../../values/license-list.js';
import { licenseWording } from '../../values/license-wording.js';
import { rights } from '../../values/rights.js';
import { findSwissTerms } from '../../values/swiss-terms.js';

// A finding is not to suggest the level as a better wording of the text.
const fromWording: Converter<AccessLevel> = { ...accessLevel, format: () => NO_VALUE };

/** The codes that say who owns the data, or point to a text, and nothing of who may have it. */
const NO_MARK =
  /^(?:copyright|patent(?:Pending)?|trademark|licen[cs]e|intellectualPropertyRights|other ?(?:Restrictions?|Constraints)?)$/i;
const OPEN_CODE = /^(?:unrestricted|licenceUnrestricted)$/i;
const NO_CONDITIONS = /\/ConditionsApplyingToAccessAndUse\/noConditionsApply$/;
/** data.gov's advice for ISO records. */
const LEVEL_LABEL = /^access ?level:\s*/i;
const UNCLASSIFIED =
  /^(?:un|not |non-?)classified\b(?!.*\b(?:FOUO|CUI|official|sensitive|controlled))|^(?:none|(?:un)?official)\.?$/i;

function wordingOf(text: string): AccessWording {
  const mark = parseAccessMark(text);
  return mark.ok ? (mark.value === 'public' ? 'open' : 'restricted') : accessWording(text);
}

const isRestriction = (text: string): boolean => wordingOf(text) === 'restricted';
const restricts = (text: string): Parsed<AccessLevel> =>
  inferred('restricted public', 'access-restricted', { sources: [text] });

function levelOfConstraints({
  code = [],
  link = [],
  text = [],
  linked = [],
  limitation = [],
}: Parts): Parsed<AccessLevel> {
  const codes = code.filter((one) => !NO_MARK.test(one));
  const named = (level: AccessLevel): Parsed<AccessLevel> | undefined => {
    const source = [...link, ...text, ...limitation].find((one) => {
      const parsed = parseAccessLevel(one.replace(LEVEL_LABEL, ''));
      return parsed.ok && parsed.value === level;
    });
    return source === undefined ? undefined : { ...exact(level), sources: [source] };
  };
  const closing = codes.find((one) => !OPEN_CODE.test(one) && wordingOf(one) !== 'open');
  if (closing !== undefined) return { ...rejected('access-level-unknown'), sources: [closing] };
  const limited = named('non-public') ?? named('restricted public');
  if (limited) return limited;
  const open = named('public') ?? (codes.length > 0 ? { ...exact('public' as const), sources: codes } : undefined);
  const restriction =
    text.find(isRestriction) ??
    limitation.find((one) => (open ? firmlyRestrictsInUse(one) : accessWordingInUse(one) === 'restricted'));
  if (restriction !== undefined) return restricts(restriction);
  if (open) return open;
  const isLicense = (one: string): boolean =>
    licenseWording(one).granted.length > 0 ||
    findSwissTerms(one) !== undefined ||
    (linked.includes(one) && link.some(licenseAt));
  const unclear = text.find((one) => wordingOf(one) === 'unclear' && !isLicense(one));
  if (unclear !== undefined) return { ...rejected('access-unclear'), sources: [unclear] };
  const opening =
    text.find((one) => wordingOf(one) === 'open') ??
    limitation.find((one) => accessWordingInUse(one) === 'open') ??
    link.find((one) => NO_CONDITIONS.test(one));
  return opening === undefined
    ? NO_VALUE
    : inferred('public', 'access-from-wording', { sources: [opening], detail: 'public' });
}

/**
 * The strictest level that a record's constraints give. It takes the parts `code`, `link` (of anchors), `text` (about
 * access), `linked` (those texts that are links) and `limitation` (on use).
 */
export const accessConstraints = ofParts(fromWording, levelOfConstraints);

/** A security classification. Any but "unclassified" closes the description too. */
export const classification: Converter<AccessLevel> = {
  ...fromWording,
  parse(text) {
    if (UNCLASSIFIED.test(text) || wordingOf(text) === 'open') return NO_VALUE;
    return isRestriction(text) ? exact('non-public') : rejected('access-level-unknown');
  },
};

/** The access level that one text of constraints gives, if it restricts access. */
export const restriction: Converter<AccessLevel> = {
  ...fromWording,
  parse: (text) => (isRestriction(text) ? restricts(text) : NO_VALUE),
};

/** As `restriction`, for a limitation on use. It counts only where it speaks of access itself. */
export const restrictionInUse: Converter<AccessLevel> = {
  ...fromWording,
  parse: (text) => (accessWordingInUse(text) === 'restricted' ? restricts(text) : NO_VALUE),
};

/** The text that restricts access, as the statement of rights that explains the level. */
export const accessStatement: Converter<string> = {
  ...rights,
  parse: (text) => (isRestriction(text) ? exact(text) : NO_VALUE),
  toGraph(text, graph) {
    const node = labelledNode(graph, dct('RightsStatement'), text);
    node.add(`${PREFIXES.dc}type`, literal('access'));
    return node;
  },
};
