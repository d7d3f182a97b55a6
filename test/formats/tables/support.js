import { toJson } from '#test/support/records.js';

export const csv = (content, name = 'in.csv') => ({ name, content });

/** Reads a table as data.json's datasets, without their `@type` keys. */
export async function readTable(content, options, name) {
  const result = await toJson(csv(content, name), 'dcat-us', { validate: false, ...options });
  const records = JSON.parse(JSON.stringify(result.records), (key, value) => (key === '@type' ? undefined : value));
  const said = result.findings.map(({ code, source }) => `${code}: ${source.path ?? source.line ?? source.file}`);
  return { ...result, records, record: records[0], said };
}
