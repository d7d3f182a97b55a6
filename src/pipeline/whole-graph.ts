import { CrosswalkError } from '../findings/error.js';
import type { Finding } from '../findings/finding.js';
import { toFinding } from '../findings/notes.js';
import { originAt } from '../findings/origin.js';
import { catalogLinks, type CatalogLink } from '../formats/dcat/catalog-links.js';
import { CATALOG, CATALOG_RECORD, findContents } from '../formats/dcat/records.js';
import type { Document } from '../formats/format.js';
import type { Resource } from '../graph/graph.js';
import { pushTo } from '../graph/multimap.js';
import { startLine, viewOfResources } from '../graph/view.js';
import { loadChecker, type Checker, type Fault } from '../shacl/checker.js';
import type { SummaryBuilder } from './summary.js';
import { countProperties, type Entry, type Piece } from './batch.js';
import { identify, recordName } from './identity.js';
import type { Job } from './job.js';
import { graphsOf, type Met } from './merge.js';
import { ownersOf, type Subject } from './owners.js';
import type { Processor } from './processor.js';
import { checkSize, copyInto, WholeRdf } from './whole-rdf.js';

/** A record of the whole graph. */
interface Member {
  name: string | undefined;
  /** Its own node, then any others that tell of it. */
  nodes: [Resource, ...Resource[]];
  findings: Finding[];
}

/**
 * Checks all inputs as one graph with the user's shapes, which may reach across records or outside them. `validate` takes
 * RDF as it is written. All else is merged from its records: as `convert` writes them in RDF, or else as hub graphs.
 */
export class WholeGraph {
  readonly rdf: WholeRdf;
  readonly #met: Met[] = [];
  readonly #members = new Map<Met, Member>();
  readonly #catalogs: Resource[] = [];
  /** For `convert`: the records that write triples about each node. */
  readonly #writers = new Map<Subject, Member[]>();

  private constructor(
    private readonly job: Job,
    readonly checker: Checker,
  ) {
    this.rdf = new WholeRdf(job);
  }

  static async load(job: Job): Promise<WholeGraph> {
    const { shapes, vocabulary: vocabularies, screen, settings } = job;
    const checker = await loadChecker({ shapes, vocabularies, screen, limits: settings.limits, files: settings.files });
    // Every record would conform. An import or a kind of target that is left out may be why.
    const idle = checker.notices.find(({ code }) => code === 'shapes-without-target');
    const cause = checker.notices.find(({ code, field }) => code === 'import-unresolved' || field === 'sh:target');
    if (idle)
      throw new CrosswalkError(cause ? `${idle.message} ${cause.message}` : idle.message, (cause ?? idle).source);
    return new WholeGraph(job, checker);
  }

  /** Call with each batch of the first pass. */
  add(pieces: Piece[], entries: Entry[], bytesRead: number): void {
    checkSize(bytesRead, this.job.settings.limits, pieces.at(-1)?.file ?? '');
    for (const entry of entries) {
      if (entry.kind !== 'unreadable') this.#met.push({ entry, piece: pieces[entry.piece] as Piece });
    }
  }

