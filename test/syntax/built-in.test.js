import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { packagePath, readPackageFile } from '#src/node/package-files.js';
import { builtInFiles, builtInText } from '#src/syntax/built-in.js';
import { YamlValue } from '#src/syntax/yaml.js';

const FOLDERS = ['mappings', 'shapes', 'contexts', 'data'];
const NAMES = FOLDERS.flatMap((folder) => builtInFiles(folder).map((name) => `${folder}/${name}`));

function* positions(yaml) {
  yield [yaml.position(), yaml.get('absent').get('constructor').position()];
  if (typeof yaml.value !== 'object' || yaml.value === null) return;
  const children = Array.isArray(yaml.value) ? yaml.items() : yaml.entries().map(([, child]) => child);
  for (const child of children) yield* positions(child);
}

describe('built-in files', () => {
  it('are all compiled in, with their texts', async () => {
    for (const folder of FOLDERS) {
      const onDisk = readdirSync(packagePath(folder)).filter((name) => !/^examples$|\.schema\.json$/.test(name));
      assert.deepEqual(builtInFiles(folder), onDisk.sort());
    }
    for (const name of NAMES) assert.equal(await builtInText(name), readPackageFile(name), name);
  });

  it('have the values and positions that the YAML parser gives', async () => {
    for (const name of NAMES.filter((one) => one.endsWith('.yaml'))) {
      const compiled = await YamlValue.readBuiltIn(name);
      const parsed = await YamlValue.read({ name, content: readPackageFile(name) });
      assert.deepEqual(compiled.value, parsed.value, name);
      assert.deepEqual([...positions(compiled)], [...positions(parsed)], name);
    }
  });
});
