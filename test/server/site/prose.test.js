import assert from 'node:assert/strict';
import { markup } from '#src/server/site/html.js';
import { readable, withLinks } from '#src/server/site/prose.js';

describe('a description on a landing page', () => {
  it('loses its tags and keeps its words, paragraphs and addresses', () => {
    assert.equal(
      readable('<p>Lakes &amp; <b>ponds</b>.</p><p>See <a href="https://example.org/a">this</a>.</p>'),
      'Lakes & ponds.\n\nSee this (https://example.org/a).',
    );
    for (const text of ['depth < 3 m\nand > 1 m', 'Use <script>x</script>']) assert.equal(readable(text), text);
  });

  it('links web addresses, without the punctuation around them', () => {
    assert.equal(
      markup`${withLinks('See (https://example.org/?a=1&b=2), <javascript:x> or http://example.org/"b.')}`.text,
      'See (<a href="https://example.org/?a=1&amp;b=2">https://example.org/?a=1&amp;b=2</a>), &lt;javascript:x&gt; or ' +
        '<a href="http://example.org/">http://example.org/</a>&quot;b.',
    );
  });
});
