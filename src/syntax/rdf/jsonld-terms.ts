// JSON-LD's IRI compaction, for a context as simple as ours: prefixes, and terms that may have `@type: @id` and `@set`.
import { isJsonObject, type JsonObject } from '../json-value.js';
import { remembering, safeIri } from './terms.js';

/** A key of a node object. */
export interface Key {
  name: string;
  /** Whether a text under it is an IRI. */
  isLink: boolean;
  /** Whether a single value, too, is in a list. */
  isSet: boolean;
}

/** Thrown for an IRI such as `dct:title`, whose scheme is one of the context's prefixes. */
export class ConfusedIri extends Error {}

export class Terms {
  readonly #prefixes = new Map<string, string>();
  readonly #keys = new Map<string, Key>();

  constructor(context: JsonObject) {
    for (const [name, meaning] of Object.entries(context)) {
      if (typeof meaning === 'string' && /[#/:]$/.test(meaning)) this.#prefixes.set(name, meaning);
    }
    for (const [name, meaning] of Object.entries(context)) {
      const {
        '@id': id,
        '@type': type,
        '@container': container,
      } = isJsonObject(meaning) ? meaning : ({ '@id': meaning } as JsonObject);
      if (typeof id !== 'string' || this.#prefixes.has(name)) continue;
      const iri = id.replace(/^(\w+):/, (scheme, prefix: string) => this.#prefixes.get(prefix) ?? scheme);
      this.#keys.set(iri, { name, isLink: type === '@id', isSet: container === '@set' });
    }
  }

  /** A node's IRI, with a prefix where one fits. */
  id(unchecked: string): string {
    const iri = safeIri(unchecked);
    for (const [prefix, base] of this.#prefixes) {
      // With two slashes after it, a prefix would be read as a scheme.
      if (iri.startsWith(base) && iri !== base && !iri.startsWith('//', base.length))
        return `${prefix}:${iri.slice(base.length)}`;
    }
    if (this.#prefixes.has(iri.slice(0, iri.indexOf(':')))) throw new ConfusedIri();
    return iri;
  }

  /** A property's key for nodes, and the name of a class or a datatype. */
  readonly key = remembering((iri): Key => this.#keys.get(iri) ?? this.#plainKey(iri));

  /** A property's key for literals, which a key for links would turn into IRIs. */
  readonly literalKey = remembering((iri): Key => (this.key(iri).isLink ? this.#plainKey(iri) : this.key(iri)));

  #plainKey(iri: string): Key {
    return { name: this.id(iri), isLink: false, isSet: false };
  }
}
