// Loopback stand-ins for portals. Each option turns on one way in which real ones behave.
import { hash } from 'node:crypto';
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
    // In any other order, edits shuffle the pages.
    const sorted = packages.toSorted(
      query.get('sort') === 'id asc' ? (a, b) => (a.id < b.id ? -1 : 1) : () => Math.random() - 0.5,
    );
    const results = sorted.slice(start, start + Math.min(rows, cap));
    return json({ help: String(Date.now()), success: true, result: { count: count ?? packages.length, results } });
  });
}

export function socrataSite(assets, { busy = [], ignoresScroll, views, dataJson } = {}) {
  const sorted = assets.toSorted((a, b) => (a.resource.id < b.resource.id ? -1 : 1));
  return serve(({ url: { pathname, searchParams: query } }) => {
    const limit = Number(query.get('limit'));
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

/**
 * @param records XML texts; `undefined` is a record that fails its page with `fault`.
 * @param reorder Gives the records as an unsorted search finds them at a start position.
 */
export function cswServer(records, options = {}) {
  const { cap = 1000, last = 0, emptyAt, fault, refusesSort, reorder, postOnly, ignoresStart, schemas = [] } = options;
  let emptied = false;
  return serve(({ url, method, body }) => {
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
    const schema = schemas.at(-1) ?? 'http://www.isotc211.org/2005/gmd';
    if (query.get('resulttype') !== 'results' || !isFull || query.get('outputschema') !== schema)
      return exceptionReport('Ask otherwise');
    const start = ignoresStart ? 1 : Number(query.get('startposition'));
    const order = (!isSorted && reorder?.(records, start)) || records;
    let page = order.slice(start - 1, start - 1 + Math.min(cap, query.get('maxrecords')));
    if (page.includes(undefined)) return fault;
    const next = start + page.length > records.length ? last : start + page.length;
    if (start === emptyAt && !emptied) [page, emptied] = [[], true];
    const text = `<?xml version="1.0" encoding="ISO-8859-1"?>
<csw:GetRecordsResponse${CSW_NAMESPACE}${ISO_NAMESPACES}><csw:SearchStatus timestamp="${new Date().toISOString()}"/>
<csw:SearchResults numberOfRecordsMatched="${records.length}" numberOfRecordsReturned="${page.length}" nextRecord="${next}"${page.length > 0 ? `>${page.join('\n')}</csw:SearchResults>` : '/>'}
</csw:GetRecordsResponse>`;
    return Buffer.from(
      text.replace(/[^\0-\xff]/gu, (character) => `&#${character.codePointAt(0)};`),
      'latin1',
    );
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

/** @param tree Names to texts or to folders, served under /waf/. `undefined` is listed but not there. */
export function webFolder(tree, style = 'apache') {
  return serve(({ url, headers }) => {
    const steps = decodeURI(url.pathname).toLowerCase().split('/').filter(Boolean);
    const at = steps.reduce(
      (folder, step) => Object.entries(folder ?? {}).find(([name]) => name.toLowerCase() === step)?.[1],
      {
        waf: tree,
        'outside.xml': isoFile('outside'),
      },
    );
    if (at === undefined) return htmlPage('Not found', 404);
    if (typeof at === 'string') return conditional(headers, at);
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
