import type { Quad, Term } from '@rdfjs/types';
import type { ParserOptions, Token } from 'n3';
import { DataFactory, Lexer, Parser } from '#generated/bundled/n3.js';
import { CrosswalkError } from '../../findings/error.js';
import { overLimit } from '../limits.js';
import { explainTurtleFault, type TurtleFault } from './explain-turtle.js';
import type { GraphBuilder } from './graph-builder.js';
import { RDF_SYNTAXES, type RdfSyntax } from './syntaxes.js';
import { TurtleGrammar } from './turtle-grammar.js';

/** n3's callbacks by name, which its published types lack. */
interface Callbacks {
  onToken(token: Token): void;
  onTokenEnd(token: Token): void;
  onPrefix(prefix: string, iri: Term): void;
  onQuad(error: TurtleFault | null, quad: Quad | null): void;
}

type Placed = Term & { line?: number };

function tolerantLexer(): Lexer {
  const lexer = new Lexer({ n3: false }) as Lexer & { _tokenizeString: unknown };
  return Object.assign(lexer, {
    // Catalogs are full of links with a space or `|` in them. The builder encodes and reports them.
    _unescapedIri: /<([^\0-\x1f<>\\]*)>[ \t]*/y,
    // n3 would read in a task of its own, where nothing can stop it, or catch what it throws.
    tokenize: lexer._tokenizeString,
  });
}

/** Reads Turtle, TriG, N-Triples or N-Quads. */
export function parseTurtle(text: string, syntax: RdfSyntax, builder: GraphBuilder): void {
  let line = 1;
  let literalLine = 1;
  // A triple is emitted when it ends, which for `[ … ]` is far from its start. So each term remembers its own line.
  const factory = {
    ...DataFactory,
    namedNode: (iri: string) => Object.assign(DataFactory.namedNode(iri), { line }),
    blankNode: (label?: string) => Object.assign(DataFactory.blankNode(label), { line }),
  };
  const lineOf = (term: Placed): number => (term.termType === 'Literal' ? literalLine : (term.line ?? line));
  // With no format n3 takes a fourth term as a graph, which in Turtle would hide a missing comma.
  const format = syntax === 'ntriples' || syntax === 'nquads' ? undefined : 'application/trig';
  const parser = new Parser({ format, factory, baseIRI: builder.base, lexer: tolerantLexer() } as ParserOptions);
  const invalid = `This is not valid ${RDF_SYNTAXES[syntax].title}:`;
  builder.refusedInIri = {
    pattern: /[ "{}|^`]/,
    rule: `${invalid} an IRI may hold no space, and none of " { } | ^ \`. Percent-encode them.`,
  };

  const grammar = new TurtleGrammar((rule) => builder.slip(`${invalid} ${rule}.`, line));
  let depth = 0;
  let previous: Token | undefined;
  const callbacks: Callbacks = {
    onToken(token) {
      line = token.line;
      if (token.type === 'literal') literalLine = line;
      grammar.token(token.type, previous?.type);
    },
    onTokenEnd(token) {
      const { type } = (previous = token);
      if (type === ']' || type === ')') depth--;
      if ((type !== '[' && type !== '(') || ++depth <= builder.limits.depth) return;
      throw overLimit('Brackets are nested deeper', 'depth', builder.limits, { file: builder.file, line });
    },
    onPrefix: (prefix, iri) => void (builder.prefixes[prefix] = iri.value),
    onQuad(error, quad) {
      if (error) {
        const fault = explainTurtleFault(error, text, previous);
        throw new CrosswalkError(`${invalid} ${fault.reason}.`, { file: builder.file, line: fault.line ?? line });
      }
      if (!quad) return;
      if (quad.graph.termType !== 'DefaultGraph') {
        grammar.namedGraph();
        builder.inNamedGraph(quad.graph.value, lineOf(quad.graph));
      }
      builder.addTerms(quad.subject, quad.predicate, quad.object, lineOf(quad.object), lineOf(quad.subject));
    },
  };
  // n3 never ends an empty text.
  (parser as unknown as { parse(input: string, callbacks: Callbacks): void }).parse(text || '\n', callbacks);
}
