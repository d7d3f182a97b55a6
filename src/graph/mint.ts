import { concatBytes, encodeUtf8, fromHex } from './bytes.js';
import { hash } from './hash.js';

/** RFC 9562's namespace for names that are URLs; ours start with `urn:dcat-crosswalk:`. */
const URL_NAMESPACE = fromHex('6ba7b8119dad11d180b400c04fd430c8');

/** A version 5 UUID of what a thing is and the texts that name it. Users store these: the recipe must never change. */
export function nameBasedUuid(kind: string, ...names: string[]): string {
  const name = encodeUtf8(`urn:dcat-crosswalk:${kind}:${JSON.stringify(names)}`);
  const hex = hash('sha1', concatBytes([URL_NAMESPACE, name]));
  const variant = '89ab'.charAt(Number.parseInt(hex.charAt(16), 16) & 3);
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-5${hex.slice(13, 16)}-${variant}${hex.slice(17, 20)}-${hex.slice(20, 32)}`;
}

/** A stable IRI for something that has none: under the base when there is one, otherwise a `urn:uuid:`. */
export function mintIri(base: string | undefined, kind: string, ...names: string[]): string {
  const uuid = nameBasedUuid(kind, ...names);
  return base === undefined ? `urn:uuid:${uuid}` : `${base}${kind}/${uuid}`;
}
