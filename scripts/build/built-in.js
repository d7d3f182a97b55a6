// Compiles the package's files into the modules that src/generated.d.ts declares, so that no run reads them from disk.
import { readdirSync, readFileSync } from 'node:fs';
import mediaTypes from 'mime-db';
import { literal, writeModule } from './write.js';

const read = (name) => readFileSync(name, 'utf8').replaceAll('\r\n', '\n');
const filesIn = (folder, pattern) =>
  readdirSync(folder)
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => `${folder}/${name}`);

/** What synchronous code reads comes in one module for each folder. Any other file is a module of its own. */
const TOGETHER = { data: filesIn('data', /\.json$/), contexts: filesIn('contexts', /\.jsonld$/) };
const ALONE = ['mappings', 'shapes', 'data'].flatMap((folder) => filesIn(folder, /\.(?:yaml|ttl)$/));

function placesOf(yaml) {
  const { line, column } = yaml.position();
  if (typeof yaml.value !== 'object' || yaml.value === null) return [line, column];
  const children = Array.isArray(yaml.value) ? [...yaml.items().entries()] : yaml.entries();
  return [line, column, Object.fromEntries(children.map(([step, child]) => [step, placesOf(child)]))];
}

export async function compileBuiltInFiles() {
  const loaders = ALONE.map((name) => `${literal(name)}: () => import('./${name}.js')`);
  for (const [folder, names] of Object.entries(TOGETHER)) {
    const texts = names.map((name) => `${literal(name)}: ${literal(read(name))}`);
    writeModule(`${folder}.js`, `export default {\n${texts.join(',\n')}\n};`);
    for (const name of names.map(literal)) {
      loaders.push(`${name}: async () => ({ text: (await import('./${folder}.js')).default[${name}] })`);
    }
  }
  writeModule('files.js', `export default {\n${loaders.join(',\n')}\n};`);

  const registered = Object.keys(mediaTypes).filter((type) => mediaTypes[type].source === 'iana');
  writeModule('media-types.js', `export default ${literal(registered.join(' '))};`, ['mime-db']);

  // This imports modules that were written above.
  const { YamlValue } = await import('#src/syntax/yaml.js');
  for (const name of ALONE) {
    const text = read(name);
    const yaml = name.endsWith('.yaml') && YamlValue.parse(text, name);
    const parsed = yaml ? { json: JSON.stringify(yaml.value), places: JSON.stringify(placesOf(yaml)) } : {};
    const lines = Object.entries({ text, ...parsed }).map(([key, value]) => `export const ${key} = ${literal(value)};`);
    writeModule(`${name}.js`, lines.join('\n'));
  }
}
