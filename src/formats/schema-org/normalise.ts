import { CrosswalkError } from '../../findings/error.js';
import { listOf, type Found, type FoundObject } from '../../mapping/select.js';
import { isJsonObject, type Json } from '../../syntax/json-value.js';
import { isObject, itemsOf, membersOf, Reshaped } from '../json/reshape.js';

const NAMESPACE = /^https?:\/\/(?:www\.)?schema\.org\/?/;
/** Far more nodes than any page describes for one dataset. References can otherwise multiply without end. */
const MOST_NODES = 200_000;

/** A JSON-LD document with schema.org's terms by their short names, and references replaced by their nodes. */
export class Markup {
  readonly #prefixes = new Set(['schema']);
  readonly #byId = new Map<string, FoundObject>();
  #budget = MOST_NODES;

  constructor(private readonly document: Found) {
    this.#index(document);
  }

  #index(found: Found): void {
    for (const item of itemsOf(found).filter(isObject)) {
      const { '@id': id, '@context': contexts } = item.value;
      for (const context of [contexts].flat().filter(isJsonObject)) {
        for (const [prefix, iri] of Object.entries(context))
          if (NAMESPACE.test(String(iri))) this.#prefixes.add(prefix);
      }
      const size = (node?: FoundObject): number => Object.keys(node?.value ?? {}).length;
      if (typeof id === 'string' && size(item) > Math.max(1, size(this.#byId.get(id)))) this.#byId.set(id, item);
      for (const [key, member] of membersOf(item)) if (key !== '@context') this.#index(member);
    }
  }

  #short(name: string): string {
    if (name === 'id' || name === 'type') return `@${name}`;
    const colon = name.indexOf(':');
    return colon > 0 && this.#prefixes.has(name.slice(0, colon)) ? name.slice(colon + 1) : name.replace(NAMESPACE, '');
  }

  #types({ value }: FoundObject): string[] {
    return [value['@type'] ?? value.type ?? []].flat().map((type) => this.#short(String(type)));
  }

  /** The nodes of a type, wherever they stand, except inside a dataset: what a dataset cites is not a record. */
  find(type: string, within = this.document): FoundObject[] {
    return itemsOf(within)
      .filter(isObject)
      .flatMap((item) => {
        const types = this.#types(item);
        const id = item.value['@id'];
        const isMention = typeof id === 'string' && (this.#byId.get(id) ?? item).value !== item.value;
        if (types.includes(type)) return isMention ? [] : [item];
        if (types.includes('Dataset')) return [];
        return membersOf(item).flatMap(([key, member]) => (key === '@context' ? [] : this.find(type, member)));
      });
  }

  plain(node: FoundObject): FoundObject {
    this.#budget = MOST_NODES;
    return this.#object(node, []);
  }

  #object(node: FoundObject, open: Json[]): FoundObject {
    if (this.#budget-- === 0) {
      throw new CrosswalkError('The references in this record repeat too often to follow.', node.origin.position());
    }
    const result = Reshaped.empty(node.origin);
    for (const [name, member] of membersOf(node)) {
      const key = this.#short(name);
      const types = key === '@type' && this.#types(node);
      if (types) result.set(key, { ...member, value: types.find((type) => type === 'Dataset') ?? types[0] ?? null });
      else result.set(key, key === '@context' ? member : this.#value(member, [...open, node.value]));
    }
    return result;
  }

  #value(found: Found, open: Json[]): Found {
    if (Array.isArray(found.value)) {
      return found.value.length === 0 ? found : listOf(itemsOf(found).map((item) => this.#value(item, open)));
    }
    if (!isObject(found)) return found;
    const list = membersOf(found).find(([key]) => key === '@list' || key === '@set');
    if (list) return this.#value(list[1], open);
    const isReference = Object.keys(found.value).every((key) => key === '@id' || key === '@type');
    const target = isReference ? this.#byId.get(String(found.value['@id'])) : undefined;
    const isWanted =
      target && open.length < 10 && !open.includes(target.value) && !this.#types(target).includes('Dataset');
    return this.#object(isWanted ? target : found, open);
  }
}
