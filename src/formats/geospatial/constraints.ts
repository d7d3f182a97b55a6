import { text as literal } from '../../graph/literal.js';
import { dct, PREFIXES } from '../../graph/vocabulary.js';
import { NO_VALUE, ofParts } from '../../mapping/xml/converters.js';
import { accessLevel, type AccessLevel } from '../../values/access-level.js';
import { exact, repaired, type Converter } from '../../values/converter.js';
import { parseLink } from '../../values/iri.js';
import { labelledNode } from '../../values/label.js';
import { license, licenseByIri, licenseByName, type License } from '../../values/license.js';
import { memoised } from '../../values/memo.js';
import { rights } from '../../values/rights.js';

const PEOPLE = '(?:users|staff|students|faculty|members|affiliates|employees|personnel|subscribers|licensees?)';

const RESTRICTING = new RegExp(
  [
    String.raw`^(?:restricted\b|confidential$)`,
    String.raw`\b(?:access|availability|distribution)\b(?:(?!\b(?:use|but)\b)[^.]){0,60}\b(?:is|are) (?:restricted|limited)\b`,
    String.raw`\b(?:data(?: ?sets?)?|files?|layers?) (?:is|are) (?:restricted|confidential)\b`,
    String.raw`\b(?:access|availability) (?:restricted|limited)\b`,
    String.raw`\b(?:restricted|limited) (?:public )?access\b`,
    String.raw`\brestricted to\b[^.]{0,60}\b${PEOPLE}\b`,
    String.raw`\baccess only\b`,
    String.raw`\b(?:internal|official|staff|campus|government|agency) use only\b`,
    String.raw`\b${PEOPLE} only\b`,
    String.raw`\b(?:granted|available|accessible) to\b[^.]{0,60}\bonly$`,
    String.raw`\bonly\b[^.]{0,60}\b(?:may|can) (?:access|download)\b`,
    String.raw`\b(?:available|accessible|granted) only (?:to|by|on|with)\b`,
    String.raw`\bonly (?:available|accessible) (?:to|by|on campus)\b`,
    String.raw`\bnot (?:publicly (?:available|accessible)|(?:available|open) to the (?:general )?public|for public)\b`,
  ].join('|'),
  'i',
);

const DENIAL = /\b(?:no|not|none|never|without|if|unless)\b/i;

/** A form's label with its answer: `Restricted: no`. */
const DENIED_LABEL = /:\s*(?:no|none|false)\.?$/gim;

/** The sentences that say, in so many words, that not everyone may have the data. "No restricted access" does not. */
function restrictingSentences(text: string): string[] {
  return text
    .replace(DENIED_LABEL, ' (denied)')
    .split(/[.;:](?:\s|$)|\n\n/)
    .map((sentence) => sentence.replace(/\s+/g, ' ').trim())
    .filter((sentence) => {
      const found = RESTRICTING.exec(sentence);
      return found !== null && !DENIAL.test(sentence.slice(0, found.index)) && !sentence.includes('(denied)');
    });
}

const isRestriction = memoised((text) => restrictingSentences(text).length > 0);
const ABOUT_ACCESS = /\b(?:access|accessible|available)\b/i;
const isRestrictionOfAccess = memoised(
  (text) => ABOUT_ACCESS.test(text) && restrictingSentences(text).some((one) => ABOUT_ACCESS.test(one)),
);

/** The access level that a text of constraints gives, if it restricts access. */
export const restriction: Converter<AccessLevel> = {
  ...accessLevel,
  parse: (text) => (isRestriction(text) ? repaired('restricted public', 'access-restricted') : NO_VALUE),
  // The finding is not to suggest the level as a better wording of the text.
  format: () => NO_VALUE,
};

/** As `restriction`, for a limitation on use. It counts only where it speaks of access itself. */
export const restrictionInUse: Converter<AccessLevel> = {
  ...restriction,
  parse: (text) => (isRestrictionOfAccess(text) ? restriction.parse(text) : NO_VALUE),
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

/** INSPIRE's anchors name conditions and limitations, such as "no conditions apply", which are not licences. */
const NOT_A_LICENSE = /inspire\.ec\.europa\.eu\/(?:metadata-codelist|registry)|#accessLevel$/i;
const LONGEST_NAME = 120;

const licenseAlone: Converter<License> = {
  ...license,
  parse: memoised((text) => {
    const known = text.length <= LONGEST_NAME ? licenseByName(text) : undefined;
    if (known) return exact({ iri: known.iri });
    const link = /^https?:\/\/\S+$/i.test(text) && !NOT_A_LICENSE.test(text) ? parseLink(text) : undefined;
    return link?.ok ? exact({ iri: link.value }) : NO_VALUE;
  }),
};

/** A text that is nothing but a licence: its address, or a name that is known. The part `address` is an anchor's. */
export const licenseStatement = ofParts(licenseAlone, ({ address }) => licenseAlone.parse(address?.[0] ?? ''));

/** The one known licence whose address stands in a longer text. */
export const licenseMention: Converter<License> = {
  ...license,
  parse(text) {
    const addresses = text.match(/https?:\/\/[^\s"'<>()[\]]{1,200}/g) ?? [];
    const known = new Set(addresses.flatMap((one) => licenseByIri(one.replace(/[.,;]$/, ''))?.iri ?? []));
    return known.size === 1 ? exact({ iri: [...known][0] }) : NO_VALUE;
  },
};
