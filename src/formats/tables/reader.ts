import { CrosswalkError } from '../../findings/error.js';
import { Notes } from '../../findings/notes.js';
import { baseOf, mappingFiles, settingOf, userMappingFiles, type MappingFile } from '../../mapping/files.js';
import type { Graph } from '../../graph/graph.js';
import { loadMapping } from '../../mapping/load.js';
import type { Settings } from '../../mapping/settings.js';
import { jsonView } from '../json/view.js';
import type { Source } from '../../syntax/source.js';
import type { Row } from '../../syntax/table/row.js';
import type { Reader } from '../format.js';
import { liftJson } from '../json/reader.js';
import { AccessColumns } from './access-columns.js';
import { fillLevel, liftMarks } from './access-marks.js';
import { columnsOf, tableOf, type Layout, type Table } from './columns.js';
import { HEADER_ROWS } from './detect.js';
import { findHeader, isCodeFence, noHeader, noteOwnColumns, noteRowsAbove, repeatsHeader } from './header-row.js';
import { Headers } from './headers.js';
import { hiddenHeaders, nothingShows, shownRows } from './hidden.js';
import { recordOf } from './record.js';
import { openSheet } from './sheets.js';
import { Survey, type DatasetRows } from './survey.js';

export interface TablePiece extends DatasetRows {
  /** The table's `Layout` as JSON, which is cheap to carry and to recognise. */
  layout: string;
}

async function* split(source: Source, headers: Headers, settings: Settings, notes: Notes): AsyncGenerator<TablePiece> {
  const file = source.name;
  const { name: sheet, rows: batches, hides } = await openSheet(source, headers, settings, notes);
  let start: Row[] = [];
  for (let next; start.length < HEADER_ROWS && !(next = await batches.next()).done;) start = start.concat(next.value);
  const shown = shownRows(start);
  const at = findHeader(shown, headers);
  if (at === undefined) throw hides ? nothingShows(file) : noHeader(file, shown[0], headers);

  const header = shown[at] as Row;
  if (header.broken) throw new CrosswalkError(header.broken, { file, line: header.line });
  const cells = header.cells.filter(({ text }) => text !== '');
  const layout: Layout = { file, sheet, header: cells, width: header.width, dateOrders: {}, classifying: [] };
  const table = tableOf(layout, headers, settings.limits.depth);
  noteRowsAbove(shown.slice(0, at), table, notes);
  const unseen = columnsOf(hiddenHeaders(start, header, headers), headers);
  const access = new AccessColumns(table, unseen, headers);
  const survey = new Survey(table, unseen, access, notes);
  const take = (rows: Row[]): void => {
    for (const row of rows) if (!repeatsHeader(row, table, headers) && !isCodeFence(row)) survey.add(row);
  };
  try {
    take(start.filter(({ number }) => number > header.number));
    for await (const rows of batches) take(rows);
    const classifying = access.settle(header, notes);
    noteOwnColumns(header, { ...table, classifying }, headers, notes);
    const text = JSON.stringify({ ...layout, classifying, dateOrders: survey.dateOrders(settings.dateOrder) });
    let count = 0;
    for (const dataset of survey.datasets()) {
      count++;
      yield { layout: text, ...dataset };
    }
    if (count === 0 && hides) throw nothingShows(file);
  } finally {
    survey.close();
  }
}

/** Reads CSV and XLSX by a mapping whose fields are the table's headers. */
export function tableReader(files: readonly MappingFile[], settings: Settings): Reader<TablePiece> {
  const mapping = loadMapping(files);
  const headers = new Headers(mapping);
  const hasDataJsonFields = ['csv', 'dcat-us'].includes(baseOf(files) ?? '');
  let latest: { layout: string; table: Table } | undefined;
  return {
    hasColumns: true,
    split: (source, { notes }) => split(source, headers, settings, notes),
    lift({ layout, rows, marks }) {
      if (latest?.layout !== layout) {
        latest = { layout, table: tableOf(JSON.parse(layout) as Layout, headers, settings.limits.depth) };
      }
      const { table } = latest;
      const notes = new Notes();
      const record = fillLevel(recordOf(rows, table, notes), marks, table, mapping);
      const lifted = liftJson(mapping, mapping.dataset, record, {}, notes);
      liftMarks(record, marks, table, mapping, lifted);
      const graph = (): Graph => {
        const written = recordOf(rows, { ...table, dateOrders: {} }, new Notes());
        const { value, origin } = fillLevel(written, marks, table, mapping);
        return jsonView(value, origin, 'Dataset');
      };
      if (hasDataJsonFields) lifted.asWritten = { format: 'dcat-us', graph };
      return [lifted];
    },
  };
}

/** Reads with the user's mapping when that describes a table, and otherwise with ours. */
export async function spreadsheetReader(settings: Settings): Promise<Reader> {
  const own =
    settings.mapping === undefined ? [] : await userMappingFiles(settings.mapping, settings.files, settings.converters);
  const isForTables = own.length > 0 && settingOf(own, 'syntax').value === 'table';
  return tableReader(isForTables ? own : await mappingFiles('csv'), settings);
}
