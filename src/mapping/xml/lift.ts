import type { Notes } from '../../findings/notes.js';
import type { Origin } from '../../findings/origin.js';
import { Graph, type Resource, type Statement } from '../../graph/graph.js';
import { text as literal } from '../../graph/literal.js';
import { pushTo } from '../../graph/multimap.js';
import { dcat, RDF_TYPE } from '../../graph/vocabulary.js';
import type { Selection, XmlTree } from '../../syntax/xml/document.js';
import { quoteJson } from '../../syntax/json-value.js';
import type { XmlNode } from '../../syntax/xml/node.js';
import type { XPath } from '../../syntax/xml/xpath.js';
import type { Converter, Parsed } from '../../values/converter.js';
import { text as plainText } from '../../values/text.js';
import { quoteValue } from '../carried.js';
import { holderOf, isEmpty, nodeFor, prune } from '../holders.js';
import { liftParsed } from '../lift-value.js';
import { OWN_IRI } from '../property-path.js';
import type { NodeRules, Rule } from '../rules.js';
import { NO_VALUE, type ElementConverter, type Parts } from './converters.js';
import { expectedAt } from './expected.js';
import { elementOnWay, stepsOf } from './paths.js';
import type { Text, Texts } from './texts.js';
import { noteUnread } from './unread.js';

export interface LiftedRecord {
  root: Resource;
  origin: Origin;
  notes: Notes;
}

type Step = Rule<XPath>;
type PartPaths = NonNullable<Step['parts']>;

/** Where a step's values go. */
interface Target {
  subject: Resource;
  property: string;
  /** The nodes that the property has so far, by what tells them apart. */
  keys?: Map<string, Resource>;
}

interface Gathered {
  paths: PartPaths;
  element: XmlNode;
  parts: Parts;
  /** The nodes that hold each text. */
  used: Map<string, XmlNode[]>;
  texts: string[];
}

/** A node that holds one of its own kind must be found further down each time. */
const DEEPEST_NODE = 32;

function keyOf(node: Resource, properties: string[]): string {
  return properties
    .flatMap((property) => node.statements(property).slice(0, 1))
    .map(({ object }) => quoteValue(object) ?? object.value)
    .join('\n');
}

/** A repeat was read, so what it says that the first did not must not go with it. */
function mergeInto(first: Resource, repeat: Resource): void {
  for (const [property, statements] of repeat.properties) {
    if (property === RDF_TYPE) continue;
    const known = new Set(first.statements(property).map(({ object }) => quoteValue(object)));
    for (const { object, origin } of statements) {
      if (!known.has(quoteValue(object))) first.add(property, object, origin);
    }
  }
}

/** The spelling to keep beside a value: the source's where other formats take it, otherwise the normal one. */
function spellingFor(text: string, parsed: Parsed<unknown>, converter: Converter): string {
  if (!parsed.ok || parsed.issue || converter.accepts?.(text) !== false) return text;
  const normal = converter.format(parsed.value);
  return normal.ok && typeof normal.value === 'string' ? normal.value : text;
}

function piecesOf(texts: Text[], separator: string): Text[] {
  return texts.flatMap(({ text, language }) =>
    text.split(separator).map((piece) => ({ text: piece.trim(), language })),
  );
}

function statementsAt(subject: Resource, [property = '', ...rest]: readonly string[]): readonly Statement[] {
  if (rest.length === 0) return subject.statements(property);
  return subject.resources(property).flatMap((node) => statementsAt(node, rest));
}

/** The node that takes a value: the subject, or the last on the way to a longer path's end. */
function holderFor({ path, spreads }: Step, { subject }: Target, origin: XmlNode): Resource {
  if (!spreads) return holderOf(subject, path, origin);
  const node = nodeFor(subject, path[0] as string, origin);
  subject.add(path[0] as string, node, origin);
  return node;
}

/** The elements on the way to a node that the step's neighbours go through too, each with a name for its place. */
function sourcesOf({ shared, path }: Step, xpath: XPath, start: XmlNode, end: XmlNode): [string, XmlNode][] {
  const steps = stepsOf(xpath.source);
  return (shared?.get(xpath) ?? []).flatMap((count): [string, XmlNode][] => {
    const source = elementOnWay(steps, count, start, end);
    return source ? [[[path[0], ...steps.slice(0, count)].join('/'), source]] : [];
  });
}

