import type { ParserOptions, Token } from 'n3';
import { Lexer, Parser } from '#generated/bundled/n3.js';
import { CrosswalkError } from '../../findings/error.js';
import { overLimit } from '../limits.js';
import { explainTurtleFault, type TextPart, type TurtleFault } from './explain-turtle.js';
import type { TextParser, TripleSink } from './triple-sink.js';
import { RDF_SYNTAXES, type RdfSyntax } from './syntaxes.js';
import { TurtleGrammar } from './turtle-grammar.js';
import { TermFactory, type PlacedQuad, type PlacedTerm } from './turtle-terms.js';

/** n3's callbacks by name, which its published types lack. */
interface Callbacks {
  onToken(token: Token): void;
  onTokenEnd(token: Token): void;
  onPrefix(prefix: string, iri: PlacedTerm): void;
  onQuad(error: TurtleFault | null, quad: PlacedQuad | null): void;
}

/** The lexer's private parts: the text that it has not read yet, and where that starts. */
type OpenLexer = Lexer & { _input?: string | null; _line: number; _linePosition: number };

function tolerantLexer(): OpenLexer {
  // Catalogs are full of links with a space or `|` in them. The sink encodes and reports them.
  return Object.assign(new Lexer({ n3: false }) as OpenLexer, { _unescapedIri: /<([^\0-\x1f<>\\]*)>[ \t]*/y });
}

/** Reads Turtle, TriG, N-Triples or N-Quads. */
export function turtleParser(syntax: RdfSyntax, sink: TripleSink): TextParser {
  const factory = new TermFactory();
  // With no format n3 takes a fourth term as a graph, which in Turtle would hide a missing comma.
  const format = syntax === 'ntriples' || syntax === 'nquads' ? undefined : 'application/trig';
  const lexer = tolerantLexer();
  const parser = new Parser({ format, factory, baseIRI: sink.base, lexer } as unknown as ParserOptions);
  const invalid = `This is not valid ${RDF_SYNTAXES[syntax].title}:`;
  sink.refusedInIri = {
    pattern: /[ "{}|^`]/,
    rule: `${invalid} an IRI may hold no space, and none of " { } | ^ \`. Percent-encode them.`,
  };

  const grammar = new TurtleGrammar((rule) => sink.slip(`${invalid} ${rule}.`, factory.line));
  let depth = 0;
  let unread: TextPart = { text: '', line: 1, column: 0 };
  let previous: Token | undefined;
  const callbacks: Callbacks = {
    onToken(token) {
      factory.line = token.line;
      factory.name = token.type === 'prefixed' || token.type === 'type' ? token : undefined;
      if (token.type === 'literal') factory.literalLine = token.line;
      grammar.token(token.type, previous?.type);
    },
    onTokenEnd(token) {
      const { type } = (previous = token);
      if (type === ']' || type === ')') depth--;
      if ((type !== '[' && type !== '(') || ++depth <= sink.limits.depth) return;
      throw overLimit('Brackets are nested deeper', 'depth', sink.limits, { file: sink.file, line: token.line });
    },
    onPrefix: (prefix, iri) => factory.declare(prefix, (sink.prefixes[prefix] = iri.value)),
    onQuad(error, quad) {
      if (error) {
        const fault = explainTurtleFault(error, unread, previous);
        throw new CrosswalkError(`${invalid} ${fault.reason}.`, { file: sink.file, line: fault.line ?? factory.line });
      }
      if (!quad) return;
      const { subject, predicate, object, graph } = quad;
      if (graph.termType !== 'DefaultGraph') {
        grammar.namedGraph();
        sink.inNamedGraph(graph.value, graph.line);
      }
      // A triple term has no line.
      sink.addTerms(subject, predicate, object, object.line ?? factory.line, subject.line);
    },
  };
  // In place of a stream, so that n3 reads when it is called, and what it throws comes back to the caller.
  const listeners = new Map<string, (text?: string) => void>();
  const input = { on: listeners.set.bind(listeners) };
  (parser as unknown as { parse(input: unknown, callbacks: Callbacks): void }).parse(input, callbacks);
  const send = (event: string, text = ''): void => {
    unread = { text: (lexer._input ?? '') + text, line: lexer._line, column: lexer._linePosition };
    listeners.get(event)?.(text);
  };
  return { write: (text) => send('data', text), end: () => send('end') };
}
