import type { NoteDetails } from '../findings/notes.js';
import { Trace, type Origin } from '../findings/origin.js';
import type { Resource, Statement } from '../graph/graph.js';
import { isJsonObject, quoteJson, type Json } from '../syntax/json-value.js';
import { text } from '../values/text.js';
import { leftOut } from './carried.js';
import { redactionsOf } from './companions.js';
import { finishValue, formatValues, iriToWrite, spellingsOf, type FrameContext } from './frame-value.js';
import { inOneLanguage, languageOf } from './languages.js';
import { isInferred } from './marks.js';
import { jsonOfLiteral, keyOfProperty } from './own-keys.js';
import { OWN_IRI, passes } from './property-path.js';
import { put, putInEach, type Framed } from './put.js';
import type { Mapping, NodeRules, Rule } from './rules.js';
import { listOf, select, textsIn, type Found } from './select.js';

export type { FrameContext, Framed };

export function checkWritable({ unwritable }: Mapping): void {
  unwritable?.yaml.get('at').fail(unwritable.unwritable as string);
}

/** Runs a mapping from the graph to a JSON object, and marks each statement that it uses as written. */
export function frameResource(mapping: Mapping, node: NodeRules, subject: Resource, context: FrameContext): Framed {
  checkWritable(mapping);
  return new Framer(mapping, context).object(node, subject, subject.origin ?? context.origin);
}

function distinct(items: Found[]): Found[] {
  if (items.length < 2) return items;
  const seen = new Set<Json>();
  return items.filter(({ value }) => seen.size < seen.add(value).size);
}

class Framer {
  /** The resources being framed, each in its role, so that a circle of organisations ends. */
  readonly #open: [NodeRules, Resource][] = [];

  constructor(
    private readonly mapping: Mapping,
    private readonly context: FrameContext,
  ) {}

  object(node: NodeRules, subject: Resource, origin: Origin): Framed {
    const framed: Framed = { value: {}, origin: new Trace(origin, (key) => absentPlace(node, subject, origin, key)) };
    this.#open.push([node, subject]);
    for (const rule of node.rules) {
      const found =
        rule.writes &&
        !rule.marks &&
        (rule.path.length === 0 ? constantOf(rule, subject, origin) : this.#field(rule, subject, origin));
      if (found) put(framed, rule.target, found, rule.many, this.mapping.asVersion1 ? undefined : this.#refuse);
    }
    for (const rule of node.rules)
      if (rule.marks) putInEach(framed, rule.target, () => constantOf(rule, subject, origin), this.#refuse);
    this.#open.pop();
    if (this.mapping.carriesKeys) this.#ownKeys(node, subject, framed);
    return framed;
  }

  #ownKeys(node: NodeRules, subject: Resource, framed: Framed): void {
    for (const [property, statements] of subject.properties) {
      const key = keyOfProperty(property);
      if (key === undefined) continue;
      const statement = statements[0] as Statement;
      const origin = statement.origin ?? framed.origin;
      statement.written = true;
      const isDefined = node.keys.has(key) && !node.rules.some((rule) => rule.extension && rule.key === key);
      if (isDefined || this.mapping.ignored.has(key) || Object.hasOwn(framed.value, key)) {
        this.context.notes.add('reserved-key', origin, { value: statement.object.value, detail: this.mapping.title });
      } else {
        put(framed, [key], { value: jsonOfLiteral(statement.object), origin });
      }
    }
  }

  #field(rule: Rule, subject: Resource, origin: Origin): Found | undefined {
    let items = this.#follow(rule, subject, 0, origin, false);
    let { join } = rule;
    for (const step of rule.otherwise) {
      if (items.length > 0) markRepeats(subject, step.path[0] as string, items);
      else [items, join] = [this.#follow(step, subject, 0, origin, true), step.join];
    }
    if (items.length === 0 && !rule.reads && rule.default !== undefined) {
      this.context.notes.add('default-used', origin, { field: rule.key, value: rule.default });
      items = [{ value: rule.default, origin }];
    }
    if (rule.copy !== undefined) markRepeats(subject, rule.copy, items);
    if (this.mapping.redactions) {
      for (const statement of redactionsOf(subject, rule.path[0] as string)) {
        const withheld = { value: jsonOfLiteral(statement.object), origin: statement.origin ?? origin };
        statement.written = true;
        if (!Array.isArray(withheld.value) && items.length === 0) return withheld;
        items.push({ ...withheld, value: [withheld.value].flat()[0] as Json });
      }
    }
    const [first] = items;
    if (!first) return undefined;
    if (rule.languages && isJsonObject(first.value)) return first;
    if (!rule.many && items.length === 1 && !rule.wraps) return first;
    items = distinct(items);
    if (join !== undefined) return { ...first, value: items.map(({ value }) => quoteJson(value)).join(join) };
    if (rule.wraps) items = items.map((item) => ({ ...item, value: { [rule.within[0] as string]: item.value } }));
    if (rule.many) return listOf(items);
    for (const { value, origin: place } of items.slice(1)) this.#tooMany({ value: quoteJson(value) }, place);
    return items[0];
  }

  readonly #refuse = ({ value, origin }: Found): void =>
    this.#tooMany({ value: quoteJson(value), values: typeof value === 'object' ? textsIn(value) : undefined }, origin);

  #tooMany(details: NoteDetails, origin: Origin): void {
    this.context.notes.add('too-many-values', origin, { ...details, detail: this.mapping.title });
  }

