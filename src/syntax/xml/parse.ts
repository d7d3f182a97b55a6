import { ParseOption, XmlDocument, XmlParseError, type ErrorDetail } from 'libxml2-wasm';
import { CrosswalkError } from '../../findings/error.js';
import type { Notes } from '../../findings/notes.js';
import { originAt } from '../../findings/origin.js';
import { decodeUtf8, indexOfBytes } from '../../graph/bytes.js';
import { startOfLine } from '../position.js';
import { columnInFile, lineInFile, type Starts } from './excerpt.js';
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

function explain({ message }: ErrorDetail, starts: Starts | undefined): string {
  const [said = ''] = message.trim().split('\n', 1);
  const first = said.replace(/(?<= line )\d+/, (line) => String(lineInFile(starts, Number(line))));
  const plainer = PLAINER.find(([pattern]) => pattern.test(first));
  return (plainer ? first.replace(...plainer) : first).replace(/\.$/, '');
}

function refusal(fault: ErrorDetail | undefined, bytes: Uint8Array, file: string, starts?: Starts): CrosswalkError {
  const start = 'This is not well-formed XML.';
  if (!fault) return new CrosswalkError(`${start} It is empty.`, { file, line: 1 });
  const [own, column] = [fault.line || 1, fault.col || undefined];
  const position = { file, line: lineInFile(starts, own), column: column && columnInFile(starts, own, column) };
  const text = decodeUtf8(bytes);
  const offset = startOfLine(text, own) + (column ?? 1) - 1;
  const cause = causeOfXmlFault(text, offset, OUTSIDE_ROOT.test(fault.message));
  if (!cause) return new CrosswalkError(`${start} ${explain(fault, starts)}.`, position);
  const { reason, line } = cause;
  return new CrosswalkError(`${start} ${reason.charAt(0).toUpperCase()}${reason.slice(1)}.`, {
    file,
    line: lineInFile(starts, line),
  });
}

/** libxml2 leaves out an external entity without a word. */
function noteExternalEntities(bytes: Uint8Array, note: (value: string, line: number) => void): void {
  const text = decodeUtf8(bytes);
  const declared = text.matchAll(/<!ENTITY\s+([^\s%<]+)\s+(?:SYSTEM|PUBLIC)\s/g);
  const external = new Set(Array.from(declared, ([, name]) => name));
  if (external.size === 0) return;
  text.split('\n').forEach((line, index) => {
    for (const [value, name] of line.matchAll(/&([^\s&;]+);/g)) {
      if (external.has(name)) note(value, index + 1);
    }
  });
}

/** @param bytes UTF-8. The caller disposes of the document. */
export function parseXml(bytes: Uint8Array, file: string, notes: Notes, starts?: Starts): XmlDocument {
  let document: XmlDocument;
  try {
    document = XmlDocument.fromBuffer(bytes, { option: OPTIONS, encoding: 'UTF-8' });
  } catch (error) {
    if (!(error instanceof XmlParseError)) throw error;
    throw refusal(
      error.details.find(({ level }) => level > 1),
      bytes,
      file,
      starts,
    );
  }
  const note = (value: string, line: number): void =>
    void notes.add('xml-entity-not-read', originAt({ file, line: lineInFile(starts, line) }), { value });
  for (const { message, line } of document.warnings) {
    const name = /^Entity '(.+)' not defined/.exec(message)?.[1];
    if (name) note(`&${name};`, line);
  }
  if (indexOfBytes(bytes, '<!ENTITY') >= 0) noteExternalEntities(bytes, note);
  return document;
}
