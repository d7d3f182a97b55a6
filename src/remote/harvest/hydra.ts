import { parseTree } from 'jsonc-parser';
import type { Graph, Resource } from '../../graph/graph.js';
import { dcat, RDF_TYPE } from '../../graph/vocabulary.js';
import { isJsonObject, type Json } from '../../syntax/json-value.js';
import { countOf } from './json-page.js';

export const HYDRA = 'http://www.w3.org/ns/hydra/core#';
const PAGING_TERMS = ['member', 'view', 'totalItems', 'next', 'nextPage'];

/** What a page says of the collection that it is part of. */
export interface Paging {
  next?: string | undefined;
  total?: number | undefined;
  last?: string | undefined;
  /** Whether a page in RDF says anything of paging. */
  isStated?: boolean;
}

/** `hydra:next` is on a `PartialCollectionView`, the older `hydra:nextPage` on a `PagedCollection`. */
export function pagingOfGraph(graph: Graph, address: string): Paging {
  const subjects = graph.subjects();
  const nextOf = (subject: Resource) => (subject.first(`${HYDRA}next`) ?? subject.first(`${HYDRA}nextPage`))?.value;
  const views = subjects.filter((subject) => nextOf(subject) !== undefined);
  const view = views.find(({ value }) => value === address) ?? views[0];
  const total = subjects.find((subject) => subject.has(`${HYDRA}totalItems`))?.text(`${HYDRA}totalItems`);
  const last = (view?.first(`${HYDRA}last`) ?? view?.first(`${HYDRA}lastPage`))?.value;
  const isStated = subjects.some(
    (subject) =>
      [...subject.properties.keys()].some((property) => property.startsWith(HYDRA)) ||
      subject.statements(RDF_TYPE).some(({ object }) => object.value.startsWith(HYDRA)),
  );
  return { next: view && nextOf(view), total: countOf(total), last, isStated };
}

/** Takes the paging out of a page where it is tied to the records or their catalog, and says whether it was. */
export function removeTiedPaging(graph: Graph): boolean {
  const isPaging = (subject: Resource): boolean => PAGING_TERMS.some((term) => subject.has(HYDRA + term));
  const pagers = graph.subjects().filter(isPaging);
  if (!pagers.some((pager) => pager.has(`${HYDRA}member`) || pager.isA(dcat('Catalog')))) return false;
  for (const pager of [...pagers, ...pagers.flatMap((one) => one.resources(`${HYDRA}view`))]) {
    for (const predicate of pager.properties.keys()) if (predicate.startsWith(HYDRA)) pager.take(predicate);
    pager.set(
      RDF_TYPE,
      pager.statements(RDF_TYPE).filter(({ object }) => !object.value.startsWith(HYDRA)),
    );
  }
  return true;
}

function member(object: Json | undefined, term: string): Json | undefined {
  if (!isJsonObject(object)) return undefined;
  const value = object[`hydra:${term}`] ?? object[HYDRA + term] ?? object[term];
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
