// How far a mapping's XPaths reach. A file can be read record by record only if no record's result needs another.
import type { RecordTest } from '../../syntax/xml/scan.js';
import { localPart } from '../../syntax/xml/namespaces.js';
import { outlineOf } from '../../syntax/xml/walk.js';
import type { XPath } from '../../syntax/xml/xpath.js';
import type { NodeRules } from '../rules.js';
import type { XmlMapping } from './load.js';
import { NAME, stepsOf } from './paths.js';

export interface Reach {
  /** Every record passes one of these. */
  tests: RecordTest[];
  /** The places in `records` of the XPaths that can select more than the root. */
  selectors: number[];
  /** The local names of elements outside a record that its rules may read. */
  around: Set<string>;
  /** The local names that must not be those of records, or of the elements between them and the root. */
  apart: Set<string>;
}

const pattern = (source: string, flags = ''): RegExp => new RegExp(source, `u${flags}`);

/** It goes up or sideways, or starts at the root. */
const OUTWARD = /\.\.|(?:ancestor|parent|preceding|following)[\w-]*::|\bid\(|(?:^|[[(|,=<>+ ])\//;
/** It takes elements whatever their names, or all the text of one that is above, the root among them. */
const UNNAMED = pattern(
  String.raw`(?<!(?:@|(?:ancestor|ancestor-or-self|parent|self)::))\*|//|descendant|preceding|following|\b(?:id|node)\(` +
    String.raw`|(?:\.\.|(?:^|[\[(|,=<>+ ])/(?:${NAME}(?![\p{L}\p{N}_.:-])|(?![\p{L}_@]))|(?:ancestor|ancestor-or-self|parent)::(?:\*|${NAME})(?![\p{L}\p{N}_.:-]))(?!(?:\[[^\[\]]*\])*/(?!text\(|\.(?!\.)|self::))`,
);
/** Names of elements that are gone down to. */
const NAMES = pattern(String.raw`(?<![\p{L}\p{N}_.:@-])(?:child::)?(${NAME})`, 'g');
/** A condition that counts siblings. */
const POSITIONAL =
  /\b(?:position|last)\(|\[[^=<>[\]]*(?:(?<![\w.-])\d|\b(?:count|number|sum|string-length|floor|ceiling|round)\(|\+| (?:div|mod|[-*]) )[^=<>[\]]*\]/;
const ITSELF = /(?<![\w.])\.(?![\w./])|\b(?:string|normalize-space|string-length|text)\(\)/;
const STEP = pattern(String.raw`^(/?)(?:(self|child|descendant|descendant-or-self)::)?(\*|${NAME})(?:\[(.*)\])?$`);
const ALTERNATIVE = pattern(String.raw`^(self::)?(${NAME})$`);

const withoutTexts = (source: string): string => source.replace(/"[^"]*"|'[^']*'/g, "''");
const namesIn = (source: string): string[] => Array.from(source.matchAll(NAMES), ([, name = '']) => localPart(name));

/** The tests that a condition such as `self::a or b` comes to. Nothing for any other. */
function testsOfCondition(condition: string): RecordTest[] | undefined {
  const found = condition.split(' or ').map((one) => ALTERNATIVE.exec(one.trim()));
  if (found.includes(null)) return undefined;
  return found.map((one) => ({ [one?.[1] ? 'name' : 'child']: localPart(one?.[2] ?? '') }));
}

/** What one path of `records` asks of a record, and its conditions on the elements above. */
function selectionOf(path: string): { tests: RecordTest[]; above: string[]; own: string } | undefined {
  const isAbsolute = path.startsWith('/');
  const written = isAbsolute ? path.slice(1) : path;
  // The steps come without spaces, which `or` needs.
  const steps = stepsOf(written.replaceAll(' ', '\0')).map((step) => STEP.exec(step.replaceAll('\0', ' ')));
  const [last] = steps.slice(-1);
  if (!last || steps.includes(null)) return undefined;
  const isDeep = steps.some((step) => step?.[1] || step?.[2]?.startsWith('descendant'));
  const depth = isDeep ? undefined : steps.filter((step) => step?.[2] !== 'self').length + Number(!isAbsolute);
  const [, , , name = '', own = ''] = last;
  const named = name === '*' ? testsOfCondition(own.split('][')[0] ?? '') : [{ name: localPart(name) }];
  const tests = (named ?? (isDeep ? undefined : [{}]))?.map((test) => ({ ...test, depth }));
  if (!tests) return undefined;
  return { tests, above: steps.slice(0, -1).flatMap((step) => step?.[4] ?? []), own };
}

/** The paths of a union. */
function pathsOf(source: string): string[] {
  const paths = [''];
  for (const part of source.split('|')) {
    const path = `${paths.pop()}${part}`;
    paths.push(...(path.split('[').length === path.split(']').length ? [path.trim(), ''] : [`${path}|`]));
  }
  return paths.slice(0, -1);
}

function xpathsOf(node: NodeRules<XPath> | undefined, seen = new Set<unknown>()): XPath[] {
  if (!node || seen.has(node)) return [];
  seen.add(node);
  const steps = node.rules.flatMap((rule) => [rule, ...rule.steps]);
  return [
    ...(node.types ?? []).map(({ when }) => when),
    ...steps.flatMap(({ at, when = [], adds = [], parts = [], node: inner }) =>
      [at, when, adds, parts.flatMap(([, paths]) => paths), xpathsOf(inner, seen)].flat(),
    ),
  ];
}

const sharedXPaths = ({ language, locales, sections }: XmlMapping): XPath[] =>
  [...language, locales, sections].filter((one) => one !== undefined);

/**
 * Nothing when its files must be read whole. Where in doubt, that is the answer.
 * @param builtIn What it has from our own mappings, whose ways up and sideways are known to read no other record.
 */
export function reachOf(mapping: XmlMapping, builtIn: XmlMapping | undefined): Reach | undefined {
  const ours = builtIn ? [...builtIn.records, ...xpathsOf(builtIn.dataset), ...sharedXPaths(builtIn)] : [];
  const trusted = new Set(ours.map(({ source }) => source));
  const reach: Reach = { tests: [], selectors: [], around: new Set(), apart: new Set() };
  /** @returns Whether names alone say what it reads. */
  const takeIn = (path: string, isTrusted: boolean, isOfRecord = true): boolean => {
    for (const name of namesIn(path)) {
      if (isOfRecord) reach.around.add(name);
      if (!isTrusted) reach.apart.add(name);
    }
    return isTrusted || !UNNAMED.test(path);
  };

  const rootTests: RecordTest[] = [];
  for (const [place, { source }] of mapping.records.entries()) {
    const isTrusted = trusted.has(source);
    for (const path of pathsOf(withoutTexts(source))) {
      const selection = path === '.' ? { tests: [{ depth: 1 }], above: [], own: '' } : selectionOf(path);
      if (!selection || POSITIONAL.test(path) || outlineOf(path).includes('(')) return undefined;
      const { tests, above, own } = selection;
      if (above.some((one) => ITSELF.test(one))) return undefined;
      if (![...above, ...(OUTWARD.test(own) ? [own] : [])].every((one) => takeIn(one, isTrusted))) return undefined;
      // The root counts only where no later XPath is the one to select anything.
      rootTests.push(...tests);
      if (tests.every(({ depth }) => depth === 1)) continue;
      reach.tests.push(...rootTests.splice(0));
      reach.selectors.push(place);
    }
    if (reach.selectors.includes(place)) reach.tests.push(...rootTests.splice(0));
  }
  for (const { source } of [...xpathsOf(mapping.dataset), ...sharedXPaths(mapping)]) {
    const path = withoutTexts(source);
    if (OUTWARD.test(path) && !takeIn(path, trusted.has(source))) return undefined;
  }
  for (const { source } of mapping.catalog ? [...xpathsOf(mapping.catalog), ...sharedXPaths(mapping)] : []) {
    const path = withoutTexts(source);
    if (ITSELF.test(path.replace(/\[[^[\]]*\]|\/text\(\)/g, '')) || !takeIn(path, false, false)) return undefined;
  }
  return reach.selectors.length > 0 ? reach : undefined;
}