/** Runs a mapping over one record. */
class Lift {
  readonly notes: Notes;
  private readonly tree: XmlTree;
  readonly graph = new Graph();
  readonly read = new Set<XmlNode>();
  /** The members of `read` in order, so that a node which is given up can give back what it read. */
  readonly #log: XmlNode[] = [];
  /** Nodes whose text was refused. Another rule that reads one would only say the same again. */
  readonly #refused = new Set<XmlNode>();
  readonly #texts: Texts;
  /** Neighbouring rules often make different values of the same parts. */
  #gathered: Gathered | undefined;
  /** For each node, the element that its flat fields are read from, by their property and the steps to it. */
  readonly #sources = new Map<Resource, Map<string, XmlNode>>();
  #depth = 0;

  constructor(texts: Texts) {
    this.#texts = texts;
    this.tree = texts.tree;
    this.notes = texts.notes;
  }

  /** Gives nothing when a required field has no value. */
  node(rules: NodeRules<XPath>, element: XmlNode, requires: string[][]): Resource | undefined {
    const subject = this.graph.blank();
    // The class comes first in the output, but can't be settled before it is known that the node is wanted.
    subject.properties.set(RDF_TYPE, []);
    // The IRI is found last, and kept apart until then.
    let naming: Resource | undefined;
    const run = (rule: Step): boolean =>
      this.#rule(rule, rule.path[0] === OWN_IRI ? (naming ??= this.graph.blank()) : subject, element);
    const done: Step[] = [];
    for (const group of requires) {
      if (!rules.rules.some((rule) => group.includes(rule.name) && done.push(rule) && run(rule))) return undefined;
    }
    for (const rule of rules.rules) if (rule.path[0] !== OWN_IRI && !done.includes(rule)) run(rule);
    const type = rules.types?.find(({ when }) => this.tree.select(when, element).length > 0)?.type ?? rules.type;
    if (type) subject.addType(type);
    else if (!subject.first(RDF_TYPE)) subject.properties.delete(RDF_TYPE);
    subject.origin = element;
    subject.placeOf = (property) => expectedAt(element, rules, property);
    for (const rule of rules.rules) if (rule.path[0] === OWN_IRI && !done.includes(rule)) run(rule);
    const iri = naming?.first(OWN_IRI);
    if (iri?.termType !== 'NamedNode') return subject;
    for (const [property, statements] of subject.properties) if (!iri.has(property)) iri.set(property, statements);
    iri.origin = subject.origin;
    iri.placeOf = subject.placeOf;
    return iri;
  }

