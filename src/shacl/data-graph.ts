import { Graph, type Resource, type Value } from '../graph/graph.js';
import { pushTo } from '../graph/multimap.js';
import { cw, RDF_TYPE } from '../graph/vocabulary.js';
import { SUBCLASS_OF, type Background } from './background.js';
import { distinct, type Step } from './step.js';
import { keyOf, type Key } from './terms.js';

const NONE: readonly Step[] = [];
const ELSEWHERE = cw('elsewhere');
const MOST_LINEAGES = 10_000;

type InverseIndex = Map<Key, Step[]>;
const vocabularyIndexes = new WeakMap<Graph, Map<string, InverseIndex>>();

/** The graph under test, with the background behind it. The indexes are built when a shape first needs them. */
export class DataGraph {
  readonly subjects: Resource[];
  readonly vocabulary: Graph | undefined;
  readonly #background: Background;
  readonly #lineages: Map<string, ReadonlySet<string>>;
  #inverseIndexes: Map<string, InverseIndex> | undefined;
  #unmentioned: Graph | undefined;
  #lastKeys: { focus: Value; predicate: string; keys: Set<Key> } | undefined;

  constructor(
    readonly graph: Graph,
    background: Background,
  ) {
    this.subjects = graph.subjects();
    this.vocabulary = background.vocabulary;
    this.#background = background;
    const shared = background.lineages.size < MOST_LINEAGES && !this.subjects.some((one) => one.has(SUBCLASS_OF));
    this.#lineages = shared ? background.lineages : new Map();
  }

  /** The node with this IRI, whether or not the graph mentions it. */
  named(iri: string): Resource {
    const term = { termType: 'NamedNode', value: iri };
    return this.graph.find(term) ?? this.vocabulary?.find(term) ?? (this.#unmentioned ??= new Graph()).named(iri);
  }

  /** Whether only the vocabulary knows the node, or it stands for another record, which is checked by itself. */
  isBackground(node: Value): boolean {
    return node.termType !== 'Literal' && (node.graph === this.vocabulary || node.has(ELSEWHERE));
  }

  objectsOf(node: Value, predicate: string): readonly Step[] {
    if (node.termType === 'Literal') return NONE;
    if (!this.vocabulary) return node.statements(predicate);
    const own = node.graph === this.vocabulary ? NONE : node.statements(predicate);
    return this.#join(own, this.#inVocabulary(node)?.statements(predicate));
  }

  subjectsOf(predicate: string, node: Value): readonly Step[] {
    const key = keyOf(node);
    const own = inverseIndex((this.#inverseIndexes ??= new Map()), predicate, () => this.subjects).get(key) ?? NONE;
    const { vocabulary } = this;
    if (!vocabulary) return own;
    const indexes = vocabularyIndexes.get(vocabulary) ?? new Map<string, InverseIndex>();
    vocabularyIndexes.set(vocabulary, indexes);
    return this.#join(own, inverseIndex(indexes, predicate, () => vocabulary.subjects()).get(key));
  }

  predicatesOf(node: Value): string[] {
    if (node.termType === 'Literal') return [];
    return [...new Set([...node.properties.keys(), ...(this.#inVocabulary(node)?.properties.keys() ?? [])])];
  }

  /** Whether the triple is there. Asking about each of a node's many values takes linear time in all. */
  has(focus: Value, predicate: string, value: Value): boolean {
    if (this.#lastKeys?.focus !== focus || this.#lastKeys.predicate !== predicate) {
      const keys = new Set(this.objectsOf(focus, predicate).map(({ object }) => keyOf(object)));
      this.#lastKeys = { focus, predicate, keys };
    }
    return this.#lastKeys.keys.has(keyOf(value));
  }

  isInstance(node: Value, type: string): boolean {
    if (node.termType === 'Literal') return false;
    if (node.isA(type)) return true;
    return this.classesOf(node).some((lineage) => lineage.has(type));
  }

  /** The lineage of each class that the node has, by a triple or as a member of a code list. */
  classesOf(node: Value): ReadonlySet<string>[] {
    const types = this.objectsOf(node, RDF_TYPE).map(({ object }) => object);
    if (node.termType === 'NamedNode') types.push(...this.#background.classesOfCode(node.value));
    return types.filter((type) => type.termType !== 'Literal').map((type) => this.lineage(type));
  }

  /** The IRIs of a class and of all its superclasses. */
  lineage(type: Resource): ReadonlySet<string> {
    const isNamed = type.termType === 'NamedNode';
    const known = isNamed && this.#lineages.get(type.value);
    if (known) return known;
    const found = new Set<Value>([isNamed ? this.named(type.value) : type]);
    const iris = new Set<string>();
    for (const one of found) {
      for (const { object } of this.objectsOf(one, SUBCLASS_OF)) found.add(object);
      if (one.termType !== 'NamedNode') continue;
      iris.add(one.value);
      const builtIn = this.#background.facts?.find(one)?.resources(SUBCLASS_OF) ?? [];
      for (const parent of builtIn) found.add(this.named(parent.value));
    }
    if (isNamed) this.#lineages.set(type.value, iris);
    return iris;
  }

  #inVocabulary(node: Resource): Resource | undefined {
    if (node.graph === this.vocabulary) return node;
    return node.termType === 'NamedNode' ? this.vocabulary?.find(node) : undefined;
  }

  /** A vocabulary's triples have no origin here, so that no finding points into it. */
  #join(own: readonly Step[], known: readonly Step[] | undefined): readonly Step[] {
    if (!known?.length) return own;
    const steps = known.map(({ object }) => ({
      object: object.termType === 'NamedNode' ? this.named(object.value) : object,
      origin: undefined,
    }));
    return own.length === 0 ? steps : distinct([...own, ...steps]);
  }
}

function inverseIndex(indexes: Map<string, InverseIndex>, predicate: string, subjects: () => Resource[]): InverseIndex {
  let index = indexes.get(predicate);
  if (index) return index;
  indexes.set(predicate, (index = new Map()));
  for (const subject of subjects()) {
    for (const { object, origin } of subject.statements(predicate)) {
      const key = keyOf(object);
      const step = { object: subject, origin };
      pushTo(index, key, step);
    }
  }
  return index;
}
