import { CrosswalkError } from '../../findings/error.js';
import { listOf, type Found, type FoundObject } from '../../mapping/select.js';
import { isJsonObject, quoteJson, type Json, type JsonObject } from '../../syntax/json-value.js';
import { isObject, itemsOf, membersOf, Reshaped } from '../json/reshape.js';

const NAMESPACE = /^https?:\/\/(?:www\.)?schema\.org\/?/;
/** Far more nodes than any page describes for one dataset. References can otherwise multiply without end. */
const MOST_NODES = 200_000;

function isReference(node: JsonObject): boolean {
  return Object.keys(node).every((key) => key === '@id' || key === '@type');
}

/** A person can go by the parts of a name alone. */
function joinName(node: Reshaped): void {
  const keys = ['givenName', 'additionalName', 'familyName'].filter((key) => typeof node.value[key] === 'string');
  const parts = node.has('name') ? [] : keys.flatMap((key) => node.take(key) ?? []);
  if (parts[0]) node.set('name', { ...parts[0], value: parts.map(({ value }) => value).join(' ') });
}

/** A `Role` stands between a property and its values, and repeats the property. */
function agentsIn(key: string, found: Found): Found[] {
  if (!isObject(found) || found.value['@type'] !== 'Role') return [found];
  const role = new Reshaped(found);
  const inner = itemsOf(role.take(key));
  if (inner.length === 0 || !inner.every(isObject)) return [found];
  return inner.map((one) => {
    const agent = new Reshaped(one);
    for (const [name, member] of membersOf(role))
      if (!name.startsWith('@') && !agent.has(name)) agent.set(name, member);
    return agent;
  });
}

function throughRole(key: string, found: Found): Found {
  const items = itemsOf(found);
  const agents = items.flatMap((item) => agentsIn(key, item));
  return agents.every((agent, at) => agent === items[at]) ? found : listOf(agents);
}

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
          if (NAMESPACE.test(quoteJson(iri ?? null))) this.#prefixes.add(prefix);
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
    const names = [value['@type'] ?? value.type ?? []].flat().map((type) => this.#short(quoteJson(type)));
    return names.map((name) => (name.toLowerCase() === 'dataset' ? 'Dataset' : name));
  }

  /**
   * The dataset that an item of a catalog's list describes, with or without saying its type.
   * Nothing, when it only links to one that is described elsewhere.
   */
  listed(item: Found): FoundObject | undefined {
    const id = isObject(item) ? item.value['@id'] : item.value;
    const node = (typeof id === 'string' && this.#byId.get(id)) || item;
    return isObject(node) && !isReference(node.value) ? node : undefined;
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
      else if (key === '@context') result.set(key, member);
      // A fragment names a node only within its page. One that leads nowhere stays, to be reported.
      else if (key !== '@id' || !quoteJson(member.value).startsWith('#') || isReference(node.value)) {
        result.set(key, throughRole(key, this.#value(member, [...open, node.value])));
      }
    }
    joinName(result);
    return result;
  }

  #value(found: Found, open: Json[]): Found {
    if (Array.isArray(found.value)) {
      return found.value.length === 0 ? found : listOf(itemsOf(found).map((item) => this.#value(item, open)));
    }
    if (!isObject(found)) return found;
    const isPlain = !('@language' in found.value);
    const inner = membersOf(found).find(([key]) => key === '@list' || key === '@set' || (key === '@value' && isPlain));
    if (inner) return this.#value(inner[1], open);
    const target = isReference(found.value) ? this.#byId.get(quoteJson(found.value['@id'] ?? null)) : undefined;
    const isWanted =
      target && open.length < 10 && !open.includes(target.value) && !this.#types(target).includes('Dataset');
    return this.#object(isWanted ? target : found, open);
  }
}
