import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DEFAULT_LIMITS, describeLimit } from '#src/syntax/limits.js';
import { CONVERTERS } from '#src/values/core-converters.js';
import { crosswalk, execute, ROOT, scratch } from '#test/support/cli.js';
import { generatedPages } from '../scripts/manual/pages.js';

const textOf = (path) => readFileSync(join(ROOT, path), 'utf8');
const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
].filter((path) => path.endsWith('.md'));

/** A page's fenced blocks. After its language, a fence can say `file=NAME`, `exit=1`, `output` or `fragment`. */
function blocksOf(path) {
  return [...textOf(path).matchAll(/^```(\w+)(.*)\n([^]*?)^```$/gm)].map(([, language, info, text]) => ({
    language,
    text,
    ...Object.fromEntries([...info.matchAll(/(\w+)(?:=(\S+))?/g)].map(([, key, value = true]) => [key, value])),
  }));
}

function commandsIn({ language, text }) {
  const lines = language === 'sh' ? text.replaceAll('\\\n', ' ').split('\n') : [];
  return lines.flatMap((line) => {
    const words = /(?:^|\s)crosswalk (.*?)(?: #.*)?$/.exec(line)?.[1].match(/(?:'[^']*'|"[^"]*"|[^\s'"])+/g);
    return words ? [words.map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'))] : [];
  });
}

/** Commands that need a server, or that are one, have their own tests. Here only their flags are checked. */
const isLocal = ([command, input]) =>
  ['convert', 'validate', 'site', 'formats'].includes(command) && !/^https?:/.test(input);

describe('the manual', () => {
  let generated;
  before(async () => (generated = await generatedPages()));

  it('has no stale generated page (npm run docs)', () => {
    for (const [path, text] of generated) assert.equal(textOf(path), text, path);
    assert.deepEqual(
      PAGES.filter((path) => path.includes('crosswalks/') && !generated.has(path)),
      [],
    );
  });

  it('links only to files that exist', () => {
    const links = PAGES.flatMap((path) =>
      [
        ...textOf(path)
          .replace(/```[^]*?```|`[^`\n]*`/g, '')
          .matchAll(/\]\((?!https?:|#)([^)#]+)/g),
      ].map(([, to]) => join(dirname(path), to)),
    );
    assert.ok(links.length > 50);
    assert.deepEqual(
      links.filter((link) => !existsSync(join(ROOT, link))),
      [],
    );
  });

  it('names every converter, and each limit with its default', () => {
    const converters = Object.keys(CONVERTERS);
    assert.deepEqual(
      converters.filter((name) => !textOf('docs/mappings.md').includes(`\`${name}\``)),
      [],
    );
    for (const name of Object.keys(DEFAULT_LIMITS)) {
      assert.match(textOf('docs/limits.md'), new RegExp(`\`${name}\` +\\| ${describeLimit(name, DEFAULT_LIMITS)} `));
    }
  });

  for (const path of PAGES.filter((one) =>
    blocksOf(one).some((block) => block.language === 'js' || commandsIn(block).length > 0),
  )) {
    it(`has examples that work in ${path}`, async () => {
      const cwd = scratch();
      cpSync(join(ROOT, 'data/examples'), join(cwd, 'data/examples'), { recursive: true });
      mkdirSync(join(cwd, 'node_modules'));
      symlinkSync(ROOT, join(cwd, 'node_modules/dcat-crosswalk'));
      let said = '';
      for (const block of blocksOf(path)) {
        if (block.file) {
          mkdirSync(dirname(join(cwd, block.file)), { recursive: true });
          writeFileSync(join(cwd, block.file), block.text);
        } else if (block.output) {
          for (const line of block.text.split('\n'))
            assert.ok(said.includes(line.trim()), `"${line}" is not in:\n${said}`);
        } else if (block.language === 'js' && !block.fragment) {
          const { code, stderr } = await execute(process.execPath, ['--input-type=module'], { cwd, input: block.text });
          assert.equal(code, 0, stderr);
        }
        for (const words of commandsIn(block)) {
          const help = generated
            .get('docs/commands.md')
            .split('\n## ')
            .find((section) => section.startsWith(`${words[0]}\n`));
          for (const flag of words.filter((word) => /^--?[a-z]/.test(word)))
            assert.match(help, new RegExp(` ${flag}[ ,]`));
          if (!isLocal(words)) continue;
          const { code, stdout, stderr } = await crosswalk(words, { cwd });
          assert.equal(code, Number(block.exit ?? 0), `${words.join(' ')}\n${stderr}`);
          said = stdout + stderr;
        }
      }
    }).timeout(120_000);
  }
});
