import { element } from '../report/dom.js';
import { number } from '../report/labels.js';
import { byId } from './parts.js';

const fields = new Map();

/** @param defaults The server's keys for `default`, each with a title, an example, and whether it is a list. */
export function setUpDefaults(defaults) {
  for (const { key, title, example, many } of defaults) {
    const input = element('input', { placeholder: example && `e.g. ${example}`, autocomplete: 'off' });
    const note = element('span', { class: 'cw-badge cw-error', hidden: '' });
    const name = many ? [title, ' ', element('small', {}, '(with ; between)')] : title;
    const label = element('label', { class: 'field' }, element('span', {}, name), note, input);
    fields.set(key, { label, note, input, many });
  }
  showMissing({});
}

/**
 * Brings forward the fields that the target needs and records lack, and keeps there those that are filled in.
 * @param missing Numbers of records, by key.
 */
export function showMissing(missing = {}) {
  const focused = document.activeElement;
  for (const [key, { label, note, input }] of fields) {
    const count = missing[key] ?? 0;
    note.hidden = count === 0;
    note.textContent = `${number(count)} missing`;
    byId(count > 0 || input.value.trim() !== '' ? 'missing-defaults' : 'other-defaults').append(label);
  }
  // Moving a control takes the keyboard's focus from it.
  focused?.focus({ preventScroll: true });
}

export function chosenDefaults() {
  return [...fields].flatMap(([key, { input, many }]) =>
    (many ? input.value.split(';') : [input.value])
      .map((value) => value.trim())
      .filter(Boolean)
      .map((value) => ['default', `${key}=${value}`]),
  );
}
