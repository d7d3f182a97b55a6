import { closestName } from '../../findings/suggest.js';
import type { Mapping, NodeRules, Rule } from '../../mapping/rules.js';
import { jsonIn } from '../../syntax/json/in-text.js';
import { accessHeader } from './access-words.js';
import { headerKey } from './detect.js';

/** The place in a record's JSON object that a header names. */
export interface Target {
  path: string[];
  /** Absent for a publisher's own key. */
  rule?: Rule;
  /** The cell holds JSON, not text. */
  isJson?: boolean;
}

/** Far more levels than any organization has columns for. */
const DEEPEST = 6;
const JSON_MARK = ' (JSON)';
const RECORD = 'dataset';

export function pathKey(path: readonly string[]): string {
  return path.join('\0');
}

/** The keys by which a node is named and leads to another of its kind, as an organization does to its parent. */
export function lineageOf({ node }: Rule): { name: string; parent: string } | undefined {
  const parent = node?.rules.find((rule) => rule.node === node && !rule.many);
  return parent && node?.fromText && { name: node.fromText.key, parent: parent.key };
}

/** A mapping's fields as the headers of a table, in both directions. */
export class Headers {
  /** By path, the dataset's own first. */
  readonly fields = new Map<string, Required<Pick<Target, 'path' | 'rule'>>>();
  /** By `headerKey`. Of two names for one field, the one that came first is the surer. */
  readonly #names = new Map<string, Target & { name: string; rank: number }>();
  readonly #nodes = new Map<string, string[]>([[RECORD, []]]);

  constructor(readonly mapping: Mapping) {
    const waiting: [string[], NodeRules][] = [[[], mapping.dataset]];
    for (const [outer, node] of waiting) {
      for (const rule of node.rules.filter(({ path }) => path.length > 0)) {
        for (const path of rule.sources.map((source) => [...outer, ...source])) {
          this.fields.set(pathKey(path), { path, rule });
          if (!rule.node || path.length >= DEEPEST) continue;
          this.#nodes.set(path.join('.').toLowerCase(), path);
          waiting.push([path, rule.node]);
        }
      }
    }
    const fields = [...this.fields.values()];
    for (const field of fields) this.#name(field.path.join('.'), field);
    for (const field of fields) for (const label of field.rule.labels) this.#name(label, field);
    for (const field of fields) this.#name(field.path.at(-1) as string, field);
  }

  #name(name: string, { path, rule }: Required<Pick<Target, 'path' | 'rule'>>): void {
    const key = headerKey(name);
    if (key === '' || this.#names.has(key)) return;
    // A column for a whole contact holds the contact's name.
    const inner = lineageOf(rule) ? undefined : rule.node?.fromText;
    const target = inner ? { path: [...path, ...inner.keyPath], rule: inner } : { path, rule };
    this.#names.set(key, { ...target, name, rank: this.#names.size });
  }

  /** The field that a header names, if any. A list may be spread over columns such as `Tag 1` and `Tag 2`. */
  field(header: string): (Target & { rank: number }) | undefined {
    const key = headerKey(header);
    const found = this.#names.get(key);
    if (found) return found;
    const numbered = this.#names.get(key.replace(/\d{1,3}$/, ''));
    return numbered?.rule?.many && !numbered.rule.node ? numbered : undefined;
  }

  /** The header of a field that an unknown one is a few letters away from. */
  closest(header: string): string | undefined {
    const key = headerKey(header);
    return key.length > 4 ? this.#names.get(closestName(key, this.#names.keys()) ?? '')?.name : undefined;
  }

  /** What any header stands for: `Last Update`, `distribution.size`, `dataset["format"]` or `extras (JSON)`. */
  resolve(header: string): Target {
    if (header.endsWith(JSON_MARK)) return { path: this.#own(header.slice(0, -JSON_MARK.length)), isJson: true };
    const exact = this.#exact(header);
    return exact ? { path: exact } : (this.field(header) ?? { path: this.#own(header) });
  }

  #exact(header: string): string[] | undefined {
    const [, outer = '', quoted = ''] = /^([^[]+)\[(".*")\]$/s.exec(header) ?? [];
    const node = this.#nodes.get(outer.toLowerCase());
    const key = node && jsonIn(quoted);
    // Otherwise the brackets are part of an ordinary header.
    return node && typeof key === 'string' ? [...node, key] : undefined;
  }

  #own(header: string): string[] {
    const dot = header.lastIndexOf('.');
    const node = dot > 0 ? this.#nodes.get(header.slice(0, dot).toLowerCase()) : undefined;
    return this.#exact(header) ?? (node ? [...node, header.slice(dot + 1)] : [header]);
  }

  /** The plainest header that `resolve` leads back to the same place, and that `isTaken` allows. */
  headerOf({ path, rule, isJson }: Target, isTaken: (header: string) => boolean): string {
    const mark = isJson ? JSON_MARK : '';
    const leadsBack = (header: string): boolean => {
      const back = this.resolve(header + mark);
      const isSame = pathKey(back.path) === pathKey(path) && back.rule === rule && back.isJson === isJson;
      // It would be read as the access level.
      if (!rule && accessHeader(header + mark)) return false;
      return isSame && header !== '' && header === header.trim() && !isTaken(header);
    };
    const plain = [...(rule?.labels.slice(0, 1) ?? []), path.join('.')].find(leadsBack);
    return (plain ?? `${path.slice(0, -1).join('.') || RECORD}[${JSON.stringify(path.at(-1))}]`) + mark;
  }
}
