import type { Notes } from '../../findings/notes.js';
import type { Origin } from '../../findings/origin.js';
import type { Resource } from '../../graph/graph.js';
import { dct, foaf, rdfs, skos, vcard } from '../../graph/vocabulary.js';
import type { Converter } from '../../values/converter.js';
import { text as plainText } from '../../values/text.js';
import { formatValues } from '../frame-value.js';
import { inOneLanguage } from '../languages.js';
import { NO_VALUE } from '../xml/converters.js';
import type { ElementRule, WriteMapping, WriteStep } from './compile.js';
import type { XmlElement } from './element.js';
import { follow, markWritten, stepFrom, type Reached } from './path.js';

export interface FrameContext {
  notes: Notes;
  origin: Origin;
  lang: string | undefined;
}

/** What one value of the graph is written as. That is one text, except where a format has two for it. */
interface Written {
  texts: string[];
  origin: Origin;
}

const NAMES = [foaf('name'), dct('title'), skos('prefLabel'), rdfs('label'), vcard('fn'), dct('identifier')];

/** Runs the rules over one record. */
class Frame {
  /** The texts of the elements so far. */
  readonly texts = new Set<string>();

  constructor(
    private readonly title: string,
    private readonly context: FrameContext,
  ) {}

  elements(rules: readonly ElementRule[], at: Reached): XmlElement[] {
    return rules.flatMap((rule) => this.#rule(rule, at));
  }

  #rule(rule: ElementRule, parent: Reached): XmlElement[] {
    const { notes, origin } = this.context;
    const found = new Map<string, XmlElement[]>();
    for (const at of rule.each?.flatMap((path) => follow(path, parent)) ?? [parent]) {
      for (const group of rule.children.length > 0 ? this.#nested(rule, at) : this.#simple(rule, at)) {
        const key = JSON.stringify(group, (name, value: unknown) => (name === 'origin' ? undefined : value));
        if (found.has(key)) continue;
        const [first] = group;
        if (rule.many || found.size === 0) found.set(key, group);
        else if (first) notes.add('too-many-values', first.origin, { value: first.text, detail: this.title });
      }
    }
    const elements = [...found.values()].flat();
    for (const { text } of elements) this.texts.add(text);
    if (elements.length > 0 || rule.default === undefined) return elements;
    notes.add('default-used', origin, { field: rule.name, value: rule.default });
    return [{ name: rule.name, origin, text: rule.default, attributes: this.#attributes(rule, parent) }];
  }

  #nested(rule: ElementRule, at: Reached): XmlElement[][] {
    const [children, attributes] = [this.elements(rule.children, at), this.#attributes(rule, at)];
    if (children.length + attributes.length === 0) return [];
    return [[{ name: rule.name, origin: this.#originOf(at), text: '', attributes, children }]];
  }

  #simple(rule: ElementRule, at: Reached): XmlElement[][] {
    for (const step of rule.steps) {
      let values = this.#values(step, at, rule.many);
      if (rule.rest) values = values.filter(({ texts }) => !texts.every((text) => this.texts.has(text)));
      if (values.length === 0) continue;
      const attributes = this.#attributes(rule, at);
      return values.map(({ texts, origin }) => texts.map((text) => ({ name: rule.name, origin, text, attributes })));
    }
    return [];
  }

  #attributes({ attributes }: ElementRule, at: Reached): [string, string][] {
    return attributes.flatMap(([name, source]): [string, string][] => {
      if (typeof source === 'string') return [[name, source]];
      const [reached] = this.#named(follow(source, at), false);
      const [text] = (reached && this.#write(reached, plainText)?.texts) ?? [];
      return text === undefined ? [] : [[name, text]];
    });
  }

  #values({ paths, converter, joined, exceptDefaults }: WriteStep, at: Reached, many: boolean): Written[] {
    const values = paths
      .flatMap((path) =>
        converter ? this.#inOneLanguage(follow(path, at), many) : this.#named(follow(path, at), many),
      )
      .filter(({ value, via }) => via?.statement.origin || !exceptDefaults.includes(value.value))
      .flatMap((reached) => this.#write(reached, converter ?? plainText) ?? []);
    const [first] = values;
    return joined && first ? [{ ...first, texts: [values.flatMap(({ texts }) => texts).join(', ')] }] : values;
  }

  /** A node stands for its name. One that has none stands for itself. */
  #named(all: Reached[], many: boolean): Reached[] {
    return this.#inOneLanguage(all, many).flatMap((reached) => {
      const { value } = reached;
      const property = value.termType === 'Literal' ? undefined : NAMES.find((one) => value.has(one));
      return property ? this.#inOneLanguage(stepFrom(reached, property), false).slice(0, 1) : [reached];
    });
  }

  #inOneLanguage(all: Reached[], many: boolean): Reached[] {
    if (all.length < 2) return all;
    const statements = all.flatMap(({ via }) => via?.statement ?? []);
    const kept = new Set(inOneLanguage(statements, many, this.context.lang));
    return all.filter(({ via }) => via && kept.has(via.statement));
  }

  #write(reached: Reached, converter: Converter): Written | undefined {
    const { via } = reached;
    if (!via || converter.fromGraph(reached.value) === NO_VALUE) return undefined;
    markWritten(reached);
    const origin = this.#originOf(reached);
    const { notes, lang } = this.context;
    // The spellings of a property's other values come along too; the first is this one's.
    const [found] = formatValues(via.subject, via.property, [via.statement], converter, notes, origin, lang);
    const texts = [found?.value].flat().filter((one): one is string => typeof one === 'string' && one.trim() !== '');
    return texts.length > 0 ? { texts, origin } : undefined;
  }

  #originOf({ via }: Reached): Origin {
    return via ? (via.statement.origin ?? this.#originOf(via.from)) : this.context.origin;
  }
}

/** A record as an element. Each triple that it uses is marked as written. */
export function frameElement(record: Resource, mapping: WriteMapping, context: FrameContext): XmlElement {
  const frame = new Frame(mapping.title, context);
  const start = { value: record };
  const children = frame.elements(mapping.elements, start);
  for (const reached of mapping.repeats.flatMap((path) => follow(path, start))) {
    if (frame.texts.has(reached.value.value)) markWritten(reached);
  }
  return { name: mapping.root, origin: context.origin, text: '', children };
}
