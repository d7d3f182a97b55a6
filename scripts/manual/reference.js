import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { Parser, Store } from 'n3';
import { WORDING } from '#src/findings/wording.js';
import { FORMATS } from '#src/formats/table.js';
import { cw, sh } from '#src/graph/vocabulary.js';
import { builtInMappings } from '#src/mapping/files.js';
import { defaultKeys } from '#src/formats/data-json/default-fields.js';
import { loadRegistry } from '#src/registry/load.js';
import { packagePath, readPackageFile } from '#src/node/package-files.js';
import { code, page, table } from './markdown.js';

const PROFILES = await (await loadRegistry()).allProfiles();

const help = (...words) =>
  execFileSync(process.execPath, [packagePath('dist/cli/main.js'), ...words, '--help'], { encoding: 'utf8' });

export async function commandsPage() {
  const commands = [
    ...help()
      .split('Commands:')[1]
      .split('\n\n')[0]
      .matchAll(/^ {2}(\w+)/gm),
  ].map(([, name]) => name);
  return page(
    'Commands',
    'What `--help` says of each command. [Converting](converting.md) explains inputs, outputs, defaults and config files.',
    `\`--default\` takes ${(await defaultKeys(PROFILES)).map(code).join(', ')}.`,
    commands.filter((name) => name !== 'help').map((name) => [`## ${name}`, `\`\`\`text\n${help(name)}\`\`\``]),
  );
}

const PAGES = {
  xlsx: 'crosswalks/csv.md',
  dcat: 'rdf.md',
  'dcat-ap': 'rdf.md',
  'dcat-ap-ch': 'switzerland.md',
  'dcat-ap-ch-2': 'switzerland.md',
};

export function formatsPage() {
  const yes = (able) => (able ? 'yes' : '');
  const link = ({ name }) =>
    `[${code(name)}](${builtInMappings().includes(name) ? `crosswalks/${name}.md` : PAGES[name]})`;
  return page(
    'Formats and profiles',
    'Any format that is read converts to any that is written. Each name links to its crosswalk.',
    table(
      ['Format', 'What it is', 'Reads', 'Writes', '`--syntax`, default first'],
      FORMATS.map((format) => [
        link(format),
        format.title,
        yes(format.reader),
        yes(format.writer),
        format.syntaxes?.map(code).join(', '),
      ]),
    ),
    'The format of an input is detected from its content. Where two fit equally well, the earlier in this table is read, and a warning names the other and `--from`.',
    '## Profiles',
    "`convert` checks with its target's profile and `validate` with its input's, unless `--profile` or `--shapes` says otherwise. A format with no profile of its name uses `dcat`, with two exceptions for `validate`: RDF input uses `dcat-ap`, and `csv` and `xlsx` use `dcat-us`.",
    table(
      ['Profile', 'What it checks'],
      PROFILES.map(({ name, title }) => [`[${code(name)}](../shapes/${name}.ttl)`, title]),
    ),
  );
}

function shapeCodes() {
  return readdirSync(packagePath('shapes'))
    .sort()
    .flatMap((file) => {
      if (!file.endsWith('.ttl')) return [];
      const store = new Store(new Parser({ baseIRI: 'file:///' }).parse(readPackageFile(`shapes/${file}`)));
      const named = store.getQuads(null, cw('code'), null, null).map(({ subject, object }) => {
        const [severity] = store.getObjects(subject, sh('severity'), null);
        return code(object.value) + (severity && severity.value !== sh('Violation') ? '*' : '');
      });
      return named.length > 0
        ? [[`[${file}](../shapes/${file})`, [...new Set(named)].sort().join(', ').replaceAll('*', '\\*')]]
        : [];
    });
}

export function codesPage() {
  const rows = Object.entries(WORDING).map(([name, { kind, severity, text, variants = {} }]) => [
    code(name),
    kind,
    severity,
    [text, ...Object.values(variants)].join(' Or: '),
  ]);
  return page(
    'Finding codes',
    "A finding's `code` is stable; its message may be reworded. [Reports](reports.md) describes the other members.",
    '## Reading and writing',
    "The severity is the usual one. `validate` gives some of these as violations, where the source's profile forbids what `convert` would repair.",
    table(
      ['Code', 'Kind', 'Severity', 'Message'],
      rows.sort(([a], [b]) => (a < b ? -1 : 1)),
    ),
    '## Profiles',
    'These are violations, worded in the shapes. They are errors, except those with an asterisk. A shape of your own gets the code in its `cw:code`, or else one made of its path and its constraint, such as `title-min-count`.',
    table(['Shapes', 'Codes'], shapeCodes()),
  );
}
