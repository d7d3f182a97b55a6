// Prints what users' programs can rely on. test/surface.json is this, as released.
import { fileURLToPath } from 'node:url';
import { FORMATS } from '#src/formats/table.js';
import * as library from '#src/index.js';
import { defaultKeys } from '#src/formats/data-json/default-fields.js';
import { openApiDocument } from '#src/server/openapi.js';
import { loadRegistry } from '#src/registry/load.js';
import { readPackageFile } from '#src/node/package-files.js';
import { VERSION_1_WORDS } from '#src/mapping/version-1.js';
import { xmlConverters } from '#src/mapping/xml/converters.js';
import { CONVERTERS } from '#src/values/core-converters.js';

const PROFILES = await (await loadRegistry()).allProfiles();

const matches = (text, pattern) => [...new Set([...text.matchAll(pattern)].map(([, name]) => name))].sort();

/** Lists of names, by what they name. Some come from the manual, which other tests hold to the code. */
export async function surface() {
  const commands = readPackageFile('docs/commands.md').split('\n## ').slice(1);
  const { paths } = openApiDocument();
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, { parameters = [] }]) => [
      `${method} ${path}`,
      parameters.map(({ name }) => name),
    ]),
  );
  const formats = (use) => FORMATS.filter((format) => format[use]).map(({ name }) => name);
  const { settings, node, rule, xmlSettings, xmlNode, xmlRule, write, element } = VERSION_1_WORDS;
  return {
    exports: Object.keys(library),
    types: matches(readPackageFile('dist/index.d.ts'), /\b([A-Z]\w+)(?=,| \})/g),
    ...Object.fromEntries(
      commands.map((text) => [`crosswalk ${text.split('\n')[0]}`, matches(text, /^ {2}(?:-\w, )?(--[a-z-]+)/gm)]),
    ),
    ...Object.fromEntries(routes),
    read: formats('reader'),
    written: formats('writer'),
    profiles: PROFILES.map(({ name }) => name),
    defaults: await defaultKeys(PROFILES),
    mappings: [...settings, 'dataset', 'catalog', ...node, ...rule, ...Object.keys(CONVERTERS)],
    'XML mappings': [...xmlSettings, ...xmlNode, ...xmlRule, ...Object.keys({ ...CONVERTERS, ...xmlConverters() })],
    'written XML mappings': [...write, ...element],
    codes: matches(readPackageFile('docs/codes.md').replace(/^(\| `[^|]*).*|^[^|].*/gm, '$1'), /`([a-z\d-]+)`/g),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(
    JSON.stringify(
      Object.fromEntries(Object.entries(await surface()).map(([key, names]) => [key, names.join(' ')])),
      null,
      2,
    ),
  );
}
