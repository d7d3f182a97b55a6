import assert from 'node:assert/strict';
import { parse } from 'csv-parse/sync';
import { loadReport, loadReportFormat } from '#src/node/reports.js';
import { MARKUP, finding, inRecords, reportText, summaryOf } from '#test/findings/samples.js';

describe('choosing a report', () => {
  for (const [name, mediaType] of [
    ['out/report.json', 'application/json'],
    ['REPORT.CSV', 'text/csv; charset=utf-8'],
    ['report.ttl', 'text/turtle; charset=utf-8'],
    ['report.sarif', 'application/sarif+json'],
    ['report.sarif.json', 'application/sarif+json'],
    ['report.html', 'text/html; charset=utf-8'],
  ]) {
    it(`takes ${name} as ${mediaType}`, async () => assert.equal((await loadReport(name)).mediaType, mediaType));
  }

  it('lists the extensions, or suggests a name', async () => {
    await assert.rejects(loadReport('report.pdf'), {
      name: 'CrosswalkError',
      message: /\.json, \.html, \.csv, \.ttl, \.sarif/,
    });
    await assert.rejects(loadReportFormat('serif'), /Did you mean "sarif"/);
  });
});

describe('the JSON report', () => {
  it('has one finding a line, without its SHACL detail', async () => {
    const text = await reportText('json', inRecords(2, { shacl: { focusNode: '<urn:a>' } }));
    assert.deepEqual(JSON.parse(text), { findings: inRecords(2), summary: summaryOf(inRecords(2)) });
    assert.deepEqual(JSON.parse(text.split('\n')[2]), finding({ record: 'record-1' }));
  });

  it('is JSON with no finding too', async () => {
    assert.deepEqual(JSON.parse(await reportText('json', [])).findings, []);
  });
});

describe('the CSV report', () => {
  it('has a byte order mark, one row a finding, and no formula', async () => {
    const text = await reportText('csv', [finding({ record: 'Forêt,\n"nord"', value: '=1+1' })]);
    assert.ok(text.startsWith('\ufeffseverity,'));
    assert.deepEqual(parse(text, { bom: true, columns: true }), [
      {
        severity: 'error',
        record: 'Forêt,\n"nord"',
        field: 'distribution.mediaType',
        value: "'=1+1",
        fix: 'text/csv',
        message: 'mediaType must be a media type. Write "text/csv".',
        code: 'distribution-media-type',
        kind: 'violation',
        file: 'data.json',
        line: '412',
        column: '',
        path: 'dataset[17].distribution[3].mediaType',
      },
    ]);
  });

  it('keeps a cell within what Excel holds', async () => {
    const [row] = parse(await reportText('csv', [finding({ fix: 'x'.repeat(40_000) })]), { columns: true, bom: true });
    assert.match(row.fix, /^x{31999}…$/);
  });
});

describe('the HTML report', () => {
  it("holds users' markup only as data", async () => {
    const text = await reportText('html', [finding({ record: MARKUP })], summaryOf([], { profile: MARKUP }));
    assert.equal(text.match(/<\/script/g).length, 2);
    assert.doesNotMatch(text, /<img|<!--/);
  });

  it('spells a repeated text once', async () => {
    assert.equal((await reportText('html', inRecords(50))).match(/must be a media type/g).length, 1);
  });

  it('stops listing notes at a limit, and still lists errors', async () => {
    const report = await loadReportFormat('html');
    const note = finding({ severity: 'info' });
    assert.equal(Array.from({ length: 200_010 }, () => report.add(note)).filter(Boolean).length, 200_000);
    assert.match(report.add(finding()), /"error"/);
  });
});
