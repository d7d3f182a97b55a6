import { hash } from 'node:crypto';
import type { Content } from '../../pipeline/inputs.js';
import { decode } from '../../syntax/decode.js';
import { shownUrl } from '../address.js';
import { asFailure, RemoteError } from '../failure.js';
import type { Reply } from '../reply.js';
import { conditionsFor, validatorsOf } from './conditional.js';
import { fetchEach } from './fetch-each.js';
import type { CachedFile } from './file-cache.js';
import type { HarvestProgress } from './progress.js';
import { isCutShort, isFolderIndex, isListing, readListing } from './listing.js';
import type { Portal } from './portal.js';

const DEEPEST = 30;
const ACCEPT_HTML = { headers: { accept: 'text/html, */*;q=0.5' } };
const ACCEPT_XML = { accept: 'application/xml, text/xml, */*;q=0.5' };

class Walk {
  readonly #met = new Set<string>();

  constructor(
    private readonly portal: Portal,
    private readonly progress: HarvestProgress,
  ) {}

  /** @param above The entries of each folder on the way here. */
  async *folder(url: URL, reply: Reply, above: readonly string[], isUnderIndex = false): AsyncGenerator<Content> {
    this.portal.visit(url, { digest: reply.digest() });
    // A server that adds no slash by redirect still means a folder.
    const base = /\/$|\.\w+$/.test(reply.url.pathname) ? reply.url : new URL(`${reply.url.pathname}/`, reply.url);
    const { text } = decode(reply.bytes());
    const { files, folders } = readListing(text, base);
    const leadsBack = base.href.length < url.href.length && url.href.startsWith(base.href);
    if (above.length > 0 && (leadsBack || !isListing(text, base, { files, folders }, isUnderIndex)))
      return this.progress.lose(url, this.portal.failure(reply, "That is not this folder's listing."));
    if (isCutShort(text)) this.progress.doubt(url, 'this listing ends before its list does');
    const entries = [...files, ...folders].map(({ href }) => href.slice(base.href.length)).join(' ');
    // A folder can look like the one above it by chance, but hardly like two.
    if (above.filter((other) => other === entries).length >= 2) {
      return this.progress.note('harvest-harmless-loop', url, 'this folder holds itself');
    }
    if (above.length >= DEEPEST) return this.progress.loop(url, `its folders go deeper than ${DEEPEST} levels`);
    const fetches = fetchEach(this.portal, this.progress, this.#unmet(files), (file) => this.#file(file));
    for await (const [file, outcome] of fetches) {
      const { content, ...validators } = outcome;
      this.portal.visit(file, validators);
      this.portal.hooks.cache?.put(file, outcome);
      const digest = hash('sha256', content, 'base64url');
      if (this.progress.admit(digest, digest)) yield { name: shownUrl(file), content };
      else this.progress.repeats++;
    }
    for (const folder of this.#unmet(folders)) {
      const outcome = await this.portal.get(folder, ACCEPT_HTML).catch(asFailure);
      if (outcome instanceof RemoteError) this.progress.lose(folder, outcome);
      else yield* this.folder(folder, outcome, [...above, entries], isFolderIndex(text));
    }
  }

  #unmet(urls: URL[]): URL[] {
    const fresh = urls.filter(({ href }) => !this.#met.has(href));
    for (const { href } of fresh) this.#met.add(href);
    return fresh;
  }

  async #file(url: URL): Promise<CachedFile> {
    const { portal } = this;
    const cached = await portal.hooks.cache?.get(url);
    const reply = await portal.ask(url, { headers: { ...ACCEPT_XML, ...(cached && conditionsFor(cached)) } });
    if (cached && reply.status === 304) return cached;
    if (!reply.ok || reply.isHtml) throw portal.failure(reply);
    if (reply.head === '') throw portal.failure(reply, 'The file is empty.');
    return { ...validatorsOf(reply), content: reply.bytes() };
  }
}

export async function* harvestWaf(portal: Portal, progress: HarvestProgress): AsyncGenerator<Content> {
  const reply = await portal.get(portal.url, ACCEPT_HTML);
  yield* new Walk(portal, progress).folder(portal.url, reply, []);
  if (progress.received === 0 && !progress.hasLost) throw portal.failure(reply, 'It leads to no XML file.');
}
