import { childOf, type Origin } from '../../findings/origin.js';
import { dct } from '../../graph/vocabulary.js';
import type { NodeRules } from '../../mapping/rules.js';
import { isJsonObject, type Json, type JsonObject } from '../../syntax/json-value.js';
import { lineageOf, pathKey, type Headers, type Target } from './headers.js';
import { joinList, joinNames } from './list-cell.js';
import { isWebService } from './pod-template.js';

/** Cells as header and text. */
export type Cells = [string, string][];

/** One dataset's part of a table. Plain data. */
export interface TablePart {
  dataset: Cells;
  /** One list a row. */
  rows: Cells[];
  /** Without an identifier, only leaving them blank can show that further rows belong to the same dataset. */
  repeats: boolean;
}

/** Turns framed records into cells. It is the reverse of `recordOf`. */
export class Flattener {
  readonly #headers = new Map<string, string>();

  constructor(private readonly headers: Headers) {}

  #header(target: Target): string {
    const key = `${target.rule ? 'field' : target.isJson} ${pathKey(target.path)}`;
    let header = this.#headers.get(key);
    if (header === undefined) this.#headers.set(key, (header = this.headers.headerOf(target, isWebService)));
    return header;
  }

  /** The columns that every table has, used or not, so that it can be filled in further. */
  standardHeaders(node = this.headers.mapping.dataset, outer: string[] = []): string[] {
    return node.rules.flatMap((rule) => {
      const path = [...outer, ...rule.keyPath];
      if (rule.path.length === 0 || !rule.writes) return [];
      if (!rule.node || lineageOf(rule)) return [this.#header({ path, rule })];
      return outer.length === 0 ? this.standardHeaders(rule.node, path) : [];
    });
  }

  /** @param fit Gives the text that a cell can hold. */
  part(record: JsonObject, origin: Origin, fit: (text: string, origin: Origin) => string): TablePart {
    const { fields, mapping } = this.headers;
    const part: TablePart = { dataset: [], rows: [], repeats: false };

    const visit = (
      object: JsonObject,
      node: NodeRules,
      outer: string[],
      at: Origin,
      cells: Cells,
      named?: string,
    ): void => {
      for (const [key, value = null] of Object.entries(object)) {
        if (key === named || node.rules.some((rule) => rule.key === key && rule.path.length === 0)) continue;
        const [path, place] = [[...outer, key], childOf(at, key)];
        const rule = fields.get(pathKey(path))?.rule ?? node.rules.find((one) => one.key === key);
        const put = (target: Target, text: string): void => void cells.push([this.#header(target), fit(text, place)]);
        const lineage = rule && lineageOf(rule);
        if (rule?.node && isJsonObject(value)) {
          const names = lineage && named === undefined ? namesOf(value, lineage) : undefined;
          if (names) put({ path, rule }, joinNames(names));
          visit(
            value,
            rule.node,
            path,
            place,
            cells,
            names || (named && node === rule.node) ? lineage?.name : undefined,
          );
        } else if (rule?.node && outer.length === 0 && Array.isArray(value) && value.every(isJsonObject)) {
          value.forEach((item, index) =>
            visit(item, rule.node as NodeRules, path, childOf(place, index), (part.rows[index] ??= [])),
          );
        } else if (rule && !rule.node && isPlain(value)) {
          put({ path, rule }, Array.isArray(value) ? joinList(value.map(String)) : String(value));
          part.repeats ||= outer.length === 0 && rule.path[0] === dct('identifier');
        } else if (!rule && typeof value === 'string') put({ path }, value);
        else put({ path, isJson: true }, JSON.stringify(value));
      }
    };
    visit(record, mapping.dataset, [], origin, part.dataset);
    return part;
  }
}

function isPlain(value: Json): boolean {
  return [value].flat().every((item) => typeof item !== 'object');
}

/** The names of an organization and its parents, when each has one. */
function namesOf(organization: JsonObject, keys: { name: string; parent: string }): string[] | undefined {
  const names: string[] = [];
  for (let one: Json | undefined = organization; one !== undefined; one = one[keys.parent]) {
    const name: Json | undefined = isJsonObject(one) ? one[keys.name] : undefined;
    if (!isJsonObject(one) || typeof name !== 'string') return undefined;
    names.push(name);
  }
  return names;
}
