// What a rule says about single texts: the codes that stand for values, and the texts that stand for none.
import { escapeRegExp } from '../findings/escape.js';
import type { Json } from '../syntax/json-value.js';
import type { YamlValue } from '../syntax/yaml.js';

export class Codes {
  readonly #entries: (readonly [code: string, meaning: string | null])[];
  readonly #meanings: Map<string, string | null>;

  /** @param isExact Otherwise letter case doesn't count, and `*` is any other text. */
  constructor(
    table: YamlValue,
    private readonly isExact: boolean,
  ) {
    this.#entries = table.entries().map(([code, meaning]) => [code, meaning.optionalText() ?? null] as const);
    this.#meanings = new Map(this.#entries.map(([code, meaning]) => [this.#keyOf(code), meaning]));
  }

  #keyOf(text: string): string {
    return this.isExact ? text : text.toLowerCase();
  }

  has(text: string): boolean {
    return this.#meanings.has(this.#keyOf(text));
  }

  /** Null for a text that gives no value, and undefined for one that stays as it is. */
  meaningOf(text: string): string | null | undefined {
    return this.#meanings.get(this.isExact || this.has(text) ? this.#keyOf(text) : '*');
  }

  codeOf(value: Json): string | undefined {
    return this.#entries.find(([code, meaning]) => meaning === value && (this.isExact || code !== '*'))?.[0];
  }
}

/** `Unknown` stands for that text in any letter case, with or without a full stop; `TODO:*` for any that starts so. */
export function absenceTest(patterns: string[], isExact = false): ((text: string) => boolean) | undefined {
  if (patterns.length === 0) return undefined;
  if (isExact) return (text) => patterns.includes(text);
  const escaped = patterns.map((one) => {
    const isStart = /(?<!\\)\*$/.test(one);
    const text = isStart ? one.slice(0, -1) : one.replace(/\\\*$/, '*');
    return escapeRegExp(text) + (isStart ? '' : '\\.?$');
  });
  const pattern = new RegExp(`^(?:${escaped.join('|')})`, 'i');
  return (text) => pattern.test(text);
}
