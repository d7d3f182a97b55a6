// The code lists that a profile can name. data/code-lists.json has a row for each.
import { escapeRegExp } from '../findings/escape.js';
import { Graph, type Value } from '../graph/graph.js';
import { text } from '../graph/literal.js';
import { iris } from '../graph/names.js';
import { dct } from '../graph/vocabulary.js';
import { codeList } from '../values/code-list.js';
import type { Converter } from '../values/converter.js';
import { CONVERTERS } from '../values/core-converters.js';
import { euTable } from '../values/eu-table.js';
import { fileTypeByMediaType } from '../values/file-type.js';
import { licenses, stewardIri } from '../values/license-list.js';
import { license } from '../values/license.js';
import { mediaTypeIn } from '../values/media-type-text.js';
import { IANA, isRegistered, mediaType } from '../values/media-type.js';
import { lazy, memoised } from '../values/memo.js';
import { alignedThemes } from '../values/theme-alignment.js';
import { finder, namesOf, type CodeList, type Match } from './code-list.js';

interface ListRow {
  name: string;
  euTable?: string;
  /** The converter that knows other names and lists for its values. */
  as?: string;
  /** Those that it is made for. */
  properties: string[];
  /** The form of the codes that its publisher keeps adding. */
  later?: string;
}

export const builtInLists = codeList<ListRow>('code-lists');

const matching = (pattern: string): string => `sh:nodeKind sh:IRI ; sh:pattern ${JSON.stringify(`^${pattern}`)}`;
const only = (iri: string | undefined): Match | undefined => (iri ? { iris: [iri] } : undefined);

/** The IRI of the value's normal form, if that is no guess. */
function normalIri(converter: Converter | undefined, value: Value): string | undefined {
  const parsed = converter?.fromGraph(value);
  if (!converter || !parsed?.ok || parsed.detail || converter.redirect?.(parsed.value)) return undefined;
  const term = converter.toGraph(parsed.value, new Graph());
  return term.termType === 'NamedNode' ? term.value : undefined;
}

/** What each code of a table goes by, beside its IRI. */
function namesIn(table: string, code: string, labels: string[]): string[] {
  const matchedBy = ({ base, codes } = euTable('inspire-to-file-type')): string[] =>
    Object.keys(codes).flatMap((type) => (codes[type]?.includes(code) ? [type, base + type] : []));
  // The converter knows the short names that are safe. To a geographer, ARC and ISO are no archive and no disk image.
  if (table === 'file-type') return [...labels.filter(({ length }) => length > 3), ...matchedBy()];
  if (table === 'planned-availability') return [...labels, `http://data.europa.eu/r5r/availability/${code}`];
  if (table !== 'distribution-status') return [code, ...labels];
  return [code, ...labels, euTable('adms-status').base + labels[0]?.replace(' ', '')];
}

function tableList({ euTable: table = '', as = '', later }: ListRow): CodeList {
  const { base, date, codes, pattern = Object.keys(codes).map(escapeRegExp).join('|') } = euTable(table);
  const members = `${escapeRegExp(base)}(?:${pattern})$`;
  const member = lazy(() => new RegExp(`^${members}`));
  const isMember = memoised((iri) => member().test(iri));
  const byName = lazy(() =>
    finder(Object.entries(codes).map((row) => ({ code: row[0], names: namesIn(table, ...row) }))),
  );
  function find(value: Value): string | undefined {
    const normal = normalIri(CONVERTERS[as], value);
    if (normal !== undefined && isMember(normal)) return normal;
    const row = namesOf(value).map(byName()).find(Boolean);
    return row && base + row.code;
  }
  return {
    title: `${base.includes('/adms/') ? 'ADMS' : 'the EU'}'s ${table} table${date ? ` of ${date}` : ''}`,
    example: base + (Object.keys(codes)[0] ?? 'ENG'),
    constraint: () => matching(members),
    match(value) {
      if (value.termType === 'NamedNode' && isMember(value.value)) return only(value.value);
      // Publishers put a name where the code belongs, as in file-type/WMS.
      const plain = value.value.replace(/^https:/, 'http:');
      const name = plain.startsWith(base) ? plain.slice(base.length) : undefined;
      return only(name && isMember(plain) ? plain : (find(value) ?? (name && find(text(name)))));
    },
    mayBeLater: (iri) => !!later && iri.startsWith(base) && new RegExp(`^(?:${later})$`).test(iri.slice(base.length)),
  };
}

function dataThemes(row: ListRow): CodeList {
  const [list, { base }] = [tableList(row), euTable('data-theme')];
  const aligned = (value: Value, isTheme: boolean): string[] =>
    alignedThemes(value, isTheme).map((code) => base + code);
  return {
    ...list,
    match(value) {
      const found = aligned(value, true);
      return found.length > 0 ? { iris: found, isInferred: true } : list.match(value);
    },
    impliedBy: (node) =>
      node.statements(dct('subject')).map((statement) => ({ statement, iris: aligned(statement.object, false) })),
  };
}

function mediaTypes(): CodeList {
  const registered = memoised((iri) => (iri.startsWith(IANA) && isRegistered(iri.slice(IANA.length)) ? iri : ''));
  return {
    title: "IANA's register of media types",
    example: `${IANA}text/csv`,
    // The register is too long for a shape, so an IRI passes by its form, as it does in DCAT-AP's own shapes.
    constraint: () => matching('https?://www\\.iana\\.org/assignments/media-types/[a-z]+/(?!x-)'),
    match(value) {
      const found = (value.termType === 'NamedNode' && registered(value.value)) || normalIri(mediaType, value);
      if (found) return only(found);
      // An older or unregistered name, such as text/json, for what has a registered one.
      const parsed = mediaType.fromGraph(value);
      const type = parsed.ok && 'type' in parsed.value ? fileTypeByMediaType(parsed.value.type)?.mediaType : undefined;
      return only(type && registered(IANA + type));
    },
    mayBeLater: (iri) => /^https?:\/\/www\.iana/.test(iri) && mediaTypeIn(iri) !== undefined && !iri.includes('/x-'),
  };
}

function licenseList(): CodeList {
  const listed = licenses().map(({ iri }) => escapeRegExp(iri));
  return {
    title: 'the licences that crosswalk knows',
    example: licenses()[0]?.iri ?? '',
    constraint: () =>
      matching(`(?:${listed.join('|')}|https://creativecommons\\.org/licenses/by[a-z-]*/\\d\\.\\d/(?:[a-z]+/)?)$`),
    match: (value) =>
      only(stewardIri((value.termType === 'NamedNode' ? value.value : normalIri(license, value)) ?? '')),
    carries: iris('rdf:type dct:title rdfs:label dct:type'),
  };
}

const MAKERS: Record<string, (row: ListRow) => CodeList> = {
  'data-themes': dataThemes,
  licenses: licenseList,
  'media-types': mediaTypes,
};

/** @param name That of a row of `builtInLists`. */
export const builtInList = memoised((name) =>
  (MAKERS[name] ?? tableList)(builtInLists().find((row) => row.name === name) as ListRow),
);
