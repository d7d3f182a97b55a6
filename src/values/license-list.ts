// The licences that crosswalk knows: those of data/licenses.json, and every Creative Commons licence by its parts.
import { codeList, euCode, lookUp, nameKey } from './code-list.js';
import { memoised } from './memo.js';

export interface LicenseRow {
  iri: string;
  title: string;
  /** SPDX's identifier. */
  spdx?: string;
  /** CKAN's identifier. */
  ckan?: string;
  /** Its code in the EU's table of licences. */
  eu?: string;
  /** What its versions have in common. The one with no version has the shortest title. */
  family?: string;
  names?: string[];
  /** Other addresses of the same text. */
  addresses?: string[];
  /** How a sentence names it. */
  phrases?: string[];
}

export const licenses = codeList<LicenseRow>('licenses');

/** Only the identifier names the US government's label. The words "Public Domain" say nothing of whose work it is. */
const PUBLIC_DOMAIN = 'public-domain';

function titleKey(name: string): string {
  if (name === PUBLIC_DOMAIN) return name;
  const short = name.toLowerCase().replace('creative commons', 'cc');
  return nameKey(short.replace(/\b(?:the|licen[cs]e|version|international|universal)\b|\bv(?=\d)|\.0\b/g, ''));
}

function addressKey(iri: string): string {
  return iri
    .toLowerCase()
    .replace(/^https?:\/\/(?:www\.)?|[?#].*$/g, '')
    .replace(/\/(?:legalcode|deed)[.\w-]*\/?$|\/$|\.html$/g, '');
}

export const licenseByName = lookUp(licenses, (row) => [row.title, row.spdx, row.ckan, ...(row.names ?? [])], titleKey);

/** Whatever its scheme, `www.` and closing slash. */
export const licenseByIri = lookUp(
  licenses,
  ({ iri, spdx, addresses = [] }) => [iri, spdx && `spdx.org/licenses/${spdx}`, ...addresses],
  addressKey,
);

const byEuCode = lookUp(licenses, (row) => [row.eu]);

/**
 * @param elements As in `by-nc-sa`.
 * @param port A country's code, for the versions before 4.0.
 */
export function creativeCommons(elements: string, version?: string, port?: string): LicenseRow {
  const family = `CC ${elements.toUpperCase()}`;
  // Creative Commons has no address for a licence with no version. The Open Definition has one for two of them.
  if (version === undefined) return { title: family, iri: licenseByName(`cc-${elements}`)?.iri ?? '', family };
  const iri = `https://creativecommons.org/licenses/${elements}/${version}/${port ? `${port}/` : ''}`;
  return { title: `${family} ${version}${port ? ` ${port.toUpperCase()}` : ''}`, ...licenseByIri(iri), iri, family };
}

const CC_ADDRESSES = [
  /^(?:creativecommons\.org\/licenses|dcat-ap\.de\/def\/licenses)\/(?:cc-)?(by(?:-nc)?(?:-nd|-sa)?)(?:\/(\d\.\d)(?:\/([a-z]{2,3}))?|\/\*)?$/,
  /^opendefinition\.org\/licenses\/cc-(by(?:-sa)?)$/,
];

/** The licence at an address: its steward's, a translation's, or its entry in SPDX's or the EU's list. */
export function licenseAt(address: string): LicenseRow | undefined {
  const code = euCode('licence', address);
  const [, nc, other, major, minor, country] = /^CC_BY(NC)?(ND|SA)?(?:_(\d)_(\d)(?:_(\w\w))?)?$/.exec(code ?? '') ?? [];
  if (code?.startsWith('CC_BY')) {
    const elements = ['by', nc, other].filter(Boolean).join('-').toLowerCase();
    return creativeCommons(elements, major && `${major}.${minor}`, country?.toLowerCase());
  }
  const key = addressKey(address);
  const [, elements, version, port] = CC_ADDRESSES.map((pattern) => pattern.exec(key)).find(Boolean) ?? [];
  if (elements) return creativeCommons(elements, version, port);
  return code
    ? byEuCode(code)
    : licenseByIri(key.replace(/^(creativecommons\.org\/publicdomain\/\w+)(?:\/\*)?$/, '$1/1.0'));
}

/** The one IRI of the licence at an address, or '' where that is not certain. */
export const stewardIri = memoised((address) => {
  const row = licenseAt(address);
  // An address with no version is no other address with none: each may mean another version.
  if (row?.family?.startsWith('CC ') && !/\d/.test(row.title)) return licenseByIri(address)?.iri ?? '';
  // Version 1.0 had these two in the other order.
  return row?.iri.replace('/by-nc-nd/1.0/', '/by-nd-nc/1.0/') ?? '';
});

/** A steward's home page or list of licences, which is none of them. */
export function isLicenseIndex(address: string): boolean {
  return /^(?:creativecommons|opendatacommons|opendefinition|opensource|spdx|gnu)\.org(?:\/(?:licenses|about|choose|publicdomain|share-your-work)(?:\/(?:cclicenses|list))?)?$/.test(
    addressKey(address),
  );
}
