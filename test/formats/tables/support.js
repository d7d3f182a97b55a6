import { toFinding, Notes } from '#src/findings/notes.js';
import { spreadsheetReader } from '#src/formats/tables/reader.js';
import { dct } from '#src/graph/vocabulary.js';
import { DEFAULT_LIMITS } from '#src/syntax/limits.js';
import { Source } from '#src/syntax/source.js';
import { toJson } from '#test/support/records.js';

export const csv = (content, name = 'in.csv') => ({ name, content });

/** Reads a table as data.json's datasets, without their `@type` keys. */
export async function readTable(content, options, name) {
  const result = await toJson(csv(content, name), 'dcat-us', { validate: false, ...options });
  const records = JSON.parse(JSON.stringify(result.records), (key, value) => (key === '@type' ? undefined : value));
  const said = result.findings.map(({ code, source }) => `${code}: ${source.path ?? source.line ?? source.file}`);
  return { ...result, records, record: records[0], said };
}

/** The identifiers of the datasets that `--public-only` lets through. */
export async function published(content, options) {
  const { records } = await readTable(content, { publicOnly: true, ...options });
  return records.map(({ identifier, title }) => identifier ?? title);
}

/**
 * What the reader hands to the pipeline, before that decides on access.
 * @returns For each dataset its `levels`, with `?` for one that is not understood; and all `findings`.
 */
export async function readLevels(content, settings) {
  const reader = await spreadsheetReader({ defaults: {}, limits: DEFAULT_LIMITS, ...settings });
  const notes = new Notes();
  const levels = [];
  for await (const piece of reader.split(Source.of('in', content), { notes })) {
    const [{ root, notes: own }] = reader.lift(piece);
    const stated = root.statements(dct('accessRights')).map(({ object }) => object.value.split('/').at(-1));
    const unknown = own.all.filter(({ code }) => code === 'access-level-unknown').map(() => '?');
    levels.push([...stated, ...unknown].join(' '));
    notes.all.push(...own.all);
  }
  return { levels, findings: notes.all.map((note) => toFinding(note)) };
}
