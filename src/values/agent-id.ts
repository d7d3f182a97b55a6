// The two registers whose identifiers name one agent for everyone: ORCID for persons, and ROR for organisations.

/** With its last character, which checks the others by ISO 7064's MOD 11-2. */
const ORCID = /(?<![\w-])(?:\d{4}-){3}\d{3}[\dX](?![\w-])/gi;
/** A number in Crockford's base 32, and two digits that check it by MOD 97-10. */
const ROR = /(?<![\w-])0[\da-hjkmnp-tv-z]{6}\d\d(?![\w-])/gi;
const BASE_32 = '0123456789abcdefghjkmnpqrstvwxyz';

function isOrcid(id: string): boolean {
  const sum = id
    .replaceAll('-', '')
    .split('')
    .slice(0, -1)
    .reduce((total, digit) => (total + Number(digit)) * 2, 0);
  return '0123456789X'[(12 - (sum % 11)) % 11] === id.at(-1);
}

function isRor(id: string): boolean {
  const number = id
    .split('')
    .slice(0, -2)
    .reduce((total, digit) => total * 32 + BASE_32.indexOf(digit), 0);
  return 98 - ((number * 100) % 97) === Number(id.slice(-2));
}

/** The IRIs of the ORCID iDs in a text. It must name the register, since an ISNI has the same form. */
export function orcidsIn(text: string): string[] {
  const ids = /orcid/i.test(text) ? (text.toUpperCase().match(ORCID) ?? []) : [];
  return ids.filter(isOrcid).map((id) => `https://orcid.org/${id}`);
}

/** The IRIs of the ROR IDs in a text that names the register. */
export function rorsIn(text: string): string[] {
  const ids = /\bror(?:id)?\b/i.test(text) ? (text.toLowerCase().match(ROR) ?? []) : [];
  return ids.filter(isRor).map((id) => `https://ror.org/${id}`);
}
