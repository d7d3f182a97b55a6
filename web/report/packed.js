/** Undoes the packing of src/findings/reports/html.ts, where a number stands for a text that was spelt earlier. */
function unpack(rows) {
  const texts = [];
  const resolve = (cell) => {
    if (typeof cell === 'number') return texts[cell];
    if (cell !== null) texts.push(cell);
    return cell ?? undefined;
  };
  return rows.map(([line, column, ...cells]) => {
    const [severity, kind, code, record, file, path, field, value, message, fix] = cells.map(resolve);
    return {
      severity,
      kind,
      code,
      record,
      source: { file, line: line ?? undefined, column: column ?? undefined, path },
      field,
      value,
      message,
      fix,
    };
  });
}

/** The findings and summary that an HTML report holds as data. */
export function reportIn(page) {
  const { rows, summary } = JSON.parse(page.getElementById('report-data').textContent);
  return { findings: unpack(rows), summary };
}
