import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { packagePath } from '#src/node/package-files.js';
import { generatedPages } from './manual/pages.js';

const pages = await generatedPages();
rmSync(packagePath('docs/crosswalks'), { recursive: true, force: true });
mkdirSync(packagePath('docs/crosswalks'));
for (const [path, text] of pages) writeFileSync(packagePath(path), text);
