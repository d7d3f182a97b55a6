// Loopback stand-ins for portals. Each option turns on one way in which real ones behave.
import { hash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { htmlPage, json, serve } from './server.js';

export const numbered = (count, prefix = 'r') =>
  Array.from({ length: count }, (_, index) => `${prefix}${String(index + 1).padStart(4, '0')}`);

export const ckanPackage = (id) => ({
  id,
  name: id,
  title: `Title ${id}`,
  notes: `About ${id}`,
  resources: [],
  extras: [],
});

export const socrataAsset = (id) => ({
  resource: { id, name: `Title ${id}`, description: `About ${id}`, type: 'dataset' },
  classification: { tags: [], domain_tags: ['lakes'] },
  metadata: { domain: 'data.example.org' },
});

/** It leaves its namespaces to the document around it. */
export const isoRecord = (id, namespaces = '') => `<gmd:MD_Metadata${namespaces}>
  <gmd:fileIdentifier><gco:CharacterString>${id}</gco:CharacterString></gmd:fileIdentifier>
  <gmd:identificationInfo><gmd:MD_DataIdentification>
    <gmd:citation><gmd:CI_Citation><gmd:title><gco:CharacterString>Forêt ${id}</gco:CharacterString></gmd:title></gmd:CI_Citation></gmd:citation>
    <gmd:abstract><gco:CharacterString>About ${id}</gco:CharacterString></gmd:abstract>
  </gmd:MD_DataIdentification></gmd:identificationInfo>
</gmd:MD_Metadata>`;

const ISO_NAMESPACES = ' xmlns:gmd="http://www.isotc211.org/2005/gmd" xmlns:gco="http://www.isotc211.org/2005/gco"';
const CSW_NAMESPACE = ' xmlns:csw="http://www.opengis.net/cat/csw/2.0.2"';
export const isoFile = (id) => isoRecord(id, ISO_NAMESPACES);

/** Solr's `field:value` and `field:"value"`, all of which must hold. */
const fitsFilter = (one, filter) =>
  [...filter.matchAll(/(\w+):"?([^"\s]+)/g)].every(
    ([, field, value]) => value === '*' || one[field.replace('dataset_', '')] === value,
  );

/** @param before Runs before each search, and may answer in its place or edit `packages`. */
export function ckanSite(packages, { cap = 1000, before, count, ignoresStart, dkan } = {}) {
  let searches = 0;
  return serve(async (request) => {
    const { pathname, searchParams: query } = request.url;
    const action = pathname.split('/api/3/action/')[1];
    if (pathname === '/') return htmlPage('Open data');
    if (dkan && action === 'package_list') return json({ success: true, result: packages.map(({ name }) => name) });
    if (dkan && action === 'package_show') {
      const found = packages.find(({ name }) => name === query.get('id'));
      return found.gone ? htmlPage('Not found', 404) : json({ success: true, result: [found] });
    }
    if (dkan || action !== 'package_search') return htmlPage('Not found', 404);
    const [start, rows] = [ignoresStart ? 0 : Number(query.get('start')), Number(query.get('rows') ?? 10)];
    const instead = rows > 0 ? await before?.(++searches, request) : undefined;
    if (instead !== undefined) return instead ?? undefined;
    const unknown = [...query.keys()].filter((key) => !/^(?:q|fq|rows|start|sort|include_private|ext_\w+)$/.test(key));
    if (unknown.length > 0) return json({ success: false, error: { message: `Invalid parameters: ${unknown}` } }, 400);
    const seesPrivate = query.get('include_private') === 'true' && request.headers.authorization !== undefined;
    const found = packages.filter((one) => (seesPrivate || !one.private) && fitsFilter(one, query.get('fq') ?? ''));
    // In any other order, edits shuffle the pages.
    const sorted = found.toSorted(
      query.get('sort') === 'id asc' ? (a, b) => (a.id < b.id ? -1 : 1) : () => Math.random() - 0.5,
    );
    const results = sorted.slice(start, start + Math.min(rows, cap));
    return json({ help: String(Date.now()), success: true, result: { count: count ?? found.length, results } });
  });
}

