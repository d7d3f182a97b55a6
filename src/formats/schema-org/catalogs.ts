// A document of several catalogs, each with its datasets.
import { decodeUtf8, encodeUtf8 } from '../../graph/bytes.js';
import { pushTo } from '../../graph/multimap.js';
import { NumberLists } from '../../graph/number-lists.js';
import type { JsonObject } from '../../syntax/json-value.js';
import { Spool } from '../../syntax/spool.js';
import type { Document } from '../format.js';

export interface Part {
  json: string;
  /** Those of the catalogs that list it. */
  keys: string[];
}

export function* textsOf(parts: Iterable<Part>): Generator<string> {
  for (const { json } of parts) yield json;
}

const INDENT = '\n    ';

/** The catalogs stand in `@graph`, and after them the datasets that are in none. */
export async function* severalCatalogs(
  head: JsonObject,
  catalogs: { keys: string[]; document: Document<string> }[],
  parts: Iterable<Part>,
): AsyncGenerator<string> {
  const [spool, members, places] = [new Spool(), new NumberLists(), new Map<string, number[]>()];
  function* membersOf(place: number): Generator<string> {
    for (const entry of members.get(place)) yield decodeUtf8(spool.get(entry));
  }
  catalogs.forEach(({ keys }, place) => keys.forEach((key) => pushTo(places, key, place)));
  try {
    for (const { json, keys } of parts) {
      const [entry, homes] = [spool.add(encodeUtf8(json)), new Set(keys.flatMap((key) => places.get(key) ?? []))];
      for (const place of homes.size > 0 ? homes : [catalogs.length]) members.push(place, entry);
    }
    yield `${JSON.stringify(head, null, 2).slice(0, -'\n}'.length)},\n  "@graph": [`;
    for (const [place, { document }] of catalogs.entries()) {
      yield place > 0 ? `,${INDENT}` : INDENT;
      for await (const text of document.assemble(membersOf(place)))
        yield String(text).trimEnd().replaceAll('\n', INDENT);
    }
    for (const json of membersOf(catalogs.length)) yield `,${INDENT}${json.replaceAll('\n', INDENT)}`;
    yield '\n  ]\n}\n';
  } finally {
    spool.close();
  }
}
