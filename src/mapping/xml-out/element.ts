import type { Origin } from '../../findings/origin.js';
import { withoutForbiddenCharacters } from '../../syntax/rdf/characters.js';
import { escapeXmlText } from '../../syntax/rdf/write-rdfxml.js';
import type { ElementStep, PlainPath } from '../xml/paths.js';

/** An element that holds text or other elements, with the place in the source that it stands for. */
export interface XmlElement extends ElementStep {
  origin: Origin;
  text: string;
  children: XmlElement[];
}

/** The namespace whose elements are written without their prefix. */
export interface DefaultNamespace {
  prefix: string;
  iri: string;
}

export function newElement(origin: Origin, text = '', step?: ElementStep): XmlElement {
  return { name: step?.name ?? '', origin, text, attributes: [...(step?.attributes ?? [])], children: [] };
}

/** Takes the value of an attribute that has another already. */
export type Refuse = (value: string, origin: Origin) => void;

/** Gives an element the text, attributes and children of another. */
export function fill(
  element: XmlElement,
  { text, attributes, children, origin }: XmlElement,
  refuse: Refuse,
): XmlElement {
  element.text ||= text;
  for (const [name, value] of attributes) {
    const held = element.attributes.find(([key]) => key === name);
    if (!held) element.attributes = [...element.attributes, [name, value]];
    else if (held[1] !== value) refuse(value, origin);
  }
  element.children = element.children.concat(children);
  return element;
}

/** The step that made each element. Only rules with the same step share one. */
const madeBy = new WeakMap<XmlElement, string>();
/** The elements that were made only to hold an attribute. */
const awaitsText = new WeakSet<XmlElement>();

/** The children that a step has made. */
export function made(holder: XmlElement, step: ElementStep): XmlElement[] {
  const key = JSON.stringify(step);
  return holder.children.filter((child) => child.name === step.name && madeBy.get(child) === key);
}

/** Puts one rule's values at its path. They share the elements on the way, and each has the last one for itself. */
export function place(parent: XmlElement, { steps, attribute }: PlainPath, values: XmlElement[], refuse: Refuse): void {
  const append = (holder: XmlElement, step: ElementStep, origin: Origin): XmlElement => {
    const element = newElement(origin, '', step);
    madeBy.set(element, JSON.stringify(step));
    holder.children.push(element);
    return element;
  };
  const [last, first] = [steps.at(-1), values[0]];
  if (!first) return;
  let holder = parent;
  for (const step of steps.slice(0, -1)) holder = made(holder, step).at(-1) ?? append(holder, step, first.origin);
  const isFree = (element: XmlElement): boolean =>
    attribute ? !element.attributes.some(([name]) => name === attribute) : first.text !== '' && awaitsText.has(element);
  const free = last ? made(holder, last).filter(isFree) : [];
  values.forEach((value, index) => {
    const element = free[index] ?? (last ? append(holder, last, value.origin) : holder);
    if (attribute && !free[index]) awaitsText.add(element);
    if (!attribute) awaitsText.delete(element);
    fill(element, attribute ? { ...value, text: '', attributes: [[attribute, value.text]] } : value, refuse);
  });
}

/** Puts a value into each element that the first `count` steps of its path have made. */
export function placeInEach(
  parent: XmlElement,
  path: PlainPath,
  count: number,
  value: XmlElement,
  refuse: Refuse,
): void {
  const holders = path.steps.slice(0, count).reduce((all, step) => all.flatMap((one) => made(one, step)), [parent]);
  for (const holder of holders) place(holder, { ...path, steps: path.steps.slice(count) }, [value], refuse);
}

export const escaped = (text: string): string => escapeXmlText(withoutForbiddenCharacters(text));

/** A parser turns a bare tab or line break in an attribute into a space. */
const quoted = (text: string): string => escaped(text).replace(/["\t\n]/g, (one) => `&#${one.charCodeAt(0)};`);

export interface Scope {
  unprefixed: DefaultNamespace | undefined;
  /** The default namespace that is in force. */
  iri: string;
  indent: string;
}

/** An element's start tag without its end, its name as it is written, and the scope of its children. */
export function openTag({ name: given, attributes }: ElementStep, scope: Scope): [string, string, Scope] {
  const { unprefixed, indent } = scope;
  const isDefault = unprefixed !== undefined && given.startsWith(`${unprefixed.prefix}:`);
  const name = isDefault ? given.slice(unprefixed.prefix.length + 1) : given;
  const iri = isDefault ? unprefixed.iri : name.includes(':') ? scope.iri : '';
  const all = iri === scope.iri ? attributes : [['xmlns', iri] as const, ...attributes];
  const start = `${indent}<${name}${all.map(([key, value]) => ` ${key}="${quoted(value)}"`).join('')}`;
  return [start, name, { unprefixed, iri, indent: `${indent}  ` }];
}

/** The element on lines of its own. Text is never indented, so it reads back as it is. */
export function serializeElement(element: XmlElement, scope: Scope): string {
  const [start, name, inner] = openTag(element, scope);
  const { text, children } = element;
  if (children.length === 0) return text === '' ? `${start}/>\n` : `${start}>${escaped(text)}</${name}>\n`;
  const inside = children.map((child) => serializeElement(child, inner)).join('');
  return `${start}>${escaped(text)}\n${inside}${scope.indent}</${name}>\n`;
}
