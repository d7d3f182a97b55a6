import { CrosswalkError } from '../../findings/error.js';
import { Notes } from '../../findings/notes.js';
import { decodeLatin1, isAscii, isUtf8 } from '../../graph/bytes.js';
import type { Graph } from '../../graph/graph.js';
import { refuseBrokenSyntax } from '../broken.js';
import { decode, isKnownEncoding, wideEncoding } from '../decode.js';
import { DEFAULT_LIMITS, overLimit, type Limits } from '../limits.js';
import { ensureRoom, OutOfMemory } from '../memory.js';
import { lineAt } from '../position.js';
import type { FetchContext } from './contexts.js';
import { detectRdfSyntax } from './detect.js';
import { GraphBuilder, NO_BASE } from './graph-builder.js';
import type { RdfSyntax } from './syntaxes.js';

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

function ensureRoomForText(bytes: Uint8Array, file: string): void {
  if (bytes.length > LONGEST_TEXT) {
    throw new OutOfMemory('This RDF is too large for memory: Node holds no text over 512 MB. Split it.', { file });
  }
  // One character beyond Latin-1 makes all take two bytes, and another encoding is decoded in steps.
  ensureRoom(bytes.length * (isAscii(bytes) ? 1 : isUtf8(bytes) ? 2 : 4), file);
}

/** Reads RDF in any of the six syntaxes, which it tells by content. Throws a `CrosswalkError` at the first fault. */
export async function parseRdf(file: string, bytes: Uint8Array, options: RdfParseOptions = {}): Promise<ParsedRdf> {
  const { base = NO_BASE, limits = DEFAULT_LIMITS, notes = new Notes() } = options;
  if (bytes.length > limits.memory) throw overLimit('This file is larger', 'memory', limits, { file });
  ensureRoomForText(bytes, file);
  const { text, encoding, guessed } = decode(bytes, options.encoding ?? declaredEncoding(bytes, file));
  const earlierNotes = notes.all.length;
  const builder = new GraphBuilder(file, base, limits, notes, bytes.length, options.graph);
  if (guessed) builder.note('encoding', lineAt(text, text.search(/[^\0-\x7f]/)), { detail: encoding });
  const syntax = detectRdfSyntax(text.slice(0, HEAD)) ?? 'turtle';
  // The parsers of XML and Turtle would each pass over one more.
  if (text.startsWith('\ufeff') && syntax !== 'jsonld')
    builder.slip('The file starts with two byte-order marks. Remove one.', 1);
  if (syntax === 'jsonld') await (await import('./parse-jsonld.js')).parseJsonLd(text, builder, options.fetchContext);
  else if (syntax === 'rdfxml') (await import('./parse-rdfxml.js')).parseRdfXml(text, builder);
  else (await import('./parse-turtle.js')).parseTurtle(text, syntax, builder);
  builder.slips.noteIn(notes);
  if (options.isStrict) refuseBrokenSyntax(notes.all.slice(earlierNotes));
  return { graph: builder.graph, prefixes: builder.prefixes, syntax };
}
