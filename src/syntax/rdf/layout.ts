import type { Resource, Statement } from '../../graph/graph.js';
import { RDF_TYPE } from '../../graph/vocabulary.js';
import { BlankLabels, isPinned } from './blank-labels.js';

/** Writers and other people's parsers recurse, so a longer chain starts again at the margin. */
export const DEEPEST = 12;

export interface LayoutRules {
  /** Whether a resource with an IRI, too, is described where it is first mentioned. Turtle can't do that. */
  nestNamed: boolean;
  /** Whether the syntax can write a predicate. */
  canWrite?: (predicate: string) => boolean;
}

/** Arranges a graph as shallow trees in which each subject is described exactly once. */
export class Layout {
  /** The subjects that stand at the margin, the root first. */
  readonly tops: Resource[] = [];
  readonly labels: BlankLabels;
  readonly #mentions = new Map<Resource, number>();
  /** For each nested resource, the list of values in which it is described. */
  readonly #homes = new Map<Resource, readonly Statement[]>();

  /** @param subjects Those to describe, in the graph's order. Any other is only mentioned. */
  constructor(subjects: readonly Resource[], rules: LayoutRules) {
    this.labels = new BlankLabels(subjects);
    for (const subject of subjects) this.#countMentions(subject);
    const roots = new Set(subjects[0]?.graph.roots);
    const described = rules.nestNamed ? new Set(subjects) : undefined;
    const depths = new Map<Resource, number>();
    for (const subject of subjects) {
      const depth = depths.get(subject) ?? 0;
      if (depth === 0) {
        this.tops.push(subject);
        depths.set(subject, 0);
      }
      if (depth === DEEPEST) continue;
      for (const [predicate, statements] of subject.properties) {
        if (rules.canWrite?.(predicate) === false) continue;
        const nestAny = rules.nestNamed && predicate !== RDF_TYPE;
        for (const { object } of statements) {
          if (object.termType === 'Literal') continue;
          const usedOnce = object.termType === 'BlankNode' && this.#mentions.get(object) === 1;
          if (!(usedOnce || (nestAny && described?.has(object)))) continue;
          if (depths.has(object) || roots.has(object)) continue;
          depths.set(object, depth + 1);
          this.#homes.set(object, statements);
        }
      }
    }
  }

  /** Whether a resource is described in this list of values, rather than only mentioned. */
  isNestedIn(resource: Resource, statements: readonly Statement[]): boolean {
    return this.#homes.get(resource) === statements;
  }

  /** Whether a blank node is mentioned anywhere but where it is described. */
  needsLabel(node: Resource): boolean {
    return (this.#mentions.get(node) ?? 0) > (this.#homes.has(node) ? 1 : 0);
  }

  #countMentions(subject: Resource): void {
    for (const statements of subject.properties.values()) {
      for (const { object } of statements) {
        if (object.termType !== 'BlankNode') continue;
        this.#mentions.set(object, (this.#mentions.get(object) ?? (isPinned(object) ? 1 : 0)) + 1);
      }
    }
  }
}
