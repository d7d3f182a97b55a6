import { hash } from 'node:crypto';
import { CrosswalkError } from '../../findings/error.js';
import { Notes } from '../../findings/notes.js';
import type { Content } from '../../pipeline/inputs.js';
import type { Json } from '../../syntax/json-value.js';
import { jsonSpans, type JsonSpan } from '../../syntax/json/spans.js';
import { DEFAULT_LIMITS } from '../../syntax/limits.js';
import { Source } from '../../syntax/source.js';
import { shownUrl } from '../address.js';
import { RemoteError } from '../failure.js';
import { parseLeniently, valueAt } from '../json.js';
import type { Reply } from '../reply.js';
import type { HarvestProgress } from './progress.js';
import type { Portal } from './portal.js';

export const ACCEPT_JSON = { headers: { accept: 'application/json' } };

export interface JsonRecord {
  key: string;
  bytes: Uint8Array;
  /** Its `type`, where the record has an identifier and so was parsed. */
  type?: string | undefined;
}

/** One reply of an API, cut into its records without respelling them. */
export interface JsonPage {
  name: string;
  bytes: Buffer;
  /** The reply without its records. */
  envelope: Json | undefined;
  envelopeSpan: JsonSpan | undefined;
  records: JsonRecord[];
}

/** The records and the envelope of a reply, which stays open. */
export async function* spansOf(reply: Reply, list: string): AsyncGenerator<JsonSpan> {
  const name = shownUrl(reply.url);
  const source = await Source.open(name, reply.peek());
  // The pipeline applies the user's limits.
  yield* jsonSpans(name, source.utf8(), [list], { ...DEFAULT_LIMITS, record: Infinity }, new Notes());
}

/** @param idPath Where a record has its identifier. One that has none is known by its content. */
export async function cutJsonPage(portal: Portal, reply: Reply, list: string, idPath?: string): Promise<JsonPage> {
  if (!/^[{[]/.test(reply.head)) throw portal.failure(reply, 'JSON was expected. Check the address and the type.');
  const records: JsonRecord[] = [];
  let envelopeSpan: JsonSpan | undefined;
  try {
    for await (const span of spansOf(reply, list)) {
      if (span.path === '') {
        envelopeSpan = span;
        continue;
      }
      const record = idPath === undefined ? undefined : parseLeniently(span.bytes);
      const [id, type] = [valueAt(record, idPath ?? ''), valueAt(record, 'type')];
      const hasId = (typeof id === 'string' && id !== '') || typeof id === 'number';
      records.push({
        key: hasId ? String(id) : hash('sha1', span.bytes),
        bytes: span.bytes,
        type: typeof type === 'string' ? type : undefined,
      });
    }
  } catch (error) {
    reply.close();
    throw error instanceof CrosswalkError ? new RemoteError(error.reason, reply.url, { transient: true }) : error;
  }
  const envelope = envelopeSpan && parseLeniently(envelopeSpan.bytes);
  return { name: shownUrl(reply.url), bytes: reply.bytes(), envelope, envelopeSpan, records };
}

/** The page with only some of its records. When all are kept it is the server's own bytes, so positions hold. */
export function pageWith(page: JsonPage, kept: readonly JsonRecord[]): Buffer {
  const { bytes, envelopeSpan } = page;
  if (kept.length === page.records.length) return bytes;
  const around = envelopeSpan?.bytes ?? Buffer.from('[]');
  const close = (envelopeSpan?.gaps?.[0]?.offset ?? 2) - 1;
  const items = kept.flatMap((record, index) => [Buffer.from(index === 0 ? '\n' : ',\n'), record.bytes]);
  return Buffer.concat([around.subarray(0, close), ...items, around.subarray(close)]);
}

/** The page with the records that have not arrived before. */
export function freshPart(page: JsonPage, progress: HarvestProgress, from: string): Content[] {
  const fresh = page.records.filter(({ key, bytes }) => progress.admit(key, bytes));
  return fresh.length === 0 ? [] : [{ name: page.name, content: pageWith(page, fresh), from }];
}

export function keysOf({ records }: { records: readonly { key: string }[] }): string {
  return JSON.stringify(records.map(({ key }) => key));
}
