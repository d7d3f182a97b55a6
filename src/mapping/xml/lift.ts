import { Notes } from '../../findings/notes.js';
import type { Origin } from '../../findings/origin.js';
import { Graph, type Resource } from '../../graph/graph.js';
import { text as literal } from '../../graph/literal.js';
import { dcat, RDF_TYPE } from '../../graph/vocabulary.js';
import type { Selection, XmlTree } from '../../syntax/xml/document.js';
import { simplifyIso } from '../../syntax/xml/iso.js';
import type { XmlNode } from '../../syntax/xml/node.js';
import type { Converter, Parsed } from '../../values/converter.js';
import { text as plainText } from '../../values/text.js';
import { quoteValue } from '../carried.js';
import { liftParsed } from '../lift-value.js';
import { NO_VALUE, type ElementConverter, type Parts } from './converters.js';
import { expectedAt } from './expected.js';
import type { NodeRules, PartPaths, Rule, Step, XmlMapping } from './rules.js';
import { Texts, type Text } from './texts.js';
import { noteUnread } from './unread.js';

export interface LiftedRecord {
  root: Resource;
  origin: Origin;
  notes: Notes;
}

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

/** Runs a mapping over one record. */
class Lift {
  readonly notes = new Notes();
  readonly graph = new Graph();
  readonly read = new Set<XmlNode>();
  /** The members of `read` in order, so that a node which is given up can give back what it read. */
  readonly #log: XmlNode[] = [];
  /** Nodes whose text was refused. Another rule that reads one would only say the same again. */
  readonly #refused = new Set<XmlNode>();
  readonly #texts: Texts;
  /** Neighbouring rules often make different values of the same parts. */
  #gathered: Gathered | undefined;
  #depth = 0;

  constructor(
    private readonly tree: XmlTree,
    private readonly mapping: XmlMapping,
    record: XmlNode,
  ) {
    this.#texts = new Texts(tree, record, mapping, this.notes);
  }

  /** Notes what the rules have left. */
  finish(record: XmlNode): void {
    const { tree, mapping, notes, read } = this;
    if (this.#texts.languageNode) read.add(this.#texts.languageNode);
    noteUnread(record, read, { tree, mapping, notes });
  }

  /** Gives nothing when a required field has no value. */
  node(rules: NodeRules, element: XmlNode, requires: Step['requires']): Resource | undefined {
    const subject = this.graph.blank();
    // The class comes first in the output, but can't be settled before it is known that the node is wanted.
    subject.properties.set(RDF_TYPE, []);
    const done: Rule[] = [];
    for (const group of requires) {
      const isMet = rules.rules.some(
        (rule) => group.includes(rule.name) && done.push(rule) && this.#rule(rule, subject, element),
      );
      if (!isMet) return undefined;
    }
    for (const rule of rules.rules) if (!done.includes(rule)) this.#rule(rule, subject, element);
    const type = rules.types.find(({ when }) => !when || this.tree.select(when, element).length > 0)?.type;
    if (type) subject.addType(type);
    else if (!subject.first(RDF_TYPE)) subject.properties.delete(RDF_TYPE);
    subject.origin = element;
    subject.placeOf = (property) => expectedAt(element, rules, property);
    return rules.iri.length > 0 ? this.#named(subject, rules.iri, element) : subject;
  }

  #named(node: Resource, steps: Step[], element: XmlNode): Resource {
    const target = { subject: this.graph.blank(), property: RDF_TYPE };
    steps.some((step) => this.#step(step, target, element));
    const iri = target.subject.first(RDF_TYPE);
    if (iri?.termType !== 'NamedNode') return node;
    for (const [property, statements] of node.properties) if (!iri.has(property)) iri.set(property, statements);
    iri.origin = node.origin;
    iri.placeOf = node.placeOf;
    return iri;
  }

  #rule(rule: Rule, subject: Resource, element: XmlNode): boolean {
    const { property } = rule;
    const target = { subject, property };
    for (const step of rule.steps) {
      const before = subject.statements(property).length;
      if (!this.#step(step, target, element)) continue;
      const guess = step.inferred === undefined ? undefined : subject.statements(property)[before];
      if (guess) {
        const details = { field: rule.name, value: quoteValue(guess.object), detail: step.inferred };
        this.notes.add('value-inferred', guess.origin ?? element, details);
      }
      if (step.defaulted) {
        const values = subject.statements(property).map(({ object }) => object.value);
        this.notes.add('default-used', element, { field: rule.name, value: values.join(', ') });
      }
      return true;
    }
    if (!rule.default) return false;
    const { text, converter } = rule.default;
    const parsed = converter.parse(text);
    if (!parsed.ok) return false;
    const value = converter.toGraph(parsed.value, this.graph);
    const isSaid = subject.statements(property).some(({ object }) => object.value === value.value);
    if (isSaid) return true;
    subject.add(property, value);
    this.notes.add('default-used', element, { field: rule.name, value: text });
    return true;
  }

  #step(step: Step, target: Target, element: XmlNode): boolean {
    if (step.when && this.tree.select(step.when, element).length === 0) return false;
    if (step.paths.length === 0) return this.#values(step, target, [element], element);
    let found = false;
    for (const xpath of step.paths) {
      if (this.#values(step, target, this.tree.select(xpath, element), element)) found = true;
      if (found && !step.many) break;
    }
    return found;
  }

  #values(step: Step, target: Target, selection: Selection, element: XmlNode): boolean {
    let found = false;
    for (const selected of selection) {
      const at = typeof selected === 'string' ? element : selected;
      if (step.rest && this.read.has(at)) continue;
      if (step.node) found = this.#nested(step, step.node, target, at) || found;
      else if (step.parts) found = this.#composed(step, step.parts, target, at) || found;
      else if ('parseElement' in step.converter) found = this.#whole(step, target, at) || found;
      else found = this.#simple(step, target, selected, at) || found;
      if (found && !step.many) break;
    }
    return found;
  }

