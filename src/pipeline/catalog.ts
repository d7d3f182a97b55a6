import type { Finding } from '../findings/finding.js';
import { Notes } from '../findings/notes.js';
import { originAt } from '../findings/origin.js';
import type { Document, Lifted } from '../formats/format.js';
import { Graph, type Resource, type Value } from '../graph/graph.js';
import { mintIri } from '../graph/mint.js';
import { dcat, dct, RDF_TYPE, shorten } from '../graph/vocabulary.js';
import { quoteValue } from '../mapping/carried.js';
import { nameAsMinted } from '../mapping/marks.js';
import type { FormatContext, Processor } from './processor.js';
import type { IsWithheld } from './withhold.js';

function signature(values: readonly { object: Value }[]): string {
  return JSON.stringify(values.map(({ object }) => quoteValue(object) ?? '').sort());
}

/** Several inputs make one catalog. It keeps what their own descriptions agree on. */
export class CatalogMerger {
  #catalog: Lifted | undefined;
  /** The first of the records' publishers by name, which neither their order nor a new record is likely to change. */
  #publisher = '';
  readonly #differing = new Set<string>();

  /** Returns what became of what it could not keep. */
  add(lifted: Lifted): Notes {
    const first = this.#catalog;
    const notes = new Notes();
    if (!first) {
      this.#catalog = lifted;
      return notes;
    }
    const { root } = first;
    notes.all.push(...lifted.notes.all);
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

  /** Call with each record's publisher. */
  meet(publisher: string): void {
    if (publisher !== '' && (this.#publisher === '' || publisher < this.#publisher)) this.#publisher = publisher;
  }

  /** Checks and writes the catalog's own description. */
  async open(
    processor: Processor,
    input: FormatContext,
    file: string,
    isWithheld: IsWithheld,
  ): Promise<{ document: Document<unknown>; findings: Finding[] }> {
    const { writer, defaults, job } = processor;
    if (!writer) throw new TypeError('Only a conversion has a document.');
    const { origin = originAt({ file, line: 1 }), notes = new Notes() } = this.#catalog ?? {};
    const root = this.#catalog?.root ?? (defaults.describeCatalog ? emptyCatalog() : undefined);
    const context = { notes, origin };
    if (root) processor.guardCatalog({ root, origin, notes }, input, isWithheld);
    const defaulted = root ? defaults.apply(root, origin, notes) : [];
    if (root?.termType === 'BlankNode') {
      const [title, publisher] = [root.text(dct('title')), root.first(dct('publisher'))];
      // Two catalogs that say nothing of themselves must not become one in a store.
      const names =
        title === undefined ? ['', '', this.#publisher] : [title, (publisher && quoteValue(publisher)) ?? ''];
      nameAsMinted(root, mintIri(job.settings.base, 'catalog', ...names));
    }
    const document = writer.open(root, context);
    const { checked } = document;
    const violations = checked ? await processor.checkWritten(() => checked, context, input) : [];
    return { document, findings: [...violations, ...(root ? processor.remarks(root, context, defaulted) : [])] };
  }
}

function emptyCatalog(): Resource {
  const graph = new Graph();
  const root = graph.blank().addType(dcat('Catalog'));
  graph.roots.push(root);
  return root;
}
