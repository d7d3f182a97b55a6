import { mappingFiles } from '../../mapping/files.js';
import type { Settings } from '../../mapping/settings.js';
import type { Writer } from '../format.js';
import { profileGraph } from './dublin-core-profile.js';
import { dublinCoreConverters } from './dublin-core-values.js';
import { xmlWriter } from '../xml/writer.js';

export async function dublinCoreWriter(settings: Settings): Promise<Writer> {
  return xmlWriter(
    await mappingFiles('dublin-core', settings),
    settings,
    dublinCoreConverters(),
    ({ children, origin }) => profileGraph(children, origin),
  );
}
