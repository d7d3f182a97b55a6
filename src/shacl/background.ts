import type { Graph, Resource } from '../graph/graph.js';
import { cw, rdfs } from '../graph/vocabulary.js';

export const SUBCLASS_OF = rdfs('subClassOf');

interface CodeList {
  pattern: RegExp;
  classes: Resource[];
}

/** What is known beside the data. It settles class tests and paths, and is never reported on. */
export class Background {
  /** Each class with its superclasses, shared by all graphs that declare no subclass of their own. */
  readonly lineages = new Map<string, ReadonlySet<string>>();
  readonly #codeLists: CodeList[] = [];

  /**
   * @param vocabulary The user's vocabulary files.
   * @param facts The built-in subclasses and code lists.
   */
  constructor(
    readonly vocabulary: Graph | undefined,
    readonly facts: Graph | undefined,
  ) {
    for (const list of facts?.subjects() ?? []) {
      const pattern = list.text(cw('memberPattern'));
      if (pattern) this.#codeLists.push({ pattern: new RegExp(pattern), classes: list.resources(cw('memberClass')) });
    }
  }

  /** The classes that an IRI has by belonging to a code list. */
  classesOfCode(iri: string): readonly Resource[] {
    return this.#codeLists.find(({ pattern }) => pattern.test(iri))?.classes ?? [];
  }
}
