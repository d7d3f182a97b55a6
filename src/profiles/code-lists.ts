import { unknownName } from '../findings/suggest.js';
import type { Value } from '../graph/graph.js';
import { text } from '../graph/literal.js';
import { cw, sh, shorten, skos } from '../graph/vocabulary.js';
import { readFiles, type RdfFile } from '../shacl/files.js';
import { iriTerm, objects } from '../shacl/terms.js';
import { isJsonObject, type JsonObject } from '../syntax/json-value.js';
import type { FileAccess } from '../syntax/user-files.js';
import { YamlValue } from '../syntax/yaml.js';
import { codeList, euIri } from '../values/code-list.js';
import { labelOf, labelsOf } from '../values/label.js';
import { rewrite } from './edit.js';
import type { IriOf, Step } from './step.js';

interface Code {
  iri: string;
  labels: Value[];
  names: string[];
}

export type CodeList = readonly Code[];

/** The lists of data/ that have IRIs: in their rows, or else in this table of the EU. */
const builtInLists = codeList<{ name: string; euTable?: string }>('code-lists');
const BUILT_IN_NAMES = ['code', 'label', 'name', 'title', 'tag', 'spdx', 'names'];
const PREF_LABEL = skos('prefLabel');
const SKOS_NAMES = ['prefLabel', 'notation', 'altLabel', 'hiddenLabel'].map(skos);

function builtInList(at: YamlValue): CodeList {
  const names = builtInLists().map(({ name }) => name);
  const { name, euTable } =
    builtInLists()[names.indexOf(at.text())] ?? at.fail(unknownName('code list', at.text(), names));
  return codeList<JsonObject>(name)().map((row) => ({
    iri: euTable ? euIri(euTable, String(row.code)) : String(row.iri),
    labels: [row.label ?? row.name ?? row.title ?? []].flat().map((label) => text(String(label), 'en')),
    names: BUILT_IN_NAMES.flatMap((key) => row[key] ?? []).map(String),
  }));
}

function codeAt(row: YamlValue, iriOf: IriOf): Code {
  if (!isJsonObject(row.value)) return { iri: iriOf(row), labels: [], names: [] };
  row.entries(['iri', 'code', 'label', 'names']);
  const names = ['code', 'label', 'names'].flatMap((key) => row.get(key).texts());
  return {
    iri: iriOf(row.get('iri')),
    labels: row
      .get('label')
      .texts()
      .slice(0, 1)
      .map((label) => text(label)),
    names,
  };
}

async function conceptsIn(path: string, files: FileAccess | undefined): Promise<CodeList> {
  const { graph } = await readFiles([path], '', { files });
  return graph
    .subjects()
    .filter((node) => node.termType === 'NamedNode' && (node.isA(skos('Concept')) || node.has(skos('inScheme'))))
    .map((node) => ({
      iri: node.value,
      labels: objects(node, PREF_LABEL).filter(({ termType }) => termType === 'Literal'),
      names: SKOS_NAMES.flatMap((property) => objects(node, property).map(({ value }) => value)),
    }));
}

/** Reads rows, the name of a built-in list, or the name of a file with rows or with SKOS. */
export async function loadCodeList(
  at: YamlValue,
  { iriOf, pathOf, files }: { iriOf: IriOf; pathOf(at: YamlValue): string; files: FileAccess | undefined },
): Promise<CodeList> {
  const name = Array.isArray(at.value) ? undefined : at.text();
  if (name?.includes('.') === false) return builtInList(at);
  const rows = name === undefined ? at : /\.(?:json|ya?ml)$/i.test(name) && (await YamlValue.read(pathOf(at), files));
  const list = rows ? rows.items().map((row) => codeAt(row, iriOf)) : await conceptsIn(pathOf(at), files);
  return list.length > 0 ? list : at.fail('This code list has no row and no skos:Concept.');
}

/** Finds the one row that has a name. Where two rows share it, neither does. */
function finder(list: CodeList, keyOf: (name: string) => string): (name: string) => Code | undefined {
  const rows = new Map<string, Code | undefined>();
  for (const code of list) {
    for (const key of new Set([code.iri, ...code.names].map(keyOf))) rows.set(key, rows.has(key) ? undefined : code);
  }
  return (name) => rows.get(keyOf(name));
}

/** A node with an IRI of the source's own is that thing, whatever it is called. */
function namesOf(value: Value): string[] {
  const isNamed = value.termType === 'NamedNode' && !value.isMinted && !value.value.startsWith('urn:uuid:');
  return value.termType === 'Literal' || isNamed ? [value.value] : labelsOf(value);
}

/** Gives each value that the list knows as the list's IRI. Any other stays, for the check to report. */
export function translation(property: string, list: CodeList): Step {
  const exactly = finder(list, (name) => name);
  const loosely = finder(list, (name) =>
    name
      .normalize()
      .toLowerCase()
      .trim()
      .replace(/[\s_]+/g, ' '),
  );
  const find = (name: string): Code | undefined => exactly(name) ?? loosely(name);
  return ({ graph }, { notes }) => {
    for (const subject of graph.subjects().filter((one) => one.has(property))) {
      rewrite(subject, property, ({ object, origin }) => {
        const value = namesOf(object).find(find);
        const code = value === undefined ? undefined : find(value);
        if (!code) return [object];
        const node = graph.named(code.iri);
        // A reader that knows no label for a concept has given it its address.
        if (code.labels.length > 0 && (labelOf(node) ?? code.iri) === code.iri) node.take(PREF_LABEL);
        if (labelOf(node) === undefined) for (const label of code.labels) node.add(PREF_LABEL, label);
        if (node !== object && origin)
          notes.add('code-translated', origin, { value, detail: code.iri, variant: 'own' });
        return [node];
      });
    }
  };
}

/** The shape that reports values off the list. */
export function shapeOf(property: string, list: CodeList): RdfFile {
  const message = `{value} in {field} is not in the profile's code list. Give one of its values, such as ${list[0]?.iri}.`;
  const content = `@prefix sh: <${sh('')}> . @prefix cw: <${cw('')}> .
    [] sh:targetSubjectsOf <${property}> ; sh:path <${property}> ; sh:in (${list.map(({ iri }) => iriTerm(iri)).join(' ')}) ;
      cw:code "not-in-code-list" ; sh:message ${JSON.stringify(message)} .`;
  return { name: `the code list of ${shorten(property)}`, content };
}
