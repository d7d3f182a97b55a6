import type { Notes } from '../../findings/notes.js';
import { listOf, type Found } from '../../mapping/select.js';
import type { Json, JsonObject } from '../../syntax/json-value.js';
import { fileTypeByLink, fileTypeByMediaType, fileTypeByName, type FileType } from '../../values/file-type.js';
import { asksForData, pageEvidence } from '../../values/link-kind.js';
import { itemsOf, type Reshaped } from '../json/reshape.js';

/** What a link is taken for, and why. */
interface Verdict {
  isDownload: boolean;
  evidence: string;
}

const isWebPage = (type: FileType | undefined): boolean => type?.code === 'HTML' || type?.code === 'XHTML';

/** Why a link leads to no file, whatever is said of it. */
function whyPage(url: string): string | undefined {
  const linked = fileTypeByLink(url);
  const evidence = !linked || isWebPage(linked) ? pageEvidence(url) : undefined;
  return evidence && `it is ${evidence}`;
}

/** Nothing where the resource gives no hint: an access URL is then no guess, since every link is one. */
function byFormat({ mimetype, format, resource_type: kind }: JsonObject): Verdict | undefined {
  if (kind === 'api') return { isDownload: false, evidence: 'its resource_type is "api"' };
  const named = [format, mimetype]
    .filter((name): name is string => typeof name === 'string' && name.trim() !== '')
    .map((name) => ({ name, type: fileTypeByMediaType(name) ?? fileTypeByName(name) }));
  const page = named.find(({ type }) => type?.service || isWebPage(type));
  const file = page ? undefined : named.find(({ name, type }) => type ?? /^[\w-]+\/\S+$/.test(name));
  const chosen = page ?? file ?? named[0];
  return chosen && { isDownload: file !== undefined, evidence: `its format is ${JSON.stringify(chosen.name)}` };
}

function judge(url: string, resource: JsonObject, landingPage: Json | undefined): Verdict | undefined {
  const verdict = byFormat(resource);
  if (!verdict?.isDownload) return verdict;
  // The format is the data's, and the link may lead only to where the data is offered.
  const linked = fileTypeByLink(url);
  const evidence =
    whyPage(url) ??
    (isWebPage(linked) ? 'it is a web page' : undefined) ??
    (linked?.service && !asksForData(url) ? 'it is the address of a service' : undefined) ??
    (!linked && url === landingPage ? "it is the package's own page" : undefined);
  return evidence === undefined ? verdict : { isDownload: false, evidence };
}

function note({ value, origin }: Found, { isDownload, evidence }: Verdict, notes: Notes): void {
  const variant = isDownload ? 'download' : undefined;
  notes.add('resource-kind-inferred', origin, { value: String(value), detail: evidence, variant });
}

function addAccessUrl(resource: Reshaped, link: Found): void {
  const others = itemsOf(resource.take('access_url')).filter(({ value }) => value !== link.value);
  resource.set('access_url', listOf([...others, link]));
}

/** CKAN has one `url` for downloads, services and pages. This puts it under `download_url` or `access_url`. */
export function sortLinks(resource: Reshaped, landingPage: Json | undefined, notes: Notes): void {
  const { download_url: download, access_url: access } = resource.value;
  const evidence = typeof download === 'string' ? whyPage(download.trim()) : undefined;
  if (evidence !== undefined) {
    const link = resource.take('download_url') as Found;
    note(link, { isDownload: false, evidence }, notes);
    addAccessUrl(resource, link);
  }
  const url = resource.take('url');
  if (!url || url.value === download || url.value === access) return;
  const isOpen = typeof url.value === 'string' && !resource.has('download_url');
  const verdict = isOpen ? judge(String(url.value).trim(), resource.value, landingPage) : undefined;
  if (verdict) note(url, verdict, notes);
  if (verdict?.isDownload) resource.set('download_url', url);
  else if (resource.has('access_url')) resource.set('url', url);
  else addAccessUrl(resource, url);
}
