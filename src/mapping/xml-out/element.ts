import type { Origin } from '../../findings/origin.js';
import { withoutForbiddenCharacters } from '../../syntax/rdf/characters.js';
import { escapeXmlText } from '../../syntax/rdf/write-rdfxml.js';

/** An element that holds text or other elements, with the place in the source that it stands for. */
export interface XmlElement {
  name: string;
  origin: Origin;
  text: string;
  attributes?: [name: string, value: string][];
  children?: XmlElement[];
}

const escaped = (text: string): string => escapeXmlText(withoutForbiddenCharacters(text));

/** A parser turns a bare tab or line break in an attribute into a space. */
const quoted = (text: string): string => escaped(text).replace(/["\t\n]/g, (one) => `&#${one.charCodeAt(0)};`);

/** The element on lines of its own. Text is never indented, so it reads back as it is. */
export function serializeElement({ name, text, attributes = [], children = [] }: XmlElement, indent = ''): string {
  const start = `${indent}<${name}${attributes.map(([key, value]) => ` ${key}="${quoted(value)}"`).join('')}`;
  if (children.length === 0) return text === '' ? `${start}/>\n` : `${start}>${escaped(text)}</${name}>\n`;
  return `${start}>\n${children.map((child) => serializeElement(child, `${indent}  `)).join('')}${indent}</${name}>\n`;
}
