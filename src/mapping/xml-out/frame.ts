import type { Notes } from '../../findings/notes.js';
import type { Origin } from '../../findings/origin.js';
import type { Resource, Value } from '../../graph/graph.js';
import { dct, foaf, rdfs, skos, vcard } from '../../graph/vocabulary.js';
import { quoteJson } from '../../syntax/json-value.js';
import { leftOut } from '../carried.js';
import { finishValue, formatValues, iriToWrite, type FrameContext } from '../frame-value.js';
import { inOneLanguage } from '../languages.js';
import { isInferred } from '../marks.js';
import { OWN_IRI } from '../property-path.js';
import type { NodeRules, Rule } from '../rules.js';
import { NO_VALUE } from '../xml/converters.js';
import type { PlainPath } from '../xml/paths.js';
import { fill, newElement, place, placeInEach, type Refuse, type XmlElement } from './element.js';
import type { XmlTarget } from './load.js';
import { follow, markWritten, stepFrom, type Reached } from './path.js';

type XmlRule = Rule<PlainPath>;

/** What one value of the graph is written as. That is one element, except where a format has two for it. */
type Written = XmlElement[];

const NAMES = [foaf('name'), dct('title'), skos('prefLabel'), rdfs('label'), vcard('fn'), dct('identifier')];
const HERE: PlainPath = { steps: [], attribute: undefined };

const pathOf = ({ at }: XmlRule): PlainPath => at[0] ?? HERE;
const isOwnText = (rule: XmlRule): boolean => !rule.node && pathOf(rule).steps.length === 0 && !pathOf(rule).attribute;
const textsIn = ({ text, children, attributes }: XmlElement): string[] =>
  [text, ...children.flatMap(textsIn), ...attributes.map(([, value]) => value)].filter(Boolean);

export function tooMany(title: string, notes: Notes): Refuse {
  return (value, origin) => void notes.add('too-many-values', origin, { value, detail: title });
}

/** Runs the rules over one record. */
class Frame {
  /** The texts of the elements so far. */
  readonly texts = new Set<string>();
  /** The nodes being written, so that a circle of organisations ends. */
  readonly #open: [NodeRules<PlainPath>, Value][] = [];

  constructor(
    private readonly title: string,
    private readonly context: FrameContext,
  ) {}

  /**
   * A node's element, once for each of its texts.
   * @param found What some of its rules are already known to give.
   */
  node(node: NodeRules<PlainPath>, at: Reached, found = new Map<XmlRule, Written[]>()): Written[] {
    const element = newElement(this.#originOf(at));
    const refuse = tooMany(this.title, this.context.notes);
    let texts: Written[] = [];
    for (const rule of node.rules) {
      if (!rule.writes || rule.marks || (isOwnText(rule) && texts.length > 0)) continue;
      const values = found.get(rule) ?? this.#rule(rule, at);
      if (isOwnText(rule)) texts = values;
      else place(element, pathOf(rule), values.flat(), refuse);
    }
    for (const rule of node.rules) {
      const [value] = rule.marks ? this.#rule(rule, at).flat() : [];
      if (rule.marks && value) placeInEach(element, pathOf(rule), pathOf(rule.marks).steps.length, value, refuse);
    }
    if (texts.length > 0) return texts.map((value) => value.map((one) => fill({ ...one }, element, refuse)));
    return element.children.length + element.attributes.length > 0 ? [[element]] : [];
  }

  #rule(rule: XmlRule, at: Reached): Written[] {
    const { notes, origin } = this.context;
    if (rule.constant !== undefined && rule.paths.length === 0) return [[newElement(origin, quoteJson(rule.constant))]];
    const { steps } = pathOf(rule);
    const takesMany = rule.many && (steps.length > 0 || isOwnText(rule));
    const found = new Map<string, Written>();
    for (const value of this.#chain(rule, at)) {
      const key = JSON.stringify(value, (name, member: unknown) => (name === 'origin' ? undefined : member));
      if (found.has(key)) continue;
      const [first] = value;
      if (takesMany || found.size === 0) found.set(key, value);
      else if (first) {
        const values = first.text === '' ? textsIn(first) : undefined;
        notes.add('too-many-values', first.origin, { value: values?.[0] ?? first.text, values, detail: this.title });
      }
    }
    const values = [...found.values()];
    if (steps.length > 0 && !pathOf(rule).attribute) for (const { text } of values.flat()) this.texts.add(text);
    if (values.length > 0 || rule.default === undefined || rule.reads) return values;
    notes.add('default-used', origin, { field: steps.at(-1)?.name ?? rule.name, value: rule.default });
    const text = [[newElement(origin, rule.default)]];
    const own = rule.node?.rules.find(isOwnText);
    return rule.node && own ? this.node(rule.node, at, new Map([[own, text]])) : text;
  }

