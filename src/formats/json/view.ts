import type { Literal } from '@rdfjs/types';
import { childOf, type Origin } from '../../findings/origin.js';
import { Graph, type Resource, type Value } from '../../graph/graph.js';
import { text, typed } from '../../graph/literal.js';
import { namespace, xsd } from '../../graph/vocabulary.js';
import { isJsonObject, type Json, type JsonObject } from '../../syntax/json-value.js';
import { repeatedObjects } from './repeats.js';

const JSON_TERMS = 'urn:dcat-crosswalk:json:';

/** What a document describes. Only DCAT-US 3.0 has rules for services and series. */
export type ViewKind = 'Dataset' | 'Catalog' | 'DataService' | 'DatasetSeries';

/** How an object is linked to what stands under one of its keys. Each link is a prefix in the shapes. */
interface Links {
  /** The value, unless it is null. A list is a marker such as `"[2 items]"^^json:list`. */
  field: string;
  /** Present when the value is null, which most profiles take for an absent value. */
  null: string;
  /** Each distinct member of a list. */
  item: string;
  /** Each member of a list inside the list. */
  nested: string;
  /** Each member that the list already holds. */
  repeat: string;
  /** The value or each member, where it is an object: the way down for the rules of nested objects. */
  object: string;
}

const NULL = typed('null', `${JSON_TERMS}null`);
const TRUE = typed('true', xsd('boolean'));
const FALSE = typed('false', xsd('boolean'));
const NUMBER = `${JSON_TERMS}number`;
const LIST = `${JSON_TERMS}list`;
const jsonClass = namespace(JSON_TERMS);
const RECORD_LISTS = ['dataset', 'datasets'];
const MOST_KEYS_KEPT = 5000;

const knownLinks = new Map<string, Links>();

function linksOf(key: string): Links {
  let links = knownLinks.get(key);
  if (links) return links;
  const link = (name: string): string => `${JSON_TERMS}${name}:${key}`;
  links = {
    field: link('field'),
    null: link('null'),
    item: link('item'),
    nested: link('nested'),
    repeat: link('repeat'),
    object: link('object'),
  };
  if (knownLinks.size < MOST_KEYS_KEPT) knownLinks.set(key, links);
  return links;
}

function keyOfLink(link: string): string {
  return link.slice(link.indexOf(':', JSON_TERMS.length) + 1);
}

function literalOf(value: Exclude<Json, JsonObject>): Literal {
  if (typeof value === 'string') return text(value);
  if (typeof value === 'number') return typed(String(value), NUMBER);
  if (typeof value === 'boolean') return value ? TRUE : FALSE;
  if (value === null) return NULL;
  return typed(value.length === 0 ? '[]' : `[${value.length} item${value.length === 1 ? '' : 's'}]`, LIST);
}

function nodeOf(graph: Graph, object: JsonObject, origin: Origin): Resource {
  const node = graph.blank();
  node.origin = origin;
  node.placeOf = (link) => childOf(origin, keyOfLink(link));
  for (const key of Object.keys(object)) {
    const value = object[key];
    if (value === undefined) continue;
    const links = linksOf(key);
    const place = childOf(origin, key);
    node.add(value === null ? links.null : links.field, termOf(node, links, value, place), place);
    if (Array.isArray(value)) addMembers(node, links, value, place);
  }
  return node;
}

function termOf(holder: Resource, links: Links, value: Json, origin: Origin): Value {
  if (!isJsonObject(value)) return literalOf(value);
  return holder.add(links.object, nodeOf(holder.graph, value, origin), origin).object;
}

function addMembers(node: Resource, links: Links, list: Json[], origin: Origin): void {
  const repeated = repeatedObjects(list);
  for (const [index, member] of list.entries()) {
    const place = childOf(origin, index);
    const term = termOf(node, links, member, place);
    const count = node.statements(links.item).length;
    node.add(links.item, term, place);
    if (Array.isArray(member)) {
      for (const [at, inner] of member.entries()) {
        node.add(links.nested, isJsonObject(inner) ? node.graph.blank() : literalOf(inner), childOf(place, at));
      }
    } else if (node.statements(links.item).length === count || repeated?.has(index)) {
      node.add(links.repeat, term, place);
    }
  }
}

/**
 * A JSON document as a graph that keeps what a hub graph can't show: nulls, a text where a list belongs, repeats.
 * The profiles of JSON formats are shapes over this view. A catalog's records are left out; each has its own view.
 */
export function jsonView(value: Json, origin: Origin, kind: ViewKind): Graph {
  let object = isJsonObject(value) ? value : {};
  if (kind === 'Catalog') {
    for (const key of RECORD_LISTS) if (Array.isArray(object[key])) object = { ...object, [key]: [] };
  }
  const graph = new Graph();
  graph.roots.push(nodeOf(graph, object, origin).addType(jsonClass(kind)));
  return graph;
}
