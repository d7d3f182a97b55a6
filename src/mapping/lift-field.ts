import type { Notes } from '../findings/notes.js';
import { childOf, Trace, type Origin } from '../findings/origin.js';
import type { Resource, Statement } from '../graph/graph.js';
import { text as literal } from '../graph/literal.js';
import { shorten } from '../graph/vocabulary.js';
import { isJsonObject, quoteJson, type Json, type JsonObject } from '../syntax/json-value.js';
import { nameKey } from '../values/code-list.js';
import type { Parsed } from '../values/converter.js';
import { parseLink } from '../values/iri.js';
import { isRedaction } from '../values/redaction.js';
import { slugOf } from '../values/slug.js';
import { redactionOf, spellingOf } from './companions.js';
import { holderOf, isEmpty, nodeFor, prune } from './holders.js';
import { isLanguageMap, liftTagged, liftTranslations } from './lift-translations.js';
import { liftParsed } from './lift-value.js';
import { markInferred } from './marks.js';
import { jsonLiteral } from './own-keys.js';
import { OWN_IRI } from './property-path.js';
import type { Mapping, NodeRules, Rule } from './rules.js';
import { noteNotRead, noteUnusedMembers } from './unread.js';
import { isBlank, type Found, type FoundObject } from './select.js';

/** Gives nothing for an object that lacks what the rule requires. */
type LiftNode = (node: NodeRules, found: FoundObject, rule: Rule) => Resource | undefined;

/** Puts the values of one object's fields on its resource. */
export class FieldLifter {
  /** Values that belong to another property. They wait, since what the source states there comes first. */
  #redirected: (() => void)[] | undefined;
  /** The text behind each value of the field being read, for telling a repeat from another spelling. */
  #texts: Map<Statement, string> | undefined;

  constructor(
    private readonly mapping: Mapping,
    private readonly subject: Resource,
    private readonly notes: Notes,
    private readonly liftNode: LiftNode,
  ) {}

  lift(rule: Rule, sources: Found[]): void {
    const isNone = ({ value }: Found): boolean =>
      this.mapping.asVersion1 ? isBlank(value) : meansNoValue(rule, value);
    const usesDefault = rule.default !== undefined && sources.every(isNone);
    if (sources.length === 0 && !usesDefault) return;
    const holder = rule.spreads && !usesDefault ? this.subject : holderOf(this.subject, rule.path, sources[0]?.origin);
    this.#texts = undefined;
    for (const { value, origin } of sources)
      if (!usesDefault || !isBlank(value)) this.#field(rule, holder, value, origin);
    if (usesDefault) this.#default(rule, holder, rule.default as string);
    if (holder !== this.subject) prune(this.subject, rule.path);
  }

  finish(): void {
    for (const lift of this.#redirected ?? []) lift();
  }

  #default(rule: Rule, holder: Resource, text: string): void {
    const origin = childOf(this.subject.origin as Origin, rule.key);
    this.notes.add('default-used', origin, { value: text, field: rule.key });
    this.#text(rule, holder, text, origin);
  }

  #field(rule: Rule, holder: Resource, value: Json, origin: Origin): void {
    const { mapping, notes } = this;
    if (Array.isArray(value)) {
      if (!rule.many && !mapping.loose && value.length > 0) {
        notes.add('single-expected', origin, { value: quoteJson(value) });
      }
      if (value.length > 1) this.#texts ??= new Map();
      value.forEach((item, index) => this.#item(rule, holder, item, childOf(origin, index), true));
    } else if (typeof value === 'string' && rule.split !== undefined && !isRedaction(value)) {
      this.#texts ??= new Map();
      const pieces = value.split(rule.split).map((piece) => piece.trim());
      for (const piece of pieces) if (piece !== '') this.#item(rule, holder, piece, origin, true);
    } else {
      const isWithheld = typeof value === 'string' && isRedaction(value);
      if (rule.wantsList && !mapping.loose && !isWithheld && !isBlank(value)) {
        notes.add('list-expected', origin, { value: quoteJson(value) });
      }
      this.#item(rule, holder, value, origin, false);
    }
  }

