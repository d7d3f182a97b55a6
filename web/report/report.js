import { findingsBrowser } from './browse.js';
import { completenessChart, droppedChart, faultChart } from './charts.js';
import { element } from './dom.js';
import { groupFindings } from './groups.js';
import { number } from './labels.js';
import { overview } from './overview.js';

function shortfallNotice({ errors, warnings, infos }, listed) {
  const total = errors + warnings + infos;
  const text = `The totals count all ${number(total)} findings; the faults and the list below cover ${number(listed)} of them. A JSON or CSV report has them all.`;
  return total > listed && element('p', { class: 'cw-notice cw-warning' }, text);
}

/**
 * Shows a run's findings in `container`, in place of what it held. The page must also load report.css.
 *
 * @param {Element} container
 * @param {{ findings: object[], summary: object }} report As in the JSON report.
 * @param {object} [options]
 * @param {(finding: object) => void} [options.onShowSource] Makes each finding's line a button that calls this.
 * @param {Element} [options.afterVerdict] Stands between the totals and the charts.
 */
export function renderReport(container, { findings, summary }, { onShowSource, afterVerdict } = {}) {
  const groups = groupFindings(findings);
  const browser = findingsBrowser(findings, [...new Set(groups.map(({ code }) => code))], onShowSource);
  const faults = faultChart(groups, ({ code, severity }) => browser.show({ code, severity }));
  const dropped = droppedChart(findings, (field) => browser.show({ field }));
  container.replaceChildren(
    element(
      'div',
      { class: 'cw-report' },
      overview(summary, findings),
      shortfallNotice(summary, findings.length),
      afterVerdict,
      element(
        'div',
        { class: 'cw-charts' },
        element('div', { class: 'cw-stack' }, faults, dropped),
        completenessChart(summary),
      ),
      findings.length > 0 && browser.view,
    ),
  );
}
