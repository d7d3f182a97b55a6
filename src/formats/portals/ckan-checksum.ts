import type { Notes } from '../../findings/notes.js';
import type { Graph, Resource, Value } from '../../graph/graph.js';
import { text, typed } from '../../graph/literal.js';
import { namespace, PREFIXES, xsd } from '../../graph/vocabulary.js';
import { nameKey } from '../../values/code-list.js';
import { parseLink } from '../../values/iri.js';

const spdx = namespace(PREFIXES.spdx);

/** As SPDX names them. */
// prettier-ignore
const ALGORITHMS = new Map([
  'adler32', 'blake2b256', 'blake2b384', 'blake2b512', 'blake3', 'md2', 'md4', 'md5', 'md6', 'sha1', 'sha224', 'sha256',
  'sha384', 'sha512', 'sha3_256', 'sha3_384', 'sha3_512',
].map((name) => [nameKey(name), name]));

/** By the number of hexadecimal digits, the algorithm that is by far the most used. */
const USUAL: Record<number, string> = {
  32: 'md5',
  40: 'sha1',
  56: 'sha224',
  64: 'sha256',
  96: 'sha384',
  128: 'sha512',
};

function algorithmNamed(name: string): string | undefined {
  return ALGORITHMS.get(nameKey(name.replace(/^.*checksumAlgorithm_/s, '')));
}

function algorithmTerm(name: string, graph: Graph): Value {
  const known = algorithmNamed(name);
  const link = parseLink(known ? spdx(`checksumAlgorithm_${known}`) : name);
  return link.ok && !link.issue ? graph.named(link.value).addType(spdx('ChecksumAlgorithm')) : text(name);
}

/** Says whether the node holds a checksum. */
function normalise(checksum: Resource, notes: Notes): boolean {
  const [[hash, ...more], stated] = [checksum.take(spdx('checksumValue')), checksum.take(spdx('algorithm'))];
  for (const { object, origin } of [...more, ...stated.slice(1)]) {
    if (origin) notes.add('too-many-values', origin, { value: object.value, detail: 'a checksum' });
  }
  const [algorithm] = stated;
  const [, prefix, digits] =
    /^"?(?:([a-z][\w-]*) ?[:=] ?)?((?:[\da-f]{2})+)"?$/i.exec(hash?.object.value.trim() ?? '') ?? [];
  if (!hash?.origin || digits === undefined) {
    if (hash?.origin) notes.add('checksum-syntax', hash.origin, { value: hash.object.value });
    if (algorithm?.origin) notes.add('incomplete', algorithm.origin, { value: algorithm.object.value, detail: 'hash' });
    return false;
  }
  const { origin, object } = hash;
  checksum.addType(spdx('Checksum')).add(spdx('checksumValue'), typed(digits.toLowerCase(), xsd('hexBinary')), origin);
  const name = algorithm?.object.value ?? prefix ?? USUAL[digits.length];
  if (name === undefined) return true;
  checksum.add(spdx('algorithm'), algorithmTerm(name, checksum.graph), algorithm?.origin ?? origin);
  if (!algorithm) {
    const detail = `${name}, from its ${prefix ? 'prefix' : `length of ${digits.length} digits`}`;
    notes.add('checksum-algorithm-inferred', origin, { value: object.value, detail });
  } else if (prefix && algorithmNamed(prefix) !== algorithmNamed(name)) {
    notes.add('passed-over', origin, {
      value: prefix,
      field: `The prefix of ${origin.field()}`,
      detail: 'hash_algorithm',
    });
  }
  return true;
}

/** Makes an `spdx:Checksum` of the `hash` and `hash_algorithm` that were read as text. CKAN takes any text for both. */
export function settleChecksum(distribution: Resource, notes: Notes): void {
  for (const link of distribution.take(spdx('checksum'))) {
    const { object, origin } = link;
    if (object.termType === 'Literal' || normalise(object, notes)) distribution.add(spdx('checksum'), object, origin);
  }
}
