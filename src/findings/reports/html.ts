import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { jsonForScript } from '../escape.js';
import type { Finding, Severity } from '../finding.js';
import { arraySeparator, type Report } from './entry.js';

/** The modules of web/report/, each after those that it imports. */
const MODULES = ['dom', 'labels', 'groups', 'overview', 'charts', 'table', 'browse', 'report', 'packed', 'standalone'];
/** Of each severity. A browser can't open a page of millions; the page says when it has only some. */
const MOST_FINDINGS = 200_000;
const MOST_REMEMBERED_TEXTS = 50_000;

/** One page that needs nothing else. The findings are data in it, which web/report/ turns into the view. */
export function htmlReport(): Report {
  const script = MODULES.map((name) => withoutModuleSyntax(readViewFile(`${name}.js`))).join('\n');
  const separator = arraySeparator();
  const pack = packer();
  const seen: Record<Severity, number> = { error: 0, warning: 0, info: 0 };
  return {
    mediaType: 'text/html; charset=utf-8',
    open: () => `${pageStart(script)}<script type="application/json" id="report-data">{"rows": [`,
    add: (finding) => (++seen[finding.severity] > MOST_FINDINGS ? '' : separator() + jsonForScript(pack(finding))),
    close: (summary) => `\n], "summary": ${jsonForScript(summary)}}</script>\n</body>\n</html>\n`,
  };
}

function pageStart(script: string): string {
  const style = readViewFile('report.css') + readViewFile('standalone.css');
  const policy = `default-src 'none'; script-src ${hashSource(script)}; style-src ${hashSource(style)}; base-uri 'none'; form-action 'none'`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Catalog report</title>
<style>${style}</style>
<script type="module">${script}</script>
</head>
<body>
<main>
<h1>Catalog report <small>by crosswalk</small></h1>
<noscript>This report needs JavaScript. A report whose name ends in .csv opens in a spreadsheet instead.</noscript>
<div id="report"></div>
</main>
`;
}

/** A browser hashes the text after it has made every line end a line feed. */
function readViewFile(name: string): string {
  const manifest = createRequire(import.meta.url).resolve('dcat-crosswalk/package.json');
  return readFileSync(join(manifest, '../web/report', name), 'utf8').replaceAll('\r\n', '\n');
}

/** The view's modules import only one another, by name, and share no top-level name, so they join into one. */
function withoutModuleSyntax(source: string): string {
  return source.replace(/^import [^;]*;\n/gm, '').replace(/^export /gm, '');
}

function hashSource(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}

/** Makes rows for `unpack` in packed.js. A text is spelt once, and after that given by its number. */
function packer(): (finding: Finding) => unknown[] {
  const numbers = new Map<string, number>();
  let spelt = 0;
  const refer = (text: string | undefined) => {
    if (text === undefined) return null;
    const number = numbers.get(text);
    if (number !== undefined) return number;
    if (numbers.size === MOST_REMEMBERED_TEXTS) numbers.clear();
    numbers.set(text, spelt++);
    return text;
  };
  return ({ severity, kind, code, record, source, field, value, message, fix }) => [
    source.line,
    source.column,
    ...[severity, kind, code, record, source.file, source.path, field, value, message, fix].map(refer),
  ];
}
