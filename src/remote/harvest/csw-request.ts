import { escapeHtml } from '../../findings/escape.js';
import { withQuery } from '../address.js';
import type { Request } from '../http.js';

export const ISO_SCHEMA = 'http://www.isotc211.org/2005/gmd';
export const SWISS_SCHEMA = 'http://www.geocat.ch/2008/che';
const CSW = 'http://www.opengis.net/cat/csw/2.0.2';
const OURS =
  /^(?:service|version|acceptversions|request|resulttype|elementsetname|startposition|maxrecords|outputschema|sortby)$/i;

/** One way to ask for records. */
export interface Dialect {
  post: boolean;
  sorted: boolean;
  schema: string;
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

export function getRecords(named: URL, { post, sorted, schema }: Dialect, start: number, size: number): [URL, Request] {
  const headers = { accept: 'application/xml, text/xml' };
  if (!post) {
    const unlessGiven = (name: string, value: string) =>
      parameterOf(named, name) === undefined ? { [name]: value } : {};
    const url = cswUrl(named, {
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
  const body = `<?xml version="1.0" encoding="UTF-8"?>
<csw:GetRecords xmlns:csw="${CSW}" xmlns:ogc="http://www.opengis.net/ogc" xmlns:dc="http://purl.org/dc/elements/1.1/"
  service="CSW" version="2.0.2" resultType="results" outputSchema="${escapeHtml(schema)}" startPosition="${start}" maxRecords="${size}">
  <csw:Query typeNames="csw:Record"><csw:ElementSetName>full</csw:ElementSetName>${sorted ? sortBy : ''}</csw:Query>
</csw:GetRecords>`;
  return [cswUrl(named), { method: 'POST', headers: { ...headers, 'content-type': 'application/xml' }, body }];
}
