import type { NoteDetails } from '../../findings/notes.js';
import { addressOf } from '../../syntax/rdf/contexts.js';
import { Fit, type Clues } from '../format.js';
import { peekAtRecord } from '../json/clues.js';

export type Dialect = 'dcat-us' | 'pod-1.0' | 'uk';

/** What a data.json is taken for unless a key says otherwise. */
const USUAL: Dialect = 'dcat-us';
const LISTS = ['dataset', 'datasets', 'Dataset', 'Datasets'];

/** Keys that a dialect doesn't have, though another does. */
const FOREIGN_KEYS: Record<string, string[]> = {
  uk: ['accrualPeriodicity', 'accessLevel', 'bureauCode', 'contactPoint.hasEmail', 'distribution[].mediaType'],
  'pod-1.0': ['contactPoint.hasEmail'],
  'dcat-us': ['publisher.mbox', 'frequency', 'mbox'],
};

/** Where data.json's schema and context are, or once were. */
const OWN_ADDRESS = /project-open-data\.|\/dcat-us\/v1\.1\//;

/** Whether a context from elsewhere says what the keys mean, so that a `title` is no sign of data.json. */
function isOtherJsonLd({ json, contexts = [] }: Clues): boolean {
  const context = ['@context.@import', '@context[]', '@context']
    .flatMap((path) => [path, `[].${path}`])
    .map((path) => [path, json?.get(path)] as const)
    // A list that starts with terms of its own may go on with URLs, which the outline lacks.
    .find(([path, value = 'null']) =>
      path.endsWith('[]') ? value !== 'null' : !['{}', '[]', 'null', ''].includes(value),
    )?.[1];
  if (context === undefined || OWN_ADDRESS.test(`${context} ${json?.get('conformsTo')}`)) return false;
  if (contexts.some((url) => addressOf(url) === addressOf(context))) return true;
  // data.json lists its records, where other JSON-LD may list their IRIs.
  return json?.get('dataset') !== '[]' || (json.get('dataset[]') ?? '{}') !== '{}';
}

/** Which of the three dialects of data.json an input is in. They share most keys, so one function tells them apart. */
function dialectOf(clues: Clues): [name: Dialect, fit: Fit] | undefined {
  const { json } = clues;
  if (!json) return undefined;
  const schemas = ['conformsTo', '@context', 'describedBy'].map((key) => json.get(key) ?? '');
  if (schemas.some((url) => url.includes('project-open-data.cio.gov/v1.1'))) return ['dcat-us', Fit.certain];
  if (isOtherJsonLd(clues)) return undefined;
  const peek = peekAtRecord(clues, LISTS);
  const has = (...paths: string[]): boolean => paths.some((path) => peek(path) !== undefined);
  const isText = (path: string): boolean => !['{}', '[]', 'null', undefined].includes(peek(path));
  if (!has('title', 'Title', 'identifier') && !json.has('dataset')) return undefined;
  const isLater = has('distribution[].downloadURL', 'distribution[].mediaType');
  if (isText('publisher') && !isLater && (has('mbox', 'webService') || isText('contactPoint')))
    return ['pod-1.0', Fit.likely];
  const isAmerican = has('accessLevel', 'bureauCode', 'programCode');
  const isList = json.has('[]') || json.has('datasets');
  const isBritish = has('publisher.mbox', 'frequency') || (isList && has('license') && !isAmerican && !has('@type'));
  if (isBritish && !has('@type', 'notes', 'resources')) return ['uk', Fit.likely];
  return [USUAL, isAmerican ? Fit.likely : Fit.possible];
}

export function detectDataJson(dialect: Dialect, clues: Clues): Fit {
  const [found, fit = Fit.no] = dialectOf(clues) ?? [];
  return found === dialect ? fit : Fit.no;
}

/** A catalog that names no schema is read by its keys. That is a warning where they are mixed, or show no dialect. */
export function doubtDialect(clues: Clues): NoteDetails | undefined {
  const [value = '', fit] = dialectOf(clues) ?? [];
  if (fit === undefined || fit === Fit.certain) return undefined;
  const peek = peekAtRecord(clues, LISTS);
  const foreign = FOREIGN_KEYS[value]?.find((key) => peek(key) !== undefined);
  if (foreign) return { value, detail: `, though it has no key ${foreign}`, severity: 'warning' };
  const isCatalog = ['[]', ...LISTS].some((key) => clues.json?.has(key));
  // A record by itself has nowhere to name its schema.
  if (!isCatalog && value === USUAL) return undefined;
  return fit === Fit.possible && isCatalog
    ? { value, detail: ', and none of them is its own', severity: 'warning' }
    : { value };
}
