import { isSecretParameter, withQuery } from '../address.js';

/** What `package_search` takes. It refuses any other parameter, while the search page takes each for a facet. */
const API_PARAMETER =
  /^(?:q|fq|fq_list|fl|qf|df|wt|bf|boost|tie|mm|defType|rows|start|sort|facet(?:\.\w+)?|use_default_schema|include_(?:private|drafts|deleted)|ext_.*)$/;
/** The search page's paging, and which lists of facets are unfolded. */
const PAGE_ONLY = /^(?:page|_\w+)$/;
const DATASET_PAGE = /\/dataset\/([\w-]+)\/?$/;
const FILTER = /^(?:q|fq|fq_list|ext_.*)$/;
const TYPE_FILTER = /(?:^|[\s(+])(?:dataset_)?type:/;

export function datasetNamed({ pathname }: URL): string | undefined {
  return DATASET_PAGE.exec(pathname)?.[1];
}

/** The address of an action, from that of the site, of its API, or of a search, dataset, organization or group page. */
export function ckanAction(named: URL, action: string): URL {
  const url = new URL(named);
  const path = url.pathname.replace(/\/$/, '');
  const [page, kind, name] = /\/(organization|group)\/([\w-]+)$/.exec(path) ?? [];
  const tail =
    page ?? DATASET_PAGE.exec(path)?.[0] ?? /\/(?:api(?:\/\d)?(?:\/action(?:\/\w+)?)?|dataset)$/.exec(path)?.[0] ?? '';
  url.pathname = `${path.slice(0, path.length - tail.length)}/api/3/action/${action}`;
  const filters = page ? [`${kind === 'group' ? 'groups' : kind}:${name}`] : [];
  for (const [key, value] of named.searchParams) {
    if (API_PARAMETER.test(key) || isSecretParameter(key)) continue;
    if (!PAGE_ONLY.test(key) && value !== '') filters.push(`${key}:${JSON.stringify(value)}`);
    url.searchParams.delete(key);
  }
  const given = url.searchParams.getAll('fq').filter(Boolean);
  if (filters.length === 0 && given.length < 2) return url;
  // An OR would reach into the filter beside it.
  const closed = given.map((filter) => (/\bOR\b|\|\|/.test(filter) ? `(${filter})` : filter));
  return withQuery(url, { fq: [...filters, ...closed].join(' ') });
}

function filtersOf(search: URL): string[] {
  return [...search.searchParams].flatMap(([key, value]) => (FILTER.test(key) && value !== '' ? [value] : []));
}

export function isFiltered(search: URL): boolean {
  return filtersOf(search).length > 0;
}

/** Whether the user's own filter says which types of package to take. */
export function choosesTypes(search: URL): boolean {
  return filtersOf(search).some((filter) => TYPE_FILTER.test(filter));
}
