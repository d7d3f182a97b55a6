import { readdirSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { packagePath } from '../node/package-files.js';

/** The files in data/examples/ that the page offers. */
export const EXAMPLES = [
  { name: 'data.json', title: 'data.json' },
  { name: 'inventory.csv', title: 'Spreadsheet' },
  { name: 'wetlands-fgdc.xml', title: 'FGDC' },
];

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
};

const PAGE_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

function packageFiles(): [address: string, file: string][] {
  const inFolder = (folder: string) =>
    readdirSync(packagePath(`web/${folder}`))
      .filter((name) => name !== 'index.html')
      .map((name): [string, string] => [`/${folder}/${name}`, `web/${folder}/${name}`]);
  return [
    ['/', 'web/page/index.html'],
    ...inFolder('page'),
    ...inFolder('report'),
    ...EXAMPLES.map(({ name }): [string, string] => [`/examples/${name}`, `data/examples/${name}`]),
  ];
}

/** Each file is read at the start and has a route of its own, so no address is ever turned into a path. */
export function servePage(app: FastifyInstance): void {
  for (const [address, file] of packageFiles()) {
    const content = readFileSync(packagePath(file));
    const type = MEDIA_TYPES[extname(file)] ?? 'text/plain; charset=utf-8';
    app.get(address, (_request, reply) =>
      reply.type(type).header('content-security-policy', PAGE_POLICY).send(content),
    );
  }
}
