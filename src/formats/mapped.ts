// A user's mapping that extends no built-in one is a format of its own. Its syntax says which engine runs it.
import { syntaxOf, withConverters, type MappingFile } from '../mapping/files.js';
import type { Settings } from '../mapping/settings.js';
import type { Reader, Writer } from './format.js';

export async function mappedReader(given: readonly MappingFile[], settings: Settings): Promise<Reader> {
  const files = withConverters(given, settings.converters);
  const syntax = syntaxOf(files);
  if (syntax === 'xml') return (await import('./xml/reader.js')).xmlReader(files, settings);
  if (syntax === 'table') return (await import('./tables/reader.js')).tableReader(files, settings);
  const [{ jsonReader }, { loadMapping }] = await Promise.all([
    import('./json/reader.js'),
    import('../mapping/load.js'),
  ]);
  return jsonReader(loadMapping(files), settings);
}

export async function mappedWriter(given: readonly MappingFile[], settings: Settings): Promise<Writer> {
  const files = withConverters(given, settings.converters);
  const syntax = syntaxOf(files);
  if (syntax === 'xml') return (await import('./xml/writer.js')).xmlWriter(files, settings);
  if (syntax === 'table') return (await import('./tables/writer.js')).ownTableWriter(files, settings);
  return (await import('./json/writer.js')).ownJsonWriter(files, settings);
}
