import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

const open = new Set();

/**
 * Starts a server on loopback. The handler gets `{ url, method, headers, body }` and the response. It returns a body,
 * `{ status, headers, body }`, or nothing when it answers by itself or not at all.
 */
export async function serve(handler) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const body = await buffer(incoming).catch(() => undefined);
    if (!body) return;
    const request = { url: new URL(incoming.url, origin), method: incoming.method, headers: incoming.headers, body };
    requests.push(request);
    const answer = await handler(request, response);
    if (answer === undefined) return;
    const reply = typeof answer === 'string' || Buffer.isBuffer(answer) ? { body: answer } : answer;
    response.writeHead(reply.status ?? 200, reply.headers).end(reply.body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  const close = () => {
    open.delete(close);
    server.closeAllConnections();
    return new Promise((resolve) => server.close(resolve));
  };
  open.add(close);
  return { origin, requests, close };
}

export function closeServers() {
  return Promise.all([...open].map((close) => close()));
}

export function json(value, status = 200) {
  return { status, headers: { 'content-type': 'application/json' }, body: JSON.stringify(value) };
}

export function htmlPage(title, status = 200) {
  const body = `<!DOCTYPE html>\n<html><head><title>${title}</title></head><body><h1>${title}</h1></body></html>`;
  return { status, headers: { 'content-type': 'text/html' }, body };
}
