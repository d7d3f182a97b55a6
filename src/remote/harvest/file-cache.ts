import { gunzipSync, gzipSync } from 'node:zlib';
import { asBuffer } from '../../node/native.js';
import { Spool } from '../../syntax/spool.js';
import { shownUrl } from '../address.js';
import { linesOf } from '../lines.js';
import { TextSpool } from '../text-spool.js';
import type { Validators } from './conditional.js';

const HELD_BYTES = 4 * 1024 * 1024;

export interface CachedFile extends Validators {
  content: Buffer;
}

/**
 * The files of a web folder from one harvest to the next, so that a change to one doesn't download them all. A line is
 * an address, a tab, and JSON with the validators and the gzipped content. A damaged line only costs its download.
 */
export class FileCache {
  readonly #earlier = new Spool(HELD_BYTES);
  /** The files that were put. */
  readonly next = new TextSpool();
  #places: Promise<Map<string, number>> | undefined;

  /** @param earlier What `next` held last time. It is read only when a file is asked for. */
  constructor(private readonly earlier?: AsyncIterable<Uint8Array>) {}

  async #index(): Promise<Map<string, number>> {
    const places = new Map<string, number>();
    for await (const line of this.earlier ? linesOf(this.earlier) : []) {
      const tab = line.indexOf('\t');
      if (tab > 0) places.set(line.toString('utf8', 0, tab), this.#earlier.add(line.subarray(tab + 1)));
    }
    return places;
  }

  async get(url: URL): Promise<CachedFile | undefined> {
    const place = (await (this.#places ??= this.#index())).get(shownUrl(url));
    if (place === undefined) return undefined;
    try {
      const { gzip, ...validators } = JSON.parse(asBuffer(this.#earlier.get(place)).toString()) as Validators & {
        gzip: string;
      };
      return { ...validators, content: gunzipSync(Buffer.from(gzip, 'base64')) };
    } catch {
      return undefined;
    }
  }

  /** Keeps a file for the next harvest. */
  put(url: URL, { etag, modified, content }: CachedFile): void {
    if (etag === undefined && modified === undefined) return;
    const gzip = gzipSync(content, { level: 1 }).toString('base64');
    this.next.add(`${shownUrl(url)}\t${JSON.stringify({ etag, modified, gzip })}\n`);
  }

  close(): void {
    this.#earlier.close();
    this.next.close();
  }
}