  #item(rule: Rule, holder: Resource, value: Json, origin: Origin, isListed: boolean): void {
    const { mapping, notes } = this;
    const property = rule.path.at(-1) as string;
    if (value === null) return;
    if (rule.spreads && holder === this.subject && !Array.isArray(value)) {
      const own = nodeFor(holder, rule.path[0] as string, origin);
      this.#item(rule, own, value, origin, isListed);
      if (!isEmpty(own)) holder.add(rule.path[0] as string, own, origin);
    } else if (Array.isArray(value)) {
      if (!mapping.loose) notes.add('wrong-structure', origin, { value: quoteJson(value), detail: 'one flat list' });
      else value.forEach((item, index) => this.#item(rule, holder, item, childOf(origin, index), true));
    } else if (isJsonObject(value)) {
      this.#object(rule, holder, value, origin);
    } else if (typeof value === 'string' && value.trim() === '') {
      if (!mapping.loose) notes.add('blank-value', origin, { value });
    } else if (mapping.redactions && typeof value === 'string' && isRedaction(value) && !holdsFreeText(rule)) {
      holder.add(redactionOf(property), jsonLiteral(isListed ? [value] : value), origin);
    } else if (rule.node) {
      this.#textForNode(rule, rule.node, holder, value, origin);
    } else {
      const text = (typeof value === 'number' && origin.sourceText?.()) || String(value);
      const parsed = this.#text(rule, holder, text, origin);
      if (!mapping.loose && parsed?.ok && !parsed.issue) this.#noteType(rule, parsed.value, value, text, origin);
    }
  }

  #noteType({ converter }: Rule, parsed: unknown, given: Json, text: string, origin: Origin): void {
    if (typeof given === 'string' && typeof parsed !== 'boolean') return;
    const normal = converter.format(parsed);
    if (!normal.ok || typeof normal.value === typeof given) return;
    this.notes.add(typeof parsed === 'boolean' ? 'boolean-form' : 'text-expected', origin, { value: text });
  }

  #textForNode(rule: Rule, node: NodeRules, holder: Resource, value: Json, origin: Origin): void {
    const key = node.fromText?.sources[0]?.[0];
    const details = { value: quoteJson(value), detail: key ?? 'an object' };
    if (key === undefined) return void this.notes.add('wrong-structure', origin, details);
    if (!node.shorthand && !this.mapping.loose) this.notes.add('object-expected', origin, details);
    const trace = new Trace(origin, (other) => (other === key ? origin : childOf(origin, other)));
    this.#object(rule, holder, { [key]: value }, trace);
  }

  #object(rule: Rule, holder: Resource, value: JsonObject, origin: Origin): void {
    const { converter, node } = rule;
    const property = rule.path.at(-1) as string;
    if (node) {
      const object = this.liftNode(node, { value, origin }, rule);
      if (object && !isEmpty(object)) holder.add(property, object, origin);
      return;
    }
    const inner = rule.within.find((key) => !isBlank(value[key]));
    if (inner !== undefined) return this.#unwrap(rule, holder, value, inner, origin);
    if (isBlank(value)) return;
    const slot = { subject: holder, property, converter, origin, notes: this.notes };
    if (rule.languages || (this.mapping.loose && isLanguageMap(value))) {
      return liftTranslations(
        this.mapping.asVersion1 ? value : (this.#decoded(rule, value, origin) as JsonObject),
        slot,
      );
    }
    const text = quoteJson(value);
    if (!converter.parseObject) return void this.notes.add('wrong-structure', origin, { value: text, detail: 'text' });
    // An object has no spelling to keep.
    const parsed = converter.parseObject(value);
    liftParsed(parsed, text, { ...slot, converter: { ...converter, accepts: undefined } });
    if (parsed.ok) noteUnusedMembers({ value, origin }, converter, this.notes);
  }

  #unwrap(rule: Rule, holder: Resource, object: JsonObject, inner: string, origin: Origin): void {
    const value = object[inner] as Json;
    const language = object['@language'];
    const slot = {
      subject: holder,
      property: rule.path.at(-1) as string,
      converter: rule.converter,
      notes: this.notes,
    };
    if (typeof language === 'string') liftTagged({ [language]: value }, { ...slot, origin: new Trace(origin) });
    else this.#item(rule, holder, value, childOf(origin, inner), true);
    for (const [key, other = null] of Object.entries(object)) {
      const isAlternative = rule.within.includes(key);
      if (key === inner || (key.startsWith('@') && !isAlternative) || isBlank(other)) continue;
      const [text, place] = [quoteJson(other), childOf(origin, key)];
      if (!isAlternative) {
        if (!this.mapping.ignored.has(key)) noteNotRead(other, place, this.notes);
      } else if (!isSameName(text, quoteJson(value))) {
        this.notes.add('passed-over', place, { value: text, detail: `its ${inner}` });
      }
    }
  }

  /** What a text stands for by the rule's codes. One that stands for no value is reported. */
  #meaningOf({ absence, codes }: Rule, given: string, origin: Origin): string | undefined {
    const absent = absence?.(given.trim());
    if (absent) return void (absent === 'reported' && this.notes.add('placeholder-value', origin, { value: given }));
    const meaning = codes?.meaningOf(given.trim());
    return meaning === null ? void noteNotRead(given, origin, this.notes) : (meaning ?? given);
  }

  /** A value with each text in it replaced by its meaning. */
  #decoded(rule: Rule, value: Json, origin: Origin): Json {
    if (typeof value === 'string') return isBlank(value) ? value : (this.#meaningOf(rule, value, origin) ?? null);
    if (Array.isArray(value)) return value.map((item, index) => this.#decoded(rule, item, childOf(origin, index)));
    if (!isJsonObject(value)) return value;
    const members = Object.entries(value);
    return Object.fromEntries(
      members.map(([key, one = null]) => [key, this.#decoded(rule, one, childOf(origin, key))]),
    );
  }

  #text(rule: Rule, subject: Resource, given: string, origin: Origin): Parsed<unknown> | undefined {
    const { notes } = this;
    const { converter } = rule;
    const property = rule.path.at(-1) as string;
    const coded = this.#meaningOf(rule, given, origin);
    if (coded === undefined) return undefined;
    if (property === OWN_IRI) return void nameFrom(subject, this.mapping.asVersion1 ? given : coded, origin, notes);
    let parsed: Parsed<unknown> | undefined;
    for (const text of converter.split?.(coded) ?? [coded]) {
      const value = (parsed = converter.parse(text));
      const slot = { subject, property, converter, origin, notes };
      const elsewhere = value.ok ? converter.redirect?.(value.value) : undefined;
      if (elsewhere) {
        (this.#redirected ??= []).push(() => {
          if (!converter.accepts?.(text)) return void liftParsed(value, text, slot);
          const note = notes.add('stands-for-other', origin, { value: text, detail: shorten(elsewhere) });
          subject.add(spellingOf(property), literal(text), origin).note = note;
          if (subject.has(elsewhere)) return;
          liftParsed(value, text, slot);
          markInferred(subject, elsewhere);
        });
        continue;
      }
      const statement = liftParsed(value, text, slot);
      if (statement && this.#texts) this.#noteRepeat(rule, subject, statement, text, origin);
      const copy = rule.copy !== undefined && value.ok && converter.format(value.value);
      if (copy && copy.ok) subject.add(rule.copy as string, literal(quoteJson(copy.value)));
    }
    return parsed;
  }

  #noteRepeat({ converter, path }: Rule, subject: Resource, statement: Statement, text: string, origin: Origin): void {
    const earlier = this.#texts?.get(statement);
    if (earlier === undefined) return void this.#texts?.set(statement, text);
    if (earlier === text || !converter.accepts) {
      if (!this.mapping.loose) this.notes.add('repeated-value', origin, { value: text });
      return;
    }
    // `en` and `en-US` are one language in the graph, so only their spellings can tell that both were given.
    const property = spellingOf(path.at(-1) as string);
    const later = subject.take(property);
    for (const one of [earlier, text]) subject.add(property, literal(one), origin);
    for (const { object, origin: place, note } of later) subject.add(property, object, place).note = note;
  }
}

