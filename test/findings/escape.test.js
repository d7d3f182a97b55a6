import assert from 'node:assert/strict';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { Parser } from 'htmlparser2';
import { csvCell, escapeHtml, guardFormula, jsonForScript, printable } from '#src/findings/escape.js';
import { awkwardText } from '#test/findings/samples.js';
import { runs } from '#test/support/seeds.js';

const forAllText = (check) => fc.assert(fc.property(awkwardText, check), runs(500));

describe('escaping', () => {
  it('keeps text as text between tags and in attributes', () => {
    forAllText((text) => {
      const seen = { tags: [], text: '' };
      const parser = new Parser({
        onopentag: (name, attributes) => seen.tags.push([name, attributes.a, attributes.b]),
        ontext: (piece) => (seen.text += piece),
      });
      const escaped = escapeHtml(text);
      parser.end(`<p a="${escaped}" b='${escaped}'>${escaped}</p>`);
      assert.deepEqual(seen, { tags: [['p', text, text]], text });
    });
  });

  it('writes JSON that has no markup and parses back', () => {
    forAllText((text) => {
      const json = jsonForScript([text]);
      assert.doesNotMatch(json, /[<>\u2028]/);
      assert.deepEqual(JSON.parse(json), [text]);
    });
  });

  it('guards what a spreadsheet would run, but not a plain number', () => {
    for (const text of ['=1+1', '+A1', '-2+3', '@SUM(A1)', '\t=1', '  =1', '＝1'])
      assert.equal(guardFormula(text), `'${text}`);
    for (const text of ['-73.5', 'a=b', "'tis", '']) assert.equal(guardFormula(text), text);
  });

  it('writes CSV cells that read back as they were', () => {
    forAllText((text) => {
      const [[, cell]] = parse(`first,${csvCell(text)}\r\n`);
      assert.doesNotMatch(cell, /^[=@]/);
      const isGuarded = cell.startsWith("'") && guardFormula(cell.slice(1)) === cell;
      assert.equal(isGuarded ? cell.slice(1) : cell, text);
    });
  });

  it('spells out what would control a terminal', () => {
    assert.equal(printable('a\x1b[2Jb\r\nc\x9b\u202eé'), 'a\\u001b[2Jb c\\u009b\\u202eé');
  });
});
