import { sniffXml } from '../../syntax/xml/sniff.js';
import { Fit, type Clues, type Format } from '../format.js';

const FGDC_SECTIONS = ['idinfo', 'metainfo', 'dataqual', 'spref', 'distinfo', 'eainfo'];
const ISO_RECORD = /<(?:[\w.-]+:)?(?:CHE_)?M[DI]_Metadata[\s/>]/;
const ISO_19139 = '://www.isotc211.org/2005/gmd';
const ISO_19115_3 = /\/19115\/-3\/mdb\//;

function detectFgdc({ text }: Clues): Fit {
  const root = sniffXml(text);
  if (root?.name !== 'metadata' || root.namespace !== '') return Fit.no;
  if (root.children.includes('idinfo')) return Fit.certain;
  return root.children.some((child) => FGDC_SECTIONS.includes(child)) ? Fit.likely : Fit.no;
}

/** The record may be the root, or sit in a CSW or OAI-PMH response. Its own namespace tells the versions apart. */
function isoVersion(text: string): '19139' | '19115-3' | undefined {
  const start = sniffXml(text) ? text.search(ISO_RECORD) : -1;
  if (start < 0) return undefined;
  const own = sniffXml(text)?.local.endsWith('_Metadata') ? sniffXml(text) : sniffXml(text.slice(start));
  if (own?.namespace.includes(ISO_19139)) return '19139';
  if (ISO_19115_3.test(text)) return '19115-3';
  return text.includes(ISO_19139) ? '19139' : undefined;
}

function detectIso19139({ text }: Clues): Fit {
  if (isoVersion(text) === '19139') return Fit.likely;
  // An empty response or an error report is best explained by the reader that expected records.
  const root = sniffXml(text)?.local ?? '';
  return /^(?:GetRecords?(?:ById)?Response|ExceptionReport|MD_Metadata)$/.test(root) && !isoVersion(text)
    ? Fit.possible
    : Fit.no;
}

export const GEOSPATIAL_FORMATS: Format[] = [
  {
    name: 'fgdc',
    title: 'FGDC CSDGM',
    detect: detectFgdc,
    reader: async (settings) => (await import('./readers.js')).fgdcReader(settings),
  },
  {
    name: 'iso19139',
    title: 'ISO 19139 and 19139-2, alone or in CSW responses',
    detect: detectIso19139,
    reader: async (settings) => (await import('./readers.js')).isoReader('iso19139', settings),
  },
  {
    name: 'iso19115-3',
    title: 'ISO 19115-3',
    detect: ({ text }) => (isoVersion(text) === '19115-3' ? Fit.likely : Fit.no),
    reader: async (settings) => (await import('./readers.js')).isoReader('iso19115-3', settings),
  },
];
