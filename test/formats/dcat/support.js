import { Notes, toFinding } from '#src/findings/notes.js';
import { FORMATS } from '#src/formats/table.js';
import { expand, PREFIXES } from '#src/graph/vocabulary.js';
import { convert } from '#src/index.js';
import { loadRegistry } from '#src/registry/load.js';
import { DEFAULT_LIMITS } from '#src/syntax/limits.js';
import { Source } from '#src/syntax/source.js';

export const EX = 'http://example.org/';
export const EU = 'http://publications.europa.eu/resource/authority/';

/** All on one line, so that the lines of what follows are its own. */
export const HEAD = Object.entries({ ...PREFIXES, '': EX })
  .map(([prefix, iri]) => `@prefix ${prefix}: <${iri}> . `)
  .join('');

const format = (name) => FORMATS.find((one) => one.name === name);
const settingsOf = (settings) => ({ defaults: {}, limits: DEFAULT_LIMITS, ...settings });

/** The reader alone. Each piece goes through a structured clone, as it does on its way to a thread. */
export async function readRdf(content, settings) {
  const reader = await format('dcat').reader(settingsOf(settings));
  const notes = new Notes();
  const all = [];
  for await (const piece of reader.split(Source.of('in', content), { notes })) {
    all.push(...(await reader.lift(structuredClone(piece))));
  }
  const isCatalog = ({ root }) => root.isA(expand('dcat:Catalog'));
  return { records: all.filter((one) => !isCatalog(one)), catalogs: all.filter(isCatalog), notes };
}

export const readTurtle = (turtle, settings) => readRdf(HEAD + turtle, settings);

/** The writer alone, on what `readRdf` gave. */
export async function writeRdf(name, read, settings) {
  return writeWith(await (await loadRegistry()).writer(format(name), settingsOf(settings)), read);
}

/** A whole conversion, so that what is in no record reaches the writer too. Gives the findings about that. */
export async function passThrough(turtle, to, options) {
  const { output, findings } = await convert({ content: HEAD + turtle }, { to, ...options });
  return { text: output, findings: findings.filter(({ code }) => code === 'outside-records') };
}

async function writeWith(writer, { records, catalogs: [catalog], notes }) {
  const parts = [];
  for (const record of records) parts.push(await writer.render(record.root, record).part());
  let text = '';
  const document = catalog ? writer.openAll([{ ...catalog, keys: [catalog.key] }]) : writer.open(undefined, { notes });
  for await (const part of document.assemble(parts)) text += part;
  return text;
}

/** The nodes at the end of a path such as `dct:publisher/foaf:name`. */
export function follow(root, path) {
  const step = (nodes, name) => nodes.flatMap((node) => node.statements(expand(name)).map(({ object }) => object));
  return path.split('/').reduce(step, [root]);
}

export const values = (root, path) => follow(root, path).map(({ value }) => value);
export const findingsOf = ({ notes }) => notes.all.map((note) => toFinding(note));
export const codes = ({ notes }) => notes.all.map(({ code }) => code);
