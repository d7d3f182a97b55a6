// Puts a marker of its own into each text of a record, and finds those that a conversion neither writes nor reports.
import { strFromU8, unzipSync } from 'fflate';
import { FORMATS } from '#src/formats/table.js';
import { convert } from '#src/index.js';

export const TARGETS = FORMATS.filter(({ writer }) => writer).map(({ name }) => name);
const MARKER = /zq\d+x/g;

/** The text of a result. That of a workbook is in its parts. */
export function textOf({ bytes }, to) {
  const parts = to === 'xlsx' ? Object.values(unzipSync(bytes)) : [bytes];
  return parts.map((part) => strFromU8(part)).join('\n');
}

/** Replaces each `%%` by a marker. @param isMarked Says whether the one with this number gets a marker, or is left blank. */
export function marked(template, isMarked = () => true) {
  let count = 0;
  return template.replaceAll('%%', () => (isMarked(++count) ? `zq${count}x` : ''));
}

/**
 * @returns `lost`: the surroundings of each marker that is in neither output nor findings. `untrue`: the findings that
 * say of a text which the output holds that there is no place or no rule for it.
 */
export async function account(input, text, options) {
  const result = await convert(input, { jobs: 1, ...options });
  const written = new Set(textOf(result, options.to).match(MARKER));
  const reported = new Set(JSON.stringify(result.findings).match(MARKER));
  const lost = [...text.matchAll(MARKER)]
    .filter(([marker]) => !written.has(marker) && !reported.has(marker))
    .map(({ index }) => text.slice(Math.max(0, index - 90), index + 10).replace(/\s+/g, ' '));
  const untrue = result.findings.filter(({ message, value = '', values = [value] }) => {
    const markers = values.join(' ').match(MARKER) ?? [];
    return /has no place for|^No rule/.test(message) && markers.length > 0 && markers.every((one) => written.has(one));
  });
  return { lost, untrue: untrue.map(({ message, value }) => `${message} ${value}`), count: text.match(MARKER)?.length };
}