  #nested(step: Step, rules: NodeRules, target: Target, element: XmlNode): boolean {
    if (this.#depth >= DEEPEST_NODE) return false;
    const start = this.#log.length;
    this.#depth++;
    const node = this.node(rules, element, step.requires);
    this.#depth--;
    const isEmpty = node?.termType === 'BlankNode' && node.properties.size === (node.has(RDF_TYPE) ? 1 : 0);
    if (!node || isEmpty) {
      for (const given of this.#log.splice(start)) if (!this.#refused.has(given)) this.read.delete(given);
      return false;
    }
    const { subject, property } = target;
    if (rules.unique.length > 0) {
      target.keys ??= new Map(subject.resources(property).map((one) => [keyOf(one, rules.unique), one]));
      const key = keyOf(node, rules.unique);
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
          if (typeof selected !== 'string' && !used.get(text)?.push(selected)) used.set(text, [selected]);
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
    const origin = sources || nodes.length === 1 || step.paths.length === 0 ? (nodes[0] ?? element) : element;
    return this.#put(parsed, sources?.[0] ?? texts.join(', '), step, target, origin);
  }

  #whole(step: Step, target: Target, element: XmlNode): boolean {
    const used: XmlNode[] = [];
    const parsed = (step.converter as ElementConverter).parseElement(element, this.tree, used);
    if (parsed === NO_VALUE) return false;
    for (const node of used) this.#markRead(node);
    return this.#put(parsed, used.map((node) => this.#texts.one(node)).join(', '), step, target, element);
  }

  #simple(step: Step, target: Target, selected: XmlNode | string, at: XmlNode): boolean {
    const { converter, codes, prose } = step;
    let texts: Text[];
    if (step.value !== undefined) texts = [{ text: step.value }];
    else texts = step.translated ? this.#texts.all(selected, prose) : [{ text: this.#texts.one(selected, prose) }];
    let found = false;
    for (const { text: written, language } of texts) {
      if (step.value === undefined && !this.#isValue(written, step, selected)) continue;
      const key = codes && written.toLowerCase();
      const code = key === undefined ? undefined : codes?.get(codes.has(key) ? key : '*');
      if (code === null) continue;
      const text = code ?? written;
      if (converter === plainText) {
        const isStated = step.value === undefined || step.paths.length > 0;
        target.subject.add(target.property, literal(text, language), isStated ? at : undefined);
        found = true;
      } else if (step.many || !found) {
        for (const piece of converter.split?.(text) ?? [text]) {
          const parsed = converter.parse(piece);
          if (parsed !== NO_VALUE && this.#put(parsed, piece, step, target, at)) found = true;
        }
      }
    }
    const isUsed = found && !step.peek && step.paths.length > 0;
    if (isUsed && selected === at) this.#markRead(at);
    return found;
  }

  #isValue(text: string, step: Step, node: XmlNode | string): boolean {
    if (text === '') return false;
    const isExcepted = step.except?.has(text.toLowerCase().replace(/\.$/, ''));
    if (!isExcepted && (step.codes?.has(text.toLowerCase()) || !this.mapping.isAbsent(text))) return true;
    if (typeof node === 'string') return false;
    if (isExcepted) this.#markRead(node, true);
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

export function liftRecord(tree: XmlTree, record: XmlNode, mapping: XmlMapping): LiftedRecord {
  record.isRecord = true;
  if (mapping.iso) simplifyIso(tree, record);
  const lift = new Lift(tree, mapping, record);
  const root = lift.node(mapping.dataset, record, []) as Resource;
  if (!root.has(RDF_TYPE)) root.addType(dcat('Dataset'));
  lift.graph.roots.push(root);
  lift.finish(record);
  return { root, origin: record, notes: lift.notes };
}
