import factory from '@rdfjs/data-model';
import clownface from 'clownface';
import { parseTree } from 'jsonc-parser';
import { HYDRA, hydra, removeHydraTerms } from '../../formats/dcat/paging.js';
import { datasetOf, toTerm } from '../../graph/dataset.js';
import type { Graph, Resource } from '../../graph/graph.js';
import { dcat, RDF_TYPE } from '../../graph/vocabulary.js';
import { isJsonObject, type Json } from '../../syntax/json-value.js';
import { countOf } from '../json.js';

const terms = (...names: string[]) => names.map((name) => factory.namedNode(hydra(name)));

/** `hydra:next` is on a `PartialCollectionView`, the older `hydra:nextPage` on a `PagedCollection`. */
const NEXT = terms('next', 'nextPage');
const PAGING_TERMS = ['member', 'view', 'totalItems', 'next', 'nextPage'].map(hydra);

/** What a page says of the collection that it is part of. */
export interface Paging {
  next?: string | undefined;
  total?: number | undefined;
  last?: string | undefined;
  /** Whether a page in RDF says anything of paging. */
  isStated?: boolean;
}

function usesHydra(subject: Resource): boolean {
  const types = subject.statements(RDF_TYPE).map(({ object }) => object.value);
  return [...subject.properties.keys(), ...types].some((term) => term.startsWith(HYDRA));
}

export function pagingOfGraph(graph: Graph, address: string): Paging {
  const stating = graph.subjects().filter(usesHydra);
  const pagers = clownface({ dataset: datasetOf(graph), term: stating.map((subject) => toTerm(subject)) });
  const views = pagers.has(NEXT).toArray();
  const view = views.find(({ value }) => value === address) ?? views[0];
  const [next, last] = [NEXT, terms('last', 'lastPage')].map((link) => view?.out(link).values[0]);
  return { next, total: countOf(pagers.out(terms('totalItems')).values[0]), last, isStated: stating.length > 0 };
}

/** Takes the paging out of a page where it is tied to the records or their catalog, and says whether it was. */
export function removeTiedPaging(graph: Graph): boolean {
  const isPaging = (subject: Resource): boolean => PAGING_TERMS.some((term) => subject.has(term));
  const pagers = graph.subjects().filter(isPaging);
  if (!pagers.some((pager) => pager.has(hydra('member')) || pager.isA(dcat('Catalog')))) return false;
  for (const pager of [...pagers, ...pagers.flatMap((one) => one.resources(hydra('view')))]) removeHydraTerms(pager);
  return true;
}

function member(object: Json | undefined, term: string): Json | undefined {
  if (!isJsonObject(object)) return undefined;
  const value = object[`hydra:${term}`] ?? object[hydra(term)] ?? object[term];
  return Array.isArray(value) ? value[0] : value;
}

/** The same for a data.json, whose context need not define the terms. */
export function pagingOfJson(envelope: Json | undefined): Paging {
  const find = (term: string): Json | undefined => {
    const value = member(member(envelope, 'view'), term) ?? member(envelope, term);
    return isJsonObject(value) ? (value['@id'] ?? value['@value']) : value;
  };
  const link = (term: string): string | undefined => {
    const value = find(term) ?? find(`${term}Page`);
    return typeof value === 'string' && value !== '' ? value : undefined;
  };
  return { next: link('next'), total: countOf(find('totalItems')), last: link('last') };
}

const PAGING_KEY = /^(?:hydra:|http:\/\/www\.w3\.org\/ns\/hydra\/core#|(?:view|next|nextPage|totalItems)$)/;

/** A data.json with spaces in place of its paging keys, which would be untrue of the whole catalog. Positions hold. */
export function withoutPaging(bytes: Buffer): Buffer {
  // One character a byte, so that offsets in the text are offsets in the bytes.
  const text = bytes.toString('latin1');
  const start = text.indexOf('{');
  const members = parseTree(text.slice(start))?.children ?? [];
  const isPaging = members.map(({ children }) => PAGING_KEY.test(String(children?.[0]?.value)));
  const result = Buffer.from(bytes);
  for (const [index, { offset, length }] of members.entries()) {
    if (!isPaging[index]) continue;
    // A member takes the comma after it along, or the one before it when no other member stays behind it.
    const [before, after] = [members[index - 1], members[index + 1]];
    const isLast = !isPaging.includes(false, index);
    const from = isLast && before ? before.offset + before.length : offset;
    const to = !isLast && after ? after.offset : offset + length;
    for (let at = start + from; at < start + to; at++) if (result[at] !== 0x0a) result[at] = 0x20;
  }
  return result;
}

/** The target of `Link: <…>; rel="next"`. */
export function nextLink(header = ''): string | undefined {
  for (const [, target, parameters = ''] of header.matchAll(/<([^<>]*)>([^<]*)/g)) {
    const relations = /\brel\s*=\s*"?([^";,]*)/i.exec(parameters)?.[1] ?? '';
    if (relations.toLowerCase().split(' ').includes('next')) return target;
  }
  return undefined;
}
