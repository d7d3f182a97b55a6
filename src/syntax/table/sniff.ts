import { decodeLatin1, indexOfBytes, toHex } from '../../graph/bytes.js';
import { isZip } from '../zip.js';

const FIRST_NAME_AT = 30;

function startOf(head: Uint8Array): string {
  return decodeLatin1(head, FIRST_NAME_AT, FIRST_NAME_AT + 120);
}

/** An XLSX file is a zip archive too. Its first entry tells it from an archive that only holds one. */
export function isWorkbook(head: Uint8Array): boolean {
  if (!isZip(head) || !/^(?:\[Content_Types\]\.xml|_rels\/|docProps\/|xl\/)/.test(startOf(head))) return false;
  return !['word/document.xml', 'ppt/slides/'].some((name) => indexOfBytes(head, name) >= 0);
}

/** Names a kind of spreadsheet that can't be read, so that the user can be told to save it again. */
export function otherSpreadsheet(head: Uint8Array): string | undefined {
  if (toHex(head.subarray(0, 8)) === 'd0cf11e0a1b11ae1') {
    return 'an Office 97-2003 file (.xls) or a workbook with a password';
  }
  const isOpenDocument = isZip(head) && /^mimetype.*opendocument\.spreadsheet/s.test(startOf(head));
  return isOpenDocument ? 'an OpenDocument spreadsheet (.ods)' : undefined;
}
