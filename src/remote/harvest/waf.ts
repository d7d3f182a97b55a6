import { Parser } from 'htmlparser2';
import type { Content } from '../../pipeline/inputs.js';
import { decode } from '../../syntax/decode.js';
import { isWebUrl, shownUrl } from '../address.js';
import { RemoteError } from '../failure.js';
import type { Reply } from '../reply.js';
import { mapAhead } from '../slots.js';
import type { Ledger } from './ledger.js';
import type { Portal } from './portal.js';

const DEEPEST = 30;
const ACCEPT_HTML = { headers: { accept: 'text/html, */*;q=0.5' } };
const ACCEPT_XML = { headers: { accept: 'application/xml, text/xml, */*;q=0.5' } };

export interface Listing {
  files: URL[];
  folders: URL[];
}

/** The XML files and the subfolders of an Apache, nginx or IIS listing, sorted, without its parent and sort links. */
export function readListing(html: string, page: URL): Listing {
  const links = new Set<string>();
  let open: { url: URL; text: string } | undefined;
  new Parser({
    onopentag(name, { href }) {
      if (name !== 'a') return;
      const url = href !== undefined && URL.parse(href, page.href);
      open = url && isWebUrl(url) ? { url, text: '' } : undefined;
      if (open) links.add(open.url.origin + open.url.pathname + open.url.search);
    },
    ontext(text) {
      if (open) open.text += text;
    },
    onclosetag(name) {
      if (name !== 'a') return;
      // Some listings show a folder's slash only in the text of its link.
      if (open?.text.trimEnd().endsWith('/') && open.url.search === '')
        links.add(open.url.origin + open.url.pathname.replace(/\/?$/, '/'));
      open = undefined;
    },
  }).end(html);
  const urls = [...links].sort().map((link) => new URL(link));
  // IIS spells the folder as it is on disk, whatever the request said.
  const here = new URL('.', page).href.toLowerCase();
  const isBelow = ({ href }: URL): boolean => href.length > here.length && href.toLowerCase().startsWith(here);
  return {
    files: urls.filter(({ pathname }) => /\.xml(?:\.gz)?$/i.test(pathname)),
    folders: urls.filter((url) => url.pathname.endsWith('/') && url.search === '' && isBelow(url)),
  };
}

class Walk {
  readonly #met = new Set<string>();

  constructor(
    private readonly portal: Portal,
    private readonly ledger: Ledger,
  ) {}

  /** @param above The entries of each folder on the way here. */
  async *folder(url: URL, reply: Reply, above: readonly string[]): AsyncGenerator<Content> {
    this.portal.visit(url, reply, true);
    // A server that adds no slash by redirect still means a folder.
    const base = /\/$|\.\w+$/.test(reply.url.pathname) ? reply.url : new URL(`${reply.url.pathname}/`, reply.url);
    const { files, folders } = readListing(decode(reply.bytes()).text, base);
    const entries = [...files, ...folders].map(({ href }) => href.slice(base.href.length)).join(' ');
    // A folder can look like the one above it by chance, but hardly like two.
    if (above.filter((other) => other === entries).length >= 2) {
      return this.ledger.note('harvest-harmless-loop', url, 'this folder holds itself');
    }
    if (above.length >= DEEPEST) return this.ledger.loop(url, `its folders go deeper than ${DEEPEST} levels`);
    const fetches = mapAhead(this.#unmet(files), this.portal.client.options.perHost, (file) =>
      this.#fetch(file, false),
    );
    for await (const { url: file, outcome } of fetches) {
      if (outcome instanceof RemoteError) {
        this.ledger.lose(file, outcome);
        continue;
      }
      this.portal.visit(file, outcome);
      const digest = outcome.digest();
      const content = outcome.bytes();
      if (this.ledger.admit(digest, digest)) yield { name: shownUrl(file), content };
      else this.ledger.repeats++;
    }
    for (const folder of this.#unmet(folders)) {
      const { outcome } = await this.#fetch(folder, true);
      if (outcome instanceof RemoteError) this.ledger.lose(folder, outcome);
      else yield* this.folder(folder, outcome, [...above, entries]);
    }
  }

  #unmet(urls: URL[]): URL[] {
    const fresh = urls.filter(({ href }) => !this.#met.has(href));
    for (const { href } of fresh) this.#met.add(href);
    return fresh;
  }

  async #fetch(url: URL, isFolder: boolean): Promise<{ url: URL; outcome: Reply | RemoteError }> {
    try {
      const reply = await this.portal.get(url, isFolder ? ACCEPT_HTML : ACCEPT_XML);
      return { url, outcome: !isFolder && reply.isHtml ? this.portal.failure(reply) : reply };
    } catch (error) {
      if (error instanceof RemoteError) return { url, outcome: error };
      throw error;
    }
  }
}

export async function* harvestWaf(portal: Portal, ledger: Ledger): AsyncGenerator<Content> {
  const reply = await portal.get(portal.url, ACCEPT_HTML);
  yield* new Walk(portal, ledger).folder(portal.url, reply, []);
  if (ledger.received === 0 && !ledger.hasLost) throw portal.failure(reply, 'It leads to no XML file.');
}
