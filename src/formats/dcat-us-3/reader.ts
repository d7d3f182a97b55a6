import { CrosswalkError } from '../../findings/error.js';
import { Notes } from '../../findings/notes.js';
import { childOf, originAt } from '../../findings/origin.js';
import { Graph, type Resource } from '../../graph/graph.js';
import { text } from '../../graph/literal.js';
import { dcat, dct } from '../../graph/vocabulary.js';
import { liftObject } from '../../mapping/lift.js';
import { nameAsMinted } from '../../mapping/marks.js';
import type { Mapping } from '../../mapping/rules.js';
import { listOf, type FoundObject } from '../../mapping/select.js';
import type { Settings } from '../../mapping/settings.js';
import { jsonView } from '../json/view.js';
import { isJsonObject } from '../../syntax/json-value.js';
import { parseSpan } from '../../syntax/json/parse.js';
import { jsonSpans } from '../../syntax/json/spans.js';
import { MAIN_CATALOG, type Lifted, type Reader } from '../format.js';
import { noteGuessedOrders } from '../place-order.js';
import { Reshaped } from '../json/reshape.js';
import { RecordCollector, type Brief, type Piece } from './record-collector.js';
import { dcatUs3Mapping, LISTED_IN, nodeFor, NOWHERE, OUTERMOST } from './mapping.js';
import { simplify } from './simplify.js';

/** The keys that take one value as well as a list. */
const ONE_OR_MORE = /(?:^|\.)(?:contactPoint|spatial|language)$/;

/** Its triples have no origin: the other record accounts for them. */
function mention(graph: Graph, { iri, title, description }: Brief, type: string): Resource {
  const other = graph.named(iri).addType(dcat(type));
  if (title?.trim()) other.add(dct('title'), text(title));
  if (description?.trim()) other.add(dct('description'), text(description));
  return other;
}

class PieceLifter {
  readonly graph = new Graph();
  readonly notes = new Notes();
  /** Named once the graph is simplified, so that these IRIs aren't taken for the publisher's. */
  readonly unnamed: [Resource, string][] = [];

  constructor(
    private readonly mapping: Mapping,
    private readonly settings: Settings,
  ) {}

  lift({ kind, span, iri, links = [], catalogs = [] }: Piece): { subject: Resource; written: FoundObject } {
    const { value, origin } = parseSpan(span, this.settings.limits, this.notes);
    if (!isJsonObject(value))
      throw new CrosswalkError('A record must be an object, between { and }.', origin.position());
    const source = new Reshaped({ value, origin });
    for (const [key] of links) source.take(key);
    const subject = liftObject(this.mapping, nodeFor(this.mapping, kind), source, this.graph, this.notes);
    if (iri !== undefined && subject.termType === 'BlankNode') this.unnamed.push([subject, iri]);
    for (const [key, target] of links)
      subject.add(dcat(key), mention(this.graph, target, 'Dataset'), childOf(origin, key));

    const written = new Reshaped({ value, origin });
    const inner = catalogs.map((catalog) => this.lift(catalog));
    for (const one of inner) subject.add(dcat('catalog'), one.subject, one.written.origin);
    if (inner.length > 0) written.set('catalog', listOf(inner.map((one) => one.written)));
    return { subject, written };
  }
}

function liftPiece(mapping: Mapping, settings: Settings, piece: Piece): Lifted {
  const lifter = new PieceLifter(mapping, settings);
  const { subject: root, written } = lifter.lift(piece);
  const { value, origin } = written;
  lifter.graph.roots.push(root);
  simplify(root);
  noteGuessedOrders(root, lifter.notes);
  for (const [subject, iri] of lifter.unnamed) nameAsMinted(subject, iri);

  const { inSeries = [], listedIn = root.has(dcat('inSeries')) ? [OUTERMOST] : [] } = piece;
  const membership = { position: () => origin.position(), field: () => 'seriesMember' };
  for (const series of inSeries) root.add(dcat('inSeries'), mention(root.graph, series, 'DatasetSeries'), membership);
  if (piece.member) {
    const member = mention(root.graph, piece.member, 'Dataset');
    member.add(dcat('inSeries'), root);
    root.graph.roots.push(member);
  }
  for (const catalog of listedIn) root.add(LISTED_IN, text(catalog));

  const notes = new Notes();
  for (const note of lifter.notes.all) {
    if (note.code !== 'list-expected' || !ONE_OR_MORE.test(note.origin.field())) notes.all.push(note);
  }
  const inner = piece.listedIn?.filter((catalog) => catalog !== NOWHERE);
  const listings = inner?.length
    ? inner.map((one) => ({ catalog: one === OUTERMOST ? MAIN_CATALOG : one }))
    : undefined;
  return {
    root,
    origin,
    notes,
    listings,
    asWritten: { format: 'dcat-us-3', graph: () => jsonView(value, origin, piece.kind) },
  };
}

export async function dcatUs3Reader(settings: Settings): Promise<Reader<Piece>> {
  const mapping = await dcatUs3Mapping(settings);
  return {
    async *split(source, { notes }) {
      const encoding = source.encoding();
      if (encoding) notes.add('encoding', originAt({ file: source.name, line: 1 }), { detail: encoding });
      const collector = new RecordCollector(settings);
      const spans = jsonSpans(source.name, source.utf8(settings.encoding), mapping.records, settings.limits, notes);
      try {
        try {
          for await (const span of spans) await collector.add(span);
        } finally {
          // The records before a fault in the file are still read.
          yield* collector.pieces();
        }
      } finally {
        collector.close();
      }
    },
    lift: (piece) => [liftPiece(mapping, settings, piece)],
  };
}
