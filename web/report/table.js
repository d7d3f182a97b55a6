import { button, element } from './dom.js';
import { number } from './labels.js';

const PAGE_SIZE = 10;

function recordCell({ record }, { onChooseRecord }) {
  if (record === undefined) return element('span', { class: 'cw-quiet' }, 'No record named');
  const link = button('cw-link', () => onChooseRecord(record), record);
  link.title = 'Show every finding of this record';
  return link;
}

function placeCell(finding, { onShowSource }) {
  const { file, line, path } = finding.source;
  const place = `${file.split(/[\\/]/).at(-1) || file}${line === undefined ? '' : `, line ${line}`}`;
  const shown = onShowSource && line !== undefined ? button('cw-link', () => onShowSource(finding), place) : place;
  return [path && element('code', {}, path), element('div', { class: 'cw-quiet', title: file }, shown)];
}

function changeCell({ value, fix }) {
  const quoted = (label, text, tone) =>
    text !== undefined &&
    element('div', { class: 'cw-value' }, element('span', {}, label), element('code', { class: tone }, text || '""'));
  return [quoted('Found', value), quoted('Write', fix, 'cw-good')];
}

/** Only the columns that tell a group's findings apart: a message that all share stands in the group's heading. */
function columnsFor(findings) {
  const { message } = findings[0];
  return [
    ['Record', recordCell],
    ['Where', placeCell],
    findings.some((finding) => finding.message !== message) && ['What to do', (finding) => finding.message],
    findings.some(({ value, fix }) => value !== undefined || fix !== undefined) && ['Value', changeCell],
  ].filter(Boolean);
}

function pager(total, showFrom) {
  const lastPage = Math.ceil(total / PAGE_SIZE) - 1;
  let page = 0;
  const position = element('span', { role: 'status' });
  const steps = [
    ['First', () => 0],
    ['Previous', () => Math.max(page - 1, 0)],
    ['Next', () => Math.min(page + 1, lastPage)],
    ['Last', () => lastPage],
  ].map(([label, target]) => ({ target, control: button('cw-button', () => turnTo(target()), label) }));

  function turnTo(wanted) {
    page = wanted;
    const start = page * PAGE_SIZE;
    showFrom(start);
    position.textContent = `${number(start + 1)}–${number(Math.min(start + PAGE_SIZE, total))} of ${number(total)}`;
    // Not `disabled`, which would drop the keyboard's focus on reaching either end.
    for (const { target, control } of steps) control.setAttribute('aria-disabled', String(target() === page));
  }

  turnTo(0);
  return element(
    'div',
    { class: 'cw-pager' },
    position,
    steps.map(({ control }) => control),
  );
}

/** One group's findings, a page at a time. */
export function findingsTable(findings, actions) {
  const columns = columnsFor(findings);
  const body = element('tbody');
  const toRow = (finding) =>
    element(
      'tr',
      {},
      columns.map(([, cell]) => element('td', {}, cell(finding, actions))),
    );
  const showFrom = (start) => body.replaceChildren(...findings.slice(start, start + PAGE_SIZE).map(toRow));
  const head = element(
    'tr',
    {},
    columns.map(([name]) => element('th', { scope: 'col' }, name)),
  );
  const table = element('table', {}, element('thead', {}, head), body);
  const controls = pager(findings.length, showFrom);
  return element('div', { class: 'cw-rows' }, table, findings.length > PAGE_SIZE && controls);
}
