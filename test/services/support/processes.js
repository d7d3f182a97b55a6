import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { MAIN, scratch } from '#test/support/cli.js';

const running = new Set();
process.on('exit', () => running.forEach((child) => child.kill('SIGKILL')));

/** Starts a program. `said(pattern)` waits for its output to match, and `ended` gives its exit code or signal. */
export function start(program, args, options) {
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options });
  running.add(child);
  let output = '';
  const ended = new Promise((resolve) => {
    child.on('close', (code, signal) => resolve(code ?? signal));
    child.on('error', (error) => resolve((output += `${program} must be installed: ${error.message}`)));
  }).finally(() => running.delete(child));
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => child.emit('output', (output += chunk)));
  }
  return {
    pid: child.pid,
    ended,
    output: () => output,
    said: (pattern) =>
      new Promise((resolve, reject) => {
        const look = () => pattern.test(output) && (child.off('output', look), resolve());
        child.on('output', look);
        look();
        void ended.then(() => reject(new Error(`${program} ended before it said ${pattern}:\n${output}`)));
      }),
    kill(signal = 'SIGKILL') {
      child.kill(signal);
      return ended;
    },
  };
}

export function startCrosswalk(args, options) {
  return start(process.execPath, [MAIN, ...args], options);
}

export async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

export async function startRedis(...args) {
  const [port] = await freePorts(1);
  const flags = ['--bind', '127.0.0.1', '--port', port, '--save', '', ...args];
  const redis = start('redis-server', flags, { cwd: scratch() });
  await redis.said(/Ready to accept connections/);
  return { ...redis, url: `redis://127.0.0.1:${port}` };
}

/** A new database, which has the account dba with the password dba. */
export async function startVirtuoso() {
  const [sqlPort, httpPort] = await freePorts(2);
  const ini = `[Database]
DatabaseFile = virtuoso.db
ErrorLogFile = virtuoso.log
LockFile = virtuoso.lck
TransactionFile = virtuoso.trx
xa_persistent_file = virtuoso.pxa
[TempDatabase]
DatabaseFile = temp.db
TransactionFile = temp.trx
[Parameters]
ServerPort = 127.0.0.1:${sqlPort}
DisableUnixSocket = 1
NumberOfBuffers = 40000
[HTTPServer]
ServerPort = 127.0.0.1:${httpPort}
ServerThreads = 10
`;
  const virtuoso = start('virtuoso-t', ['-f', '-c', 'virtuoso.ini'], { cwd: scratch({ 'virtuoso.ini': ini }) });
  await virtuoso.said(new RegExp(`Server online at 127.0.0.1:${sqlPort}`));
  const origin = `http://127.0.0.1:${httpPort}`;
  const select = async (query) => {
    const headers = { accept: 'application/sparql-results+json' };
    const response = await fetch(`${origin}/sparql`, { method: 'POST', headers, body: new URLSearchParams({ query }) });
    if (!response.ok) throw new Error(await response.text());
    return (await response.json()).results.bindings.map((row) => Object.values(row).map(({ value }) => value));
  };
  return { ...virtuoso, origin, store: `${origin}/sparql-graph-crud-auth`, select };
}
