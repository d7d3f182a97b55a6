import { ParseOption, XmlDocument, XmlParseError, type ErrorDetail } from 'libxml2-wasm';
import { CrosswalkError } from '../../findings/error.js';
import type { Notes } from '../../findings/notes.js';
import { originAt } from '../../findings/origin.js';
import { decodeUtf8, indexOfBytes } from '../../graph/bytes.js';
import { startOfLine } from '../position.js';
import { causeOfXmlFault } from './explain.js';

/**
 * A document's own entities are expanded, within libxml2's bound on how much they may amplify it. Nothing outside
 * the document is loaded. `HUGE` lifts libxml2's fixed limits on size and depth, in favour of the user's.
 */
const OPTIONS =
  ParseOption.XML_PARSE_NOENT |
  ParseOption.XML_PARSE_NO_XXE |
  ParseOption.XML_PARSE_NONET |
  ParseOption.XML_PARSE_NO_SYS_CATALOG |
  ParseOption.XML_PARSE_HUGE |
  ParseOption.XML_PARSE_BIG_LINES |
  ParseOption.XML_PARSE_NOBLANKS |
  ParseOption.XML_PARSE_NOCDATA |
  ParseOption.XML_PARSE_COMPACT |
  ParseOption.XML_PARSE_IGNORE_ENC;

/** libxml2's messages that speak of its own workings, in the user's terms. */
const PLAINER: [RegExp, string][] = [
  [/^Maximum entity (?:amplification|nesting).*/, 'Its entities expand to far more text than the file holds'],
  [/^Excessive depth.*/, 'Its elements are nested too deeply'],
  [/^(?:xmlParseEntityRef: no name|EntityRef: expecting ';')/, 'An & in text must be written &amp;'],
  [/^StartTag: invalid element name/, 'A < in text must be written &lt;'],
  [/^(?:PCDATA invalid Char|xmlParseCharRef: invalid xmlChar) value (\d+)/, 'Remove the control character (code $1)'],
  [/^Premature end of data in tag (\S+) line (\d+)/, 'The file ends inside <$1>, which opens on line $2'],
  [/^Opening and ending tag mismatch: (\S+) line (\d+) and (\S+)/, '<$1>, which opens on line $2, is closed by </$3>'],
];

const OUTSIDE_ROOT = /^(?:Extra content at the end|Start tag expected|XML declaration allowed only at the start)/;

function explain({ message }: ErrorDetail): string {
  const [first = ''] = message.trim().split('\n', 1);
  const plainer = PLAINER.find(([pattern]) => pattern.test(first));
  return (plainer ? first.replace(...plainer) : first).replace(/\.$/, '');
}

function refusal(fault: ErrorDetail | undefined, bytes: Uint8Array, file: string): CrosswalkError {
  const start = 'This is not well-formed XML.';
  if (!fault) return new CrosswalkError(`${start} It is empty.`, { file, line: 1 });
  const position = { file, line: fault.line || 1, column: fault.col || undefined };
  const text = decodeUtf8(bytes);
  const offset = startOfLine(text, position.line) + (position.column ?? 1) - 1;
  const cause = causeOfXmlFault(text, offset, OUTSIDE_ROOT.test(fault.message));
  if (!cause) return new CrosswalkError(`${start} ${explain(fault)}.`, position);
  const { reason, line } = cause;
  return new CrosswalkError(`${start} ${reason.charAt(0).toUpperCase()}${reason.slice(1)}.`, { file, line });
}

/** libxml2 leaves out an external entity without a word. */
function noteExternalEntities(bytes: Uint8Array, file: string, notes: Notes): void {
  const text = decodeUtf8(bytes);
  const declared = text.matchAll(/<!ENTITY\s+([^\s%<]+)\s+(?:SYSTEM|PUBLIC)\s/g);
  const external = new Set(Array.from(declared, ([, name]) => name));
  if (external.size === 0) return;
  text.split('\n').forEach((line, index) => {
    for (const [value, name] of line.matchAll(/&([^\s&;]+);/g)) {
      if (external.has(name)) notes.add('xml-entity-not-read', originAt({ file, line: index + 1 }), { value });
    }
  });
}

/** @param bytes UTF-8. The caller disposes of the document. */
export function parseXml(bytes: Uint8Array, file: string, notes: Notes): XmlDocument {
  let document: XmlDocument;
  try {
    document = XmlDocument.fromBuffer(bytes, { option: OPTIONS, encoding: 'UTF-8' });
  } catch (error) {
    if (!(error instanceof XmlParseError)) throw error;
    throw refusal(
      error.details.find(({ level }) => level > 1),
      bytes,
      file,
    );
  }
  for (const { message, line } of document.warnings) {
    const name = /^Entity '(.+)' not defined/.exec(message)?.[1];
    if (name) notes.add('xml-entity-not-read', originAt({ file, line }), { value: `&${name};` });
  }
  if (indexOfBytes(bytes, '<!ENTITY') >= 0) noteExternalEntities(bytes, file, notes);
  return document;
}
