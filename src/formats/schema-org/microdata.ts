import { escapeHtml } from '../../findings/escape.js';
import { isJsonObject, type Json, type JsonObject } from '../../syntax/json-value.js';

const LINKS = new Set(['url', 'contentUrl', 'sameAs', 'license']);

function item(object: JsonObject, attributes: string, indent: string): string {
  const { '@type': type = 'CreativeWork', '@id': id } = object;
  const identity = id === undefined ? '' : ` itemid="${escapeHtml(String(id))}"`;
  const members = Object.entries(object)
    .filter(([key]) => !key.startsWith('@'))
    .flatMap(([key, value = null]) => [value].flat().map((one) => property(key, one, `${indent}  `)));
  const itemType = `itemtype="https://schema.org/${escapeHtml(String(type))}"`;
  return `${indent}<div ${attributes}itemscope ${itemType}${identity}>\n${members.join('')}${indent}</div>\n`;
}

function property(key: string, value: Json, indent: string): string {
  const name = `itemprop="${escapeHtml(key)}" `;
  if (isJsonObject(value)) return item(value, name, indent);
  const text = escapeHtml(String(value)).replaceAll('\r', '&#13;');
  return LINKS.has(key) ? `${indent}<link ${name}href="${text}">\n` : `${indent}<meta ${name}content="${text}">\n`;
}

/** The same statements as microdata. It shows nothing, so it can stand anywhere in a page's body. */
export function microdata(object: JsonObject): string {
  return item(object, '', '');
}
