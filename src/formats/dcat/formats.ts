import { RDF_SYNTAX_NAMES, rdfSyntaxOfFile } from '../../syntax/rdf/syntaxes.js';
import type { Format } from '../format.js';
import { detectDcat } from './detect.js';

/** What every format that is DCAT in RDF has in common. */
export const IN_RDF = {
  syntaxes: RDF_SYNTAX_NAMES,
  syntaxOfFile: rdfSyntaxOfFile,
  reader: async (settings) => (await import('./reader.js')).dcatReader(settings),
} satisfies Partial<Format>;

export const DCAT_FORMATS: Format[] = [
  {
    ...IN_RDF,
    name: 'dcat',
    title: 'DCAT in RDF',
    detect: detectDcat,
    validateWith: 'dcat-ap',
    writer: async (settings) => (await import('./writer.js')).rdfWriter(settings),
  },
  {
    ...IN_RDF,
    name: 'dcat-ap',
    title: 'DCAT-AP 3.0.1',
    async writer(settings) {
      const [{ rdfWriter }, { adaptToDcatAp }] = await Promise.all([import('./writer.js'), import('./dcat-ap.js')]);
      return rdfWriter(settings, adaptToDcatAp);
    },
  },
];
