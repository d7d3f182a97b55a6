import { element } from './dom.js';
import { amount, number } from './labels.js';

function verdict({ read, invalid, unreadable, errors, profile }) {
  const share = `${number(invalid)} of ${amount(read, 'record')}`;
  if (invalid > 0) return ['error', `${share} ${invalid === 1 ? 'needs' : 'need'} fixing`];
  if (unreadable > 0)
    return ['error', read > 0 ? 'Part of the input could not be read' : 'The input could not be read'];
  if (read === 0 && profile) return errors > 0 ? ['error', 'The graph needs fixing'] : ['good', 'The graph conforms'];
  if (errors > 0) return ['error', 'The catalog’s own fields need fixing'];
  if (read === 0) return ['info', 'No record was read'];
  if (!profile) return ['info', `${amount(read, 'record')} read, not checked`];
  return ['good', read === 1 ? 'The record conforms' : `All ${number(read)} records conform`];
}

function steps({ from = [], to, profile }, findings) {
  const files = new Set(findings.map(({ source }) => source.file));
  const parts = [
    ['Checked against', profile],
    ['Read as', from.join(', ')],
    ['Written as', to],
    ['Findings in', files.size > 1 ? amount(files.size, 'file') : [...files][0]],
  ];
  return parts
    .filter(([, name]) => name)
    .map(([label, name]) => element('span', {}, `${label} `, element('strong', {}, name)));
}

function totals({ read, written, invalid, unreadable, errors, warnings, infos, profile, to }) {
  const tiles = [
    ['Records read', read],
    profile && ['Conforming', Math.max(read - invalid, 0), 'good'],
    to && ['Written', written],
    unreadable > 0 && ['Unreadable', unreadable, 'error'],
    ['Errors', errors, 'error'],
    ['Warnings', warnings, 'warning'],
    ['Notes', infos],
  ];
  return tiles.filter(Boolean).map(([label, count = 0, tone]) => {
    const figure = element('dd', { class: tone && count > 0 ? `cw-${tone}` : undefined }, number(count));
    return element('div', {}, element('dt', {}, label), figure);
  });
}

/** The verdict and the totals. */
export function overview(summary, findings) {
  const [tone, headline] = verdict(summary);
  return element(
    'section',
    { class: 'cw-card cw-overview' },
    element(
      'div',
      { class: `cw-verdict cw-${tone}` },
      element('h2', {}, headline),
      element('p', {}, steps(summary, findings)),
    ),
    element('dl', { class: 'cw-totals' }, totals(summary)),
  );
}