  /**
   * Call between the passes. Reports what concerns no record, and the records of RDF that was never cut up.
   * @param document What `convert` writes.
   * @returns The findings of each record of the first pass, in order.
   */
  async check(
    processor: Processor,
    document: Document<unknown> | undefined,
    counts: SummaryBuilder,
    file: string,
  ): Promise<Finding[][]> {
    const { checker, rdf } = this;
    await this.#merge(processor, document);
    const origin = originAt({ file, line: 1 });
    const faults = await checker.faults(rdf.graph, origin);
    if (faults.length === 0 && checker.missesAll(rdf.graph)) {
      counts.report(toFinding({ code: 'shapes-match-nothing', origin }));
    }
    const found = rdf.files.size > 0 ? this.#findMembers() : [];
    if (faults.length > 0) this.#blame(faults, [...this.#members.values(), ...found], counts);
    if (this.job.profile === undefined) {
      const properties = new Map<string, number>();
      for (const { nodes, findings } of found) {
        countProperties(nodes[0], properties);
        counts.record(findings);
      }
      counts.countProperties(properties);
    } else {
      for (const { findings } of this.#matchUp(found)) findings.forEach(counts.report);
    }
    return this.#met
      .filter(({ entry }) => entry.kind === 'record')
      .map((met) => this.#members.get(met)?.findings ?? []);
  }

  async #merge(processor: Processor, document: Document<unknown> | undefined): Promise<void> {
    const { writer } = processor;
    const { graph: whole, files } = this.rdf;
    /** By a listing's key, or by their file for those that hold all its records. */
    const listers = new Map<string, Resource[]>();
    const links: (CatalogLink & { file: string })[] = [];
    const isWanted = ({ entry, piece }: Met): boolean =>
      entry.kind === 'record'
        ? writer
          ? entry.isWritten
          : !files.has(piece.file)
        : !writer?.writesAll && !files.has(piece.file);
    for await (const { met, lifted, graph, name } of graphsOf(this.#met, isWanted, processor)) {
      const copies = copyInto(whole, graph);
      const nodes = graph.roots.map((root) => copies.get(root)) as Member['nodes'];
      if (met.entry.kind !== 'record') {
        pushTo(listers, lifted.key ?? met.piece.file, nodes[0]);
        this.#catalogs.push(nodes[0]);
        continue;
      }
      // A further root is a catalog record, or a brief description of another record.
      const own = nodes.filter((node, at) => at === 0 || node.isA(CATALOG_RECORD)) as Member['nodes'];
      const member = { name, nodes: own, findings: [] };
      this.#members.set(met, member);
      for (const link of catalogLinks(own, lifted.listings)) links.push({ ...link, file: met.piece.file });
      if (writer) for (const [node, copy] of copies) if (node.properties.size > 0) pushTo(this.#writers, copy, member);
    }
    const { checked, catalogIris } = document ?? {};
    const copies = new Map<Resource, Resource>();
    for (const root of (catalogIris && checked?.roots) ?? [])
      if (root.isA(CATALOG)) this.#catalogs.push(whole.adopt(root, copies));
    for (const { catalog, property, member, file } of links) {
      const iri = catalogIris ? catalogIris.get(catalog) : catalog;
      const named = iri === undefined ? undefined : whole.find({ termType: 'NamedNode', value: iri });
      for (const lister of listers.get(catalog || file) ?? (named ? [named] : []))
        lister.add(property, member, member.origin);
    }
  }

  #findMembers(): Member[] {
    const { graph } = this.rdf;
    const { base } = this.job.settings;
    const merged = new Set([...this.#members.values()].map(({ nodes }) => nodes[0]));
    const { records, catalogs, entries } = findContents(viewOfResources(graph.subjects()));
    for (const catalog of catalogs) this.#catalogs.push(catalog);
    return records
      .filter((record) => !merged.has(record))
      .map((record) => ({
        name: recordName(identify(record, base)),
        nodes: [record, ...(entries.get(record) ?? [])],
        findings: [],
      }));
  }

  #blame(faults: Fault[], members: Member[], counts: SummaryBuilder): void {
    const subjects = faults.map(({ focus: { object, origin } }) => (object.termType === 'Literal' ? origin : object));
    const owners = ownersOf(subjects, members, this.#catalogs);
    for (const [at, { finding }] of faults.entries()) {
      const subject = subjects[at];
      const owner = subject && owners.get(subject);
      if (!subject || !owner) {
        counts.report(finding);
        continue;
      }
      // To leave out only one writer of a shared node would leave the fault in the output.
      const writers = owner.nodes[0] === subject ? undefined : this.#writers.get(subject);
      for (const { name, findings } of writers ?? [owner]) {
        findings.push(writers ? { ...finding, record: name } : Object.assign(finding, { record: name }));
      }
    }
  }

  /** Pairs the records found in RDF with those that were cut from it, by where they start. Returns those left over. */
  #matchUp(found: Member[]): Member[] {
    const byPlace = new Map<string, Member[]>();
    for (const member of found.toReversed()) {
      const [record] = member.nodes;
      pushTo(byPlace, `${record.origin?.position().file} ${startLine(record)}`, member);
    }
    for (const met of this.#met) {
      const member = met.entry.kind === 'record' && byPlace.get(`${met.piece.file} ${met.entry.line}`)?.pop();
      if (member) this.#members.set(met, member);
    }
    return [...byPlace.values()].flat();
  }
}
