import type { Value } from '../graph/graph.js';
import { vcard } from '../graph/vocabulary.js';
import { exact, rejected, repaired, type Converter, type Parsed } from './converter.js';
import { percentEncode, safeIri } from './iri.js';
import { memoised } from './memo.js';
import { anyForm, expecting, parseTerm, tidying } from './parsing.js';

const ADDRESS = /^[\p{L}\p{M}\p{N}.!#$%&'*+/=?^_`{|}~-]+@[\p{L}\p{M}\p{N}_-]+(?:\.[\p{L}\p{M}\p{N}_-]+)+$/u;
/** The 1.1 schema allows fewer characters before the @ than mail does. */
const DCAT_US_ADDRESS = /^[\w.~!$&'*+=-]+@[\w.-]+$/;
const LONGEST = 500;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A stray % is a character of the address.
    return text;
  }
}

/** Gives the bare address. */
export const parseEmail = memoised(
  tidying<string>((text) => {
    if (text.length > LONGEST) return rejected('email-syntax');
    const inner = /^[^<>@]*<([^<>]+)>$/.exec(text)?.[1] ?? text;
    const [, target, headers] = /^(?:mailto: *)+([^?]*)(\?.*)?$/i.exec(inner) ?? [];
    const address = target === undefined ? inner : decoded(target);
    if (!ADDRESS.test(address)) return rejected('email-syntax');
    if (text === address) return repaired(address, 'email-no-mailto');
    return text === `mailto:${target}` && !headers ? exact(address) : repaired(address, 'email-form');
  }),
);

/** Several addresses, when every piece is one. */
export function splitEmails(text: string): string[] {
  if (text.indexOf('@') === text.lastIndexOf('@')) return [text];
  for (const separator of [/[;,]/, /[\s;,]+/]) {
    const pieces = text.split(separator).map((piece) => piece.trim());
    const addresses = pieces.filter((piece) => piece !== '' && !/^(?:and|or|\/|\|)$/.test(piece));
    if (addresses.every((piece) => parseEmail(piece).ok)) return addresses;
  }
  return [text];
}

export function mailtoIri(address: string): string {
  return safeIri(`mailto:${address.replace(/[%#?/]/g, percentEncode)}`);
}

function fromGraph(term: Value): Parsed<string> {
  const value = term.termType === 'Literal' ? term : (term.first(vcard('hasValue')) ?? term);
  return anyForm(parseTerm(value, parseEmail));
}

/** DCAT-US 1.1, with `mailto:`. */
export const email: Converter<string> = {
  parse: parseEmail,
  split: splitEmails,
  toGraph: (address, graph) => graph.named(mailtoIri(address)),
  fromGraph,
  format: (address) => (DCAT_US_ADDRESS.test(address) ? exact(`mailto:${address}`) : rejected('email-characters')),
};

export const emailAddress: Converter<string> = { ...expecting(email, 'email-no-mailto'), format: exact };
