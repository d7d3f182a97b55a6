import { CrosswalkError } from '../../findings/error.js';
import { Notes } from '../../findings/notes.js';
import { baseOf, mappingFiles, settingOf, userMappingFiles, type MappingFile } from '../../mapping/files.js';
import { loadMapping } from '../../mapping/load.js';
import type { Settings } from '../../mapping/settings.js';
import { jsonView } from '../../shacl/json-view.js';
import type { Source } from '../../syntax/source.js';
import type { Row } from '../../syntax/table/row.js';
import type { Reader } from '../format.js';
import { liftJson } from '../json/reader.js';
import { tableOf, type Layout, type Table } from './columns.js';
import { HEADER_ROWS } from './detect.js';
import { findHeader, noHeader, noteHeader, repeatsHeader } from './header-row.js';
import { Headers } from './headers.js';
import { recordOf } from './record.js';
import { openSheet } from './sheets.js';
import { Survey } from './survey.js';

/** One dataset's rows. */
export interface TablePiece {
  /** The table's `Layout` as JSON, which is cheap to carry and to recognise. */
  layout: string;
  rows: Row[];
}

async function* split(source: Source, headers: Headers, settings: Settings, notes: Notes): AsyncGenerator<TablePiece> {
  const sheet = await openSheet(source, headers, settings, notes);
  const batches = sheet.rows;
  let start: Row[] = [];
  for (let next; start.length < HEADER_ROWS && !(next = await batches.next()).done;) start = start.concat(next.value);
  const at = findHeader(start, headers);
  if (at === undefined) throw noHeader(source.name, start[0], headers);

  const header = start[at] as Row;
  if (header.broken) throw new CrosswalkError(header.broken, { file: source.name, line: header.line });
  const cells = header.cells.filter(({ text }) => text !== '');
  const layout: Layout = { file: source.name, sheet: sheet.name, header: cells, width: header.width, dateOrders: {} };
  const table = tableOf(layout, headers, settings.limits.depth);
  noteHeader(start.slice(0, at), header, table, headers, notes);
  const survey = new Survey(table, notes);
  const take = (rows: Row[]): void => {
    for (const row of rows) if (!repeatsHeader(row, table, headers)) survey.add(row);
  };
  try {
    take(start.slice(at + 1));
    for await (const rows of batches) take(rows);
    const text = JSON.stringify({ ...layout, dateOrders: survey.dateOrders(settings.dateOrder) });
    for (const rows of survey.groups) yield { layout: text, rows };
  } finally {
    survey.groups.close();
  }
}

/** Reads CSV and XLSX by a mapping whose fields are the table's headers. */
export function tableReader(files: readonly MappingFile[], settings: Settings): Reader<TablePiece> {
  const mapping = loadMapping(files);
  const headers = new Headers(mapping);
  const hasDataJsonFields = ['csv', 'dcat-us'].includes(baseOf(files) ?? '');
  let latest: { layout: string; table: Table } | undefined;
  return {
    split: (source, { notes }) => split(source, headers, settings, notes),
    lift({ layout, rows }) {
      if (latest?.layout !== layout) {
        latest = { layout, table: tableOf(JSON.parse(layout) as Layout, headers, settings.limits.depth) };
      }
      const { table } = latest;
      const notes = new Notes();
      const lifted = liftJson(mapping, mapping.dataset, recordOf(rows, table, notes), {}, notes);
      lifted.asWritten = (format) => {
        if (format !== 'dcat-us' || !hasDataJsonFields) return undefined;
        const { value, origin } = recordOf(rows, { ...table, dateOrders: {} }, new Notes());
        return jsonView(value, origin, 'Dataset');
      };
      return [lifted];
    },
  };
}

/** Reads with the user's mapping when that describes a table, and otherwise with ours. */
export function spreadsheetReader(settings: Settings): Reader {
  const own = settings.mapping === undefined ? [] : userMappingFiles(settings.mapping);
  const isForTables = own.length > 0 && settingOf(own, 'syntax').value === 'table';
  return tableReader(isForTables ? own : mappingFiles('csv'), settings);
}
