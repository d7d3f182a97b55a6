import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** A value as JavaScript, in ASCII: V8 holds such source in half the memory, and no page's charset can spoil it. */
export function literal(value) {
  return JSON.stringify(value).replace(
    /[^\0-\x7f]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A comment that bundlers keep. */
function notice(name) {
  const folder = `node_modules/${name}`;
  const { version, license, homepage = '' } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  const texts = files.map((file) => readFileSync(`${folder}/${file}`, 'utf8').replaceAll('*/', '* /'));
  return `/*! From ${name} ${version} (${license}) ${homepage}\n${texts.join('\n')}*/\n`;
}

/** @param packages Those whose code or data the module holds. */
export function writeModule(name, source, packages = []) {
  const path = `dist/generated/${name}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${packages.map(notice).join('')}${source}\n`);
}
