import { excerpt, type Notes } from '../../findings/notes.js';
import type { Origin } from '../../findings/origin.js';
import type { Resource } from '../../graph/graph.js';
import { mappingFiles, type MappingFile } from '../../mapping/files.js';
import { loadMapping } from '../../mapping/load.js';
import type { Mapping } from '../../mapping/rules.js';
import { keysOf } from '../../mapping/selector.js';
import type { Settings } from '../../mapping/settings.js';
import { csvLine } from '../../syntax/table/write-csv.js';
import { adaptToDataJson } from '../data-json/table-defaults.js';
import type { RenderContext, Writer } from '../format.js';
import { frameRecord } from '../json/writer.js';
import { termsMover } from '../mapped-license.js';
import { raiseTerms } from '../license-placement.js';
import { Flattener, type TablePart } from './flatten.js';
import { Headers } from './headers.js';

interface TableSyntax extends Pick<Writer, 'mediaType' | 'extension'> {
  longestCell: number;
  write(header: string[], rows: Iterable<string[]>, isAscii: boolean): Iterable<string | Uint8Array>;
}

function* rowsOf(parts: Iterable<TablePart>, columns: Map<string, number>): Generator<string[]> {
  for (const { dataset, rows, repeats } of parts) {
    for (const [index, own] of (rows.length > 0 ? rows : [[]]).entries()) {
      const cells = Array<string>(columns.size).fill('');
      for (const [header, text] of index === 0 || repeats ? [...dataset, ...own] : own) {
        cells[columns.get(header) as number] = text;
      }
      yield cells;
    }
  }
}

function tableWriter(
  syntax: TableSyntax,
  mapping: Mapping,
  settings: Settings,
  prepare: (record: Resource, context: RenderContext) => void,
): Writer<TablePart> {
  const { mediaType, extension, longestCell } = syntax;
  const flattener = new Flattener(new Headers(mapping));
  const fitting = (notes: Notes) => (text: string, origin: Origin) => {
    const broken = /\p{Surrogate}/u.exec(text);
    if (broken) notes.add('cell-half-character', origin, { value: text.slice(Math.max(0, broken.index - 30)) });
    if (text.length > longestCell) notes.add('text-cut', origin, { value: text, detail: String(longestCell) });
    return excerpt(text, longestCell);
  };
  return {
    mediaType,
    extension,
    render(record, context) {
      prepare(record, context);
      const { value, origin } = frameRecord(mapping, record, context, settings);
      const part = flattener.part(value, origin, fitting(context.notes));
      return { checked: () => record.graph, part: () => part };
    },
    open: () => ({
      // The header comes first, and any record may add a key of its publisher's own to it.
      assemble(parts) {
        const columns = new Map([...new Set(flattener.standardHeaders())].map((header, index) => [header, index]));
        let isAscii = true;
        for (const { dataset, rows } of parts) {
          for (const [header, text] of [dataset, ...rows].flat()) {
            if (!columns.has(header)) columns.set(header, columns.size);
            isAscii &&= !/[^\0-\x7f]/.test(header + text);
          }
        }
        return syntax.write([...columns.keys()], rowsOf(parts, columns), isAscii);
      },
    }),
  };
}

function* writeCsv(header: string[], rows: Iterable<string[]>, isAscii: boolean): Generator<string> {
  // Without a byte-order mark, Excel takes UTF-8 for the local code page.
  yield (isAscii ? '' : '\ufeff') + csvLine(header);
  for (const cells of rows) yield csvLine(cells);
}

const CSV: TableSyntax = { mediaType: 'text/csv', extension: '.csv', longestCell: Infinity, write: writeCsv };

/** The built-in table has the fields of data.json, and its defaults. */
async function inventoryWriter(syntax: TableSyntax, settings: Settings): Promise<Writer<TablePart>> {
  return tableWriter(syntax, loadMapping(await mappingFiles('csv', settings)), settings, (record, context) => {
    raiseTerms(record);
    adaptToDataJson(record, context, settings.lang);
  });
}

export function ownTableWriter(files: readonly MappingFile[], settings: Settings): Writer<TablePart> {
  // Dots in a header lead nowhere here: each rule has one column.
  const mapping = loadMapping(files, {}, (at) => [keysOf(at.text()).join('.')]);
  // A column is headed as it is written, though the rule may read others.
  const nodes = new Set([mapping.dataset]);
  for (const { rules } of nodes) {
    for (const rule of rules) {
      rule.sources = [rule.keyPath];
      if (rule.many && !mapping.asVersion1) rule.join ??= rule.split;
      if (rule.node) nodes.add(rule.node);
      else if (rule.labels.length === 0) rule.labels = rule.keyPath;
    }
  }
  return tableWriter(CSV, mapping, settings, termsMover(mapping.dataset));
}

export async function csvWriter(settings: Settings): Promise<Writer<TablePart>> {
  return inventoryWriter(CSV, settings);
}

export async function xlsxWriter(settings: Settings): Promise<Writer<TablePart>> {
  const { LONGEST_CELL, XLSX_MEDIA_TYPE, writeWorkbook } = await import('../../syntax/table/xlsx/write.js');
  const syntax = { mediaType: XLSX_MEDIA_TYPE, extension: '.xlsx', longestCell: LONGEST_CELL, write: writeWorkbook };
  return inventoryWriter(syntax, settings);
}
