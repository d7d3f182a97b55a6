// The selectors of JSON mappings: `owner.name`, `assets.*.href`, `links[rel=license].href`, `files[0]`, `"a.b"`.
import { isJsonObject, type Json } from '../syntax/json-value.js';
import type { YamlValue } from '../syntax/yaml.js';

/** Picks items of a list: all of them, unless it has an index, or a value for them or for a key of theirs. */
export interface Filter {
  /** `*` goes through an object's members too. */
  isWildcard?: boolean;
  index?: number;
  key?: string;
  value?: string;
}

export type Selector = readonly (string | Filter)[];

export const isKey = (step: string | Filter | undefined): step is string => typeof step === 'string';

export const isPlain = (selector: Selector): selector is string[] => selector.every(isKey);

/** The number of steps that lead to the items of a selector's first list, or 0. */
export const itemsEnd = (selector: Selector): number =>
  selector.findIndex((step) => !isKey(step) && step.index === undefined) + 1;

/** A dot separates keys; `\.` is a dot inside one. */
export function keysOf(text: string): string[] {
  return text.split(/(?<!\\)\./).map((key) => key.replaceAll('\\.', '.'));
}

/** The selector for keys that may have any characters. */
export function quoteKeys(keys: string[]): string {
  return keys.map((key) => (/^[^.*[\]"'\\]+$/.test(key) ? key : `"${key.replaceAll('"', '""')}"`)).join('.');
}

const QUOTED = `"(?:[^"]|"")*"|'(?:[^']|'')*'`;
const KEY = String.raw`(?:^|(?<!^)\.)(${QUOTED}|(?!["'])(?:\\\.|[^.[\]])+)`;
const FILTER = String.raw`(?<!^)\[(?:\*|(\d{1,4})|(${QUOTED}|[^=\]"']+)=\s*(${QUOTED}|[^\]"']*))\]`;
const STEP = new RegExp(`${KEY}|${FILTER}`, 'gy');

function unquote(text: string): string {
  const [quote] = /^["']/.exec(text) ?? [];
  return quote ? text.slice(1, -1).replaceAll(quote + quote, quote) : text.replaceAll('\\.', '.');
}

export function parseSelector(yaml: YamlValue): Selector {
  const text = yaml.text();
  const steps = [...text.matchAll(STEP)];
  if (text === '' || steps.map(([step]) => step).join('') !== text) {
    const forms = 'a.b, a.*.b, a[0] or a[rel=license].b';
    yaml.fail(`${JSON.stringify(text)} is not a selector such as ${forms}. Quote a key that has brackets in it.`);
  }
  return steps.map(([, name, index, key, value = '']) => {
    if (name !== undefined) return name === '*' ? { isWildcard: true } : unquote(name);
    if (key !== undefined) return { key: unquote(key.trim()), value: unquote(value.trim()) };
    return index === undefined ? {} : { index: Number(index) };
  });
}

/** A key that holds a list has each of its values, as in `assets.*[roles=data]`. */
export function picks({ index, key, value }: Filter, item: Json | undefined, at: number | string): boolean {
  const isValue = (one: Json | undefined): boolean => typeof one !== 'object' && String(one) === value;
  if (key === undefined) return value === undefined ? index === undefined || index === at : isValue(item);
  const given = isJsonObject(item) && Object.hasOwn(item, key) ? [item[key]].flat() : [];
  return given.some(isValue);
}

/** What a filter has read inside an item that it picks: its key's one value, and not the others of a list. */
export function comparedBy(step: string | Filter | undefined): Selector[] {
  return typeof step === 'object' && step.key !== undefined ? [[step.key, { value: step.value }]] : [];
}
