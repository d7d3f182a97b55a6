import { hasChild, sniffXml } from '../../syntax/xml/sniff.js';
import { Fit, type Clues } from '../format.js';

const DUBLIN_CORE = /xmlns(?::[\w.-]+)?\s*=\s*["']https?:\/\/purl\.org\/dc\/(?:elements\/1\.[01]|terms)\//;
const DESCRIPTIVE = /<(?:[\w.-]+:)?(?:title|identifier|creator)[\s>]/;
/** The roots of records in other standards, which often declare Dublin Core's namespaces and never use them. */
const OTHER_RECORDS = /<(?:[\w.-]+:)?(?:(?:CHE_)?M[DI]_Metadata|RDF|Dataset|Catalog|rss|feed|html)[\s>]/;
/** Unlike FGDC's sections, which stand under a root of the same name. */
const ELEMENTS = new Set(['title', 'creator', 'subject', 'description', 'publisher', 'identifier']);
const UNPREFIXED_RECORD = /<metadata(?:\s[^<>]*)?>\s*<(?:title|creator|subject|description|identifier)[\s>]/;

export function detectDublinCore({ text }: Clues): Fit {
  const root = sniffXml(text);
  if (!root || root.local.endsWith('_Metadata')) return Fit.no;
  if (root.local === 'metadata' && hasChild(text, 'idinfo')) return Fit.no;
  if (root.local === 'metadata' && root.children.some((name) => ELEMENTS.has(name))) return Fit.certain;
  if (root.children[0] === 'metadata' && UNPREFIXED_RECORD.test(text)) return Fit.certain;
  if (DUBLIN_CORE.test(text) && DESCRIPTIVE.test(text) && !OTHER_RECORDS.test(text)) return Fit.certain;
  // An error report is best explained by the reader that expected records.
  return root.local === 'OAI-PMH' && root.children.includes('error') ? Fit.possible : Fit.no;
}

/** By the Swiss root element, alone or in a catalog service's answer. */
export function detectSwissIso({ text }: Clues): Fit {
  if (!sniffXml(text) || !text.includes('CHE_MD_Metadata')) return Fit.no;
  return /<(?:[\w.-]+:)?CHE_MD_Metadata[\s>]/.test(text) ? Fit.certain : Fit.no;
}