export function socrataSite(assets, { busy = [], ignoresScroll, views, dataJson, before } = {}) {
  const sorted = assets.toSorted((a, b) => (a.resource.id < b.resource.id ? -1 : 1));
  return serve(({ url: { pathname, searchParams: query } }) => {
    const limit = Number(query.get('limit'));
    const instead = before?.(query);
    if (instead !== undefined) return instead;
    if (pathname === '/') return htmlPage('Open data');
    if (pathname === '/data.json' && dataJson) return dataJson;
    if (pathname === '/api/views') return json(views.slice((query.get('page') - 1) * limit).slice(0, limit));
    if (pathname !== '/api/catalog/v1' || dataJson) return htmlPage('Not found', 404);
    if (busy.length > 0) return { status: busy.shift(), headers: { 'retry-after': '0' } };
    if (!query.has('domains')) return json({ results: [socrataAsset('from-away')], resultSetSize: 150_000 });
    const offset = Number(query.get('offset'));
    if (offset + limit > 10_000) return json({ error: 'Sum of offset and limit cannot exceed 10000.' }, 400);
    const after = ignoresScroll ? '' : query.get('scroll_id');
    const rest =
      after === null ? sorted.toReversed().slice(offset) : sorted.filter(({ resource }) => resource.id > after);
    return json({
      results: rest.slice(0, limit),
      resultSetSize: assets.length,
      timings: { serviceMillis: Math.random() },
    });
  });
}

export const exceptionReport = (text, status = 200) => ({
  status,
  body: `<?xml version="1.0"?>\n<ows:ExceptionReport xmlns:ows="http://www.opengis.net/ows"><ows:Exception exceptionCode="NoApplicableCode"><ows:ExceptionText>${text}</ows:ExceptionText></ows:Exception></ows:ExceptionReport>`,
});

const ISO = 'http://www.isotc211.org/2005/gmd';
const tooLarge = (window) => `Result window is too large, from + size must be less than or equal to: [${window}]`;
const OPERATORS = { GreaterThan: '>', GreaterThanOrEqualTo: '>=', LessThan: '<' };
const COMPARE = { '>': (a, b) => a > b, '>=': (a, b) => a >= b, '<': (a, b) => a < b };

/**
 * The records that pass every comparison of a constraint in CQL or in XML; undefined if one can't be made.
 * @param queryables For each property, what gives its value for a record's identifier. Without them, nothing filters.
 */
function narrow(records, constraint, queryables) {
  const inXml = /PropertyIs(\w+)><(?:\w+:)?PropertyName>(\w+)<[^<]*<(?:\w+:)?Literal>([^<]*)/g;
  const tests = [
    ...[...constraint.matchAll(inXml)].map(([, operator, name, value]) => [name, OPERATORS[operator], value]),
    ...[...constraint.matchAll(/(\w+) ([<>]=?) '([^']*)'/g)].map((match) => match.slice(1)),
  ];
  if (!queryables || tests.length === 0) return records;
  if (tests.some(([name]) => !queryables[name])) return undefined;
  const idOf = (record) => /String>([^<]*)/.exec(record)[1];
  return records.filter((one) => tests.every(([name, is, value]) => COMPARE[is](queryables[name](idOf(one)), value)));
}

/**
 * @param records XML texts; `undefined` is a record that fails its page with `fault`.
 * @param reorder Gives the records as an unsorted search finds them at a start position.
 * @param matched Gives the total to claim at a start position. No record beyond it is served.
 * @param window How far into a query it pages, as GeoNetwork 4 does.
 * @param geocat Serves only records that say "Swiss" in the Swiss schema. If 'uncounted', it counts only those.
 * @param pycswGzip States the uncompressed length of a gzipped reply, and then 'closes' or 'waits'.
 */
