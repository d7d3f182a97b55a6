import assert from 'node:assert/strict';
import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { renderSummary } from '#src/findings/terminal.js';
import { columnsOf } from '#src/findings/text.js';
import { awkwardText, finding, groupsOf, inRecords, summaryOf } from '#test/findings/samples.js';
import { runs } from '#test/support/seeds.js';

function render(findings, summary = {}, options = {}) {
  return renderSummary(summaryOf(findings, summary), groupsOf(findings), {
    command: 'validate',
    width: 100,
    ...options,
  });
}

const MIXED = [
  ...inRecords(3),
  ...inRecords(1100, {
    code: 'bureau-code-missing',
    message: 'Add bureauCode.',
    source: { file: 'data.json', line: 3 },
  }),
  ...inRecords(40, { code: 'license-missing', severity: 'warning', message: 'Add a license.' }),
  ...inRecords(2, { code: 'not-read', severity: 'info', kind: 'dropped', field: 'notes' }),
  ...inRecords(7, { code: 'not-written', severity: 'info', kind: 'dropped', field: 'programCode' }),
  ...inRecords(9, { code: 'not-written', severity: 'info', kind: 'dropped', field: 'accessLevel' }),
];

describe('the terminal summary', () => {
  it('gives the verdict, what to fix, what was left out, and hints', () => {
    const text = render(MIXED, { written: 1200, to: 'uk' }, { command: 'convert', hints: ['Try --default.'] });
    assert.deepEqual(text.split('\n'), [
      '✖ 1,100 of 1,200 records do not conform to dcat-us.',
      '  Read 1,200 as dcat-us; wrote 1,200 as uk. 1,103 errors, 40 warnings.',
      '',
      'Errors, to fix in this order',
      '  1,100 records [bureau-code-missing] Add bureauCode.',
      '    data.json:3  in record-0',
      '  3 records [distribution-media-type] mediaType must be a media type. Write "text/csv".',
      '    data.json:412  dataset[17].distribution[3].mediaType  in record-0',
      'Warnings',
      '  40 records [license-missing] Add a license.',
      '',
      'Left out: accessLevel (9), programCode (7)',
      'Not read: notes (2)',
      'For every finding, add --report report.html',
      'Hint: Try --default.',
      '',
    ]);
  });

  for (const [summary, verdict] of [
    [{}, '✔ 1,200 records conform to dcat-us.'],
    [{ read: 1 }, '✔ 1 record conforms to dcat-us.'],
    [{ profile: undefined }, '• 1,200 records read, not checked.'],
    [{ profile: undefined, invalid: 1, errors: 1 }, '✖ 1 of 1,200 records has errors.'],
    [{ unreadable: 2, errors: 2 }, '✖ 1,200 records conform to dcat-us; 2 could not be read.'],
    [{ errors: 1 }, '✖ 1,200 records conform to dcat-us; the catalog itself has 1 error.'],
    [{ read: 0, profile: undefined }, '• No record was read.'],
    [{ read: 0, profile: 's.ttl' }, '✔ The graph, which holds no dataset, conforms to s.ttl.'],
    [{ read: 0, profile: 's.ttl', errors: 1 }, '✖ The graph, which holds no dataset, does not conform to s.ttl.'],
  ]) {
    it(`says "${verdict}"`, () => assert.equal(render([], summary).split('\n')[0], verdict));
  }

  it('keeps the fix at the end of a long message', () => {
    assert.match(render([finding({ message: `${'Wordy. '.repeat(500)}Write "text/csv".` })]), /"text\/csv"\./);
  });

  it('counts the groups that do not fit', () => {
    const text = render(Array.from({ length: 60 }, (_, index) => finding({ code: `code-${index}` })));
    const shown = text.match(/\[code-\d+\]/g).length;
    assert.match(text, new RegExp(`and ${60 - shown} more: code-${shown} \\(1\\)`));
  });

  it('adds colour and nothing else', () => {
    const colored = render(MIXED, {}, { color: true });
    assert.notEqual(colored, render(MIXED));
    assert.equal(stripVTControlCharacters(colored), render(MIXED));
  });

  it('fits one screen and holds no control character, whatever the findings', () => {
    const text = fc.tuple(awkwardText, fc.integer({ min: 1, max: 20 })).map(([piece, times]) => piece.repeat(times));
    const anyFinding = fc.record({
      severity: fc.constantFrom('error', 'warning', 'info'),
      kind: fc.constantFrom('violation', 'repaired', 'defaulted', 'dropped', 'unreadable'),
      code: fc.oneof(text, fc.constantFrom('not-read', 'a', 'b')),
      record: text,
      field: text,
      message: text,
      source: fc.record({ file: text, line: fc.nat(), path: text }),
    });
    const options = fc.record({ width: fc.integer({ min: 40, max: 100 }), hints: fc.array(text), reportFile: text });
    const property = fc.property(
      fc.array(anyFinding, { maxLength: 40, size: 'max' }),
      text,
      options,
      (findings, profile, chosen) => {
        const lines = render(findings, { profile }, chosen).trimEnd().split('\n');
        assert.ok(lines.length <= 24, `${lines.length} lines`);
        for (const line of lines) {
          assert.ok(columnsOf(line) <= chosen.width, line);
          assert.doesNotMatch(line, /[\p{Cc}\u202e]/u);
        }
      },
    );
    fc.assert(property, runs(60));
  });
});
