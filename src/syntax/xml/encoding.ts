import { CrosswalkError } from '../../findings/error.js';
import type { Notes } from '../../findings/notes.js';
import { originAt } from '../../findings/origin.js';
import { decodeLatin1, encodeUtf8, isAscii, isUtf8 } from '../../graph/bytes.js';
import { decode, isKnownEncoding, wideEncoding, withoutMark } from '../decode.js';

const DECLARATION = /^<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)["']/;

/** Files that say Latin-1 come from Windows, and mean curly quotes where Latin-1 has control characters. */
const WESTERN = /^(?:iso[-_]?8859[-_]1|latin-?1|(?:windows|cp)-?1252)$/i;

/** Names that say nothing more than the bytes do. Editors that save as UTF-8 often leave a `UTF-16` standing. */
const UNICODE = /^(?:utf-?(?:8|16|32)(?:[bl]e)?|(?:us-)?ascii)$/i;

/**
 * A document's bytes as UTF-8, whatever its declaration says.
 * @param chosen The user's `--encoding`, which overrides the declaration.
 */
export function toUtf8(bytes: Uint8Array, file: string, notes: Notes, chosen?: string): Uint8Array {
  if (chosen || wideEncoding(bytes)) return encodeUtf8(decode(bytes, chosen).text);
  const body = withoutMark(bytes);
  const declared = DECLARATION.exec(decodeLatin1(body, 0, 200))?.[1] ?? 'UTF-8';
  const start = { file, line: 1 };
  if (UNICODE.test(declared)) {
    if (isUtf8(body)) return body;
    const { text, encoding } = decode(body);
    notes.add('encoding', originAt(start), { detail: encoding });
    return encodeUtf8(text);
  }
  if (WESTERN.test(declared)) {
    if (isAscii(body)) return body;
    if (!isUtf8(body)) return encodeUtf8(decode(body, 'windows-1252').text);
    notes.add('xml-encoding-mislabelled', originAt(start), { detail: declared });
    return body;
  }
  if (isKnownEncoding(declared)) return encodeUtf8(decode(body, declared).text);
  throw new CrosswalkError(`The encoding "${declared}" is not known. Name the right one with --encoding.`, start);
}
