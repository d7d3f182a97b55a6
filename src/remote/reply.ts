import { createHash } from 'node:crypto';
import { STATUS_CODES } from 'node:http';
import { printable } from '../findings/escape.js';
import { excerpt } from '../findings/notes.js';
import { asBuffer } from '../node/native.js';
import { decode } from '../syntax/decode.js';
import type { Spool } from '../syntax/spool.js';
import { RemoteError } from './failure.js';

const HEAD_BYTES = 16 * 1024;
/** Socrata answers 202 while it prepares a reply. */
const TRANSIENT_STATUSES = new Set([202, 408, 425, 429, 500, 502, 503, 504]);

/** A reply that has arrived whole. A large body waits on disk, so use it up or close it. */
export class Reply {
  #head: string | undefined;

  /** @param url Where the reply came from, after redirects. */
  constructor(
    readonly url: URL,
    readonly status: number,
    private readonly headers: Record<string, string | string[] | undefined>,
    private readonly body: Spool,
  ) {}

  /** 202 holds nothing yet, and 206 only a part. */
  get ok(): boolean {
    return this.status >= 200 && this.status < 300 && this.status !== 202 && this.status !== 206;
  }

  get isTransient(): boolean {
    return TRANSIENT_STATUSES.has(this.status);
  }

  header(name: string): string | undefined {
    const value = this.headers[name];
    return Array.isArray(value) ? value.join(', ') : value;
  }

  /** The start of the body as text. It stays readable after the reply is closed. */
  get head(): string {
    if (this.#head !== undefined) return this.#head;
    const chunks: Uint8Array[] = [];
    let size = 0;
    for (const chunk of this.body) {
      chunks.push(chunk);
      if ((size += chunk.length) >= HEAD_BYTES) break;
    }
    return (this.#head = decode(Buffer.concat(chunks, Math.min(size, HEAD_BYTES))).text.trimStart());
  }

  /** Judged by content, since servers label error pages and data alike with any media type. */
  get isHtml(): boolean {
    const first = /<(?![?!])([^\s/>]{1,40})/.exec(this.head)?.[1] ?? '';
    return (
      this.head.startsWith('<') && /^(?:html|head|body|title|h1|pre|div|p|a|ul|table|meta|script|br|b)$/i.test(first)
    );
  }

  /** The body, which can be gone through again. */
  async *peek(): AsyncGenerator<Buffer> {
    for (const chunk of this.body) yield asBuffer(chunk);
  }

  /** The body, for the last time. */
  async *chunks(): AsyncGenerator<Buffer> {
    try {
      yield* this.peek();
    } finally {
      this.close();
    }
  }

  /** The whole body, for the last time. */
  bytes(): Buffer {
    const bytes = Buffer.concat([...this.body]);
    this.close();
    return bytes;
  }

  digest(): string {
    const hash = createHash('sha256');
    for (const chunk of this.body) hash.update(chunk);
    return hash.digest('base64url');
  }

  close(): void {
    this.#head = this.head;
    this.body.close();
  }

  /** What the body says, in a line: a page's title, or the start of its text. */
  gist(conceal: (text: string) => string = (text) => text): string {
    const head = conceal(this.head);
    const title = /<title[^<>]{0,200}>([^<]{1,300})/i.exec(head)?.[1];
    const text = title ?? (head.startsWith('<') ? head.replace(/<[^<>]*>/g, ' ') : head);
    return excerpt(printable(text.replace(/\s+/g, ' ').trim()));
  }

  /** The error for a reply that is not what was asked for. It closes the reply. */
  failure(advice = '', said = this.gist()): RemoteError {
    this.close();
    const { status } = this;
    const quoted = said === '' ? '' : ` (${JSON.stringify(said)})`;
    const answer = `${status} ${STATUS_CODES[status] ?? ''}`.trim();
    let reason = `The server answered ${answer}${quoted}.`;
    if (status === 401 || status === 403) reason = `The server refused access: ${answer}${quoted}.`;
    else if (this.ok && this.isHtml) reason = `The server sent an HTML page${quoted} in place of data.`;
    const transient = this.isTransient || (this.ok && this.isHtml);
    return new RemoteError(`${reason} ${advice}`.trim(), this.url, { status, transient });
  }
}
