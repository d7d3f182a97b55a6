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

/** A query's words, terms and signs, without space and comments. Joined by spaces, they are the query again. */
export function tokenize(query: string): string[] {
  const tokens: string[] = [];
  let isJoined = false;
  for (const [token] of query.matchAll(TOKEN)) {
    const isSpace = /^[\s#]/.test(token);
    // Operators and numbers of several characters, such as && and 1.5e3, stay in one piece.
    const joins: boolean = /^[\d.&|!=<>^+-]$/.test(token) || (isJoined && /^e[\d-]*$/i.test(token));
    if (isJoined && joins) tokens.push(`${tokens.pop()}${token}`);
    else if (!isSpace) tokens.push(token);
    isJoined = joins;
  }
  return tokens;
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
