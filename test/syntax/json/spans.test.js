import assert from 'node:assert/strict';
import fc from 'fast-check';
import { CrosswalkError } from '#src/findings/error.js';
import { Notes } from '#src/findings/notes.js';
import { parseSpan } from '#src/syntax/json/parse.js';
import { jsonSpans } from '#src/syntax/json/spans.js';
import { DEFAULT_LIMITS } from '#src/syntax/limits.js';
import { runs } from '#test/support/seeds.js';

async function spansOf(text, size) {
  const bytes = Buffer.from(text);
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  const spans = [];
  for await (const span of jsonSpans('in', chunks(), ['dataset'], DEFAULT_LIMITS, new Notes())) spans.push(span);
  return spans;
}

const tricky = fc.string({ unit: fc.constantFrom('"', '\\', '{', '}', '[', ']', ',', ':', '\n', 'é', '🌊', 'a') });
const record = fc.dictionary(tricky, fc.oneof(tricky, fc.jsonValue({ maxDepth: 3 })));
const documents = fc
  .tuple(fc.array(record, { maxLength: 5 }), fc.constantFrom(0, 2, '\t'))
  .map(([dataset, indent]) => JSON.stringify({ before: { dataset: [1] }, dataset, after: '[' }, null, indent));
const chunkSize = fc.integer({ min: 1, max: 200 });

describe('the JSON span scanner', () => {
  it('finds each record, its line and its column, however the bytes are cut', () =>
    fc.assert(
      fc.asyncProperty(documents, chunkSize, async (text, size) => {
        const spans = await spansOf(text, size);
        const values = spans.map((span) => parseSpan(span, DEFAULT_LIMITS, new Notes()).value);
        const whole = JSON.parse(text);
        assert.deepEqual(values, [...whole.dataset, { ...whole, dataset: [] }]);
        for (const { line, column, bytes } of spans.slice(0, -1)) {
          const rest = text
            .split('\n')
            .slice(line - 1)
            .join('\n');
          assert.ok(rest.slice(column - 1).startsWith(Buffer.from(bytes).toString()));
        }
      }),
      runs(200),
    ));

  it('refuses a document that is cut anywhere', () =>
    fc.assert(
      fc.asyncProperty(documents, chunkSize, fc.nat(), async (text, size, cut) => {
        await assert.rejects(
          spansOf(text.slice(0, 1 + (cut % (text.length - 1))), size),
          (error) => error instanceof CrosswalkError && error.position.line > 0,
        );
      }),
      runs(200),
    ));

  it('meets damage with records or a placed error, never with a crash', () =>
    fc.assert(
      fc.asyncProperty(documents, chunkSize, fc.nat(), tricky, async (text, size, place, damage) => {
        const at = place % text.length;
        try {
          for (const span of await spansOf(text.slice(0, at) + damage + text.slice(at + 1), size))
            parseSpan(span, DEFAULT_LIMITS, new Notes()).origin.position();
        } catch (error) {
          assert.ok(error instanceof CrosswalkError && error.position.line > 0, error);
        }
      }),
      runs(300),
    ));

  it('reports a key that is given twice', async () => {
    const notes = new Notes();
    parseSpan((await spansOf('[{"a": "lost", "a": "kept"}]', 100))[0], DEFAULT_LIMITS, notes);
    assert.deepEqual(
      notes.all.map(({ code, value }) => [code, value]),
      [['repeated-key', 'lost']],
    );
  });
});
