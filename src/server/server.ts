import type { Socket } from 'node:net';
import multipart from '@fastify/multipart';
import Fastify, { type FastifyInstance, type FastifyReply, type FastifyRequest } from 'fastify';
import { messageOf } from '../findings/error.js';
import { sendAnswer } from './answer.js';
import { capabilities } from './capabilities.js';
import { toJob } from './job.js';
import { Jobs } from './jobs.js';
import { DEFAULT_SERVER_LIMITS, type ServerLimits } from './limits.js';
import { openApiDocument } from './openapi.js';
import { servePage } from './page.js';
import { COMMANDS, type Command } from './parameters.js';
import { Problem, problemResponse, sendProblem } from './problem.js';
import { checkHeaders, readBody } from './upload.js';

/** The page has a policy of its own. Any other answer holds users' text, and must run nothing if a browser opens it. */
const HEADERS = {
  'content-security-policy': "default-src 'none'; sandbox",
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  'cache-control': 'no-store',
};

function onClientError(error: NodeJS.ErrnoException, socket: Socket): void {
  const problem =
    error.code === 'ERR_HTTP_REQUEST_TIMEOUT'
      ? new Problem('too-slow', 'The request did not arrive within the time limit.')
      : new Problem('bad-request', `This is not a sound HTTP request: ${error.message}.`);
  if (socket.writable) socket.write(problemResponse(problem));
  socket.destroy();
}

function onError(error: unknown, _request: FastifyRequest, reply: FastifyReply): void {
  const { statusCode = 500 } = error as { statusCode?: number };
  if (error instanceof Problem) return void sendProblem(reply, error);
  if (statusCode === 415)
    return void sendProblem(reply, { problem: 'unsupported', detail: 'Content-Type is not a media type.' });
  if (statusCode < 500) return void sendProblem(reply, { problem: 'bad-request', detail: messageOf(error) });
  console.error(error);
  sendProblem(reply, { problem: 'internal', detail: 'This is a fault in crosswalk. The server’s log has the cause.' });
}

function onUnknownRoute({ server, url }: FastifyRequest, reply: FastifyReply): FastifyReply {
  const [path = ''] = url.split('?');
  const allowed = ['GET', 'HEAD', 'POST'].filter((method) => server.hasRoute({ method, url: path })).join(', ');
  if (!allowed) return sendProblem(reply, { problem: 'not-found', detail: '/openapi.json lists the addresses.' });
  return sendProblem(reply.header('allow', allowed), { problem: 'wrong-method', detail: `${path} takes ${allowed}.` });
}

function jobRoute(command: Command, jobs: Jobs, limits: ServerLimits) {
  return async (request: FastifyRequest, reply: FastifyReply) => {
    checkHeaders(request, limits.size);
    const abandoned = new AbortController();
    const leave = jobs.admit();
    reply.raw.once('close', () => {
      leave();
      abandoned.abort();
    });
    const query = new URLSearchParams(/\?(.*)/.exec(request.url)?.[1]);
    const job = toJob(command, query, await readBody(request, limits.size), limits);
    const answer = await jobs.run(job, abandoned.signal);
    // A client that never reads its answer must not keep its place for ever.
    reply.raw.setTimeout(limits.time * 1000, () => reply.raw.destroy());
    return sendAnswer(reply, answer);
  };
}

/** Node waits for every connection, even one that a browser opened ahead and never used, and no longer times them out. */
function closeGently(app: FastifyInstance, jobs: Jobs, timeout: number): void {
  let watch: NodeJS.Timeout | undefined;
  app.addHook('preClose', async () => {
    const deadline = performance.now() + timeout;
    watch = setInterval(() => {
      if (jobs.admitted === 0 || performance.now() > deadline) app.server.closeAllConnections();
    }, 50);
  });
  app.addHook('onRequest', async () => {
    if (watch) throw new Problem('busy', 'The server is shutting down.');
  });
  app.addHook('onClose', () => {
    clearInterval(watch);
    return jobs.close();
  });
}

/** The API and the page, not yet listening. `close()` lets the jobs in hand finish, and then ends the threads. */
export async function createServer(chosen: Partial<ServerLimits> = {}): Promise<FastifyInstance> {
  const limits = { ...DEFAULT_SERVER_LIMITS, ...chosen };
  const timeout = Math.ceil(limits.time * 1000);
  const app = Fastify({
    requestTimeout: timeout,
    http: { requestTimeout: timeout, connectionsCheckingInterval: 1000 },
    return503OnClosing: false,
    clientErrorHandler: onClientError,
    frameworkErrors: onError,
  });
  app.setErrorHandler(onError);
  app.setNotFoundHandler(onUnknownRoute);

  // Bodies are read by the routes, as bytes: formats are known by their content, whatever a client calls them.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_request, _body, done) => done(null));
  await app.register(multipart);

  const jobs = new Jobs(limits);
  closeGently(app, jobs, timeout);
  app.addHook('onRequest', async (_request, reply) => void reply.headers(HEADERS));

  servePage(app);
  const [formats, openApi] = [await capabilities(limits), openApiDocument()];
  app.get('/health', async () => ({ status: 'ok', jobs: jobs.admitted }));
  app.get('/formats', async () => formats);
  app.get('/openapi.json', async () => openApi);
  for (const command of COMMANDS) app.post(`/${command}`, jobRoute(command, jobs, limits));
  return app;
}
