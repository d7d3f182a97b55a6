/** Comments, strings and IRIs come first, so that nothing inside them is taken for a keyword or a variable. */
const TOKEN = new RegExp(
  [
    /#[^\n\r]*/,
    /"""(?:[^"\\]|\\.|"(?!""))*(?:"""|$)|'''(?:[^'\\]|\\.|'(?!''))*(?:'''|$)/,
    /"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?/,
    /<[^<>"{}|^`\0- ]*>/,
    /[?$][\p{L}\p{N}_]+/u,
    /@?[\p{L}_:](?:[\p{L}\p{N}_:%-]|\\.|\.(?=[\p{L}\p{N}_:]))*/u,
    /\s+|./,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gsu',
);

/** A query's words, terms and signs. */
export interface Tokens {
  tokens: string[];
  /** Puts tokens together again on one line, spaced like those from this index on. */
  join(changed: readonly string[], start?: number): string;
}

export function tokenize(query: string): Tokens {
  const tokens: string[] = [];
  const spaced = new Set<number>();
  for (const [token] of query.matchAll(TOKEN)) {
    if (/^[\s#]/.test(token)) spaced.add(tokens.length);
    else tokens.push(token);
  }
  return {
    tokens,
    join: (changed, start = 0) => changed.map((token, at) => (spaced.has(start + at) ? ` ${token}` : token)).join(''),
  };
}

/** The name of the variable that a token is. */
export function variableOf(token: string | undefined): string | undefined {
  return token && token.length > 1 && /^[?$]/.test(token) ? token.slice(1) : undefined;
}

export function isKeyword(token: string | undefined, keyword: string): boolean {
  return token?.toUpperCase() === keyword;
}

/** What the SELECT at an index projects: the index of each `*` and variable, not counting those inside expressions. */
export function projection(tokens: readonly string[], select: number): number[] {
  const indexes: number[] = [];
  let depth = 0;
  for (let index = select + 1; index < tokens.length; index++) {
    const token = tokens[index];
    if (token === '(') depth++;
    else if (token === ')') depth--;
    else if (depth === 0 && token === '{') break;
    else if (depth === 0 && (token === '*' || variableOf(token))) indexes.push(index);
  }
  return indexes;
}
