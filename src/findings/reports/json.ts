import { arraySeparator, type Report } from './entry.js';

/** `{ findings, summary }`, one finding a line, so that `grep` and `diff` work on it too. */
export function jsonReport(): Report {
  const separator = arraySeparator();
  return {
    mediaType: 'application/json',
    open: () => '{"findings": [',
    add: ({ severity, kind, code, record, source, field, value, values, message, fix }) =>
      separator() + JSON.stringify({ severity, kind, code, record, source, field, value, values, message, fix }),
    close: (summary) => `\n],\n"summary": ${JSON.stringify(summary, null, 2)}}\n`,
  };
}
