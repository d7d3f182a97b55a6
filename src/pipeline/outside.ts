import type { Finding } from '../findings/finding.js';
import type { Notes } from '../findings/notes.js';
import { originAt } from '../findings/origin.js';
import { noteOutside, type Writer } from '../formats/format.js';
import type { Graph } from '../graph/graph.js';
import { pack, unpack } from '../graph/pack.js';
import { Spool } from '../syntax/spool.js';
import type { ProfileCheck } from './check.js';

/** The subjects of RDF input that are linked to no record. Only the main thread meets them, since it cuts up all files. */
export class OutsideRecords {
  /** `convert`: what is written after the records. */
  readonly #parts = new Spool();
  /** `validate`: the violations among them. */
  readonly findings: Finding[] = [];

  /** A profile for RDF has rules for a distribution or a concept even when no dataset links to it. */
  async check(graph: Graph, file: string, notes: Notes, check: ProfileCheck): Promise<void> {
    for (const finding of await check.check(graph, originAt({ file, line: 1 }))) this.findings.push(finding);
    for (const root of graph.roots) noteOutside(root, file, notes);
  }

  /** Offers the roots of a graph to the writer, and reports each. */
  async write(graph: Graph, file: string, notes: Notes, writer: Writer): Promise<void> {
    const offered = [...graph.roots];
    if (offered.length === 0) return;
    const { kept, part } = (await writer.renderOutside?.(graph, { notes, origin: originAt({ file }) })) ?? {};
    if (part !== undefined) this.#parts.add(pack(part));
    offered.forEach((root, index) => noteOutside(root, file, notes, kept?.[index]));
  }

  *parts(): Generator<unknown> {
    for (const bytes of this.#parts) yield unpack(bytes);
  }

  close(): void {
    this.#parts.close();
  }
}
