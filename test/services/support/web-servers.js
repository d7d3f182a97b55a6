import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '#test/support/cli.js';
import { freePorts, start } from './processes.js';

const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
const MODULES = ['mpm_event', 'authz_core', 'dir', 'autoindex', 'filter', 'deflate'];

const CONFIGURATIONS = {
  nginx: (home, root, port) => `daemon off; master_process off; pid ${home}/pid; error_log stderr notice;
events {}
http {
  ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${home};`).join(' ')}
  log_format short '$status $uri $sent_http_etag';
  access_log ${home}/access.log short;
  types { application/xml xml; }
  gzip on; gzip_types application/xml;
  server { listen 127.0.0.1:${port}; root ${root}; autoindex on; }
}`,
  apache2: (home, root, port) => `ServerRoot ${home}
ServerName 127.0.0.1
Listen 127.0.0.1:${port}
PidFile ${home}/pid
${MODULES.map((name) => `LoadModule ${name}_module /usr/lib/apache2/modules/mod_${name}.so`).join('\n')}
User nobody
Group nogroup
ErrorLog ${home}/error.log
CustomLog ${home}/access.log "%>s %U %{ETag}o"
DocumentRoot ${root}
IndexOptions FancyIndexing HTMLTable
SetOutputFilter DEFLATE
<Directory ${root}>
  Options Indexes
</Directory>
`,
};
/** Each stays one process in the foreground. */
const FLAGS = { nginx: (file) => ['-e', 'stderr', '-c', file], apache2: (file) => ['-X', '-f', file] };

/** Debian's `nginx` or `apache2`, serving a folder with listings and compression. */
export async function startWebServer(program, root) {
  const [port] = await freePorts(1);
  const home = scratch();
  const [file, origin] = [join(home, 'server.conf'), `http://127.0.0.1:${port}`];
  // Apache gives up root's rights.
  chmodSync(root, 0o755);
  writeFileSync(file, CONFIGURATIONS[program](home, root, port));
  const server = start(program, FLAGS[program](file), { env });
  let hasEnded = false;
  void server.ended.then(() => (hasEnded = true));
  let [marks, seen] = [0, 0];
  const lines = () => readFileSync(join(home, 'access.log'), 'utf8').split('\n').filter(Boolean);

  /** The lines of the access log since the last call. A request of its own shows when the log has caught up. */
  async function newLogLines() {
    const mark = `/mark-${++marks}`;
    while (!(await fetch(origin + mark).catch(() => false)) || !lines().some((line) => line.includes(mark))) {
      if (hasEnded) throw new Error(`${program} has ended:\n${server.output()}`);
      await new Promise((done) => setTimeout(done, 50));
    }
    const all = lines();
    const fresh = all.slice(seen).filter((line) => !line.includes('/mark-'));
    seen = all.length;
    return fresh;
  }
  await newLogLines();
  return { ...server, origin, newLogLines };
}
