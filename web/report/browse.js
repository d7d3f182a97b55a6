import { button, element } from './dom.js';
import { countBy, filterFindings, groupFindings } from './groups.js';
import { SEVERITY_NAMES, amount, inWords, number, reach } from './labels.js';
import { findingsTable } from './table.js';

const SECTION_TITLES = {
  error: 'Errors: fix these first',
  warning: 'Warnings: worth fixing',
  info: 'Notes: what was repaired, inferred, defaulted or left out',
};
const MOST_FIELDS_NAMED = 12;
const MOST_FIELDS_OFFERED = 1000;
/** With this few findings, as for one record, every group starts open. */
const FEW_FINDINGS = 12;

function fieldCounts(findings) {
  const counts = countBy(findings, ({ field }) => field);
  if (counts.length < 2) return undefined;
  const named = counts.slice(0, MOST_FIELDS_NAMED);
  return element(
    'span',
    { class: 'cw-fields' },
    named.map(([field, count]) => element('span', {}, element('code', {}, field), ` ${number(count)} `)),
    counts.length > named.length && element('span', {}, `and ${number(counts.length - named.length)} more`),
  );
}

/** A group's rows are made only when it is first opened. */
function groupDetails(group, open, actions) {
  const { code, severity, findings } = group;
  const varies = findings.some(({ message }) => message !== findings[0].message);
  const summary = element(
    'summary',
    {},
    element('span', { class: 'cw-title' }, element('strong', {}, inWords(code)), ' ', element('code', {}, code)),
    element('span', { class: `cw-badge cw-${severity}` }, reach(group)),
    element(
      'span',
      { class: 'cw-message' },
      varies && element('span', { class: 'cw-quiet' }, 'For example: '),
      findings[0].message,
      findings.every(({ kind }) => kind === 'repaired') &&
        element('span', { class: 'cw-done' }, ' Repaired in the output.'),
    ),
    fieldCounts(findings),
  );
  const details = element('details', { class: 'cw-group', toggle: fill }, summary);
  function fill() {
    if (details.open && details.childElementCount === 1) details.append(findingsTable(findings, actions));
  }
  details.open = open;
  fill();
  return details;
}

function groupSections(findings, actions) {
  const groups = groupFindings(findings);
  const toDetails = (group) => groupDetails(group, group === groups[0] || findings.length <= FEW_FINDINGS, actions);
  return Object.entries(SECTION_TITLES).flatMap(([severity, title]) => {
    const own = groups.filter((group) => group.severity === severity);
    return own.length > 0 ? [element('h4', {}, title), element('div', { class: 'cw-card' }, own.map(toDetails))] : [];
  });
}

function choice(allLabel, options) {
  const all = [['', allLabel], ...options];
  return element(
    'select',
    {},
    all.map(([value, label]) => element('option', { value }, label)),
  );
}

/** The findings with their filters. `show({ record, code, field, severity })` sets the filters from elsewhere in the view. */
export function findingsBrowser(findings, codes, onShowSource) {
  const fields = countBy(findings, ({ field }) => field)
    .slice(0, MOST_FIELDS_OFFERED)
    .map(([field]) => field);
  const controls = {
    record: element('input', { type: 'search', placeholder: 'Identifier or part of it', autocomplete: 'off' }),
    code: choice(
      'All codes',
      codes.toSorted().map((code) => [code, code]),
    ),
    field: choice(
      'All fields',
      fields.toSorted().map((field) => [field, field]),
    ),
    severity: choice('All severities', Object.entries(SEVERITY_NAMES)),
  };
  const heading = element('h3', { tabindex: '-1' }, 'What to fix');
  const status = element('p', { class: 'cw-caption', role: 'status' });
  const list = element('div');
  const actions = { onShowSource, onChooseRecord: (record) => show({ record }) };

  function update() {
    const filters = Object.fromEntries(Object.entries(controls).map(([name, control]) => [name, control.value]));
    const shown = filterFindings(findings, filters);
    const total = amount(findings.length, 'finding');
    status.textContent = shown.length < findings.length ? `${number(shown.length)} of ${total}` : total;
    list.replaceChildren(...groupSections(shown, actions));
  }

  function show(filters) {
    for (const [name, control] of Object.entries(controls)) control.value = filters[name] ?? '';
    update();
    heading.focus({ preventScroll: true });
    heading.scrollIntoView();
  }

  const filters = element(
    'div',
    { class: 'cw-filters', input: update },
    Object.entries(controls).map(([name, control]) => element('label', {}, inWords(name), control)),
    button('cw-button', () => show({}), 'Clear filters'),
  );
  update();
  return { view: element('section', { class: 'cw-browser' }, heading, status, filters, list), show };
}
