import { button, element } from '../report/dom.js';
import { announce, fileSize, showProblem } from './parts.js';

const PREVIEW_BYTES = 20_000;
const ADDRESS_LIFETIME_MS = 60_000;

function save(file) {
  // Typed as plain bytes, so that a browser never shows a converted page as a page of this site.
  const href = URL.createObjectURL(new Blob([file], { type: 'application/octet-stream' }));
  element('a', { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), ADDRESS_LIFETIME_MS);
}

/** The clipboard API is missing when the page comes over plain HTTP from another machine. */
async function toClipboard(text) {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  const put = (event) => {
    event.preventDefault();
    event.clipboardData.setData('text/plain', text);
  };
  document.addEventListener('copy', put, { once: true });
  if (!document.execCommand('copy')) throw new Error('The browser would not copy the text. Download it instead.');
}

function copyButton(file) {
  async function copy() {
    await toClipboard(await file.text());
    control.textContent = 'Copied';
    announce('Copied the output.');
  }
  const control = button('button', () => copy().catch(showProblem), 'Copy');
  control.addEventListener('blur', () => (control.textContent = 'Copy'));
  return control;
}

async function preview(file) {
  const start = await file.slice(0, PREVIEW_BYTES).text();
  const text = file.size > PREVIEW_BYTES ? `${start}\n… The download has the rest.` : start;
  return element('pre', { class: 'preview', tabindex: '0', role: 'region', 'aria-label': 'Start of the output' }, text);
}

/**
 * The output and the reports, to look at and take away.
 * @param fetchCsv Gets the findings as a spreadsheet, which few want and so is made on demand.
 */
export async function outputCard({ output, report }, fetchCsv) {
  const reports = element(
    'p',
    { class: 'reports' },
    'Save the findings as ',
    button('link', () => save(report), 'a web page'),
    ' or ',
    button('link', () => fetchCsv().then(save, showProblem), 'a spreadsheet'),
  );
  if (!output) return reports;
  const isText = !output.name.endsWith('.xlsx');
  return element(
    'section',
    { class: 'cw-card output' },
    element(
      'div',
      { class: 'output-head' },
      element('h3', {}, output.name, ' ', element('span', { class: 'cw-quiet' }, fileSize(output.size))),
      element(
        'div',
        {},
        isText && copyButton(output),
        ' ',
        button('button primary', () => save(output), 'Download'),
      ),
    ),
    isText && (await preview(output)),
    reports,
  );
}

/** Scrolls a card's preview to the first record: Turtle starts with a screen of prefixes. Call it once the card is shown. */
export function skipPrefixes(card) {
  const shown = card.querySelector('.preview');
  const lines = shown?.textContent.split('\n').findIndex((line) => line !== '' && !line.startsWith('@prefix'));
  if (lines > 0) shown.scrollTop = lines * Number.parseFloat(getComputedStyle(shown).lineHeight);
}
