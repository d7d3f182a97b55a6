import { headerKey } from './detect.js';
import { splitList } from './list-cell.js';

/** Version 1.0 of the inventory template, where two headers mean something else than they do now. */
const ONLY_IN_OLD = ['mbox', 'webservice', 'accesslevelcomment'];
const ONLY_IN_NEW = ['downloadurl', 'mediatype', 'hasemail'];
const RENAMED = new Map([
  ['accessurl', 'downloadURL'],
  ['format', 'mediaType'],
]);

export function isWebService(header: string): boolean {
  return ['webservice', 'endpoint'].includes(headerKey(header));
}

/** Gives today's name for each header of a table. */
export function renamer(headers: readonly string[]): (header: string) => string {
  const keys = new Set(headers.map(headerKey));
  const isOld = ONLY_IN_OLD.some((key) => keys.has(key)) && !ONLY_IN_NEW.some((key) => keys.has(key));
  return (header) => (isWebService(header) ? 'accessURL' : (isOld && RENAMED.get(headerKey(header))) || header);
}

interface ServiceEntry {
  column: { path: string[]; kind: string | undefined; isService: boolean };
  text: string;
}

/** A web service is a distribution of its own. The row's media types then go to its links in order. */
export function withServiceApart<Entry extends ServiceEntry>(entries: Entry[]): Entry[][] {
  const service = entries.find(({ column }) => column.isService);
  const others = entries.filter((entry) => entry !== service);
  if (!service || !others.some(({ column }) => column.kind === 'link')) return [entries];
  const types = others.find(({ column }) => column.path.at(-1) === 'mediaType');
  const [first, second, third] = splitList(types?.text ?? '');
  if (!types || !first || !second?.includes('/') || third) return [others, [service]];
  return [
    others.map((entry) => (entry === types ? { ...types, text: first } : entry)),
    [service, { ...types, text: second }],
  ];
}
