import { Notes } from '../findings/notes.js';
import { childOf, Trace, type Origin } from '../findings/origin.js';
import { Graph, type Resource } from '../graph/graph.js';
import { quoteJson, type Json, type JsonObject } from '../syntax/json-value.js';
import { redactionOf } from './companions.js';
import { FieldLifter, meansNoValue } from './lift-field.js';
import { INFERRED } from './marks.js';
import { carryKey } from './own-keys.js';
import type { Mapping, NodeRules, Rule } from './rules.js';
import { isBlank, select, type Found, type FoundObject } from './select.js';
import { isKey, type Selector } from './selector.js';
import { insideMember, noteNotRead, noteUnread, pastFilters } from './unread.js';

/**
 * Runs a mapping from a JSON object to the graph. Whatever no rule reads is carried along or reported.
 * @param alsoRead What the rules of the object around it read in this one.
 */
export function liftObject(
  mapping: Mapping,
  node: NodeRules,
  source: FoundObject,
  graph: Graph,
  notes: Notes,
  alsoRead?: Selector[],
): Resource {
  const object = withKeysInCase(node, source, notes);
  const { value, origin } = object;
  const subject = graph.blank();
  subject.origin = origin;
  subject.placeOf = (predicate) => placeOf(node, predicate, origin);
  const type = classOf(node, value) ?? node.type;
  if (type) subject.addType(type);

  const lifter = lifterOf(mapping, subject, notes);
  for (const rule of node.rules) {
    if (!rule.reads) continue;
    if (rule.path.length === 0) noteOtherConstant(mapping, rule, object, notes);
    else if (rule.extension && !fitsExactly(rule, value[rule.key])) {
      carryKey(subject, rule.key, value[rule.key] as Json, childOf(origin, rule.key), notes);
    } else if (rule.readsAll) lifter.lift(rule, valuesOf(rule, object, notes));
    else liftFirst(mapping, node, rule, object, lifter, notes);
  }
  lifter.finish();

  const others = alsoRead?.flatMap((selector) => pastFilters(selector, value));
  for (const key in value) {
    const member = value[key] as Json;
    const known = node.keys.get(key) ?? (node.keys.has('*') && hasWildcard(node) ? node.keys : undefined);
    if (known?.size === 0 || mapping.ignored.has(key)) continue;
    const readByOthers = others && insideMember(others, key);
    if (isBlank(member)) {
      const isTold = mapping.carriesKeys && !mapping.loose && typeof member === 'string';
      if (isTold) notes.add('blank-value', childOf(origin, key), { value: member });
    } else if (!known && !readByOthers?.length && mapping.carriesKeys)
      carryKey(subject, key, member, childOf(origin, key), notes);
    else {
      const selectors = known ? insideMember(node.selectors ?? [], key) : [];
      noteUnread(mapping, selectors.concat(readByOthers ?? []), { value: member, origin: childOf(origin, key) }, notes);
    }
  }
  return subject;
}

function lifterOf(mapping: Mapping, subject: Resource, notes: Notes): FieldLifter {
  return new FieldLifter(mapping, subject, notes, (node, found, { requires, alsoRead }) => {
    for (const group of requires.read) {
      const trial = new Notes();
      if (node.rules.some((rule) => group.includes(rule.name) && givesValue(mapping, node, rule, found, trial)))
        continue;
      notes.all.push(...trial.all);
      if (!isBlank(found.value)) noteNotRead(found.value, found.origin, notes);
      return undefined;
    }
    return liftObject(mapping, node, found, subject.graph, notes, alsoRead);
  });
}

/** Tries one rule on an object, in a graph of its own. */
function givesValue(mapping: Mapping, node: NodeRules, rule: Rule, source: FoundObject, notes: Notes): boolean {
  const object = withKeysInCase(node, source, new Notes());
  const [property] = rule.path;
  if (!rule.reads) return false;
  if (property === undefined) return valuesOf(rule, object, notes).some(({ value }) => !isBlank(value));
  const subject = new Graph().blank();
  subject.origin = object.origin;
  const lifter = lifterOf(mapping, subject, notes);
  liftFirst(mapping, node, rule, object, lifter, notes);
  lifter.finish();
  const isGiven = subject.has(property) || subject.has(redactionOf(property)) || subject.has(INFERRED);
  return isGiven || subject.termType === 'NamedNode';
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

function valuesOf({ sources, filtered, shared }: Rule, { value, origin }: FoundObject, notes: Notes): Found[] {
  if (!filtered && !shared && sources.length === 1) return select(value, origin, sources[0] as string[]);
  return [...new Set([...(filtered ?? []), ...sources])].flatMap((selector) => {
    const counts = shared?.get(selector);
    if (!counts) return select(value, origin, selector);
    // Flat fields, such as a contact's name and address, must all come from the same item: the first.
    const count = Math.max(...counts);
    const items = select(value, origin, selector.slice(0, count)).flatMap((one) => select(one.value, one.origin, [{}]));
    const [first = [], ...others] = items.map((item) => select(item.value, item.origin, selector, count));
    for (const other of others.flat()) if (!isBlank(other.value)) noteNotRead(other.value, other.origin, notes);
    return first;
  });
}

/** Lifts the first step of a chain that has a value. Those of other steps are reported where they differ. */
function liftFirst(
  { asVersion1 }: Mapping,
  node: NodeRules,
  rule: Rule,
  object: FoundObject,
  lifter: FieldLifter,
  notes: Notes,
): void {
  const { steps } = rule;
  const all = steps.map((step) => valuesOf(step, object, notes));
  const hasValue = (found: Found[], at: number): boolean =>
    found.some(({ value }) =>
      asVersion1 ? !isBlank(value) && !steps[at]?.absence?.(quoteJson(value)) : !meansNoValue(steps[at] as Rule, value),
    );
  const index = steps.length === 1 ? 0 : all.findIndex(hasValue);
  const chosen = all[index] ?? [];
  const hasOwnRule = (step?: Rule): boolean =>
    node.rules.some((other) => other !== rule && other.reads && other.key === step?.sources[0]?.join('.'));
  for (const [at, found] of all.entries()) {
    if (at === index || found.length === 0 || hasOwnRule(steps[at])) continue;
    if (hasValue(found, at)) {
      const texts = new Set(chosen.map(({ value }) => quoteJson(value)));
      for (const { value, origin } of found) {
        const text = quoteJson(value);
        if (!texts.has(text)) notes.add('passed-over', origin, { value: text, detail: chosen[0]?.origin.field() });
      }
    } else if (!asVersion1) {
      // This only reports the texts that mean no value.
      lifter.lift(
        { ...(steps[at] as Rule), default: undefined },
        found.filter(({ value }) => !isBlank(value)),
      );
    }
  }
  lifter.lift(steps[index] ?? rule, chosen);
}

function noteOtherConstant(mapping: Mapping, rule: Rule, object: FoundObject, notes: Notes): void {
  const { constant, key, classes } = rule;
  if (mapping.loose || (mapping.asVersion1 && object.value[key] === constant)) return;
  const given = mapping.asVersion1
    ? [{ value: object.value[key] ?? null, origin: childOf(object.origin, key) }]
    : valuesOf(rule, object, notes).filter(({ value }) => JSON.stringify(value) !== JSON.stringify(constant));
  for (const { value, origin } of given) {
    if (isBlank(value) || classes?.has(quoteJson(value))) continue;
    notes.add('constant-differs', origin, { value: quoteJson(value), fix: quoteJson(constant as Json) });
  }
}
