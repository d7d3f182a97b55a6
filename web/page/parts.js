import { element } from '../report/dom.js';

export function byId(id) {
  return document.getElementById(id);
}

/** Says something to those who use a screen reader. */
export function announce(text) {
  byId('status').textContent = text;
}

export function showProblem(error) {
  const notice = error && element('p', { class: 'cw-notice cw-error problem' }, error.message);
  byId('problem').replaceChildren(notice ?? '');
}

/** In the units of the server's limit. */
export function fileSize(bytes) {
  if (bytes < 1024) return `${bytes} bytes`;
  return bytes < 1024 ** 2 ? `${Math.round(bytes / 1024)} kB` : `${(bytes / 1024 ** 2).toFixed(1)} MB`;
}
