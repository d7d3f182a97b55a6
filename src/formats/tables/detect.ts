import { isWorkbook, otherSpreadsheet } from '../../syntax/table/sniff.js';
import { Fit, type Clues } from '../format.js';

/** The header is looked for in this many rows. */
export const HEADER_ROWS = 50;

/** A header without what differs from one spreadsheet to the next: case, spacing, punctuation, and "(required)". */
export function headerKey(header: string): string {
  return header
    .slice(0, 200)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\((?:required|optional|mandatory|recommended)[^)]*\)|[^\p{L}\p{M}\p{N}]/gu, '');
}

const COMMON_HEADER =
  /^(?:(?:dataset)?(?:title|name|description|id|identifier)|uniqueidentifier|keywords?|tags|modified|lastupdated?|publisher|(?:public)?accesslevel|hasemail|contact(?:name|email|point)|(?:download|access)url)$/;

export function detectCsv({ name, text, json }: Clues): Fit {
  if (/^(?:<|@prefix|@base|prefix |base |PK\x03)/i.test(text) || text.slice(0, 20).includes('\0')) return Fit.no;
  const isNamedSo = /\.(?:csv|tsv|tab)(?:\.gz)?$/i.test(name);
  if (json && !isNamedSo) return Fit.no;
  const lines = text.split(/[\r\n]+/, HEADER_ROWS).map((line) => line.split(/[,;\t|]/, 500));
  if (lines.some((cells) => cells.filter((cell) => COMMON_HEADER.test(headerKey(cell))).length > 1)) return Fit.likely;
  // The reader can say which headers it found, and which it wants.
  return isNamedSo ? Fit.possible : Fit.no;
}

export function detectWorkbook({ head }: Clues): Fit {
  return isWorkbook(head) || otherSpreadsheet(head) ? Fit.certain : Fit.no;
}
