import assert from 'node:assert/strict';
import { validate } from '#src/index.js';

const record = (body = '') => `<metadata><idinfo>\n${body}</idinfo></metadata>`;

describe('broken XML', () => {
  for (const [content, line, cause] of [
    [record('<a\u00a0b="1"/>'), 2, /A no-break space/],
    [record('<a></a\u200b>'), 2, /A zero-width space/],
    [record('<a é="é" b=“1”/>'), 2, /Curly quotes/],
    [record('<a b="1”>\n</a>'), 2, /Curly quotes/],
    [record('<a b="1” c="2"/>'), 2, /Curly quotes/],
    [`<?xml version=“1.0”?>\n${record()}`, 1, /Curly quotes/],
    [`\u00a0${record()}`, 1, /A no-break space/],
    [`\n<?xml version="1.0"?>${record()}`, 2, /The XML declaration must be the very first thing/],
    [`// note\n${record()}`, 1, /It starts with a comment/],
    [`${record()}\n// note`, 3, /A comment must stand between/],
    [`${record()}\0\0\0`, 2, /A NUL byte/],
    [`${record()}\n${record()}`, 3, /A second document/],
    [`${record()}\n<?xml version="1.0"?>${record()}`, 3, /A second document/],
    // These characters are in order in text, and not to blame.
    [record('<a b="“c”">“d”\u00a0& e</a>'), 2, /An & in text/],
  ]) {
    it(`names the cause in ${JSON.stringify(content.slice(-60))}`, () =>
      assert.rejects(validate({ name: 'in', content }), {
        message: new RegExp(`^in:${line}:.* This is not well-formed XML\\. ${cause.source}`),
      }));
  }
});
