import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { CrosswalkError } from '../../findings/error.js';
import { GENERATOR } from './layout.js';

const SUBFOLDERS = ['datasets', 'metadata', 'assets'];
const SITE_FILE = /^(?:index\.html|page-\d+\.html|sitemap(?:-\d+)?\.xml|data\.json|catalog\.ttl)$/;

function siteEntries(folder: string): string[] {
  return readdirSync(folder).filter((name) => SUBFOLDERS.includes(name) || SITE_FILE.test(name));
}

function holdsSite(folder: string): boolean {
  const index = join(folder, 'index.html');
  return existsSync(index) && readFileSync(index, 'utf8').includes(GENERATOR.text);
}

/**
 * A site is built in a hidden folder and then takes the place of the last one, so that a failed run changes nothing
 * and a withdrawn dataset's page does not stay behind. Other files, such as `CNAME` and `.git`, are left alone.
 */
export class SiteFolder {
  /** @param draft A path in the folder, which the caller removes afterwards. What is replaced ends up there. */
  constructor(
    private readonly folder: string,
    readonly draft: string,
  ) {
    const [inTheWay] = holdsSite(folder) ? [] : siteEntries(folder);
    if (inTheWay) {
      throw new CrosswalkError(
        `${folder} holds ${inTheWay}, which crosswalk site did not write. Choose another folder.`,
      );
    }
    for (const name of SUBFOLDERS) mkdirSync(join(draft, name), { recursive: true });
  }

  publish(): void {
    const fresh = siteEntries(this.draft);
    const replaced = mkdtempSync(join(this.draft, 'replaced-'));
    for (const name of siteEntries(this.folder)) renameSync(join(this.folder, name), join(replaced, name));
    for (const name of fresh) renameSync(join(this.draft, name), join(this.folder, name));
  }
}
