import type { CrosswalkError } from '../../findings/error.js';
import type { Resource, Value } from '../../graph/graph.js';
import { cw, owl, sh } from '../../graph/vocabulary.js';
import { pathExpression } from '../path.js';
import type { Query, Shape } from '../shape.js';
import { iriTerm, malformed, nTriplesTerm } from '../terms.js';
import { isKeyword, projection, tokenize, variableOf } from './tokens.js';

export const SHAPES_GRAPH = iriTerm(cw('shapesGraph'));

/** A query that lacks only `$this` and, for an ASK validator, `$value`. */
export interface Prepared {
  prologue: string;
  /** A SELECT that projects those two, so that they can be passed in. */
  select: string;
  /** Set when a solution means that the value passes. */
  isAsk: boolean;
  usesShapesGraph: boolean;
}

type Fail = (reason: string) => CrosswalkError;

/** A query can't name a blank node, so those of the shapes graph get IRIs. */
export function shapesTerm(value: Value): string {
  return value.termType === 'BlankNode' ? iriTerm(cw(`shape-${value.value}`)) : nTriplesTerm(value);
}

export function badQuery({ node }: Query, shape: Shape, reason: string): CrosswalkError {
  const [text] = [...node.statements(sh('select')), ...node.statements(sh('ask'))];
  return malformed(shape.node, `its SPARQL query ${reason}`, text?.origin);
}

function declaredPrefixes(node: Resource): [string, string][] {
  const holders = new Set(node.resources(sh('prefixes')));
  for (const holder of holders) for (const imported of holder.resources(owl('imports'))) holders.add(imported);
  return [...holders]
    .flatMap((holder) => holder.resources(sh('declare')))
    .map((declaration) => {
      const [prefix, namespace] = [declaration.text(sh('prefix')), declaration.first(sh('namespace'))];
      if (prefix === undefined || !namespace) throw malformed(node, 'sh:declare needs sh:prefix and sh:namespace');
      return [prefix, namespace.value];
    });
}

/** What SHACL forbids in a query with pre-bound variables, if the query does it. */
function forbiddenUse(
  tokens: readonly string[],
  given: readonly string[],
  constants: readonly string[],
): string | undefined {
  for (const [index, token] of tokens.entries()) {
    const keyword = token.toUpperCase();
    if (['MINUS', 'SERVICE', 'VALUES'].includes(keyword)) return `uses ${keyword}`;
    const assigned = keyword === 'AS' && variableOf(tokens[index + 1]);
    if (assigned && [...given, ...constants].includes(assigned)) return `assigns to $${assigned}`;
    if (keyword !== 'SELECT' || index === 0) continue;
    const projected = projection(tokens, index).map((at) => variableOf(tokens[at]));
    const missing = given.find((name) => !projected.includes(name));
    if (missing) return `has a subquery that does not select $${missing}`;
  }
  return undefined;
}

/** Writes each constant where its variable stands. */
function substitute(tokens: readonly string[], constants: ReadonlyMap<string, string>): string[] {
  const projected = new Set(tokens.flatMap((token, at) => (isKeyword(token, 'SELECT') ? projection(tokens, at) : [])));
  const result: string[] = [];
  let isGrouping = false;
  for (const [index, token] of tokens.entries()) {
    if (/^(?:BY|HAVING|[{}()])$/i.test(token)) isGrouping = isKeyword(token, 'BY');
    const constant = constants.get(variableOf(token) ?? '');
    if (constant === undefined) result.push(token);
    else if (projected.has(index)) result.push(`(${constant} AS ${token})`);
    else if (isKeyword(tokens[index - 2], 'BOUND')) result.splice(-2, 2, '', '(', 'true');
    else result.push(isGrouping ? `(${constant})` : ` ${constant} `);
  }
  return result;
}

/** The query's own declarations, after those that it leans on. */
function prologueOf(own: readonly string[], body: readonly string[], known: Map<string, string>, fail: Fail): string {
  const declared = own.filter((_, index) => isKeyword(own[index - 1], 'PREFIX'));
  const used = new Set(body.flatMap((token) => /^(?:\p{L}[^:]*)?:/u.exec(token)?.[0] ?? []));
  const borrowed = [...used]
    .filter((prefix) => !declared.includes(prefix))
    .map((prefix) => {
      const namespace = known.get(prefix.slice(0, -1));
      if (!namespace) throw fail(`uses the prefix "${prefix}", which neither sh:prefixes nor its file declares`);
      return `PREFIX ${prefix} ${iriTerm(namespace)}`;
    });
  return [...borrowed, ...own].join(' ');
}

/** Variables are passed in through the projection, so it must name them. A star names only those that a pattern binds. */
function asSelect(tokens: readonly string[], given: readonly string[], fail: Fail): string[] {
  const listed = (names: Iterable<string>): string => [...names].map((name) => ` ?${name} `).join('');
  if (isKeyword(tokens[0], 'ASK')) return tokens.with(0, `SELECT ${listed(given)}`);
  const projected = projection(tokens, 0);
  const star = projected.find((at) => tokens[at] === '*');
  if (star) return tokens.with(star, listed(new Set([...given, ...tokens.flatMap((one) => variableOf(one) ?? [])])));
  if (!projected.some((at) => variableOf(tokens[at]) === 'this')) throw fail('must select $this');
  return [...tokens];
}

/** @param filePrefixes Those of the file that holds the query. SHACL wants `sh:prefixes`, but real shapes lean on these. */
export function prepare(query: Query, shape: Shape, filePrefixes: Readonly<Record<string, string>>): Prepared {
  const fail: Fail = (reason) => badQuery(query, shape, reason);
  const isAsk = !query.node.has(sh('select'));
  const form = isAsk ? 'ASK' : 'SELECT';
  const { tokens: all, join } = tokenize(query.node.text(sh(form.toLowerCase())) ?? '');
  const start = all.findIndex((token) => /^(?:SELECT|ASK|CONSTRUCT|DESCRIBE)$/i.test(token));
  if (!isKeyword(all[start], form)) throw fail(`must start with ${form}`);
  const tokens = all.slice(start);

  const given = isAsk ? ['this', 'value'] : ['this'];
  const constants = new Map([...query.parameters].map(([name, value]) => [name, shapesTerm(value)]));
  constants.set('shapesGraph', SHAPES_GRAPH).set('currentShape', shapesTerm(shape.node));
  const forbidden = forbiddenUse(tokens, given, [...constants.keys()]);
  if (forbidden) throw fail(`${forbidden}, which SHACL does not allow`);
  if (shape.path) constants.set('PATH', pathExpression(shape.path, iriTerm));

  const prefixes = new Map([...Object.entries(filePrefixes), ...declaredPrefixes(query.node)]);
  return {
    prologue: prologueOf(all.slice(0, start), tokens, prefixes, fail),
    select: join(asSelect(substitute(tokens, constants), given, fail), start),
    isAsk,
    usesShapesGraph: tokens.some((token) => variableOf(token) === 'shapesGraph'),
  };
}
