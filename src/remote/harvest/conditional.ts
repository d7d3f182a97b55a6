import type { Reply } from '../reply.js';
import type { Visit } from './source.js';

export type Validators = Pick<Visit, 'etag' | 'modified'>;

/** Apache marks the ETag of a reply that it has compressed, and then matches only the unmarked one. */
const APACHE_MARK = /(?<!-)-(?:gzip|br)"$/;

export function validatorsOf(reply: Reply): Validators {
  return { etag: reply.header('etag'), modified: reply.header('last-modified') };
}

/** The headers that ask for a file only if it has changed. */
export function conditionsFor({ etag, modified }: Validators): Record<string, string> {
  return {
    ...(etag && { 'if-none-match': etag.replace(APACHE_MARK, '"') }),
    ...(modified && { 'if-modified-since': modified }),
  };
}
