import type { Finding } from '../findings/finding.js';
import { Notes } from '../findings/notes.js';
import { originAt } from '../findings/origin.js';
import { CATALOG } from '../formats/dcat/records.js';
import { MAIN_CATALOG, type Document, type Lifted } from '../formats/format.js';
import { Graph, type Resource, type Value } from '../graph/graph.js';
import { mintIri } from '../graph/mint.js';
import { dct, RDF_TYPE, shorten } from '../graph/vocabulary.js';
import { quoteValue } from '../mapping/carried.js';
import { nameAsMinted } from '../mapping/marks.js';
import { accessOf, closes } from './access.js';
import { wordNotes } from './findings.js';
import type { FormatContext, Processor } from './processor.js';
import type { IsWithheld } from './withhold.js';

function signature(values: readonly { object: Value }[]): string {
  return JSON.stringify(values.map(({ object }) => quoteValue(object) ?? '').sort());
}

/** What a catalog with no IRI is minted one from, where it has a title. */
function namesOf(root: Resource): string[] | undefined {
  const [title, publisher] = [root.text(dct('title')), root.first(dct('publisher'))];
  return title === undefined ? undefined : [title, (publisher && quoteValue(publisher)) ?? ''];
}

/** What tells an untitled catalog from others in the same output. */
function descriptionOf(root: Resource): string[] | undefined {
  const description = root.text(dct('description'));
  return description === undefined ? undefined : ['', '', '', description];
}

const iriOf = ({ termType, value }: Resource): string => (termType === 'NamedNode' ? value : '');

/** One catalog of the output, from one or several descriptions. It keeps what they agree on. */
class Merged {
  readonly keys = new Set<string>();
  readonly #differing = new Set<string>();
  readonly #iris = new Set<string>();

  constructor(readonly catalog: Lifted) {
    this.#iris.add(iriOf(catalog.root));
  }

  /** What it has kept of a public description is public, whatever the others are. */
  isClosed(isWithheld: IsWithheld): boolean {
    return closes(accessOf(this.catalog.root)) || [...this.#iris].every((iri) => iri !== '' && isWithheld(iri));
  }

  /** Returns what became of what it could not keep. */
  add(lifted: Lifted): Notes {
    const [first, notes] = [this.catalog, new Notes()];
    const { root } = first;
    notes.all.push(...lifted.notes.all);
    this.#iris.add(iriOf(lifted.root));
    if (root.termType === 'NamedNode' && root.value !== lifted.root.value) {
      const unnamed = root.graph.blank();
      for (const [property, statements] of root.properties) unnamed.set(property, statements);
      root.graph.roots[0] = first.root = unnamed;
    }
    for (const property of new Set([...root.properties.keys(), ...lifted.root.properties.keys()])) {
      const both = [first.root.statements(property), lifted.root.statements(property)] as const;
      if (property === RDF_TYPE || (!this.#differing.has(property) && signature(both[0]) === signature(both[1])))
        continue;
      this.#differing.add(property);
      first.root.take(property);
      for (const { object, origin } of both.flat()) {
        if (origin)
          notes.add('catalogs-differ', origin, {
            value: quoteValue(object),
            field: origin.field() || shorten(property),
          });
      }
    }
    return notes;
  }
}

/** The catalogs of a run. Several inputs make one, but those of RDF stay apart where the target can hold several. */
export class CatalogMerger {
  /** By what tells each from the others. */
  readonly #catalogs = new Map<string, Merged>();
  /** The first of the records' publishers by name, which neither their order nor a new record is likely to change. */
  #publisher = '';

  constructor(private readonly keepsApart: boolean) {}

  /** Returns what became of what it could not keep. */
  add(lifted: Lifted): Notes {
    const { root, key = MAIN_CATALOG } = lifted;
    const names = root.termType === 'NamedNode' ? [root.value] : (namesOf(root) ?? descriptionOf(root));
    const identity = this.keepsApart && key !== MAIN_CATALOG && names ? JSON.stringify(names) : MAIN_CATALOG;
    const parts = root.graph
      .subjects()
      .filter((one) => one !== root && one.termType === 'NamedNode' && one.isA(CATALOG));
    const earlier = this.#catalogs.get(identity);
    const merged = earlier ?? new Merged(lifted);
    this.#catalogs.set(identity, merged);
    for (const one of [key, ...parts.map(({ value }) => value)]) merged.keys.add(one);
    return earlier?.add(lifted) ?? new Notes();
  }

  /** Call with each record's publisher. */
  meet(publisher: string): void {
    if (publisher !== '' && (this.#publisher === '' || publisher < this.#publisher)) this.#publisher = publisher;
  }

  /** Checks and writes the catalogs' own descriptions. */
  async open(
    processor: Processor,
    input: FormatContext,
    file: string,
    isWithheld: IsWithheld,
  ): Promise<{ document: Document<unknown>; findings: Finding[] }> {
    const { writer, defaults, job } = processor;
    if (!writer) throw new TypeError('Only a conversion has a document.');
    const fallback = { origin: originAt({ file, line: 1 }), notes: new Notes() };
    const [all, withheld] = [[] as Merged[], new Notes()];
    for (const one of this.#catalogs.values()) {
      if (job.publicOnly && one.isClosed(isWithheld))
        withheld.add('part-withheld', one.catalog.origin, { field: 'The catalog' });
      else all.push(one);
    }
    if (all.length === 0 && defaults.describeCatalog) all.push(new Merged({ root: emptyCatalog(), ...fallback }));
    if (all.length === 1) all[0]?.keys.add(MAIN_CATALOG);
    const held = all.map(({ catalog: { root, origin, notes }, keys }) => {
      processor.guardCatalog({ root, origin, notes }, input, isWithheld);
      const defaulted = defaults.apply(root, origin, notes);
      // Two catalogs that say nothing of themselves must not become one in a store.
      const names = namesOf(root) ?? (all.length > 1 ? descriptionOf(root) : undefined) ?? ['', '', this.#publisher];
      if (root.termType === 'BlankNode') nameAsMinted(root, mintIri(job.settings.base, 'catalog', ...names));
      return { root, origin, notes, keys: [...keys], defaulted };
    });
    const [first, ...others] = held;
    const document =
      first && writer.openAll ? writer.openAll([first, ...others]) : writer.open(first?.root, first ?? fallback);
    const { checked } = document;
    const violations = checked ? await processor.checkWritten(() => checked, first ?? fallback, input) : [];
    const remarks = held.flatMap((one) => processor.remarks(one.root, one, one.defaulted));
    return { document, findings: [...wordNotes(withheld.all), ...violations, ...remarks] };
  }
}

function emptyCatalog(): Resource {
  const graph = new Graph();
  const root = graph.blank().addType(CATALOG);
  graph.roots.push(root);
  return root;
}
