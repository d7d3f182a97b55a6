import type { Position } from '../../findings/finding.js';
import type { Notes } from '../../findings/notes.js';
import { originAt } from '../../findings/origin.js';
import { positionIn } from '../position.js';

/** What authors put around a script by the habits of JavaScript. A whole comment before or after the JSON is not that. */
const WRAPPER =
  /^\s{0,200}(?:\/\/ ?)?(?:<!\[CDATA\[|<!--(?=\s*[{[]))|(?:(?:\/\/ ?)?(?:\]\]>|(?<=[}\];]\s{0,200}(?:\/\/ ?)?)-->)|;)\s{0,200}$/g;

/**
 * The JSON in a page's script, with spaces for any wrapper around it.
 * @param page In XHTML a CDATA section is markup, and so no part of the script.
 */
export function unwrapScript(script: string, start: Position, page: string, notes: Notes): string {
  let isNoted = false;
  return script.replace(WRAPPER, (wrapper, offset: number) => {
    const mark = wrapper.trim();
    if (!isNoted && !(page.startsWith('<?xml') && /^(?:<!\[CDATA\[|\]\]>)$/.test(mark))) {
      const what = mark === ';' ? 'a semicolon' : `the comment mark ${mark}`;
      const position = positionIn(script, offset + wrapper.indexOf(mark), start);
      notes.add('json-syntax', originAt(position), { detail: `The script holds ${what} beside its JSON. Remove it.` });
      isNoted = true;
    }
    return wrapper.replace(/\S/g, ' ');
  });
}