  #rule(rule: Step, subject: Resource, element: XmlNode): boolean {
    const { path } = rule;
    if (path.length === 0) return this.#constant(rule, element);
    const target = { subject, property: path.at(-1) as string };
    const found = this.#chain(rule, target, element) || this.#default(rule, target, element);
    if (path.length > 1) prune(subject, path);
    return found;
  }

  #constant({ at, constant = null }: Step, element: XmlNode): boolean {
    const nodes = at.flatMap((xpath) => this.tree.select(xpath, element)).filter((one) => typeof one !== 'string');
    for (const node of nodes) {
      const [value, fix] = [this.#texts.one(node), quoteJson(constant)];
      if (value !== fix && value !== '') this.notes.add('constant-differs', node, { value, fix });
      this.#markRead(node);
    }
    return nodes.length > 0;
  }

  #chain({ steps, path, name }: Step, target: Target, element: XmlNode): boolean {
    for (const step of steps) {
      const before = step.inferred === undefined ? 0 : statementsAt(target.subject, path).length;
      if (!this.#step(step, target, element)) continue;
      const guess = step.inferred === undefined ? undefined : statementsAt(target.subject, path)[before];
      if (guess) {
        const details = { field: name, value: quoteValue(guess.object), detail: step.inferred };
        this.notes.add('value-inferred', guess.origin ?? element, details);
      }
      if (step.defaulted) {
        const values = statementsAt(target.subject, path).map(({ object }) => object.value);
        this.notes.add('default-used', element, { field: name, value: values.join(', ') });
      }
      return true;
    }
    return false;
  }

  #default({ default: text, converter, path, name }: Step, { subject, property }: Target, element: XmlNode): boolean {
    const parsed = text === undefined ? undefined : converter.parse(text);
    if (!parsed?.ok) return false;
    const value = converter.toGraph(parsed.value, this.graph);
    if (statementsAt(subject, path).some(({ object }) => object.value === value.value)) return true;
    holderOf(subject, path, element).add(property, value);
    this.notes.add('default-used', element, { field: name, value: text });
    return true;
  }

  #step(step: Step, target: Target, element: XmlNode): boolean {
    if (step.when && this.tree.select(step.when, element).length === 0) return false;
    if (step.at.length === 0) return this.#values(step, target, [element], element);
    let found = false;
    for (const xpath of step.at) {
      if (this.#values(step, target, this.tree.select(xpath, element), element, xpath)) found = true;
      if (found && !step.many) break;
    }
    return found;
  }

  #values(step: Step, target: Target, selection: Selection, element: XmlNode, xpath?: XPath): boolean {
    let found = false;
    for (const selected of selection) {
      const at = typeof selected === 'string' ? element : selected;
      if (step.rest && this.read.has(at)) continue;
      // Flat fields, such as a contact's name and address, must all come from the same element.
      const sources = step.shared && xpath && selected === at ? sourcesOf(step, xpath, element, at) : undefined;
      const known = sources && this.#sources.get(target.subject);
      if (known && sources.some(([key, source]) => (known.get(key) ?? source) !== source)) continue;
      let gives: boolean;
      if (step.node) gives = this.#nested(step, step.node, target, at);
      else if (step.parts) gives = this.#composed(step, step.parts, target, at);
      else if ('parseElement' in step.converter) gives = this.#whole(step, target, at);
      else gives = this.#simple(step, target, selected, at);
      if (gives && step.compared.length > 0 && !step.peek) this.#markCompared(step, at, element);
      if (gives && sources) this.#sources.set(target.subject, new Map([...(known ?? []), ...sources]));
      found ||= gives;
      if (found && !step.many) break;
    }
    return found;
  }

  #nested(step: Step, rules: NodeRules<XPath>, target: Target, element: XmlNode): boolean {
    if (this.#depth >= DEEPEST_NODE) return false;
    const start = this.#log.length;
    this.#depth++;
    const node = this.node(rules, element, step.requires.read);
    this.#depth--;
    if (!node || isEmpty(node)) {
      for (const given of this.#log.splice(start)) if (!this.#refused.has(given)) this.read.delete(given);
      return false;
    }
    const [subject, { property }, { unique = [] }] = [holderFor(step, target, element), target, rules];
    if (unique.length > 0) {
      target.keys ??= new Map(subject.resources(property).map((one) => [keyOf(one, unique), one]));
      const key = keyOf(node, unique);
      const twin = key === '' ? undefined : target.keys.get(key);
      if (twin) {
        mergeInto(twin, node);
        return true;
      }
      target.keys.set(key, node);
    }
    subject.add(property, node, step.adds ? this.#added(step, element) : element);
    return true;
  }

  #added({ adds }: Step, element: XmlNode): XmlNode | undefined {
    const selection = adds ? this.tree.select(adds, element) : [];
    return selection.find((one): one is XmlNode => typeof one !== 'string' && this.read.has(one));
  }

  #gather(step: Step, paths: PartPaths, element: XmlNode): Gathered {
    if (this.#gathered?.paths === paths && this.#gathered.element === element) return this.#gathered;
    const parts: Parts = {};
    const used = new Map<string, XmlNode[]>();
    const texts: string[] = [];
    for (const [name, xpaths] of paths) {
      for (const xpath of xpaths) {
        for (const selected of this.tree.select(xpath, element)) {
          const text = this.#texts.one(selected);
          if (!this.#isValue(text, step, selected)) continue;
          (parts[name] ??= []).push(text);
          texts.push(text);
          if (typeof selected !== 'string') pushTo(used, text, selected);
        }
      }
    }
    return (this.#gathered = { paths, element, parts, used, texts });
  }

  #composed(step: Step, paths: PartPaths, target: Target, element: XmlNode): boolean {
    const { parts, used, texts } = this.#gather(step, paths, element);
    const parsed = texts.length > 0 ? step.converter.parseObject?.(parts as Record<string, string[]>) : undefined;
    if (!parsed || parsed === NO_VALUE) return false;
    const { sources } = parsed;
    const nodes = (sources ?? texts).flatMap((text) => used.get(text) ?? []);
    if (!step.peek) for (const node of nodes) this.#markRead(node);
    const origin = sources || nodes.length === 1 || step.at.length === 0 ? (nodes[0] ?? element) : element;
    return this.#put(parsed, sources?.[0] ?? texts.join(', '), step, this.#into(step, target, origin), origin);
  }

  #whole(step: Step, target: Target, element: XmlNode): boolean {
    const used: XmlNode[] = [];
    const parsed = (step.converter as ElementConverter).parseElement(element, this.tree, used);
    if (parsed === NO_VALUE) return false;
    for (const node of used) this.#markRead(node);
    return this.#put(
      parsed,
      used.map((node) => this.#texts.one(node)).join(', '),
      step,
      this.#into(step, target, element),
      element,
    );
  }

  #simple(step: Step, target: Target, selected: XmlNode | string, at: XmlNode): boolean {
    const { converter, codes, prose } = step;
    let texts: Text[];
    if (step.value !== undefined) texts = [{ text: step.value }];
    else texts = step.languages ? this.#texts.all(selected, prose) : [{ text: this.#texts.one(selected, prose) }];
    let found = false;
    /** The translations of one text are one value. */
    let holder: Target | undefined;
    for (const { text: written, language } of step.split === undefined ? texts : piecesOf(texts, step.split)) {
      if (step.value === undefined && !this.#isValue(written, step, selected)) continue;
      const code = codes?.meaningOf(written);
      if (code === null) continue;
      const text = code ?? written;
      if (!holder || step.split !== undefined) holder = this.#into(step, target, at);
      if (converter === plainText) {
        const isStated = step.value === undefined || step.at.length > 0;
        holder.subject.add(target.property, literal(text, language), isStated ? at : undefined);
        found = true;
      } else if (step.many || !found) {
        for (const piece of converter.split?.(text) ?? [text]) {
          const parsed = converter.parse(piece);
          if (parsed !== NO_VALUE && this.#put(parsed, piece, step, holder, at)) found = true;
        }
      }
    }
    const isUsed = found && !step.peek && step.at.length > 0;
    if (isUsed && selected === at) this.#markRead(at);
    return found;
  }

  #isValue(text: string, step: Step, node: XmlNode | string): boolean {
    if (text === '') return false;
    const absence = step.absence?.(text);
    if (!absence) return true;
    if (typeof node === 'string') return false;
    if (absence === 'quiet') this.#markRead(node, true);
    else if (!this.#refused.has(node)) {
      this.notes.add('placeholder-value', node, { value: text });
      this.#refuse(node);
    }
    return false;
  }

  #put(parsed: Parsed<unknown>, text: string, { converter, peek }: Step, target: Target, origin: XmlNode): boolean {
    if (!parsed.ok && this.#refused.has(origin)) return false;
    if (!parsed.ok && !peek) this.#refuse(origin);
    const { subject, property } = target;
    const notes = this.notes;
    return !!liftParsed(parsed, spellingFor(text, parsed, converter), { subject, property, converter, origin, notes });
  }

  #into(step: Step, target: Target, origin: XmlNode): Target {
    return step.path.length === 1 ? target : { subject: holderFor(step, target, origin), property: target.property };
  }

  #markCompared({ compared }: Step, selected: XmlNode, start: XmlNode): void {
    for (let node: XmlNode | undefined = selected; node && node !== start; node = node.parent) {
      const attributes = node.isAttribute ? [] : this.tree.attributes(node);
      for (const attribute of attributes) if (compared.includes(attribute.local)) this.#markRead(attribute);
    }
  }

  #refuse(node: XmlNode): void {
    this.#refused.add(node);
    this.read.add(node);
  }

  #markRead(node: XmlNode, forGood = false): void {
    if (this.read.has(node)) return;
    this.read.add(node);
    if (!forGood) this.#log.push(node);
  }
}

/** Runs a node's rules over the record, or catalog, whose texts these are, and notes what they have left. */
export function liftRecord(texts: Texts, rules: NodeRules<XPath>): LiftedRecord {
  const { record, notes, languageNode } = texts;
  record.isRecord = true;
  const lift = new Lift(texts);
  const root = lift.node(rules, record, []) as Resource;
  if (!root.has(RDF_TYPE)) root.addType(dcat('Dataset'));
  lift.graph.roots.push(root);
  if (languageNode) lift.read.add(languageNode);
  noteUnread(texts, lift.read);
  return { root, origin: record, notes };
}
