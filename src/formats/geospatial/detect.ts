import { hasChild, sniffXml } from '../../syntax/xml/sniff.js';
import { Fit, type Clues } from '../format.js';

const FGDC_SECTIONS = ['idinfo', 'metainfo', 'dataqual', 'spref', 'distinfo', 'eainfo'];
/** In an OAI-PMH or CSW response, or in a list of records. */
const WRAPPED_FGDC = /<metadata(?:\s[^<>]*)?>\s*<idinfo[\s>]/;
const ISO_RECORD = /<(?:[\w.-]+:)?(?:CHE_)?M[DI]_Metadata[\s/>]/;
const ISO_19139 = '://www.isotc211.org/2005/gmd';
const ISO_19115_3 = /\/19115\/-3\/mdb\//;

export function detectFgdc({ text }: Clues): Fit {
  const root = sniffXml(text);
  if (!root) return Fit.no;
  if (root.name !== 'metadata' || root.namespace !== '') return WRAPPED_FGDC.test(text) ? Fit.possible : Fit.no;
  if (hasChild(text, 'idinfo')) return Fit.certain;
  if (root.children.some((child) => FGDC_SECTIONS.includes(child))) return Fit.likely;
  // ArcGIS's own format, which the reader explains.
  return root.children.includes('dataIdInfo') ? Fit.possible : Fit.no;
}

/** The record may be the root, or sit in a CSW or OAI-PMH response. Its own namespace tells the versions apart. */
export function isoVersion(text: string): '19139' | '19115-3' | undefined {
  const start = sniffXml(text) && text.includes('_Metadata') ? text.search(ISO_RECORD) : -1;
  if (start < 0) return undefined;
  const own = sniffXml(text)?.local.endsWith('_Metadata') ? sniffXml(text) : sniffXml(text.slice(start));
  if (own?.namespace.includes(ISO_19139)) return '19139';
  if (ISO_19115_3.test(text)) return '19115-3';
  return text.includes(ISO_19139) ? '19139' : undefined;
}

export function detectIso19139({ text }: Clues): Fit {
  if (isoVersion(text) === '19139') return Fit.likely;
  // An empty response or an error report is best explained by the reader that expected records.
  const root = sniffXml(text)?.local ?? '';
  return /^(?:GetRecords?(?:ById)?Response|ExceptionReport|MD_Metadata)$/.test(root) && !isoVersion(text)
    ? Fit.possible
    : Fit.no;
}
