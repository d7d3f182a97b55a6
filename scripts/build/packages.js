import { writeModule } from './write.js';

/**
 * Packages that synchronous code needs in few runs. Only CommonJS can load one at its first use, and bundlers
 * understand that too.
 */
const LAZY = ['htmlparser2', 'iconv-lite', 'jsonc-parser', 'proj4', 'yaml'];

export function writeLazyLoaders() {
  for (const name of LAZY) {
    writeModule(`lazy/${name}.cjs`, `let loaded;\nmodule.exports = () => (loaded ??= require('${name}'));`);
  }
}
