import type { Quad, Term } from '@rdfjs/types';
import { DataFactory, Lexer, Parser, type ParserOptions, type Token } from 'n3';
import { CrosswalkError } from '../../findings/error.js';
import { expand } from '../../graph/vocabulary.js';
import { overLimit } from '../limits.js';
import type { GraphBuilder } from './graph-builder.js';
import { RDF_SYNTAXES, type RdfSyntax } from './syntaxes.js';

/** n3's callbacks by name, which its published types lack. */
interface Callbacks {
  onToken(token: Token): void;
  onTokenEnd(token: Token): void;
  onPrefix(prefix: string, iri: Term): void;
  onQuad(error: (Error & { context?: { line?: number } }) | null, quad: Quad | null): void;
}

type Placed = Term & { line?: number };

/** Catalogs are full of links with a space or `|` in them. The builder encodes and reports them. */
function tolerantLexer(): Lexer {
  return Object.assign(new Lexer({ n3: false }), { _unescapedIri: /<([^\0-\x1f<>\\]*)>[ \t]*/y });
}

function explain(message: string, syntax: RdfSyntax): string {
  const start = `This is not valid ${RDF_SYNTAXES[syntax].title}:`;
  const prefix = /^Undefined prefix "([^"]*):"/.exec(message)?.[1];
  if (prefix !== undefined) {
    const namespace = expand(`${prefix}:`) ?? '…';
    return `${start} the prefix "${prefix}:" is not declared. Add "@prefix ${prefix}: <${namespace}> ." at the top.`;
  }
  if (/\beof\b/.test(message)) return `${start} the file ends in the middle of a statement.`;
  const reason = message.replace(/ on line \d+\.$/, '');
  const hint = reason.startsWith('Expected punctuation') ? '; look for a missing comma, semicolon or full stop' : '';
  return `${start} ${reason.charAt(0).toLowerCase()}${reason.slice(1)}${hint}.`;
}

/** Reads Turtle, TriG, N-Triples or N-Quads. */
export function parseTurtle(text: string, syntax: RdfSyntax, builder: GraphBuilder): Promise<void> {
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

  return new Promise((resolve, reject) => {
    let failed = false;
    let depth = 0;
    const callbacks: Callbacks = {
      onToken(token) {
        line = token.line;
        if (token.type === 'literal') literalLine = line;
      },
      onTokenEnd({ type }) {
        if (type === ']' || type === ')') depth--;
        if ((type !== '[' && type !== '(') || ++depth <= builder.limits.depth) return;
        reject(overLimit('Brackets are nested deeper', 'depth', builder.limits, { file: builder.file, line }));
        // n3 has no way to be stopped, but passes over all tokens once it has no state to read them in.
        Object.assign(parser, { _readCallback: null });
      },
      onPrefix: (prefix, iri) => void (builder.prefixes[prefix] = iri.value),
      onQuad(error, quad) {
        if (failed) return;
        try {
          if (error) {
            const position = { file: builder.file, line: error.context?.line ?? line };
            throw new CrosswalkError(explain(error.message, syntax), position);
          }
          if (!quad) return resolve();
          if (quad.graph.termType !== 'DefaultGraph') builder.inNamedGraph(quad.graph.value, lineOf(quad.graph));
          builder.addTerms(quad.subject, quad.predicate, quad.object, lineOf(quad.object), lineOf(quad.subject));
        } catch (thrown) {
          failed = true;
          reject(thrown as Error);
        }
      },
    };
    // n3 never ends an empty text.
    (parser as unknown as { parse(input: string, callbacks: Callbacks): void }).parse(text || '\n', callbacks);
  });
}
