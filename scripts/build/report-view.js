// Joins the files of web/report/ into the script and the style of the HTML report.
import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { literal, writeModule } from './write.js';

/** Each after those that it imports. */
const MODULES = ['dom', 'labels', 'groups', 'overview', 'charts', 'table', 'browse', 'report', 'packed', 'standalone'];

/** A browser hashes the text after it has made every line end a line feed. */
const read = (name) => readFileSync(`web/report/${name}`, 'utf8').replaceAll('\r\n', '\n');

/** The view's modules import only one another, by name, and share no top-level name, so they join into one. */
const withoutModuleSyntax = (source) => source.replace(/^import [^;]*;\n/gm, '').replace(/^export /gm, '');

const hashSource = (text) => `'sha256-${hash('sha256', text, 'base64')}'`;

export function compileReportView() {
  const script = MODULES.map((name) => withoutModuleSyntax(read(`${name}.js`))).join('\n');
  const style = read('report.css') + read('standalone.css');
  const policy = `default-src 'none'; script-src ${hashSource(script)}; style-src ${hashSource(style)}; base-uri 'none'; form-action 'none'`;
  writeModule('report-view.js', `export const { script, style, policy } = ${literal({ script, style, policy })};`);
}
