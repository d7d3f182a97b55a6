// A licence that a constraint is, or links to. One that a sentence names is found in the graph, for every format.
import { NO_VALUE, ofParts, type Parts } from '../../mapping/xml/converters.js';
import { exact, inferred, type Converter, type Parsed } from '../../values/converter.js';
import { parseLink } from '../../values/iri.js';
import { isLicenseIndex, licenseAt, licenseByName } from '../../values/license-list.js';
import { doubtsLicense, isOtherPage, licenseWording } from '../../values/license-wording.js';
import { license, type License } from '../../values/license.js';
import { memoised } from '../../values/memo.js';
import { isBareHost } from '../../values/link-kind.js';

/** INSPIRE's anchors name conditions and limitations, such as "no conditions apply", which are not licences. */
const NOT_A_LICENSE = /inspire\.ec\.europa\.eu\/(?:metadata-codelist|registry)|\/access-right\/|#accessLevel$/i;
const ADDRESS = /^https?:\/\/\S+$/i;
const LONGEST_NAME = 120;
const LICENSE_WORD =
  /li[cz]en[cstz]|terms of use|conditions? (?:of use|.{0,40}d.utilisation)|nutzungsbe|gebruiksvoorw|de uso|d.uso/i;
const ACCESS_WORD = /\bacc[eè]s|zugang|zugriff|toegang/i;

const known = memoised((text): Parsed<License> => {
  const row = ADDRESS.test(text) ? licenseAt(text) : text.length <= LONGEST_NAME ? licenseByName(text) : undefined;
  return row?.iri ? exact({ iri: row.iri }) : NO_VALUE;
});

function linked(text: string): Parsed<License> {
  const isPossible =
    ADDRESS.test(text) && !NOT_A_LICENSE.test(text) && !isLicenseIndex(text) && !isBareHost(text) && !isOtherPage(text);
  const link = isPossible ? parseLink(text) : undefined;
  return link?.ok ? exact({ iri: link.value }) : NO_VALUE;
}

/** Whether the words name one version of the licence whose page for all versions is linked. */
function addsVersion(name: string, address: string): boolean {
  const [named, linked] = [licenseByName(name), licenseAt(address)];
  return named?.family !== undefined && named.family === linked?.family && !/\d/.test(linked.title);
}

/** @param takes Whether a link that is not known is a licence, by its words. */
function licenseBy(takes: (name: string) => boolean): Converter<License> {
  const ofLink = ({ address: [address = ''] = [], name: [name = ''] = [] }: Parts): Parsed<License> => {
    if (doubtsLicense(name)) return NO_VALUE;
    const named = known(name);
    const found = (addsVersion(name, address) ? [named] : [known(address), named]).find(({ ok }) => ok);
    const parsed = found ?? (takes(name) && licenseWording(name).granted.length === 0 ? linked(address) : NO_VALUE);
    if (!parsed.ok) return NO_VALUE;
    // Words that say more than the licence's name are left for the statement of rights.
    const isSame = (named.ok && named.value.iri === parsed.value.iri) || licenseAt(address)?.family === name;
    const isOnlyName = name === address || isSame;
    const isGuess = !found && !LICENSE_WORD.test(`${name} ${address}`);
    const guess = isGuess && inferred(parsed.value, 'value-inferred', { detail: 'a link among its terms of use' });
    return { ...(guess || parsed), sources: isOnlyName ? [name, address] : [address] };
  };
  const parse = (text: string): Parsed<License> => (known(text).ok || !takes(text) ? known(text) : linked(text));
  return ofParts({ ...license, parse }, ofLink);
}

/** A text that is nothing but a known licence's name or address, or a link to one with the parts `address` and `name`. */
export const knownLicense = licenseBy(() => false);

/** As `knownLicense`, or any other address, unless its words are about access alone, or name another kind of page. */
export const licenseStatement = licenseBy(
  (name) => LICENSE_WORD.test(name) || !(ACCESS_WORD.test(name) || isOtherPage(name)),
);

/** As `knownLicense`, or any other address that is called a licence or terms of use. */
export const licenseLink = licenseBy((name) => LICENSE_WORD.test(name));

/** The one known licence that a longer text grants. */
export const licenseMention: Converter<License> = {
  ...license,
  parse(text) {
    const [only, second] = licenseWording(text).granted;
    return only?.iri && !second ? exact({ iri: only.iri }) : NO_VALUE;
  },
};
