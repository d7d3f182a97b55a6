import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Notes } from '#src/findings/notes.js';
import { DEFAULT_LIMITS } from '#src/syntax/limits.js';
import { Source } from '#src/syntax/source.js';
import { soundUtf8 } from '#src/syntax/table/csv-text.js';
import { csvRows } from '#src/syntax/table/read-csv.js';
import { csvLine } from '#src/syntax/table/write-csv.js';
import { check } from '#test/values/support.js';

async function* inChunks(content, size) {
  const bytes = Buffer.from(content);
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

async function rowsOf(content, { size = 3, limits = DEFAULT_LIMITS } = {}) {
  const rows = [];
  for await (const batch of csvRows(inChunks(content, size), ',', 'in.csv', limits)) rows.push(...batch);
  return rows;
}

const textsOf = (rows) => rows.map(({ cells }) => cells.map(({ text }) => text));

describe('CSV', () => {
  for (const [name, end] of Object.entries({ LF: '\n', CRLF: '\r\n', CR: '\r' })) {
    it(`counts rows and lines that end in ${name}`, async () => {
      const rows = await rowsOf('a,b\n\n"one\ntwo",c\nd,"e\nf"'.replaceAll('\n', end));
      assert.deepEqual(textsOf(rows), [
        ['a', 'b'],
        ['one\ntwo', 'c'],
        ['d', 'e\nf'],
      ]);
      assert.deepEqual(
        rows.map(({ number, line }) => [number, line]),
        [
          [1, 1],
          [3, 3],
          [4, 5],
        ],
      );
      assert.equal(rows[1].cells[1].line, 4);
    });
  }

  it('takes spaces around quotes, and quotes inside a bare cell', async () => {
    const [row] = await rowsOf('a, "b, c" ,5" pipe,="007","""Big"" one"\n');
    assert.deepEqual(textsOf([row]), [['a', 'b, c', '5" pipe', '007', '"Big" one']]);
    assert.ok(row.cells.every(({ flaw }) => !flaw));
  });

  it('marks a stray quote, and the rows that one runs together', async () => {
    const [stray, joined, next] = await rowsOf('"Big" one,a\n"open,b\nc,"d"\ne,f\n');
    assert.deepEqual(stray.cells[0], { column: 0, text: '"Big" one', flaw: 'stray-quote' });
    assert.match(joined.broken, /opens on line 2 .* up to 3/);
    assert.equal(next.line, 4);
  });

  it('gives the rows before a quote that is never closed', async () => {
    const [first, open] = await rowsOf('a,b\nc,"d\ne,f\n', { size: 100 });
    assert.deepEqual([textsOf([first]), open.line], [[['a', 'b']], 2]);
    assert.match(open.broken, /never closed/);
  });

  it('refuses a row over the limit, also one of nothing but separators', async () => {
    const limits = { ...DEFAULT_LIMITS, record: 100 };
    assert.equal((await rowsOf('a,b\n'.repeat(500), { size: 1000, limits })).length, 500);
    for (const long of ['x'.repeat(500), ','.repeat(500)]) {
      for (const size of [10, 1000]) {
        await assert.rejects(rowsOf(`a\n${long}\nb\n`, { size, limits }), /in\.csv:2: .*--limit record=/);
      }
    }
  });

  it('mends legacy bytes, and names the first line that has them', async () => {
    const start = `${'é'.repeat(40_000)}\n€\n`;
    const source = await Source.open(
      'in.csv',
      inChunks(Buffer.concat([Buffer.from(start), Buffer.from([0x93, 10, 0xe9])]), 4099),
    );
    const [notes, chunks] = [new Notes(), []];
    for await (const chunk of soundUtf8(source, undefined, notes)) chunks.push(chunk);
    assert.equal(Buffer.concat(chunks).toString(), `${start}“\né`);
    assert.deepEqual(
      notes.all.map(({ code, origin }) => [code, origin.position().line]),
      [['encoding', 3]],
    );
  });

  it('writes no cell that starts a formula', () => {
    assert.equal(
      csvLine(['=1+1', '+1', '-1', '@a', ' =1', "'=1", "'a", 'a;=1']),
      `'=1+1,'+1,'-1,'@a,' =1,''=1,'a,"a;=1"\n`,
    );
  });

  it('reads back whatever it writes', async () => {
    const cell = fc
      .string({ unit: fc.constantFrom(...'a é,;"\'=-\t\r\n'), maxLength: 6 })
      .map((text) => text.trim())
      .filter(Boolean);
    await check(
      fc.asyncProperty(fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { maxLength: 4 }), async (rows) => {
        const found = await rowsOf(rows.map(csvLine).join(''));
        assert.deepEqual(textsOf(found), rows);
        assert.ok(found.every(({ broken, cells }) => !broken && cells.every(({ flaw }) => !flaw)));
      }),
    );
  });
});
