import type { Settings } from '../../mapping/settings.js';
import type { Format, Reader } from '../format.js';
import { detectCsv, detectWorkbook } from './detect.js';

async function reader(settings: Settings): Promise<Reader> {
  const [{ tableReader }, { mappingFiles, settingOf, userMappingFiles }] = await Promise.all([
    import('./reader.js'),
    import('../../mapping/files.js'),
  ]);
  const own = settings.mapping === undefined ? [] : userMappingFiles(settings.mapping);
  const isForTables = own.length > 0 && settingOf(own, 'syntax').value === 'table';
  return tableReader(isForTables ? own : mappingFiles('csv'), settings);
}

export const TABLE_FORMATS: Format[] = [
  {
    name: 'csv',
    title: 'Inventory spreadsheet as CSV',
    detect: detectCsv,
    reader,
    writer: async (settings) => (await import('./writer.js')).csvWriter(settings),
    validateWith: 'dcat-us',
  },
  {
    name: 'xlsx',
    title: 'Inventory spreadsheet as an Excel workbook',
    detect: detectWorkbook,
    reader,
    writer: async (settings) => (await import('./writer.js')).xlsxWriter(settings),
    validateWith: 'dcat-us',
  },
];