export function cswServer(records, options = {}) {
  const { cap = 1000, last = 0, emptyAt, fault, refusesSort, reorder, postOnly, ignoresStart, schemas = [] } = options;
  let emptied = false;
  const answer = ({ url, method, body }) => {
    const query = new Map([...url.searchParams].map(([key, value]) => [key.toLowerCase(), value]));
    for (const [, key, value] of String(body).matchAll(/(\w+)="([^"]*)"/g)) query.set(key.toLowerCase(), value);
    if (query.get('request') === 'GetCapabilities') {
      return `<csw:Capabilities${CSW_NAMESPACE}>${schemas.map((schema) => `<Value>${schema}</Value>`).join('')}</csw:Capabilities>`;
    }
    if (method === 'GET' && (postOnly || query.get('request') !== 'GetRecords'))
      return exceptionReport('Unknown request', 400);
    const isSorted = query.has('sortby') || body.includes('SortBy');
    if (isSorted && refusesSort) return exceptionReport('SortBy is not supported');
    const isFull = query.get('elementsetname') === 'full' || body.includes('>full<');
    const schema = query.get('outputschema');
    const isOffered = schema === (schemas.at(-1) ?? ISO) || (options.geocat && schema === ISO);
    if (query.get('resulttype') !== 'results' || !isFull || !isOffered) return exceptionReport('Ask otherwise');
    const start = ignoresStart ? 1 : Number(query.get('startposition'));
    const size = Math.min(cap, query.get('maxrecords'));
    if (start - 1 + size > options.window) return exceptionReport(options.windowText ?? tooLarge(options.window));
    let found = narrow(records, query.get('constraint') ?? String(body), options.queryables);
    if (!found) return exceptionReport('Unknown property');
    const isServed = (record) => !options.geocat || schema === ISO || record.includes('Swiss');
    if (options.geocat === 'uncounted') found = found.filter(isServed);
    const order = (!isSorted && reorder?.(found, start)) || found;
    let page = order.slice(start - 1, start - 1 + size);
    if (page.includes(undefined)) return fault;
    page = page.filter(isServed).map((record) => (schema === ISO ? record.replace('Swiss', 'Plain') : record));
    const next = start + page.length > found.length ? last : start + page.length;
    const matched = options.matched?.(start) ?? found.length;
    page = page.slice(0, Math.max(0, matched - start + 1));
    if (start === emptyAt && !emptied) [page, emptied] = [[], true];
    const text = `<?xml version="1.0" encoding="ISO-8859-1"?>
<csw:GetRecordsResponse${CSW_NAMESPACE}${ISO_NAMESPACES}><csw:SearchStatus timestamp="${new Date().toISOString()}"/>
<csw:SearchResults numberOfRecordsMatched="${matched}" numberOfRecordsReturned="${page.length}" nextRecord="${next}"${page.length > 0 ? `>${page.join('\n')}</csw:SearchResults>` : '/>'}
</csw:GetRecordsResponse>`;
    return Buffer.from(
      text.replace(/[^\0-\xff]/gu, (character) => `&#${character.codePointAt(0)};`),
      'latin1',
    );
  };
  return serve((request, response) => {
    const reply = answer(request);
    if (!options.pycswGzip || !request.headers['accept-encoding'].includes('gzip')) return reply;
    const plain = Buffer.from(reply.body ?? reply);
    response.writeHead(200, { 'content-encoding': 'gzip', 'content-length': plain.length });
    response.write(gzipSync(plain), () => options.pycswGzip === 'closes' && response.destroy());
  });
}

const links = (names, href) => names.map((name) => `<a href="${href(name)}">${name}</a>`).join('\n');
const LISTINGS = {
  apache: (path, names) =>
    `<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 3.2 Final//EN"><html><title>Index of ${path}</title>
    <a href="?C=N;O=D">Name</a><a href="?C=M;O=A">Last modified</a><a href="${new URL('..', `http://h${path}`).pathname}">Parent Directory</a>${links(names, encodeURI)}`,
  nginx: (path, names) =>
    `<html><title>Index of ${path}</title><pre><a href="../">../</a>${links(names, encodeURI)}</pre>`,
  iis: (path, names) =>
    `<html><title>host - ${path}</title><pre><A HREF="/">[To Parent Directory]</A>${links(names, (name) => encodeURI(path.toUpperCase() + name)).replaceAll('<a href', '<A HREF')}</pre>`,
};

/**
 * @param tree Names to texts or to folders, served under /waf/. `undefined` is listed but not there.
 * @param instead Replies by path, which come in place of what is there.
 */
export function webFolder(tree, style = 'apache', instead = {}) {
  return serve(({ url, headers }) => {
    if (url.pathname in instead) return instead[url.pathname];
    const steps = decodeURI(url.pathname).toLowerCase().split('/').filter(Boolean);
    const at = steps.reduce(
      (folder, step) => Object.entries(folder ?? {}).find(([name]) => name.toLowerCase() === step)?.[1],
      {
        waf: tree,
        'outside.xml': isoFile('outside'),
      },
    );
    if (at === undefined) return htmlPage('Not found', 404);
    if (typeof at === 'string') return (style === 'apache' ? deflated : conditional)(headers, at);
    if (!url.pathname.endsWith('/')) return { status: 301, headers: { location: `${url.pathname}/` } };
    return LISTINGS[style](
      url.pathname,
      Object.entries(at).map(([name, inner]) => (typeof inner === 'object' ? `${name}/` : name)),
    );
  });
}

/** A file with an ETag, or 304. */
export function conditional(headers, body) {
  const etag = `"${hash('md5', body)}"`;
  return headers['if-none-match'] === etag ? { status: 304 } : { headers: { etag }, body };
}

/** As mod_deflate does: it marks the ETag of what it compresses, and compares requests with the unmarked one. */
function deflated(headers, body) {
  const reply = conditional(headers, body);
  if (reply.status === 304 || !headers['accept-encoding']?.includes('gzip')) return reply;
  const etag = reply.headers.etag.replace(/"$/, '-gzip"');
  return { headers: { etag, 'content-encoding': 'gzip' }, body: gzipSync(body) };
}
