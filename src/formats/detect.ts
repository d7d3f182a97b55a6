import { CrosswalkError } from '../findings/error.js';
import { excerpt } from '../findings/notes.js';
import { decode } from '../syntax/decode.js';
import { firstFault } from '../syntax/json/explain.js';
import { jsonHead } from '../syntax/json/mend.js';
import { outlineOf } from '../syntax/json/outline.js';
import { positionIn } from '../syntax/position.js';
import { withoutLeadingSpace } from '../syntax/stray-characters.js';
import type { Clues } from './format.js';

const ONLY_JSON_LD = 'This page describes a dataset in microdata or RDFa. Only JSON-LD is read from pages.';

/** Content that is already in memory comes whole as its head, and as text it might not fit the heap. */
const LONGEST_HEAD = 1024 * 1024;

export function cluesOf(name: string, bytes: Uint8Array, encoding?: string): Clues {
  const head = bytes.subarray(0, LONGEST_HEAD);
  // The head can end inside a character, which would make all of it look like a legacy encoding.
  let end = head.length;
  while (end > 60_000 && end > head.length - 4 && (head[end - 1] as number) >= 0x80) end--;
  const { text: written } = decode(head.subarray(0, end), encoding);
  // Broken syntax is for the reader to report, with its place, so it must not hide the format.
  const json = jsonHead(written);
  const text = withoutLeadingSpace(json ?? written);
  const isOutlined = json !== undefined && /^(?:\{\s*["}]|\[\s*(?:[{\]]|$)|\{\s*$)/.test(text.slice(0, 2000));
  return { name, head, text, json: isOutlined ? outlineOf(text) : undefined };
}

/** Says what an input is when it is no catalog in any format: empty, or a web page. */
export function notACatalog({ name, text }: Clues): CrosswalkError | undefined {
  if (text === '') return new CrosswalkError('The file is empty.', { file: name });
  if (
    text.startsWith('<') &&
    /(?:itemtype=["']?https?:\/\/schema\.org\/|typeof=["']?(?:schema:)?)Dataset\b/.test(text)
  ) {
    return new CrosswalkError(ONLY_JSON_LD, { file: name, line: 1 });
  }
  if (!/^(?:<\?xml[^<>]*>\s*)?(?:<!--[^<>]*>\s*)?<(?:!doctype html|html|head|body)\b/i.test(text.slice(0, 2000)))
    return undefined;
  const title = /<title[^<>]{0,100}>([^<]{1,500})</i.exec(text)?.[1]?.replace(/\s+/g, ' ').trim();
  const titled = title ? ` titled ${JSON.stringify(excerpt(title, 80))}` : '';
  const reason = `This is an HTML page${titled}, not a catalog. If it was downloaded, check the address.`;
  return new CrosswalkError(reason, { file: name, line: 1 });
}

/** A fault in JSON can be why no format is recognised. One at the end may only be where the head is cut. */
function brokenJson({ name, head, text }: Clues, encoding?: string): CrosswalkError | undefined {
  if (/^```[^{[]{0,1000}[{[]\s*["{]/.test(text)) {
    const reason = 'This is not valid JSON: it starts with a Markdown fence. Remove it.';
    return new CrosswalkError(reason, { file: name, line: 1 });
  }
  const json = jsonHead(decode(head, encoding).text) ?? '';
  const fault = json ? firstFault(json) : undefined;
  if (!fault || fault.isAtEnd || fault.isSecondDocument) return undefined;
  return new CrosswalkError(fault.reason, positionIn(json, fault.offset, { file: name }));
}

/** Says what was found in an input that fits no format. */
export function unknownFormat(clues: Clues, encoding?: string): CrosswalkError {
  const { name, text, json } = clues;
  const broken = brokenJson(clues, encoding);
  if (broken) return broken;
  if (/^(?:\/\/.*\n|\/\*[^]{0,1000}?\*\/)\s*</.test(text)) {
    return new CrosswalkError(
      'This is not well-formed XML. It starts with a comment that is not between <!-- and -->.',
      { file: name, line: 1 },
    );
  }
  const keys = [...(json?.keys() ?? [])].filter((path) => /^(?:\[\]\.)?[^.[]+$/.test(path)).slice(0, 5);
  const root = /<([\w:.-]{1,100})[\s/>]/.exec(text.startsWith('<') ? text.replace(/<!--.{0,5000}?-->/gs, '') : '')?.[1];
  let found = `text that starts ${JSON.stringify(excerpt(text.slice(0, 200).replace(/\s+/g, ' '), 40))}`;
  if (json)
    found =
      keys.length > 0 ? `JSON with the keys ${excerpt(keys.join(', ').replaceAll('[].', ''))}` : 'JSON with no keys';
  else if (root) found = `XML with the root <${root}>`;
  else if (/[\0-\x08]/.test(text.slice(0, 1000))) found = 'binary data';
  const reason = `No dataset was found: this is ${found}. Name its format with --from, or describe it with --mapping.`;
  return notACatalog(clues) ?? new CrosswalkError(reason, { file: name, line: 1 });
}