  /** @param isStandIn Whether the rule is a step of `otherwise`. */
  #follow(rule: Rule, subject: Resource, step: number, origin: Origin, isStandIn: boolean): Found[] {
    const { path } = rule;
    const property = path[step] as string;
    if (property === OWN_IRI) {
      const iri = iriToWrite(rule, subject, isStandIn);
      return iri === undefined ? [] : [{ value: iri, origin }];
    }
    const statements =
      rule.paths[0]?.[step]?.test || rule.unlessStated.length > 0
        ? passing(rule, subject, step)
        : subject.statements(property);
    if (step < path.length - 1) {
      // Flat fields, such as a contact's name and address, must all speak of the same node.
      return (rule.many && step >= (rule.singleSteps ?? 0) ? statements : statements.slice(0, 1)).flatMap((link) => {
        if (link.object.termType === 'Literal') return [];
        const found = this.#follow(rule, link.object, step + 1, link.origin ?? origin, isStandIn);
        link.written ||= found.length > 0;
        return found;
      });
    }
    if (statements.length === 0 && spellingsOf(subject, property, rule.converter).length === 0) return [];
    if (rule.statedOnly && isInferred(subject, property)) {
      for (const statement of statements) statement.written = true;
      return [];
    }
    if (rule.node) return this.#nodes(rule, rule.node, statements, origin);
    if (rule.languages) return this.#translations(rule, statements, origin);
    const { notes, lang } = this.context;
    // In place of an identifier an IRI will do, but a node's label won't.
    const usable =
      isStandIn && rule.converter === text
        ? statements.filter(({ object }) => object.termType !== 'BlankNode')
        : statements;
    const chosen = inOneLanguage(usable, rule.many, lang);
    const values = formatValues(subject, property, chosen, rule.converter, notes, origin, lang);
    return rule.codes || rule.longest ? values.map((found) => finishValue(rule, found, notes)) : values;
  }

