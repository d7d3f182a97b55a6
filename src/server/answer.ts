import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import type { FastifyReply } from 'fastify';
import type { Answer, AnswerFile } from './job.js';

function asciiJson(value: unknown): string {
  return JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** `multipart/form-data` keeps each file's bytes as they are, and `Response.formData()` reads it. */
function asForm(files: AnswerFile[], boundary: string): Uint8Array[] {
  const parts = files.flatMap(({ part, name, mediaType, content }) => {
    const disposition = `Content-Disposition: form-data; name="${part}"; filename="${name}"`;
    return [`--${boundary}\r\n${disposition}\r\nContent-Type: ${mediaType}\r\n\r\n`, content, '\r\n'];
  });
  return [...parts, `--${boundary}--\r\n`].map((piece) => (typeof piece === 'string' ? Buffer.from(piece) : piece));
}

/** One file as it is, or several as a form. Their names are crosswalk's own, never a user's. */
export function sendAnswer(reply: FastifyReply, { files, outcome }: Answer): FastifyReply {
  const [only] = files;
  const boundary = randomUUID();
  const isForm = !only || files.length > 1;
  const pieces = isForm ? asForm(files, boundary) : [only.content];
  if (!isForm) reply.header('content-disposition', `attachment; filename="${only.name}"`);
  return reply
    .header('content-type', isForm ? `multipart/form-data; boundary=${boundary}` : only.mediaType)
    .header(
      'content-length',
      pieces.reduce((length, piece) => length + piece.length, 0),
    )
    .header('crosswalk-summary', asciiJson(outcome))
    .send(Readable.from(pieces));
}
