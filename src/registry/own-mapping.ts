import type { Reader, Writer } from '../formats/format.js';
import { settingOf, type MappingFile } from '../mapping/files.js';
import { loadMapping } from '../mapping/load.js';
import type { Settings } from '../mapping/settings.js';

export async function mappedReader(files: MappingFile[], settings: Settings): Promise<Reader> {
  const syntax = settingOf(files, 'syntax');
  switch (syntax.isGiven ? syntax.oneOf('syntax', ['json', 'table', 'xml']) : 'json') {
    case 'table':
      return { ...(await (await import('../formats/tables/reader.js')).spreadsheetReader(settings)), hasColumns: true };
    case 'xml':
      return (await import('../mapping/xml/reader.js')).xmlReader(files, settings);
    case 'json':
      return (await import('../formats/json/reader.js')).jsonReader(loadMapping(files), settings);
  }
}

export async function mappedWriter(files: MappingFile[], settings: Settings): Promise<Writer> {
  return (await import('../formats/json/writer.js')).jsonWriter(loadMapping(files), settings);
}
