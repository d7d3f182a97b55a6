import { STATUS_CODES } from 'node:http';
import type { FastifyReply } from 'fastify';

export const PROBLEM_MEDIA_TYPE = 'application/problem+json';

/** What can go wrong with a request, by the last part of its `type`. */
export const PROBLEMS = {
  'bad-request': { status: 400, title: 'The request is malformed' },
  'bad-parameter': { status: 400, title: 'A parameter is missing or wrong' },
  'not-found': { status: 404, title: 'There is nothing at this address' },
  'wrong-method': { status: 405, title: 'This address takes another method' },
  'too-slow': { status: 408, title: 'The request took too long to arrive' },
  'too-large': { status: 413, title: 'The job is too large' },
  unsupported: { status: 415, title: 'The content type or coding is not supported' },
  unreadable: { status: 422, title: 'The input could not be read' },
  invalid: { status: 422, title: 'Some records are invalid' },
  internal: { status: 500, title: 'The server failed' },
  busy: { status: 503, title: 'The server is busy' },
  timeout: { status: 503, title: 'The job took too long' },
} as const;

/** Plain data, so that a worker thread can return one. Further members go into the document as they are. */
export interface ProblemFacts {
  problem: keyof typeof PROBLEMS;
  detail: string;
  members?: object;
}

export class Problem extends Error implements ProblemFacts {
  constructor(
    readonly problem: ProblemFacts['problem'],
    readonly detail: string,
    readonly members?: object,
  ) {
    super(detail);
  }
}

/** An RFC 9457 document. */
function problemDocument({ problem, detail, members }: ProblemFacts): string {
  return `${JSON.stringify({ type: `urn:dcat-crosswalk:problem:${problem}`, ...PROBLEMS[problem], detail, ...members })}\n`;
}

export function sendProblem(reply: FastifyReply, facts: ProblemFacts): FastifyReply {
  if (facts.problem === 'busy') reply.header('retry-after', '1');
  return reply
    .code(PROBLEMS[facts.problem].status)
    .type(PROBLEM_MEDIA_TYPE)
    .send(Buffer.from(problemDocument(facts)));
}

/** A whole HTTP response, for a connection whose request never got as far as a route. */
export function problemResponse(facts: ProblemFacts): string {
  const { status } = PROBLEMS[facts.problem];
  const body = problemDocument(facts);
  const headers = [`Content-Type: ${PROBLEM_MEDIA_TYPE}`, `Content-Length: ${Buffer.byteLength(body)}`];
  return [`HTTP/1.1 ${status} ${STATUS_CODES[status]}`, ...headers, 'Connection: close', '', body].join('\r\n');
}
