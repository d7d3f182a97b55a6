// INSPIRE and the regulation on high-value datasets have ISO records say in keywords what DCAT-AP has properties for.
import type { Notes } from '../../findings/notes.js';
import type { Resource } from '../../graph/graph.js';
import { removeWhere } from '../../graph/statements.js';
import { dcat, dct, PREFIXES, RDF_TYPE, skos } from '../../graph/vocabulary.js';
import { euCode } from '../../values/code-list.js';
import { entryOf, euTable } from '../../values/eu-table.js';
import { labelOf } from '../../values/label.js';
import { inspireThemeOf } from '../../values/theme-alignment.js';

const [SUBJECT, THEME] = [dct('subject'), dcat('theme')];
const LEGISLATION = `${PREFIXES.dcatap}applicableLegislation`;
/** The Publications Office's page about a category names it in its query. */
const HVD_CATEGORY = /^(?:https?:\/\/op\.europa\.eu\/.*[?&]uri=)?https?:\/\/data\.europa\.eu\/bna\/(\w+)\/?$/;
const ELI = /^https?:\/\/(?:data|eur-lex)\.europa\.eu\/eli\/(\w+\/\d{4}\/\d+)(\/\S+?)?\/?$/;

function codeIn(table: string, code: string | undefined): string | undefined {
  return code && entryOf(table, code).length > 0 ? euTable(table).base + code : undefined;
}

/** Only an address makes a dataset high-value: the words "Geospatial" or "HVD" don't. */
function placeOf(keyword: Resource): [property: string, iri: string] | undefined {
  const theme =
    codeIn('inspire-theme', inspireThemeOf(keyword)) ?? codeIn('data-theme', euCode('data-theme', keyword.value));
  if (theme) return [THEME, theme];
  const category = codeIn(
    'hvd-category',
    HVD_CATEGORY.exec(keyword.value.replace(/%3A|%2F/gi, decodeURIComponent))?.[1],
  );
  if (category) return [`${PREFIXES.dcatap}hvdCategory`, category];
  const [, act, version = '/oj'] = ELI.exec(keyword.value) ?? [];
  return act ? [LEGISLATION, `http://data.europa.eu/eli/${act}${version}`] : undefined;
}

/**
 * Moves the subjects that are themes, high-value categories or legal acts to their own properties.
 * @param hasOwnThemes Whether a user's mapping says what the themes are.
 */
export function placeListedKeywords(record: Resource, hasOwnThemes: boolean, notes: Notes): void {
  removeWhere(record, SUBJECT, ({ object, origin }) => {
    if (object.termType === 'Literal') return false;
    const [property, iri] = placeOf(object) ?? [];
    if (!property || !iri || (property === THEME && hasOwnThemes)) return false;
    const value = object.termType === 'NamedNode' ? object.value : labelOf(object);
    if (value !== iri && origin) notes.add('code-translated', origin, { value, detail: iri });
    const code = record.graph.named(iri);
    code.origin ??= object.origin;
    // A keyword such as "HVD" is not the act's title, and stays a keyword.
    if (property === LEGISLATION) {
      for (const name of [skos('prefLabel'), skos('inScheme'), `${PREFIXES.dc}type`]) code.take(name);
      removeWhere(code, RDF_TYPE, (type) => type.object.value === skos('Concept'));
      code.addType(`${PREFIXES.eli}LegalResource`);
    } else {
      for (const [name, statements] of object.properties) if (!code.has(name)) code.set(name, statements);
      code.addType(skos('Concept'));
    }
    record.add(property, code, origin);
    return true;
  });
}
