// Reads a profile's `codeLists`, and gives each the shape that checks it.
import { unknownName } from '../findings/suggest.js';
import type { Value } from '../graph/graph.js';
import { text } from '../graph/literal.js';
import { cw, sh, shorten, skos } from '../graph/vocabulary.js';
import { readFiles, type RdfFile } from '../shacl/files.js';
import { iriTerm, objects } from '../shacl/terms.js';
import { isJsonObject } from '../syntax/json-value.js';
import type { FileAccess } from '../syntax/user-files.js';
import { YamlValue } from '../syntax/yaml.js';
import { builtInList, builtInLists } from './built-in-lists.js';
import { finder, namesOf, OTHERWISE, type CodeList, type ListRule } from './code-list.js';
import type { IriOf } from './step.js';
import { KNOWN_SCHEMES } from './translate.js';

interface Code {
  iri: string;
  labels: Value[];
  names: string[];
}

interface ListContext {
  iriOf: IriOf;
  pathOf(at: YamlValue): string;
  files: FileAccess | undefined;
  isBuiltIn: boolean;
}

const PREF_LABEL = skos('prefLabel');
const SKOS_NAMES = ['prefLabel', 'notation', 'altLabel', 'hiddenLabel'].map(skos);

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

async function conceptsIn(path: string, files: FileAccess | undefined): Promise<Code[]> {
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

function listOf(codes: Code[]): CodeList {
  const find = finder(codes.map((code) => ({ ...code, names: [code.iri, ...code.names] })));
  return {
    example: codes[0]?.iri ?? '',
    constraint: () => `sh:in (${codes.map(({ iri }) => iriTerm(iri)).join(' ')})`,
    match(value) {
      const code = namesOf(value).map(find).find(Boolean);
      return code && { iris: [code.iri], labels: code.labels };
    },
  };
}

/** Reads rows, the name of a built-in list, or the name of a file with rows or with SKOS. */
async function loadCodeList(at: YamlValue, { iriOf, pathOf, files }: ListContext): Promise<CodeList> {
  const name = Array.isArray(at.value) ? undefined : at.text();
  if (name?.includes('.') === false) {
    const names = builtInLists().map((row) => row.name);
    return names.includes(name) ? builtInList(name) : at.fail(unknownName('code list', name, names));
  }
  const rows = name === undefined ? at : /\.(?:json|ya?ml)$/i.test(name) && (await YamlValue.read(pathOf(at), files));
  const codes = rows ? rows.items().map((row) => codeAt(row, iriOf)) : await conceptsIn(pathOf(at), files);
  return codes.length > 0 ? listOf(codes) : at.fail('This code list has no row and no skos:Concept.');
}

/** Reads a list, or `{ list, … }` with its options. */
export async function loadListRule(at: YamlValue, context: ListContext): Promise<ListRule> {
  const hasOptions = isJsonObject(at.value) && at.entries(['list', 'class', 'otherwise', 'otherSchemes']).length > 0;
  const otherwise = at.get('otherwise');
  return {
    list: await loadCodeList(hasOptions ? at.get('list') : at, context),
    classes: at
      .get('class')
      .items()
      .map((one) => context.iriOf(one)),
    otherwise: otherwise.isGiven ? otherwise.oneOf('choice', OTHERWISE) : 'violation',
    otherSchemes: at.get('otherSchemes').flag(),
    isBuiltIn: context.isBuiltIn,
  };
}

/** The shape that reports values off the list, if any does. What `convert` leaves out, `validate` warns of. */
export function shapeOf(property: string, rule: ListRule, isValidate: boolean): RdfFile[] {
  const { list, classes, otherwise, otherSchemes } = rule;
  if (otherwise === 'keep' || (otherwise === 'leave-out' && !isValidate)) return [];
  const message = `{value} in {field} is not in ${list.title ?? "the profile's code list"}. Give one of its values, such as ${list.example}.`;
  const target =
    classes.length > 0 ? `sh:targetClass ${classes.map(iriTerm).join(', ')}` : `sh:targetSubjectsOf <${property}>`;
  const others = `[ sh:nodeKind sh:IRI ; sh:pattern ${JSON.stringify(KNOWN_SCHEMES.source)} ]
    [ sh:nodeKind sh:IRI ; sh:property [ sh:path <${skos('inScheme')}> ; sh:minCount 1 ] ]`;
  // One test gives one result, where a blank node would fail both the kind and the pattern.
  const own = list.constraint();
  const test = otherSchemes || list.title ? `sh:or ( [ ${own} ] ${otherSchemes ? others : ''} )` : own;
  const content = `@prefix sh: <${sh('')}> . @prefix cw: <${cw('')}> .
    [] ${target} ; sh:path <${property}> ; ${test} ;
      sh:severity sh:${otherwise === 'violation' ? 'Violation' : 'Warning'} ;
      cw:code "not-in-code-list" ; sh:message ${JSON.stringify(message)} .`;
  return [{ name: `the code list of ${shorten(property)}`, content }];
}
