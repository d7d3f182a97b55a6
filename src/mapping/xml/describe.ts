import { settingOf, type MappingFile } from '../files.js';
import type { YamlValue } from '../../syntax/yaml.js';
import { expandPath, lastOf, layersOf, mergeTables, stepsOf, tableOf, type StepSource } from './merge.js';

export interface XmlMappingRow {
  /** `title`, or `contact.fn` for a field of a named node. */
  field: string;
  property: string;
  /** The steps of the fallback chain, in order. XPaths stand between backticks. */
  sources: string[];
  note: string | undefined;
}

export interface XmlMappingDescription {
  title: string | undefined;
  /** The published crosswalk that the mapping follows. */
  source: string | undefined;
  /** The XPaths that `$name` stands for in the rows. */
  paths: { name: string; path: string }[];
  rows: XmlMappingRow[];
  decisions: string[];
}

const quoted = (yaml: YamlValue): string[] => yaml.texts().map((text) => `\`${text.replace(/\s+/g, ' ').trim()}\``);

function describeStep({ path, get }: StepSource, tables: Map<string, YamlValue>): string {
  const [parts, value, node, when, codes, requires] = ['parts', 'value', 'node', 'when', 'codes', 'requires'].map(get);
  const table = typeof codes?.value === 'string' ? tables.get(codes.value) : codes;
  const pairs = table?.entries().map(([code, to]) => `${code === '*' ? 'any other' : code} → ${to.value ?? 'nothing'}`);
  const named = parts?.entries().map(([name, paths]) => `${name} ${quoted(paths).join(' or ')}`);
  const phrases = [
    value && `"${value.text()}"${path ? ' for' : ''}`,
    path && quoted(path).join(' and '),
    named && `${path ? 'with' : 'from'} ${named.join(', ')}`,
    node && `as ${node.text()}`,
    requires && `if it has ${requires.texts().join(' and ')}`,
    when && `when ${quoted(when).join('')}`,
    pairs && `(${pairs.join('; ')})`,
    get('inferred') && '(reported as inferred)',
  ];
  return phrases.filter(Boolean).join(' ');
}

/** A mapping as plain rows, for its page in the manual. */
export function describeXmlMapping(files: readonly MappingFile[]): XmlMappingDescription {
  const [paths, tables] = [tableOf(files, 'paths'), tableOf(files, 'codes')];
  const rows: XmlMappingRow[] = [];
  const nodes = new Set<string | undefined>([undefined]);
  for (const node of nodes) {
    const layers = layersOf(files, node);
    const named = (field: string): string => (node === undefined ? field : `${node}.${field}`);
    const types = lastOf(layers, 'type')?.items() ?? [];
    if (types.length > 1) {
      const sources = types.map((one) =>
        typeof one.value === 'string'
          ? one.value
          : `${one.get('type').text()} when ${quoted(one.get('when')).join('')}`,
      );
      rows.push({ field: named('type'), property: 'rdf:type', sources, note: lastOf(layers, 'note')?.text() });
    }
    for (const [field, rule] of mergeTables(layers.map((layer) => layer.get('fields')))) {
      const steps = stepsOf(rule);
      for (const step of steps) if (step.get('node')) nodes.add(step.get('node')?.text());
      const fallback = rule.get('default').optionalText();
      const sources = steps.map((step) => describeStep(step, tables)).filter(Boolean);
      if (fallback !== undefined) sources.push(`the default "${fallback}"`);
      const note = rule.get('note').optionalText()?.trim();
      rows.push({ field: named(field), property: rule.get('property').text(), sources, note });
    }
  }
  return {
    title: settingOf(files, 'title').optionalText(),
    source: settingOf(files, 'source').optionalText(),
    paths: [...paths].map(([name, path]) => ({ name, path: expandPath(path, paths) })),
    rows,
    decisions: files.flatMap(({ yaml }) => yaml.get('decisions').texts()).map((text) => text.trim()),
  };
}
