import type { IncomingMessage } from 'node:http';
import type { FastifyRequest } from 'fastify';
import { messageOf } from '../findings/error.js';
import { joinBytes } from '../graph/bytes.js';
import { describeLimit, DEFAULT_LIMITS } from '../syntax/limits.js';
import { Problem } from './problem.js';

/** A file of a form, or a raw body. Its name is a label for findings, and is never opened. */
export interface Upload {
  /** The name of the form's part. */
  part: string;
  name: string;
  content: Uint8Array<ArrayBuffer>;
}

export interface Body {
  uploads: Upload[];
  /** The form's other parts, which are parameters. */
  fields: [name: string, value: string][];
}

const MOST_PARTS = 10_000;
const LONGEST_NAME = 500;

function tooLarge(size: number): Problem {
  const limit = describeLimit('memory', { ...DEFAULT_LIMITS, memory: size });
  return new Problem(
    'too-large',
    `The request is larger than this server's limit of ${limit}. Send it gzipped, raise --max-size, or use the command line.`,
  );
}

/** Refuses what the headers alone rule out, before any of the body is read. */
export function checkHeaders({ headers }: FastifyRequest, size: number): void {
  if (Number(headers['content-length']) > size) throw tooLarge(size);
  const coding = headers['content-encoding']?.toLowerCase() ?? 'identity';
  // The pipeline knows gzip by its first bytes, and unpacks it off the event loop.
  if (coding === 'identity' || (coding === 'gzip' && !isForm(headers['content-type']))) return;
  throw new Problem('unsupported', 'Send the body as it is, or a raw body as gzip.');
}

function isForm(contentType = ''): boolean {
  return /^multipart\/form-data\b/i.test(contentType);
}

/** Hands on the body's chunks up to the limit. */
function receive(raw: IncomingMessage, size: number, onChunk: (chunk: Buffer) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    let received = 0;
    raw.on('data', (chunk: Buffer) => {
      received += chunk.length;
      // The rest is let run away. Closing the connection instead would keep the client from reading the answer.
      if (received > size) reject(tooLarge(size));
      else onChunk(chunk);
    });
    raw.on('end', resolve);
    raw.on('error', () => reject(new Problem('bad-request', 'The body was cut short.')));
  });
}

async function readRaw({ raw }: FastifyRequest, size: number): Promise<Body> {
  const chunks: Buffer[] = [];
  await receive(raw, size, (chunk) => chunks.push(chunk));
  return { uploads: chunks.length > 0 ? [{ part: 'file', name: '', content: joinBytes(chunks) }] : [], fields: [] };
}

async function readParts(request: FastifyRequest, size: number): Promise<Body> {
  const body: Body = { uploads: [], fields: [] };
  const limits = { fileSize: size, fieldSize: size, parts: MOST_PARTS };
  try {
    for await (const part of request.parts({ limits, preservePath: true, isPartAFile })) {
      if (part.type === 'field') {
        body.fields.push([part.fieldname, String(part.value)]);
      } else {
        const content = joinBytes((await part.file.toArray()) as Buffer[]);
        const name = (part.filename ?? '').slice(-LONGEST_NAME);
        // A browser sends a file input that was left empty as a part with no name and no bytes.
        if (name !== '' || content.length > 0) body.uploads.push({ part: part.fieldname, name, content });
      }
    }
  } catch (error) {
    request.raw.unpipe().resume();
    if ((error as { statusCode?: number }).statusCode === 413) {
      throw new Problem('too-large', `A form may have ${MOST_PARTS} parts at most. Send many files as one zip.`);
    }
    throw new Problem('bad-request', `The body is not the form that its Content-Type announces: ${messageOf(error)}.`);
  }
  return body;
}

/** The part named `file` is an input even with no file name, as when a form has a text area for it. */
function isPartAFile(partName?: string, _contentType?: string, fileName?: string): boolean {
  return fileName !== undefined || partName === 'file';
}

export async function readBody(request: FastifyRequest, size: number): Promise<Body> {
  if (!isForm(request.headers['content-type'])) return readRaw(request, size);
  const [body] = await Promise.all([readParts(request, size), receive(request.raw, size, () => {})]);
  return body;
}
