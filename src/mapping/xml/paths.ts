// What reading and writing both need to know of an XPath, without the library that evaluates one.
import { unknownName } from '../../findings/suggest.js';
import type { XmlNode } from '../../syntax/xml/node.js';
import type { YamlValue } from '../../syntax/yaml.js';
import { memoised } from '../../values/memo.js';

/** An XPath with each `$name` replaced by the path of that name. */
export function expandPath(yaml: YamlValue, paths: YamlValue, within: string[] = []): string {
  const expanded = yaml.text().replace(/"[^"]*"|'[^']*'|(\s+)|\$([\w-]+)/g, (part, space?: string, name?: string) => {
    if (name === undefined) return space ? ' ' : part;
    if (within.includes(name)) yaml.fail(`The path $${name} is defined by itself.`);
    if (!paths.get(name).isGiven) yaml.fail(unknownName('path', name, new Map(paths.entries()).keys()));
    return expandPath(paths.get(name), paths, [...within, name]);
  });
  return expanded.trim();
}

/** An element, with the attributes that its predicates give it. */
export interface ElementStep {
  name: string;
  attributes: [name: string, value: string][];
}

/** A path that says exactly where a value goes. With neither steps nor an attribute, it is the element's own text. */
export interface PlainPath {
  steps: ElementStep[];
  attribute: string | undefined;
}

export const NAME = String.raw`[\p{L}_][\p{L}\p{N}_.-]*(?::[\p{L}_][\p{L}\p{N}_.-]*)?`;
const EQUALS = String.raw`@(${NAME}) ?= ?(?:'([^']*)'|"([^"]*)")`;
const PREDICATE = String.raw`\[ ?(?:1|${EQUALS}(?: and ${EQUALS})*) ?\]`;
const STEP = new RegExp(String.raw`(?:^|(?<!^)/)(?:\.|text\(\)$|@(${NAME})$|(${NAME})((?:${PREDICATE})*))`, 'guy');

/** Nothing for an XPath that is more than a plain path. */
export function plainPathOf(xpath: string): PlainPath | undefined {
  const steps = [...xpath.matchAll(STEP)];
  if (xpath === '' || steps.map(([step]) => step).join('') !== xpath) return undefined;
  const elements: ElementStep[] = [];
  for (const [, , name, predicates = ''] of steps) {
    const attributes = new Map<string, string>();
    for (const [, key = '', single, double = ''] of predicates.matchAll(new RegExp(EQUALS, 'gu'))) {
      const value = single ?? double;
      // No element has two values for one attribute.
      if ((attributes.get(key) ?? value) !== value) return undefined;
      attributes.set(key, value);
    }
    if (name) elements.push({ name, attributes: [...attributes] });
  }
  return { steps: elements, attribute: steps.at(-1)?.[1] };
}

/** The text of each step of an XPath, in one spelling. One after `//` starts with a slash. A union has none. */
export const stepsOf = memoised((source): readonly string[] => {
  const bare = source.replace(/"[^"]*"|'[^']*'/g, (text) => '_'.repeat(text.length));
  const steps = [''];
  let depth = 0;
  for (const [at, sign] of bare.split('').entries()) {
    depth += Number('[('.includes(sign)) - Number('])'.includes(sign));
    if (depth === 0 && sign === '|') return [];
    steps.push(depth === 0 && sign === '/' && steps.at(-1) !== '' ? '' : `${steps.pop()}${source[at]}`);
  }
  const spelled = steps.map((step) =>
    step.replace(/"([^"]*)"|'([^']*)'|\s+/g, (_, a?: string, b?: string) => JSON.stringify(a ?? b) ?? ''),
  );
  return spelled.filter((step) => step !== '.' && step !== 'text()');
});

const CHILD = new RegExp(String.raw`^@?(?:${NAME}|\*)(?:\[|$)`, 'u');

/** Whether a step goes down, to a child, an attribute or a descendant. */
export const isDownward = (step: string): boolean => CHILD.test(step.replace(/^\//, ''));

/** The element that a path's first steps led to on its way from `start` to `end`, where their number tells. */
export function elementOnWay(
  steps: readonly string[],
  count: number,
  start: XmlNode,
  end: XmlNode,
): XmlNode | undefined {
  const way = [end];
  for (let node = end.parent; node; node = node.parent) way.push(node);
  if (steps.slice(count).every((step) => CHILD.test(step))) return way[steps.length - count];
  return steps.slice(0, count).every((step) => CHILD.test(step)) ? way[way.indexOf(start) - count] : undefined;
}
