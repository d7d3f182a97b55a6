import type { Notes } from '../findings/notes.js';
import { childOf, Trace, type Origin } from '../findings/origin.js';
import type { Graph, Resource } from '../graph/graph.js';
import { quoteJson, type Json, type JsonObject } from '../syntax/json-value.js';
import { FieldLifter } from './lift-field.js';
import { carryKey } from './own-keys.js';
import type { Mapping, NodeRules, Rule } from './rules.js';
import { isBlank, select, type Found, type FoundObject } from './select.js';
import { isKey } from './selector.js';
import { insideMember, noteUnread } from './unread.js';

/** Runs a mapping from a JSON object to the graph. Whatever no rule reads is carried along or reported. */
export function liftObject(
  mapping: Mapping,
  node: NodeRules,
  source: FoundObject,
  graph: Graph,
  notes: Notes,
): Resource {
  const { value, origin } = withKeysInCase(node, source, notes);
  const subject = graph.blank();
  subject.origin = origin;
  subject.placeOf = (predicate) => placeOf(node, predicate, origin);
  const type = classOf(node, value) ?? node.type;
  if (type) subject.addType(type);

  const lifter = new FieldLifter(mapping, subject, notes, (inner, found) =>
    liftObject(mapping, inner, found, graph, notes),
  );
  for (const rule of node.rules) {
    if (!rule.reads) continue;
    if (rule.path.length === 0) noteOtherConstant(mapping, rule, value, origin, notes);
    else if (rule.extension && !fitsExactly(rule, value[rule.key])) {
      carryKey(subject, rule.key, value[rule.key] as Json, childOf(origin, rule.key), notes);
    } else if (rule.readsAll) lifter.lift(rule, valuesOf(rule, value, origin));
    else lifter.lift(...firstOf(node, rule, value, origin, notes));
  }
  lifter.finish();

  for (const key in value) {
    const member = value[key] as Json;
    const known = node.keys.get(key) ?? (node.keys.has('*') && hasWildcard(node) ? node.keys : undefined);
    if (known?.size === 0 || mapping.ignored.has(key)) continue;
    if (isBlank(member)) {
      const isTold = mapping.carriesKeys && !mapping.loose && typeof member === 'string';
      if (isTold) notes.add('blank-value', childOf(origin, key), { value: member });
    } else if (!known && mapping.carriesKeys) carryKey(subject, key, member, childOf(origin, key), notes);
    else {
      const selectors = known ? insideMember(node.selectors ?? [], key) : [];
      noteUnread(mapping, selectors, { value: member, origin: childOf(origin, key) }, notes);
    }
  }
  return subject;
}

const hasWildcard = ({ selectors = [] }: NodeRules): boolean => selectors.some(([step]) => !isKey(step));

function fitsExactly({ converter }: Rule, value: Json | undefined): boolean {
  if (isBlank(value)) return true;
  if (typeof value !== 'string') return false;
  const parsed = converter.parse(value);
  return parsed.ok && !parsed.issue && (converter.accepts?.(value) ?? true);
}

function classOf(node: NodeRules, object: JsonObject): string | undefined {
  for (const { classes, key } of node.rules) if (classes) return classes.get(quoteJson(object[key] ?? null));
  return undefined;
}

function placeOf(node: NodeRules, predicate: string, origin: Origin): Origin | undefined {
  const rule = node.rules.find(({ path, reads }) => reads && path[0] === predicate);
  return rule?.sources[0]?.reduce(childOf, origin);
}

const lowerCaseKeys = new WeakMap<NodeRules, Map<string, string>>();

/** Reads `Title` or `accessUrl` as the key that it can only have been meant for. */
function withKeysInCase(node: NodeRules, source: FoundObject, notes: Notes): FoundObject {
  let known = lowerCaseKeys.get(node);
  if (!known) lowerCaseKeys.set(node, (known = new Map([...node.keys.keys()].map((key) => [key.toLowerCase(), key]))));
  let result: FoundObject = source;
  for (const key in source.value) {
    const meant = node.keys.has(key) ? undefined : known.get(key.trim().toLowerCase());
    if (meant === undefined || Object.hasOwn(result.value, meant)) continue;
    const { origin: outer, value: object } = result;
    const { [key]: member, ...others } = object;
    const origin: Trace = new Trace(outer, (other) => childOf(outer, other === meant ? key : other));
    notes.add('key-case', origin.child(meant), { value: key, fix: meant });
    result = { value: { ...others, [meant]: member }, origin };
  }
  return result;
}

function valuesOf({ sources, filtered, node }: Rule, object: JsonObject, origin: Origin): Found[] {
  if (!filtered && sources.length === 1) return select(object, origin, sources[0] as string[]);
  return [...new Set([...(filtered ?? []), ...sources])].flatMap((selector) => {
    const [found, last] = [select(object, origin, selector), selector.at(-1)];
    const key = typeof last === 'object' ? last.key : undefined;
    if (key === undefined || !node || node.keys.has(key)) return found;
    // The filter has read its key, so the node is not to report it.
    return found.map((one) => ({ ...one, value: { ...(one.value as JsonObject), [key]: null } }));
  });
}

/** The first step of a chain that has a value, with its values. Those of other steps are reported where they differ. */
function firstOf(node: NodeRules, rule: Rule, object: JsonObject, origin: Origin, notes: Notes): [Rule, Found[]] {
  const { steps } = rule;
  const all = steps.map((step) => valuesOf(step, object, origin));
  const hasValue = (found: Found[], at: number): boolean =>
    found.some(({ value }) => !isBlank(value) && !steps[at]?.absence?.(quoteJson(value)));
  const index = steps.length === 1 ? 0 : all.findIndex(hasValue);
  const chosen = all[index] ?? [];
  if (!all.some((found, at) => at > index && found.length > 0)) return [steps[index] ?? rule, chosen];
  const hasOwnRule = (step?: Rule): boolean =>
    node.rules.some((other) => other !== rule && other.reads && other.key === step?.sources[0]?.join('.'));
  const passed = all.filter((found, at) => at > index && hasValue(found, at) && !hasOwnRule(steps[at]));
  const texts = new Set(chosen.map(({ value }) => quoteJson(value)));
  for (const { value, origin: place } of passed.flat()) {
    const text = quoteJson(value);
    if (!texts.has(text)) notes.add('passed-over', place, { value: text, detail: chosen[0]?.origin.field() });
  }
  return [steps[index] ?? rule, chosen];
}

function noteOtherConstant(mapping: Mapping, rule: Rule, object: JsonObject, origin: Origin, notes: Notes): void {
  const value = object[rule.key];
  if (mapping.loose || value === rule.constant || value === undefined || isBlank(value)) return;
  if (rule.classes?.has(quoteJson(value))) return;
  const fix = quoteJson(rule.constant as Json);
  notes.add('constant-differs', childOf(origin, rule.key), { value: quoteJson(value), fix });
}
