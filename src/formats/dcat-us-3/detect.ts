import { Fit, type Clues } from '../format.js';
import { peekAtRecord } from '../json/clues.js';

export const STANDARD_NAME = /dcat-us[ /v]{1,2}3/i;
const CLASSES = new Set(['Catalog', 'Dataset', 'DatasetSeries', 'DataService']);
/** Where 3.0 has a list or an object, and 1.1 has not. */
const NEW_STRUCTURES = ['contactPoint[]', 'temporal[]', 'spatial[]', 'conformsTo[]', 'landingPage.accessURL'];

export function detectDcatUs3(clues: Clues): Fit {
  const { json } = clues;
  if (!json || json.get('conformsTo')?.includes('project-open-data.cio.gov')) return Fit.no;
  const standard = ['title', 'identifier', '@id'].map((key) => json.get(`conformsTo.${key}`) ?? '').join(' ');
  if (STANDARD_NAME.test(standard)) return Fit.certain;
  const peek = peekAtRecord(clues, ['dataset', 'datasetSeries', 'service']);
  // schema.org has the same class names, but calls a title a name; JSON-LD with its own context is read as RDF.
  if (peek('title') === undefined || json.has('@context') || json.has('[].@context')) return Fit.no;
  if (CLASSES.has(peek('@type') ?? '') || json.get('@type') === 'Catalog') return Fit.certain;
  if (peek('contactPoint') === undefined) return Fit.no;
  const isNew = peek('accessRights') !== undefined || NEW_STRUCTURES.some((path) => peek(path) !== undefined);
  return isNew && peek('@type') === undefined ? Fit.likely : Fit.no;
}
