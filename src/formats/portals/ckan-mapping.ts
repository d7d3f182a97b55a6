import { mappingFiles } from '../../mapping/files.js';
import { loadMapping } from '../../mapping/load.js';
import type { Mapping } from '../../mapping/rules.js';
import type { Settings } from '../../mapping/settings.js';
import { exact, type Converter } from '../../values/converter.js';
import { license, type License } from '../../values/license.js';

/** Stands beside the title, so a licence with no URL has lost nothing. CKAN leaves such a field empty. */
const licenseUrl: Converter<License> = { ...license, format: ({ iri = '' }) => exact(iri) };

export async function ckanMapping(settings: Settings): Promise<Mapping> {
  return loadMapping(await mappingFiles('ckan', settings), { 'license-url': licenseUrl });
}
