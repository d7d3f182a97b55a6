import * as libxml2 from 'libxml2-wasm/lib/libxml2.mjs';
import { newContext } from './context.js';
import type { Namespaces } from './namespaces.js';
import { plainStartOf, type PlainStart } from './walk.js';

const FUNCTIONS = new Set(
  `last position count id local-name namespace-uri name string concat starts-with contains substring-before
  substring-after substring string-length normalize-space translate boolean not true false lang number sum floor
  ceiling round text node comment processing-instruction and or div mod`.split(/\s+/),
);

/** libxml2 meets an unknown name only when a record leads it there, and says of bad syntax only that it is bad. */
function mistakeIn(source: string, prefixes: readonly string[]): string | undefined {
  const bare = source.replace(/"[^"]*"|'[^']*'/g, '0');
  if (/["']/.test(bare)) return 'A quote is not closed.';
  for (const [opening, closing] of ['[]', '()'] as const) {
    if (bare.split(opening ?? '').length !== bare.split(closing ?? '').length) {
      return `Each ${opening} needs its ${closing}.`;
    }
  }
  for (const [, name = '', next] of bare.matchAll(/([A-Za-z_][\w.-]*)(?:\s*(::?|\())?/g)) {
    if (next === '(' && !FUNCTIONS.has(name)) return `XPath 1.0 has no function ${name}().`;
    if (next === ':' && name !== 'xml' && !prefixes.includes(name)) return `Declare the prefix ${name} in namespaces.`;
  }
  return undefined;
}

const compiling = newContext(0);
const compiled = new FinalizationRegistry<number>((pointer) => libxml2.xmlXPathFreeCompExpr(pointer));

/** An XPath 1.0 expression, compiled once for any number of documents. */
export class XPath {
  readonly pointer: number;
  readonly start: PlainStart | undefined;

  /** Throws an `Error` that says what is wrong with the expression. */
  constructor(
    readonly source: string,
    namespaces: Namespaces,
  ) {
    const mistake = mistakeIn(source, [...namespaces.keys()]);
    if (mistake) throw new Error(mistake);
    this.pointer = libxml2.xmlXPathCtxtCompile(compiling, source);
    if (!this.pointer) throw new Error('Its syntax is wrong.');
    compiled.register(this, this.pointer);
    this.start = plainStartOf(source, (prefix) => namespaces.get(prefix)?.[0] ?? '');
  }
}