  #chain(rule: XmlRule, at: Reached): Written[] {
    for (const step of [rule, ...rule.otherwise]) {
      let values = step.node ? this.#nodes(step, step.node, at) : this.#values(step, at, step !== rule);
      if (rule.rest) values = values.filter((value) => !value.every(({ text }) => this.texts.has(text)));
      if (values.length > 0) return values;
    }
    return [];
  }

  #nodes({ paths, requires, singleSteps }: XmlRule, node: NodeRules<PlainPath>, from: Reached): Written[] {
    return paths
      .flatMap((path) => follow(path, from, singleSteps))
      .flatMap((at) => {
        if (this.#open.some(([rules, value]) => rules === node && value === at.value)) return [];
        this.#open.push([node, at.value]);
        // What is required comes first, so that nothing else of a node that is left out counts as written.
        const found = new Map<XmlRule, Written[]>();
        const gives = (rule: XmlRule): boolean =>
          !rule.writes || !!found.set(rule, found.get(rule) ?? this.#rule(rule, at)).get(rule)?.length;
        const lacking = requires.write.find(
          (group) => !node.rules.some((rule) => group.includes(rule.name) && gives(rule)),
        );
        const values = lacking ? [] : this.node(node, at, found);
        this.#open.pop();
        if (lacking && at.via && [...found.values()].flat().length > 0) {
          const details = { ...leftOut(at.via.statement), detail: lacking.join(' or ') };
          this.context.notes.add('incomplete', this.#originOf(at), details);
        }
        return values;
      });
  }

  #values(rule: XmlRule, at: Reached, isStandIn: boolean): Written[] {
    const { many, join, unlessStated } = rule;
    const takesAll = many || (join !== undefined && rule.reads);
    const { attribute } = pathOf(rule);
    // Flat fields, such as a contact's name and address, must all speak of the same node.
    const isSingle = !many && join === undefined && (rule.reads || rule.isFlat);
    const values = rule.paths.flatMap((path) => {
      const all = follow(path, at, isSingle ? Infinity : rule.singleSteps);
      if (path.at(-1)?.property === OWN_IRI) return all.flatMap((one) => this.#iri(rule, one, isStandIn));
      const chosen = many && rule.languages ? all : this.#inOneLanguage(all, takesAll);
      const named = rule.yaml.get('as').isGiven ? chosen : chosen.flatMap((one) => this.#named(one));
      return (attribute && !takesAll ? named.slice(0, 1) : named)
        .filter(({ value, via }) => via?.statement.origin || !unlessStated.includes(value.value))
        .map((reached) => this.#write(rule, reached))
        .filter((value) => value.length > 0);
    });
    const elements = values.flat();
    if (join === undefined || !elements[0]) return values;
    return [[newElement(elements[0].origin, elements.map(({ text }) => text).join(join))]];
  }

  #iri(rule: XmlRule, reached: Reached, isStandIn: boolean): Written[] {
    const iri = reached.value.termType === 'Literal' ? undefined : iriToWrite(rule, reached.value, isStandIn);
    if (iri === undefined) return [];
    markWritten(reached);
    return [[newElement(this.#originOf(reached), iri)]];
  }

  /** A node stands for its name. One that has none stands for itself. */
  #named(reached: Reached): Reached[] {
    const { value } = reached;
    const property = value.termType === 'Literal' ? undefined : NAMES.find((one) => value.has(one));
    return property ? this.#inOneLanguage(stepFrom(reached, property), false).slice(0, 1) : [reached];
  }

  #inOneLanguage(all: Reached[], many: boolean): Reached[] {
    if (all.length < 2) return all;
    const statements = all.flatMap(({ via }) => via?.statement ?? []);
    const kept = new Set(inOneLanguage(statements, many, this.context.lang));
    return all.filter(({ via }) => via && kept.has(via.statement));
  }

  #write(rule: XmlRule, reached: Reached): Written {
    const { via, value } = reached;
    if (!via || rule.converter.fromGraph(value) === NO_VALUE) return [];
    markWritten(reached);
    if (rule.statedOnly && isInferred(via.subject, via.property)) return [];
    const origin = this.#originOf(reached);
    const { notes, lang } = this.context;
    // The spellings of a property's other values come along too; the first is this one's.
    const [found] = formatValues(via.subject, via.property, [via.statement], rule.converter, notes, origin, lang);
    const texts = found ? [finishValue(rule, found, notes).value].flat().map(quoteJson) : [];
    const elements = texts.filter((text) => text.trim() !== '').map((text) => newElement(origin, text));
    if (rule.languages && value.termType === 'Literal' && value.language) {
      for (const { attributes } of elements) attributes.push(['xml:lang', value.language]);
    }
    return elements;
  }

  #originOf({ via }: Reached): Origin {
    return via ? (via.statement.origin ?? this.#originOf(via.from)) : this.context.origin;
  }
}

/** What a record or a catalog puts into its element. Each triple that it uses is marked as written. */
export function frameElement(
  target: XmlTarget,
  node: NodeRules<PlainPath>,
  subject: Resource,
  context: FrameContext,
): XmlElement {
  const frame = new Frame(target.title, context);
  const start = { value: subject };
  const [element = newElement(context.origin), ...others] = frame.node(node, start).flat();
  for (const { text, origin } of others) tooMany(target.title, context.notes)(text, origin);
  for (const reached of target.repeats.flatMap((path) => follow(path, start))) {
    if (frame.texts.has(reached.value.value)) markWritten(reached);
  }
  return element;
}
