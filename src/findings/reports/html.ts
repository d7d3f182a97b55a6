import { policy, script, style } from '#generated/report-view.js';
import { jsonForScript } from '../escape.js';
import type { Finding, Severity } from '../finding.js';
import { arraySeparator, type Report } from './entry.js';

/** Of each severity. A browser can't open a page of millions; the page says when it has only some. */
const MOST_FINDINGS = 200_000;
const MOST_REMEMBERED_TEXTS = 50_000;

const PAGE_START = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Catalog report</title>
<style>${style}</style>
<script type="module">${script}</script>
</head>
<body>
<main>
<h1>Catalog report <small>by crosswalk</small></h1>
<noscript>This report needs JavaScript. A report whose name ends in .csv opens in a spreadsheet instead.</noscript>
<div id="report"></div>
</main>
`;

/** One page that needs nothing else. The findings are data in it, which web/report/ turns into the view. */
export function htmlReport(): Report {
  const separator = arraySeparator();
  const pack = packer();
  const seen: Record<Severity, number> = { error: 0, warning: 0, info: 0 };
  return {
    mediaType: 'text/html; charset=utf-8',
    open: () => `${PAGE_START}<script type="application/json" id="report-data">{"rows": [`,
    add: (finding) => (++seen[finding.severity] > MOST_FINDINGS ? '' : separator() + jsonForScript(pack(finding))),
    close: (summary) => `\n], "summary": ${jsonForScript(summary)}}</script>\n</body>\n</html>\n`,
  };
}

/** Makes rows for `unpack` in packed.js. A text is spelt once, and after that given by its number. */
function packer(): (finding: Finding) => unknown[] {
  const numbers = new Map<string, number>();
  let spelt = 0;
  const refer = (text: string | undefined) => {
    if (text === undefined) return null;
    const number = numbers.get(text);
    if (number !== undefined) return number;
    if (numbers.size === MOST_REMEMBERED_TEXTS) numbers.clear();
    numbers.set(text, spelt++);
    return text;
  };
  return ({ severity, kind, code, record, source, field, value, message, fix }) => [
    source.line,
    source.column,
    ...[severity, kind, code, record, source.file, source.path, field, value, message, fix].map(refer),
  ];
}
