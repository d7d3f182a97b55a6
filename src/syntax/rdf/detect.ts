import { jsonHead } from '../json/mend.js';
import { INVISIBLE } from '../stray-characters.js';
import type { RdfSyntax } from './syntaxes.js';

const DIRECTIVE = /^(?:@(?:prefix|base|version)\b|(?:PREFIX\s+[^\s:]*:|BASE)\s*<|VERSION\s+["'])/i;
/** An IRI in brackets that no XML tag could be, or two terms in a row. */
const STATEMENT =
  /^(?:GRAPH\s+|\{\s*)?(?:<[a-z][a-z\d+.-]*:[\w.-]*[:/#@][^\s>]+>|<[^\s>]*>\s+<[^\s>]*>\s+\S+\s+[.;,]|(?:<[^\s>]*>|_:\S+|\[\s*\]|\[)\s*(?:a\s|\{|<https?:\/\/))/i;
const LINE =
  /^(?:<[^>]*>|_:\S+)\s*<[^>]*>\s*(?:<[^>]*>|_:\S+|"(?:[^"\\]|\\.)*"(?:@\S+|\^\^<[^>]*>)?)\s*(<[^>]*>|_:\S+)?\s*\.$/;
const LONGEST_LINE = 2000;

/** Also without what only other syntaxes have as comments, so that the parser gets to name it. */
function withoutComments(text: string): string {
  const skipped = new RegExp(String.raw`\s+|${INVISIBLE}|(?:#|//)[^\r\n]*|/\*[^]*?\*/`, 'uy');
  let start = 0;
  while (skipped.test(text)) start = skipped.lastIndex;
  return text.slice(start);
}

function lineSyntax(text: string): RdfSyntax | undefined {
  const lines = text.split(/\r\n?|\n/, 50).map((line) => line.trim());
  // The last line may be cut short.
  const whole = lines.length > 1 ? lines.slice(0, -1) : lines;
  const statements = whole.filter((line) => line !== '' && line[0] !== '#' && line.length < LONGEST_LINE);
  const matches = statements.map((line) => LINE.exec(line));
  if (!matches.every(Boolean)) return undefined;
  return matches.some((match) => match?.[1]) ? 'nquads' : 'ntriples';
}

/** The syntax that the start of a text is in, if it is RDF at all. TriG counts as Turtle, whose parser reads both. */
export function detectRdfSyntax(head: string): RdfSyntax | undefined {
  const text = withoutComments(head);
  if (DIRECTIVE.test(text)) return 'turtle';
  if (/^\[\s*\{/.test(text)) return 'jsonld';
  if (STATEMENT.test(text.slice(0, LONGEST_LINE))) return lineSyntax(text) ?? 'turtle';
  if (text.startsWith('<!--') && jsonHead(text)) return 'jsonld';
  if (/^<[?!\p{L}_]/u.test(text)) return 'rdfxml';
  return /^[{[]/.test(text) ? 'jsonld' : undefined;
}
