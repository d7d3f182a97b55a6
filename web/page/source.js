import { button, element } from '../report/dom.js';
import { number } from '../report/labels.js';
import { byId } from './parts.js';

const LINES_AROUND = 7;
/** A catalog may be one line of many megabytes, so only this much either side of the place is shown. */
const CHARACTERS_AROUND = 300;

const texts = new WeakMap();

async function decode(file) {
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  if (first === 0x1f && second === 0x8b) {
    return decode(await new Response(file.stream().pipeThrough(new DecompressionStream('gzip'))).blob());
  }
  if (first === 0x50 && second === 0x4b) return undefined;
  const bytes = await file.arrayBuffer();
  if (first === 0xff || (first && second === 0)) return new TextDecoder('utf-16le').decode(bytes);
  if (first === 0xfe || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/** Lines `first` to `last`, as `[number, text]`, found without cutting up the whole text. */
function linesBetween(text, first, last) {
  const lineEnd = /\r\n?|\n/g;
  const lines = [];
  for (let line = 1, start = 0; line <= last && start < text.length; line++) {
    const end = lineEnd.exec(text);
    if (line >= first) lines.push([line, text.slice(start, end?.index)]);
    start = end ? lineEnd.lastIndex : text.length;
  }
  return lines;
}

function clipped(text, around = 0) {
  const start = Math.max(around - CHARACTERS_AROUND, 0);
  const end = start + 2 * CHARACTERS_AROUND;
  return `${start > 0 ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
}

/** The line around the finding's column, with the value marked where it can be found. */
function markedLine(text, { source: { column = 1 }, value }) {
  const found = value ? text.indexOf(value, column - 1) : -1;
  const isNear = found >= 0 && (column === 1 || found - column < CHARACTERS_AROUND);
  if (!isNear) return [clipped(text, column - 1)];
  const start = Math.max(found - CHARACTERS_AROUND, 0);
  const before = `${start > 0 ? '…' : ''}${text.slice(start, found)}`;
  return [before, element('mark', {}, value), clipped(text.slice(found + value.length))];
}

function listing(text, finding) {
  const { line } = finding.source;
  const rows = linesBetween(text, line - LINES_AROUND, line + LINES_AROUND).map(([at, content]) =>
    element(
      'div',
      { 'aria-current': at === line ? 'location' : undefined },
      element('span', {}, String(at)),
      element('code', {}, at === line ? markedLine(content, finding) : clipped(content)),
    ),
  );
  return element('div', { class: 'listing', tabindex: '0', role: 'region', 'aria-label': 'Source lines' }, rows);
}

/** Opens the lines around a finding, read from the user's own file. */
export async function showSource(files, finding) {
  const { source, message } = finding;
  const file = files.find(({ name }) => name === source.file);
  if (file && !texts.has(file)) texts.set(file, await decode(file));
  const text = texts.get(file);
  const dialog = byId('source');
  dialog.replaceChildren(
    element(
      'div',
      { class: 'source-head' },
      element('h2', { id: 'source-title' }, `${source.file}, line ${number(source.line)}`),
      button('button', () => dialog.close(), 'Close'),
    ),
    element('p', {}, message),
    text === undefined
      ? element(
          'p',
          { class: 'cw-quiet' },
          `This page can’t show the inside of a workbook or an archive. Look for ${source.path ?? 'this line'} in the file itself.`,
        )
      : listing(text, finding),
  );
  dialog.showModal();
  dialog.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
}