/** Whether a value is blank, or has only texts that the rule takes for no value. */
export function meansNoValue(rule: Rule, value: Json | undefined): boolean {
  const { absence, codes, split, node, languages } = rule;
  if (isBlank(value)) return true;
  if (node || (!absence && !codes) || (isJsonObject(value) && !languages)) return false;
  if (typeof value === 'object') return Object.values(value ?? {}).every((one) => meansNoValue(rule, one));
  const texts = (split === undefined ? [String(value)] : String(value).split(split)).map((text) => text.trim());
  return texts.every((text) => text === '' || absence?.(text) || codes?.meaningOf(text) === null);
}

/** A title that is a mark of redaction is still its title; a date or a list that is one is not a date or a list. */
function holdsFreeText({ many, node, converter, path }: Rule): boolean {
  return (
    !many &&
    !node &&
    path.length === 1 &&
    converter.parse('[[').ok &&
    converter.accepts === undefined &&
    converter.redirect === undefined
  );
}

/** A portal's name for a group is rarely more than its title as an address. */
function isSameName(a: string, b: string): boolean {
  return nameKey(a) === nameKey(b) || a === slugOf(b, 100);
}

function nameFrom(subject: Resource, text: string, origin: Origin, notes: Notes): void {
  if (text.startsWith('_:')) return;
  const link = parseLink(text);
  if (link.issue) notes.add(link.issue, origin, { value: text, fix: link.ok ? link.value : link.fix });
  if (link.ok) subject.graph.rename(subject, link.value);
}
