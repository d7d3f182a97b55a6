import { bar, button, element } from './dom.js';
import { countBy } from './groups.js';
import { SEVERITY_NAMES, amount, inWords, number, percent, propertyName } from './labels.js';

const MOST_DROPPED_FIELDS = 200;

/** What makes a dataset findable. These are charted even when no record has them. */
const CORE_PROPERTIES = [
  'dct:title',
  'dct:description',
  'dcat:keyword',
  'dct:publisher',
  'dcat:contactPoint',
  'dct:modified',
  'dcat:distribution',
  'dct:license',
  'dct:issued',
  'dct:spatial',
  'dct:temporal',
  'dct:accrualPeriodicity',
];

/** Properties that are the graph's own bookkeeping, not fields that a publisher fills in. */
const BOOKKEEPING = /^(?:rdf|spelling|redacted):/;

/** @param atFirst How many bars show before the reader asks for more. */
function chart(title, caption, rows, atFirst) {
  const list = (items) => element('ul', { class: 'cw-chart' }, items);
  const rest = rows.slice(atFirst);
  return element(
    'section',
    { class: 'cw-card cw-panel' },
    element('h3', {}, title),
    element('p', { class: 'cw-caption' }, caption),
    rows.length > 0 && list(rows.slice(0, atFirst)),
    rest.length > 0 && element('details', {}, element('summary', {}, `${number(rest.length)} more`), list(rest)),
  );
}

function chartRow(label, filled, figure, title) {
  return element('li', { title }, label, filled, element('span', { class: 'cw-figure' }, figure));
}

/** Errors and warnings by code. Choosing one calls `onChoose` with its group. */
export function faultChart(groups, onChoose) {
  const faults = groups.filter(({ severity }) => severity !== 'info');
  const size = ({ records, findings }) => records || findings.length;
  const largest = faults.reduce((most, group) => Math.max(most, size(group)), 1);
  const rows = faults.map((group) => {
    const { code, severity } = group;
    const mark = element('span', {
      class: `cw-mark cw-${severity}`,
      role: 'img',
      'aria-label': SEVERITY_NAMES[severity],
    });
    const label = button('cw-link', () => onChoose(group), mark, inWords(code));
    return chartRow(label, bar(size(group) / largest, severity), number(size(group)), code);
  });
  const key = (severity) => [element('span', { class: `cw-mark cw-${severity}` }), `${SEVERITY_NAMES[severity]} `];
  const legend = element('span', { class: 'cw-legend', 'aria-hidden': 'true' }, key('error'), key('warning'));
  const caption = rows.length > 0 ? ['Records with each fault. ', legend] : 'No errors and no warnings.';
  return chart('Faults by kind', caption, rows, 8);
}

/** The fields whose values did not reach the output, or that nothing read. Choosing one calls `onChoose` with it. */
export function droppedChart(findings, onChoose) {
  const counts = countBy(
    findings.filter(({ kind }) => kind === 'dropped'),
    ({ field }) => field,
  ).slice(0, MOST_DROPPED_FIELDS);
  if (counts.length === 0) return undefined;
  const rows = counts.map(([field, count]) =>
    chartRow(
      button('cw-link', () => onChoose(field), element('code', {}, field)),
      bar(count / counts[0][1], 'neutral'),
      number(count),
    ),
  );
  return chart('What was left out', 'Findings about dropped values, by field.', rows, 4);
}

/** The share of records that have each field. */
export function completenessChart({ completeness = {}, read }) {
  const counts = new Map(Object.entries(completeness).filter(([property]) => !BOOKKEEPING.test(property)));
  if (read === 0 || counts.size === 0) return undefined;
  const fullestFirst = (properties) =>
    properties.map((property) => [property, counts.get(property) ?? 0]).sort((a, b) => b[1] - a[1]);
  const others = [...counts.keys()].filter((property) => !CORE_PROPERTIES.includes(property));
  const rows = [...fullestFirst(CORE_PROPERTIES), ...fullestFirst(others)].map(([property, count]) => {
    const title = `${property}: ${number(count)} of ${amount(read, 'record')}`;
    return chartRow(
      element('span', {}, propertyName(property)),
      bar(count / read, 'accent'),
      percent(count, read),
      title,
    );
  });
  return chart('How complete each field is', 'Share of records that have the field.', rows, CORE_PROPERTIES.length);
}
