import { settingOf, type MappingFile } from '../files.js';
import type { YamlValue } from '../../syntax/yaml.js';
import { elementRules, writeLayers, writeStepsOf } from './compile.js';

export interface WrittenRow {
  /** The element's path under the root, with any fixed attributes: `description type="abstract"`. */
  element: string;
  /** The steps of the fallback chain, in order. Paths in the graph stand between backticks. */
  sources: string[];
  repeatable: boolean;
  note: string | undefined;
}

export interface WrittenMappingDescription {
  title: string | undefined;
  /** The published crosswalk that the mapping follows. */
  source: string | undefined;
  rows: WrittenRow[];
  decisions: string[];
}

function quoted(paths: YamlValue): string {
  return paths
    .texts()
    .map((path) => `\`${path}\``)
    .join(' and ');
}

function rowsOf(key: string, rule: YamlValue, parent: string, within: string): WrittenRow[] {
  const path = parent + (rule.get('element').optionalText() ?? key);
  const each = rule.get('each').isGiven ? ` of each ${quoted(rule.get('each'))}` : within;
  const attributes = rule.get('attributes').entries();
  const fixed = attributes.filter(([, value]) => !value.get('from').isGiven);
  const sources = writeStepsOf(rule).map(
    (step) => `${quoted(step.get('from'))}${each}${step.get('joined').flag() ? ', joined by commas' : ''}`,
  );
  if (rule.get('default').isGiven) sources.push(`the default "${rule.get('default').text()}"`);
  const own = {
    element: path + fixed.map(([name, value]) => ` ${name}="${value.text()}"`).join(''),
    sources,
    repeatable: rule.get('many').flag(),
    note: rule.get('note').optionalText()?.trim(),
  };
  const attributeRows = attributes
    .filter(([, value]) => value.get('from').isGiven)
    .map(([name, value]) => ({
      element: `${path}/@${name}`,
      sources: [quoted(value.get('from')) + each],
      repeatable: false,
      note: undefined,
    }));
  const children = rule.get('children').entries();
  return [
    ...(sources.length > 0 ? [own] : []),
    ...attributeRows,
    ...children.flatMap(([name, child]) => rowsOf(name, child, `${path}/`, each)),
  ];
}

/** A mapping's `write` section as plain rows, for its page in the manual. Undefined when it has none. */
export function describeWrittenMapping(files: readonly MappingFile[]): WrittenMappingDescription | undefined {
  const layers = writeLayers(files);
  if (layers.length === 0) return undefined;
  return {
    title: settingOf(files, 'title').optionalText(),
    source: settingOf(files, 'source').optionalText(),
    rows: elementRules(layers).flatMap(([name, rule]) => rowsOf(name, rule, '', '')),
    decisions: layers.flatMap((layer) => layer.get('decisions').texts()).map((text) => text.trim()),
  };
}
