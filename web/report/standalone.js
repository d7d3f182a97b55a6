import { renderReport } from './report.js';

/** Undoes the packing of src/findings/reports/html.ts, where a number stands for a text that was spelt earlier. */
function unpack(rows) {
  const texts = [];
  const resolve = (cell) => {
    if (typeof cell === 'number') return texts[cell];
    if (cell !== null) texts.push(cell);
    return cell ?? undefined;
  };
  return rows.map(([line, ...cells]) => {
    const [severity, kind, code, record, file, path, field, value, message, fix] = cells.map(resolve);
    return {
      severity,
      kind,
      code,
      record,
      source: { file, line: line ?? undefined, path },
      field,
      value,
      message,
      fix,
    };
  });
}

const packed = JSON.parse(document.getElementById('report-data').textContent);
renderReport(document.getElementById('report'), { findings: unpack(packed.rows), summary: packed.summary });
