import type * as Jsonc from 'jsonc-parser';
import jsonc from '#generated/lazy/jsonc-parser.cjs';
import { CrosswalkError } from '../../findings/error.js';
import { Notes } from '../../findings/notes.js';
import { originAt, type Origin } from '../../findings/origin.js';
import { decodeUtf8, encodeUtf8 } from '../../graph/bytes.js';
import { refuseBrokenSyntax } from '../broken.js';
import { decode } from '../decode.js';
import { isJsonObject, type Json } from '../json-value.js';
import { overLimit, type Limits } from '../limits.js';
import { OutOfMemory } from '../memory.js';
import { positionIn } from '../position.js';
import { Slips } from '../slips.js';
import { describeLoss, firstFault } from './explain.js';
import { mend } from './mend.js';
import { closingQuote, JsonOrigin, JsonText } from './origin.js';
import type { JsonSpan } from './spans.js';

export interface ParsedJson {
  value: Json;
  origin: Origin;
}

/** Parses one span. Throws a `CrosswalkError` at the first fault, which names what is lost with it. */
export function parseSpan(span: JsonSpan, limits: Limits, notes: Notes): ParsedJson {
  const { text, encoding } = decode(span.bytes);
  const source = new JsonText(span, text);
  // In Shift JIS and its like, half a character can read as a backslash.
  const hint = encoding ? ' The text is not UTF-8, which can be the cause: name its encoding with --encoding.' : '';
  const parsed = parseSource(source, span, limits, notes, () => hint + describeLoss(text, span.gaps !== undefined));
  if (encoding) {
    const position = source.position(Math.max(0, text.search(/[^\0-\x7f]/)), span.path);
    notes.add('encoding', originAt(position), { detail: encoding });
  }
  return parsed;
}

/**
 * Parses a document that can't be cut into records, such as JSON-LD. Its slips are mended and noted.
 * @param admit Hears how many values there are before they are made, and may throw.
 */
export function parseJsonText(
  file: string,
  text: string,
  limits: Limits,
  notes: Notes,
  admit: (values: number) => void,
): ParsedJson {
  const parse = (whole: string): ParsedJson => {
    const size = measure(whole);
    admit(size.values);
    return parseSource(wholeText(file, whole), size, limits, notes);
  };
  try {
    return parse(text);
  } catch (error) {
    const mended =
      error instanceof CrosswalkError && !(error instanceof OutOfMemory) ? withoutSlips(file, text, notes) : text;
    if (mended === text) throw error;
    return parse(mended);
  }
}

/** Parses a small file whole, such as a frame. Nothing is mended. */
export function parseJsonFile(file: string, bytes: Uint8Array): ParsedJson {
  const { text } = decode(bytes);
  const source = wholeText(file, text);
  try {
    return { value: parseText(source), origin: new JsonOrigin(source) };
  } catch (error) {
    const notes = new Notes();
    withoutSlips(file, text, notes);
    refuseBrokenSyntax(notes.all);
    throw error;
  }
}

function withoutSlips(file: string, text: string, notes: Notes): string {
  const slips = new Slips();
  const mended = decodeUtf8(mend(encodeUtf8(text), { file }, slips));
  slips.noteIn(notes);
  return mended;
}

function wholeText(file: string, text: string): JsonText {
  const start = Math.max(0, text.search(/[^ \t\r\n]/));
  const place = positionIn(text, start, { file });
  return new JsonText({ ...place, bytes: new Uint8Array(), path: '' }, text.slice(start));
}

/** How deep a JSON text nests, how many keys it has, and about how many values. */
function measure(text: string): { depth: number; keys: number; values: number } {
  let [depth, level, keys, values] = [0, 0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') at = closingQuote(text, at);
    else if (character === '{' || character === '[') depth = Math.max(depth, ++level);
    else if (character === '}' || character === ']') level--;
    else if (character === ':') keys++;
    if (character === ',' || character === '{' || character === '[') values++;
  }
  return { depth, keys, values };
}

function parseSource(
  source: JsonText,
  { depth, keys }: Pick<JsonSpan, 'depth' | 'keys'>,
  limits: Limits,
  notes: Notes,
  afterword?: () => string,
): ParsedJson {
  const origin = new JsonOrigin(source);
  if (depth > limits.depth) throw overLimit('This record is nested deeper', 'depth', limits, origin.position());
  const value = parseText(source, afterword);
  if (countKeys(value) < keys) noteRepeatedKeys(source, origin, notes);
  return { value, origin };
}

/** @param afterword Gives what an error says after its cause. */
function parseText(source: JsonText, afterword = (): string => ''): Json {
  try {
    return JSON.parse(source.text) as Json;
  } catch {
    const { offset, reason } = firstFault(source.text) ?? { offset: 0, reason: 'This is not valid JSON.' };
    throw new CrosswalkError(reason + afterword(), source.position(offset, source.span.path));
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
