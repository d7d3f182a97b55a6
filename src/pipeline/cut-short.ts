// Tells an input that breaks off, whose further records are unknown, from one with a broken record or of no known format.
import type { Finding } from '../findings/finding.js';
import { encodeUtf8 } from '../graph/bytes.js';
import { decode } from '../syntax/decode.js';
import { valueEnd } from '../syntax/json/value-end.js';
import { sniffXml } from '../syntax/xml/sniff.js';

function isOpenXml(text: string): boolean {
  if (!text.startsWith('<')) return false;
  const root = sniffXml(text);
  if (!root) return true;
  // HTML may leave its end tags out.
  const isClosed = /^html$/i.test(root.name) || (/\/>\s*$/.test(text.slice(-100)) && root.children.length === 0);
  return (
    !isClosed &&
    !text
      .split(`</${root.name}`)
      .slice(1)
      .some((rest) => /^\s*>/.test(rest))
  );
}

/** Whether all the bytes of a file are blank, or JSON or XML that is never closed. */
export function endsEarly(bytes: Uint8Array): boolean {
  // What a crash leaves of a file that was never flushed.
  if (bytes.every((byte) => byte === 0)) return true;
  const text = decode(bytes).text.trimStart();
  const isJson = /^(?:\[\s*)?(?:\{\s*(?:"|$)|$)/.test(text);
  return isJson ? text === '' || !valueEnd(encodeUtf8(text), 0, true) : isOpenXml(text);
}

/** For a piece that could not be read. A file of XML that is one piece is parsed only when it is lifted. */
export function isCutShortXml(raw: unknown): boolean {
  const { bytes } = Object(raw) as { bytes?: unknown };
  return bytes instanceof Uint8Array && isOpenXml(decode(bytes).text.trimStart());
}

/** A table that ends inside a quote, and a page that ends inside its JSON-LD, show as one unreadable record. */
export function saysCutShort({ code, message }: Finding): boolean {
  return code === 'unreadable-record' && /JSON is cut short|rest of the file is not read/.test(message);
}
