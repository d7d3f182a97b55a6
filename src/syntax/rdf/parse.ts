import { CrosswalkError } from '../../findings/error.js';
import { Notes } from '../../findings/notes.js';
import { decodeLatin1 } from '../../graph/bytes.js';
import { Graph } from '../../graph/graph.js';
import { refuseBrokenSyntax } from '../broken.js';
import { isKnownEncoding, wideEncoding } from '../decode.js';
import { DEFAULT_LIMITS, overLimit, type Limits } from '../limits.js';
import { ensureRoom, OutOfMemory } from '../memory.js';
import { lineAt } from '../position.js';
import { Source } from '../source.js';
import { textChunks } from '../text-chunks.js';
import type { FetchContext } from './contexts.js';
import { detectRdfSyntax } from './detect.js';
import { GraphBuilder } from './graph-builder.js';
import { copyToSpool } from './spool/copy.js';
import { SpoolBuilder } from './spool/spool-builder.js';
import type { SpooledGraph } from './spool/spooled-graph.js';
import type { RdfSyntax } from './syntaxes.js';
import { NO_BASE, type SinkSettings, type TripleSink } from './triple-sink.js';

export interface RdfParseOptions {
  /** What relative IRIs are resolved against, unless the document says. Without it they start with `NO_BASE`. */
  base?: string;
  /** A graph to add to. Its blank nodes stay apart from the document's. */
  graph?: Graph;
  limits?: Limits;
  encoding?: string;
  /** Hears of what was repaired or left out. */
  notes?: Notes;
  /** Throws at broken syntax that could be read past. */
  isStrict?: boolean;
  /** Present when the user allows contexts to be downloaded. */
  fetchContext?: FetchContext;
  /** Called between the chunks of a long document. What it throws ends the reading. */
  onChunk?(): void | Promise<void>;
}

export interface ParsedRdf {
  /** The union of the document's graphs. Every subject and statement has an origin with a line. */
  graph: Graph;
  /** The document's own prefixes, without their colons. */
  prefixes: Record<string, string>;
  syntax: RdfSyntax;
}

const HEAD = 64 * 1024;
/** V8's limit. */
const LONGEST_TEXT = 2 ** 29 - 24;

/** The encoding in an XML declaration. One that names UTF-16 while it can be read as ASCII is wrong. */
function declaredEncoding(bytes: Uint8Array, file: string): string | undefined {
  const head = decodeLatin1(bytes, 0, 200);
  const name = /^\s*<\?xml\s[^>]*encoding\s*=\s*["']([\w.:-]+)["']/.exec(head)?.[1];
  if (name === undefined || wideEncoding(bytes) || /^(?:utf|ucs|us-ascii)/i.test(name)) return undefined;
  if (isKnownEncoding(name)) return /^(?:iso-?8859-1|latin-?1)$/i.test(name) ? 'windows-1252' : name;
  throw new CrosswalkError(`The encoding "${name}" is not known. Name another with --encoding.`, { file, line: 1 });
}

/** The chunks of a document's text. The first is long enough to tell the syntax. A guessed encoding is noted. */
async function* textOf(source: Source, sink: TripleSink, named: string | undefined): AsyncGenerator<string> {
  let [head, line, isAscii, isNoted] = ['' as string | undefined, 1, true, false];
  for await (const { text, encoding, guessed } of textChunks(
    source,
    named ?? declaredEncoding(source.head, sink.file),
  )) {
    const at = isAscii ? text.search(/[^\0-\x7f]/) : 0;
    line += lineAt(text, at < 0 ? text.length : at) - 1;
    isAscii &&= at < 0;
    if (guessed && !isNoted) sink.note('encoding', line, { detail: encoding });
    isNoted ||= guessed === true;
    if (head === undefined) yield text;
    else if ((head += text).length >= HEAD) {
      yield head;
      head = undefined;
    }
  }
  if (head !== undefined) yield head;
}

/** JSON-LD can't be expanded in parts, since a context may stand after what it is for. */
async function wholeText(head: string, rest: AsyncIterable<string>, source: Source, limits: Limits): Promise<string> {
  const file = source.name;
  let text = head;
  for await (const chunk of rest) {
    if (source.consumed > limits.memory) break;
    if (text.length + chunk.length > LONGEST_TEXT)
      throw new OutOfMemory('This JSON-LD is too large for memory: Node holds no text over 512 MB. Split it.', {
        file,
      });
    ensureRoom(2 * (text += chunk).length, file);
  }
  if (source.consumed > limits.memory) throw overLimit('This file is larger', 'memory', limits, { file });
  return text;
}

/** @param takeJsonLd Gives the builder for a document that turns out to be JSON-LD. */
async function readInto(
  sink: TripleSink,
  source: Source,
  options: RdfParseOptions,
  takeJsonLd: () => GraphBuilder,
): Promise<RdfSyntax> {
  const chunks = textOf(source, sink, options.encoding);
  const head = ((await chunks.next()).value as string | undefined) ?? '';
  const syntax = detectRdfSyntax(head.slice(0, HEAD)) ?? 'turtle';
  if (syntax === 'jsonld') {
    const [text, builder] = [await wholeText(head, chunks, source, sink.limits), takeJsonLd()];
    builder.read(text.length);
    await (await import('./parse-jsonld.js')).parseJsonLd(text, builder, options.fetchContext);
    return syntax;
  }
  // The parsers of XML and Turtle would each pass over one more.
  if (head.startsWith('\ufeff')) sink.slip('The file starts with two byte-order marks. Remove one.', 1);
  const parser =
    syntax === 'rdfxml'
      ? (await import('./parse-rdfxml.js')).rdfXmlParser(sink)
      : (await import('./parse-turtle.js')).turtleParser(syntax, sink);
  const write = (text: string): void => {
    sink.read(text.length);
    parser.write(text);
  };
  write(head);
  for await (const text of chunks) {
    await options.onChunk?.();
    write(text);
  }
  parser.end();
  sink.slips.noteIn(sink.notes);
  return syntax;
}

function settingsOf(file: string, options: RdfParseOptions): SinkSettings {
  const { base = NO_BASE, limits = DEFAULT_LIMITS, notes = new Notes() } = options;
  return { file, base, limits, notes };
}

/** Reads RDF in any of the six syntaxes, which it tells by content. Throws a `CrosswalkError` at the first fault. */
export async function parseRdf(file: string, bytes: Uint8Array, options: RdfParseOptions = {}): Promise<ParsedRdf> {
  const builder = new GraphBuilder(settingsOf(file, options), options.graph);
  const { limits, notes } = builder;
  if (bytes.length > limits.memory) throw overLimit('This file is larger', 'memory', limits, { file });
  const earlierNotes = notes.all.length;
  const syntax = await readInto(builder, Source.of(file, bytes), options, () => builder);
  if (options.isStrict) refuseBrokenSyntax(notes.all.slice(earlierNotes));
  return { graph: builder.graph, prefixes: builder.prefixes, syntax };
}

/** As `parseRdf`, for a document of any size. Close the graph when done. */
export async function spoolRdf(
  source: Source,
  options: Omit<RdfParseOptions, 'graph' | 'isStrict'>,
): Promise<SpooledGraph> {
  const settings = settingsOf(source.name, options);
  const [builder, graph] = [new SpoolBuilder(settings), new Graph()];
  try {
    await readInto(builder, source, options, () => new GraphBuilder(settings, graph));
    copyToSpool(graph, builder.spool);
    return builder.spool.sort();
  } finally {
    builder.spool.close();
  }
}