  #translations(rule: Rule, statements: readonly Statement[], origin: Origin): Found[] {
    const byLanguage = new Map<string, Json[]>();
    for (const statement of statements.filter(languageOf)) {
      const texts = byLanguage.get(languageOf(statement)) ?? [];
      if (!rule.many && texts.length > 0) continue;
      const found = { value: statement.object.value, origin: statement.origin ?? origin };
      texts.push((this.mapping.asVersion1 ? found : finishValue(rule, found, this.context.notes)).value);
      byLanguage.set(languageOf(statement), texts);
      statement.written = true;
    }
    const entries = [...byLanguage].map(([tag, texts]) => [tag, rule.many ? texts : texts[0]] as const);
    entries.sort(([a], [b]) => (a < b ? -1 : 1));
    return entries.length > 0 ? [{ value: Object.fromEntries(entries), origin }] : [];
  }

  #nodes(rule: Rule, node: NodeRules, statements: readonly Statement[], fallback: Origin): Found[] {
    const found: Found[] = [];
    const ordered = rule.many || statements.length < 2 ? statements : fullestFirst(node, statements);
    for (const statement of ordered) {
      const { object, origin = fallback } = statement;
      if (this.#open.some(([rules, open]) => open === object && rules === node)) continue;
      if (!rule.many && found.length > 0) {
        this.#tooMany(leftOut(statement), origin);
        continue;
      }
      const framed =
        object.termType === 'Literal'
          ? textAsNode(node, object.value, origin)
          : this.#node(rule, node, object, statement, origin);
      if (!framed) continue;
      statement.written = true;
      found.push(framed);
    }
    return found;
  }

  #node({ requires }: Rule, node: NodeRules, subject: Resource, link: Statement, origin: Origin): Found | undefined {
    const framed = this.object(node, subject, subject.origin ?? origin);
    const keys = Object.keys(framed.value).filter((key) => !key.startsWith('@') || key === OWN_IRI);
    const isGiven = ({ target }: Rule): boolean => select(framed.value, framed.origin, target).length > 0;
    const lacking = requires.write.find(
      (group) => !node.rules.some((rule) => group.includes(rule.name) && isGiven(rule)),
    );
    if (lacking) {
      const wanted = node.rules.filter(({ name }) => lacking.includes(name));
      this.context.notes.add('incomplete', origin, {
        ...leftOut(link),
        detail: wanted.map(({ key }) => key).join(' or '),
      });
      return undefined;
    }
    if (keys.length === 0) {
      const isBare = subject.termType === 'NamedNode' && node.fromText !== undefined;
      if (isBare)
        this.context.notes.add('incomplete', origin, {
          ...leftOut(link),
          value: subject.value,
          detail: node.fromText?.key,
        });
      return undefined;
    }
    const [only] = keys;
    const isShort = node.shorthand && keys.length === 1 && only === node.fromText?.key;
    return isShort ? { value: framed.value[only as string] as Json, origin } : framed;
  }
}

/** The statements of one step of a path that pass its test, and that are no default which the rule passes over. */
function passing({ paths, unlessStated }: Rule, subject: Resource, step: number): Statement[] {
  const { property = '', test } = paths[0]?.[step] ?? {};
  return subject.statements(property).filter(({ object, origin }) => {
    const passed = test ? passes(object, test) : {};
    if (passed?.matched) passed.matched.written = true;
    return passed && (origin || !unlessStated.includes(object.value));
  });
}

function constantOf({ constant, classes }: Rule, subject: Resource, origin: Origin): Found {
  for (const [name, type] of classes ?? []) if (subject.isA(type)) return { value: name, origin };
  // A later rule may add to a list or an object.
  return { value: (typeof constant === 'object' ? JSON.parse(JSON.stringify(constant)) : constant) as Json, origin };
}

function textAsNode({ fromText }: NodeRules, text: string, origin: Origin): Found | undefined {
  return fromText && { value: { [fromText.key]: text }, origin: new Trace(origin) };
}

/** Of several contacts, a target that takes one is best served by the one that fills most of its fields. */
function fullestFirst({ rules }: NodeRules, statements: readonly Statement[]): Statement[] {
  const filled = ({ object }: Statement): number =>
    object.termType === 'Literal' ? 0 : rules.filter(({ path }) => object.has(path[0] ?? '')).length;
  return statements.toSorted((a, b) => filled(b) - filled(a));
}

/** A value that only repeats one already written is not lost. */
function markRepeats(subject: Resource, property: string, written: Found[]): void {
  for (const statement of subject.statements(property)) {
    statement.written ||= written.some(({ value }) => value === statement.object.value);
  }
}

/** Where the source would hold a field that the output lacks. It goes by both their names where those differ. */
function absentPlace(node: NodeRules, subject: Resource, origin: Origin, key: string | number): Origin {
  const property = node.rules.find((rule) => rule.key === key)?.path[0];
  const place = property === undefined || subject.has(property) ? undefined : subject.placeOf?.(property);
  const field = (): string => {
    const own = place?.field();
    if (!own) return [origin.field(), key].filter(Boolean).join('.');
    return own.toLowerCase().endsWith(String(key).toLowerCase()) ? own : `${key} (${own})`;
  };
  return { position: () => (place ?? origin).position(), field };
}
