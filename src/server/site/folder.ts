import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { CrosswalkError } from '../../findings/error.js';
import { GENERATOR } from './layout.js';

const SUBFOLDERS = ['datasets', 'metadata', 'assets'];
const SITE_FILE = /^(?:index\.html|page-\d+\.html|sitemap(?:-\d+)?\.xml|data\.json|catalog\.ttl)$/;

const isSiteName = (name: string): boolean => SUBFOLDERS.includes(name) || SITE_FILE.test(name);
const namesIn = (folder: string): string[] => (existsSync(folder) ? readdirSync(folder) : []);

function holdsSite(folder: string): boolean {
  const index = join(folder, 'index.html');
  return existsSync(index) && readFileSync(index, 'utf8').includes(GENERATOR.text);
}

/** What the site would replace but did not write. Where case is ignored, `Assets` is in the way of `assets`. */
function inTheWay(folder: string): string | undefined {
  const [names, isOurs] = [namesIn(folder), holdsSite(folder)];
  return names.find((name) => {
    const lower = name.toLowerCase();
    if (!isSiteName(lower)) return false;
    return name === lower ? !isOurs : !names.includes(lower) && existsSync(join(folder, lower));
  });
}

/**
 * A site is built in a hidden folder and then takes the place of the last one, so that a failed run changes nothing
 * and a withdrawn dataset's page does not stay behind. Other files, such as `CNAME` and `.git`, are left alone.
 */
export class SiteFolder {
  #draft = '';

  /**
   * @param name The folder as the user named it. It need not exist.
   * @param path Its full path, with links followed.
   */
  constructor(
    name: string,
    readonly path: string,
  ) {
    const other = inTheWay(path);
    if (other !== undefined)
      throw new CrosswalkError(`${name} holds ${other}, which crosswalk site did not write. Choose another folder.`);
  }

  /** Whether a full path is one of the site's own, or lies in one, on a disk that ignores case too. */
  owns(path: string): boolean {
    return isSiteName(relative(this.path, path).split(sep)[0]?.toLowerCase() ?? '');
  }

  /** Whether a site stands here that has a dataset. */
  hasPages(): boolean {
    return namesIn(join(this.path, 'datasets')).length > 0;
  }

  /** Makes a folder to build the site in, and gives its path back. The caller removes it afterwards. */
  open(draft: string): string {
    for (const name of SUBFOLDERS) mkdirSync(join(draft, name), { recursive: true });
    return (this.#draft = draft);
  }

  /**
   * What to move where, or with no `from` to remove, for the built site to stand here. The index marks a folder as a
   * site, so it goes first: even after a power cut midway, the next run may replace what it finds.
   */
  moves(): { from?: string; to: string }[] {
    const fresh = new Set(['index.html', ...namesIn(this.#draft)]);
    const gone = namesIn(this.path).filter((name) => isSiteName(name) && !fresh.has(name));
    return [
      ...[...fresh].map((name) => ({ from: join(this.#draft, name), to: join(this.path, name) })),
      ...gone.map((name) => ({ to: join(this.path, name) })),
    ];
  }
}
