import { button, element } from '../report/dom.js';
import { amount } from '../report/labels.js';
import { fetchExample } from './api.js';
import { byId, fileSize } from './parts.js';

const MOST_FILES_LISTED = 5;

function readEntries(reader) {
  return new Promise((resolve, reject) => reader.readEntries(resolve, reject));
}

/** The files in a dropped folder, in the command line's order, without hidden ones. */
async function filesUnder(entry) {
  if (entry.isFile) {
    const file = await new Promise((resolve, reject) => entry.file(resolve, reject));
    return [new File([file], entry.fullPath.slice(1))];
  }
  const reader = entry.createReader();
  const entries = [];
  for (let some = await readEntries(reader); some.length > 0; some = await readEntries(reader)) entries.push(...some);
  const shown = entries.filter(({ name }) => !name.startsWith('.')).sort((a, b) => (a.name < b.name ? -1 : 1));
  return (await Promise.all(shown.map(filesUnder))).flat();
}

async function droppedFiles({ items }) {
  const dropped = [...items].filter(({ kind }) => kind === 'file');
  const lists = dropped.map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? filesUnder(entry) : [item.getAsFile()];
  });
  return (await Promise.all(lists)).flat();
}

/** A finding names its file, so no two may share a name. */
function withDistinctNames(files) {
  const seen = new Map();
  return files.map((file) => {
    const times = (seen.get(file.name) ?? 0) + 1;
    seen.set(file.name, times);
    return times === 1 ? file : new File([file], `${times}/${file.name}`);
  });
}

/** Calls `onFiles` whenever files are dropped anywhere on the page, chosen, pasted or taken from the examples. */
export function watchInputs(examples, onFiles, onError) {
  const take = (files) =>
    Promise.resolve(files).then((found) => found.length > 0 && onFiles(withDistinctNames(found)), onError);
  const hasFiles = (event) => event.dataTransfer.types.includes('Files');
  const highlight = (on) => document.body.classList.toggle('dragging', on);

  document.addEventListener('dragover', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    highlight(true);
  });
  document.addEventListener('dragleave', () => highlight(false));
  document.addEventListener('drop', (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    highlight(false);
    take(droppedFiles(event.dataTransfer));
  });
  byId('files').addEventListener('change', ({ target }) => {
    take([...target.files]);
    // Choosing the same file again, after fixing it, must count as a change.
    target.value = '';
  });
  byId('use-pasted').addEventListener('click', () => {
    const { value } = byId('pasted');
    if (value.trim() === '') byId('pasted').focus();
    else take([new File([value], 'pasted')]);
  });
  for (const { name, title } of examples) {
    byId('examples').append(
      ' ',
      button('link', () => take(fetchExample(name).then((file) => [file])), title),
    );
  }
}

/** @param formats The titles of the formats that the files were read as, once that is known. */
export function listInputs(files, formats = []) {
  const shown = files.length > MOST_FILES_LISTED ? files.slice(0, MOST_FILES_LISTED - 1) : files;
  const rest = files.slice(shown.length);
  const row = (name, size) => element('li', {}, element('strong', {}, name), element('span', {}, fileSize(size)));
  const rows = shown.map(({ name, size }) => row(name, size));
  if (rest.length > 0) rows.push(row(`and ${amount(rest.length, 'more file')}`, totalSize(rest)));
  if (formats.length > 0) rows.push(element('li', { class: 'detected' }, `Read as ${formats.join('; ')}`));
  byId('inputs').replaceChildren(...rows);
}

export function totalSize(files) {
  return files.reduce((total, { size }) => total + size, 0);
}
