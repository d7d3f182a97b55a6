import { createRequire } from 'node:module';
import type * as Jsonc from 'jsonc-parser';
import { CrosswalkError } from '../../findings/error.js';
import type { Notes } from '../../findings/notes.js';
import { originAt, type Origin } from '../../findings/origin.js';
import { decode } from '../decode.js';
import { isJsonObject, type Json } from '../json-value.js';
import { overLimit, type Limits } from '../limits.js';
import { JsonOrigin, JsonText } from './origin.js';
import type { JsonSpan } from './spans.js';

/** `JSON.parse` is fast but doesn't say where a fault is, so this parser is loaded to explain one. */
function jsonc(): typeof Jsonc {
  return createRequire(import.meta.url)('jsonc-parser') as typeof Jsonc;
}

const FAULTS: Record<string, string> = {
  PropertyNameExpected: 'a key in double quotes belongs here; look for a comma too many',
  ValueExpected: 'a value belongs here; look for a comma too many',
  ColonExpected: 'a colon belongs here',
  CommaExpected: 'a comma is missing, or a quote inside the text before is not written as \\"',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'a bracket before this point closes too much',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfString: 'a text is not closed on its line; write a line break as \\n and a quote as \\"',
  InvalidEscapeCharacter: 'a backslash in this text must be written as \\\\',
  InvalidCharacter: 'this text holds a raw tab or control character; write a tab as \\t',
};

/** What Python and JavaScript print where JSON has another word. */
const FOREIGN_WORDS = new Map([
  ...['NaN', 'Infinity', 'None', 'NULL', 'undefined'].map((word) => [word, 'null'] as const),
  ['True', 'true'],
  ['False', 'false'],
]);

export interface ParsedJson {
  value: Json;
  origin: Origin;
}

/** Parses one span. Throws a `CrosswalkError` at the first fault. */
export function parseSpan(span: JsonSpan, limits: Limits, notes: Notes): ParsedJson {
  const { text, encoding } = decode(span.bytes);
  const source = new JsonText(span, text);
  const origin = new JsonOrigin(source);
  if (span.depth > limits.depth) throw overLimit('This record is nested deeper', 'depth', limits, origin.position());
  const value = parseText(source, encoding !== undefined);
  if (encoding) {
    const position = source.position(Math.max(0, text.search(/[^\0-\x7f]/)), span.path);
    notes.add('encoding', originAt(position), { detail: encoding });
  }
  if (countKeys(value) < span.keys) noteRepeatedKeys(source, origin, notes);
  return { value, origin };
}

/** Parses a small file whole, such as a frame. */
export function parseJsonFile(file: string, bytes: Uint8Array): ParsedJson {
  const source = new JsonText({ file, bytes, line: 1, column: 1, path: '' }, decode(bytes).text);
  return { value: parseText(source), origin: new JsonOrigin(source) };
}

/** @param isGuessed In Shift JIS and its like, half a character can read as a backslash. */
function parseText(source: JsonText, isGuessed = false): Json {
  try {
    return JSON.parse(source.text) as Json;
  } catch {
    const errors: Jsonc.ParseError[] = [];
    jsonc().parse(source.text, errors, { disallowComments: true });
    const [first] = errors;
    const word = first && source.text.substr(first.offset, first.length);
    const meant = word && FOREIGN_WORDS.get(word);
    const fault = meant
      ? `it has no ${word}; write ${meant}`
      : first && FAULTS[jsonc().printParseErrorCode(first.error)];
    const hint = isGuessed ? ' The text is not UTF-8, which can be the cause: name its encoding with --encoding.' : '';
    throw new CrosswalkError(
      `This is not valid JSON: ${fault ?? 'text must stand in double quotes, with a quote inside it written as \\"'}.${hint}`,
      source.position(first?.offset ?? 0, source.span.path),
    );
  }
}

function countKeys(value: Json | undefined): number {
  let count = 0;
  if (Array.isArray(value)) for (const item of value) count += countKeys(item);
  else if (isJsonObject(value)) for (const key in value) count += 1 + countKeys(value[key]);
  return count;
}

/** `JSON.parse` keeps the last of two members with one key, and says nothing. */
function noteRepeatedKeys(source: JsonText, root: JsonOrigin, notes: Notes): void {
  const visit = (node: Jsonc.Node, origin: JsonOrigin): void => {
    if (node.type === 'array') node.children?.forEach((item, index) => visit(item, origin.child(index)));
    if (node.type !== 'object') return;
    const earlier = new Map<string, Jsonc.Node>();
    for (const member of node.children ?? []) {
      const [name, value] = member.children as [Jsonc.Node, Jsonc.Node];
      const key = String(name.value);
      const lost = earlier.get(key);
      if (lost) {
        const text = lost.type === 'string' ? String(lost.value) : source.text.substr(lost.offset, lost.length);
        notes.add('repeated-key', origin.child(key), { value: text });
      }
      earlier.set(key, value);
    }
    for (const [key, value] of earlier) visit(value, origin.child(key));
  };
  const tree = jsonc().parseTree(source.text);
  if (tree) visit(tree, root);
}
