// What a node says, in a form that depends neither on the order of its triples nor on the labels of blank nodes.
import type { Resource, Value } from './graph.js';
import { nameBasedUuid } from './mint.js';

/** Beyond this, as in a circle, a description has no form. */
const DEEPEST = 32;

function countMentions(subjects: readonly Resource[]): Map<Resource, number> {
  const mentions = new Map<Resource, number>();
  // A root is mentioned by its graph.
  for (const root of subjects[0]?.graph.roots ?? []) mentions.set(root, 1);
  for (const { properties } of subjects) {
    for (const statements of properties.values()) {
      for (const { object } of statements) {
        if (object.termType === 'BlankNode') mentions.set(object, (mentions.get(object) ?? 0) + 1);
      }
    }
  }
  return mentions;
}

export interface CanonicalRules {
  /** Whether a triple is no part of its subject's form. */
  skips?(subject: Resource, property: string, object: Value): boolean;
  /** Whether a blank node is a thing of its own, which others may mention too. */
  standsAlone?(node: Resource): boolean;
}

/** Minted IRIs are made of these forms, so they must never change. */
export class CanonicalForms {
  readonly #lines = new Map<Resource, string[] | undefined>();
  #mentions: Map<Resource, number> | undefined;

  /** @param subjects All of a graph's. */
  constructor(
    private readonly subjects: readonly Resource[],
    private readonly rules: CanonicalRules = {},
  ) {}

  /**
   * One line for each of a node's triples, sorted. A blank node in it is a digest of its own lines.
   * @returns Nothing when a blank node below it is mentioned elsewhere too, and so is more than a part of it.
   */
  linesOf(node: Resource, depth = 0): string[] | undefined {
    if (this.#lines.has(node) || depth > DEEPEST) return this.#lines.get(node);
    this.#lines.set(node, undefined);
    const lines: string[] = [];
    for (const [property, statements] of node.properties) {
      for (const { object } of statements) {
        if (this.rules.skips?.(node, property, object)) continue;
        const term = this.termOf(object, depth + 1);
        if (term === undefined) return undefined;
        lines.push(`${property} ${term}`);
      }
    }
    this.#lines.set(node, lines.sort());
    return lines;
  }

  termOf(value: Value, depth = 0): string | undefined {
    if (value.termType === 'Literal') {
      const { language, datatype } = value;
      return JSON.stringify(value.value) + (language ? `@${language.toLowerCase()}` : `^^${datatype.value}`);
    }
    if (value.termType === 'NamedNode') return `<${value.value}>`;
    const isPart =
      this.rules.standsAlone?.(value) || (this.#mentions ??= countMentions(this.subjects)).get(value) === 1;
    const lines = isPart ? this.linesOf(value, depth) : undefined;
    return lines && `[${nameBasedUuid('node', JSON.stringify(lines))}]`;
  }
}
