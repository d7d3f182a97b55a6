import { escapeHtml } from '../../findings/escape.js';
import { withQuery } from '../address.js';
import type { Request } from '../http.js';

export const ISO_SCHEMA = 'http://www.isotc211.org/2005/gmd';
export const SWISS_SCHEMA = 'http://www.geocat.ch/2008/che';
const CSW = 'http://www.opengis.net/cat/csw/2.0.2';
const OGC = 'http://www.opengis.net/ogc';
const OURS =
  /^(?:service|version|acceptversions|request|resulttype|elementsetname|startposition|maxrecords|outputschema|sortby)$/i;
const CONSTRAINT = /^constraint(?:language|_language_version)?$/i;

/** One way to ask for records. */
export interface Dialect {
  post: boolean;
  sorted: boolean;
  schema: string;
}

/** Narrows a query to the records whose property compares so with a value. */
export interface Condition {
  property: 'Identifier' | 'Modified';
  operator: keyof typeof OPERATORS;
  value: string;
}

const OPERATORS = { '>': 'PropertyIsGreaterThan', '>=': 'PropertyIsGreaterThanOrEqualTo', '<': 'PropertyIsLessThan' };

export interface Query extends Dialect {
  conditions?: readonly Condition[];
}

/** CSW takes the names of parameters in any case. */
export function parameterOf(url: URL, name: string): string | undefined {
  return [...url.searchParams].find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
}

/** A request to the service, keeping the user's own parameters, such as a constraint. */
export function cswUrl(named: URL, parameters?: Record<string, string | number | undefined>): URL {
  const url = new URL(named);
  url.search = String(new URLSearchParams([...named.searchParams].filter(([key]) => !OURS.test(key))));
  return parameters ? withQuery(url, { service: 'CSW', version: '2.0.2', ...parameters }) : url;
}

/** The conditions in Filter Encoding, joined to the user's own filter if there is one. */
function filterOf(conditions: readonly Condition[], own?: string): string {
  const [, open = `<ogc:Filter xmlns:ogc="${OGC}">`, inner = '', close = '</ogc:Filter>'] =
    /^(.*?<(?:[\w.-]+:)?Filter\b[^<>]*>)(.*)(<\/(?:[\w.-]+:)?Filter\s*>\s*)$/s.exec(own ?? '') ?? [];
  const tests = conditions.map(({ property, operator, value }) => {
    const operands = `<ogc:PropertyName>${property}</ogc:PropertyName><ogc:Literal>${escapeHtml(value)}</ogc:Literal>`;
    return `<ogc:${OPERATORS[operator]}>${operands}</ogc:${OPERATORS[operator]}>`;
  });
  // What can't be taken apart goes along whole, for the server to refuse, rather than being left behind.
  const parts = [inner || (own ?? ''), ...tests].filter(Boolean);
  return open + (parts.length > 1 ? `<ogc:And xmlns:ogc="${OGC}">${parts.join('')}</ogc:And>` : parts.join('')) + close;
}

function narrowed(named: URL, conditions: readonly Condition[]): URL {
  if (conditions.length === 0) return named;
  const own = parameterOf(named, 'constraint') || undefined;
  const isCql = own !== undefined && !own.trimStart().startsWith('<');
  const inCql = conditions.map((one) => `${one.property} ${one.operator} '${one.value.replaceAll("'", "''")}'`);
  const url = new URL(named);
  for (const [key] of named.searchParams) if (CONSTRAINT.test(key)) url.searchParams.delete(key);
  return withQuery(url, {
    constraintLanguage: isCql ? 'CQL_TEXT' : 'FILTER',
    constraint_language_version: '1.1.0',
    constraint: isCql ? [`(${own})`, ...inCql].join(' AND ') : filterOf(conditions, own),
  });
}

export function getRecords(named: URL, query: Query, start: number, size: number): [URL, Request] {
  const { post, sorted, schema, conditions = [] } = query;
  const headers = { accept: 'application/xml, text/xml' };
  if (!post) {
    const unlessGiven = (name: string, value: string) =>
      parameterOf(named, name) === undefined ? { [name]: value } : {};
    const url = cswUrl(narrowed(named, conditions), {
      request: 'GetRecords',
      ...unlessGiven('typeNames', 'csw:Record'),
      resultType: 'results',
      ElementSetName: 'full',
      outputSchema: schema,
      startPosition: start,
      maxRecords: size,
      sortBy: sorted ? 'dc:identifier:A' : undefined,
    });
    return [url, { headers }];
  }
  const sortBy =
    '<ogc:SortBy><ogc:SortProperty><ogc:PropertyName>dc:identifier</ogc:PropertyName>' +
    '<ogc:SortOrder>ASC</ogc:SortOrder></ogc:SortProperty></ogc:SortBy>';
  const constraint =
    conditions.length === 0 ? '' : `<csw:Constraint version="1.1.0">${filterOf(conditions)}</csw:Constraint>`;
  const body = `<?xml version="1.0" encoding="UTF-8"?>
<csw:GetRecords xmlns:csw="${CSW}" xmlns:ogc="${OGC}" xmlns:dc="http://purl.org/dc/elements/1.1/"
  service="CSW" version="2.0.2" resultType="results" outputSchema="${escapeHtml(schema)}" startPosition="${start}" maxRecords="${size}">
  <csw:Query typeNames="csw:Record"><csw:ElementSetName>full</csw:ElementSetName>${constraint}${sorted ? sortBy : ''}</csw:Query>
</csw:GetRecords>`;
  return [cswUrl(named), { method: 'POST', headers: { ...headers, 'content-type': 'application/xml' }, body }];
}
