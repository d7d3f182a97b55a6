import { nameBasedUuid } from '../../graph/mint.js';
import type { JsonObject } from '../../syntax/json-value.js';

/** A written package, with the two keys that must be its own in a CKAN site. */
export interface PackagePart {
  /** The record's, which no other record of the output has. */
  iri: string;
  id: string;
  name: string;
  json: string;
}

export function isName(text: string): boolean {
  return /^(?!(?:new|edit|search)$)[a-z\d_-]{2,100}$/.test(text);
}

/** Users' sites hold these: the recipe must never change. */
export function packageId(iri: string): string {
  return nameBasedUuid('package', iri);
}

/** A name that is very likely one record's alone. */
export function packageName(stem: string, iri: string): string {
  return [stem.slice(0, 91), nameBasedUuid('name', iri).slice(0, 8)].filter(Boolean).join('-');
}

/** Gives each key to the first record that asks for it, however often and in whatever order records ask again. */
class Owners {
  readonly #owners = new Map<string, string>();

  claim(key: string, iri: string): boolean {
    if (!this.#owners.has(key)) this.#owners.set(key, iri);
    return this.#owners.get(key) === iri;
  }

  /** The key, or else the first other one that is free. */
  settle(key: string, iri: string, other: (seed: string) => string): string {
    let settled = key;
    for (let seed = iri; !this.claim(settled, iri); seed += '+') settled = other(seed);
    return settled;
  }
}

/** Keeps the names and ids of one output apart. Records are rendered on their own, so this comes after. */
export class UniquePackages {
  readonly #names = new Owners();
  readonly #ids = new Owners();

  /** Call for all packages first, where that can be done, so that a made-up name never takes a later package's. */
  reserve({ iri, id, name }: PackagePart): void {
    this.#names.claim(name, iri);
    this.#ids.claim(id.toLowerCase(), iri);
  }

  jsonOf(part: PackagePart): string {
    const name = this.#names.settle(part.name, part.iri, (seed) => packageName(part.name, seed));
    const id = this.#ids.settle(part.id.toLowerCase(), part.iri, packageId);
    if (name === part.name && id === part.id.toLowerCase()) return part.json;
    const written = JSON.parse(part.json) as JsonObject & { extras: JsonObject[] };
    if (name !== part.name && !written.extras.some(({ key }) => key === 'original_name'))
      written.extras.push({ key: 'original_name', value: part.name });
    return JSON.stringify({ ...written, id, name }, null, 2);
  }
}
