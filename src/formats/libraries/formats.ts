import type { Settings } from '../../mapping/settings.js';
import { IN_RDF } from '../dcat/formats.js';
import type { Format, Writer } from '../format.js';
import { detectDublinCore, detectSwissIso } from './detect.js';

async function swissWriter(edition: 1 | 2, settings: Settings): Promise<Writer> {
  const [{ rdfWriter }, { swissAdapter }] = await Promise.all([
    import('../dcat/writer.js'),
    import('../swiss/adapt.js'),
  ]);
  return rdfWriter(settings, swissAdapter(edition, settings));
}

export const LIBRARY_FORMATS: Format[] = [
  {
    name: 'iso19139-che',
    title: 'ISO 19139, Swiss profile',
    detect: detectSwissIso,
    reader: async (settings) => (await import('../swiss/reader.js')).swissIsoReader(settings),
  },
  {
    ...IN_RDF,
    name: 'dcat-ap-ch',
    title: 'DCAT-AP Switzerland, first edition',
    writer: (settings) => swissWriter(1, settings),
  },
  { ...IN_RDF, name: 'dcat-ap-ch-2', title: 'DCAT-AP CH 2', writer: (settings) => swissWriter(2, settings) },
  {
    name: 'dublin-core',
    title: 'Dublin Core XML',
    detect: detectDublinCore,
    reader: async (settings) => (await import('./dublin-core-reader.js')).dublinCoreReader(settings),
    writer: async (settings) => (await import('./dublin-core-writer.js')).dublinCoreWriter(settings),
  },
  {
    name: 'descmeta',
    title: 'UVa DescMeta',
    writer: async (settings) => (await import('./descmeta.js')).descmetaWriter(settings),
  },
];
