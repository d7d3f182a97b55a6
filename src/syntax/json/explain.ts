// `JSON.parse` is fast but doesn't say where a fault is, so another parser is loaded to explain one.
import type * as Jsonc from 'jsonc-parser';
import jsonc from '#generated/lazy/jsonc-parser.cjs';
import { excerpt } from '../../findings/notes.js';
import { findStray } from '../stray-characters.js';
import { outlineOf } from './outline.js';

const NO_COMMENTS = 'JSON has no comments';
const UNQUOTED = 'text must stand in double quotes, with a quote inside it written as \\"';
const SECOND_DOCUMENT = 'a second document starts here; merge the documents, or keep them apart';

const FAULTS: Record<string, string> = {
  PropertyNameExpected: 'a key in double quotes belongs here; look for a comma too many',
  ValueExpected: 'a value belongs here; look for a comma too many',
  ColonExpected: 'a colon belongs here',
  CommaExpected: 'a comma is missing, or a quote inside the text before is not written as \\"',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'a bracket before this point closes too much',
  InvalidCommentToken: NO_COMMENTS,
  UnexpectedEndOfComment: NO_COMMENTS,
  UnexpectedEndOfString: 'a text is not closed on its line; write a line break as \\n and a quote as \\"',
  InvalidEscapeCharacter: 'a backslash in this text must be written as \\\\',
  InvalidUnicode: 'a backslash in this text must be written as \\\\, unless "u" and four hexadecimal digits follow it',
  InvalidCharacter: 'this text holds a raw tab or control character; write a tab as \\t',
  InvalidNumberFormat: 'this is no number',
  UnexpectedEndOfNumber: 'this number is not complete',
};

/** What Python and JavaScript print where JSON has another word. */
const FOREIGN_WORDS = new Map([
  ...['NaN', 'Infinity', 'None', 'NULL', 'undefined'].map((word) => [word, 'null'] as const),
  ['True', 'true'],
  ['False', 'false'],
]);

export interface Fault {
  offset: number;
  /** A whole sentence. */
  reason: string;
  /** Whether nothing follows it, as when a text is cut off. */
  isAtEnd: boolean;
  isSecondDocument: boolean;
}

function causeOf(code: string, token: string, after: string): string {
  if (code === 'EndOfFileExpected' && /^(?:,\s*)?[{[]/.test(token + after)) return SECOND_DOCUMENT;
  if (code !== 'InvalidSymbol') return FAULTS[code] ?? UNQUOTED;
  if (FOREIGN_WORDS.has(token)) return `it has no ${token}; write ${FOREIGN_WORDS.get(token)}`;
  if (/^(?:#|<!--)/.test(token)) return NO_COMMENTS;
  // Further into a word, a curly quote is more likely an apostrophe.
  const stray = findStray(token);
  return stray && /^(?:true|false|null)?$/.test(token.slice(0, stray.offset)) ? stray.reason : UNQUOTED;
}

/** The first fault of a text. Undefined when it has none, or is nested too deeply to tell. */
export function firstFault(text: string): Fault | undefined {
  let fault: Fault | undefined;
  const onError: Jsonc.JSONVisitor['onError'] = (code, offset, length) => {
    const after = text.slice(offset + length).trim();
    const cause = causeOf(jsonc().printParseErrorCode(code), text.slice(offset, offset + length), after.slice(0, 1));
    const isAtEnd = after === '';
    fault = {
      offset,
      reason: `This is not valid JSON: ${cause}.`,
      isAtEnd,
      isSecondDocument: cause === SECOND_DOCUMENT,
    };
    // The parser has no other way to be stopped.
    throw new RangeError(cause);
  };
  try {
    jsonc().visit(text, { onError }, { disallowComments: true });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return fault;
}

/** The keys by which the JSON formats name a record, best first. */
const NAMING_KEYS = ['identifier', 'id', 'resource.id', '@id', 'name', 'title'];

/** A sentence, after a space, on what is lost with a broken record or with what stands around a list of records. */
export function describeLoss(text: string, isEnvelope: boolean): string {
  const outline = outlineOf(text);
  if (isEnvelope) {
    const keys = [...outline].filter(([path, value]) => /^[\w-]+$/.test(path) && value !== '[]').map(([path]) => path);
    const named = keys.length > 0 ? ` (${excerpt(keys.join(', '), 80)})` : '';
    return ` The records are read, but the catalog's own description is lost${named}.`;
  }
  const name = NAMING_KEYS.map((key) => outline.get(key)).find((value) => value && !/^(?:\{\}|\[\]|null)$/.test(value));
  return name === undefined ? '' : ` The record ${JSON.stringify(excerpt(name, 60))} is not read.`;
}
