import { isKeyword, projection, tokenize, variableOf } from './tokens.js';

const isName = (token: string): boolean => /^<.*>$|^[^"']*:/s.test(token);

/** A predicate follows a subject and comes before an object. */
function mayBePredicate(tokens: readonly string[], at: number): boolean {
  const [before = '', next = '', further = ''] = [tokens[at - 1], tokens[at + 1], tokens[at + 2]];
  if (/^[{}.]$/.test(before)) return false;
  if (next === '.') return /^\d/.test(further);
  return !/^(?:[;,{})\]=!&|>/]|AS|BIND|FILTER|IN|NOT|OPTIONAL|WHERE)$/i.test(next);
}

/** Whether the token can match triples whose predicate the query does not name. */
function isOpen(tokens: readonly string[], at: number): boolean {
  const [token = '', next = ''] = [tokens[at], tokens[at + 1]];
  if (variableOf(token)) return mayBePredicate(tokens, at);
  // A path of length zero matches any node of the graph, and a negated one any other predicate.
  if (token === '*' || token === '?') return true;
  return token === '!' ? isName(next) || /^[(^a]$/.test(next) : isName(token) && token.includes('\\');
}

/**
 * How the predicates that a query can match must end, or an empty ending when it may match any. Loading triples costs far
 * more than most queries, so the others are left out. Any doubt counts as a match.
 */
export function predicateEndings(query: string): string[] {
  const { tokens } = tokenize(query);
  const projected = new Set(tokens.flatMap((token, at) => (isKeyword(token, 'SELECT') ? projection(tokens, at) : [])));
  if (tokens.some((_, at) => !projected.has(at) && isOpen(tokens, at))) return [''];
  const ending = (name: string): string => name.replace(/>$/, '').split(/\W/).at(-1) ?? '';
  return tokens.flatMap((token) => (token === 'a' ? 'type' : isName(token) ? ending(token) : []));
}
