import { RDF_SYNTAX_NAMES, rdfSyntaxOfFile } from '../syntax/rdf/syntaxes.js';
import { detectDataJson, doubtDialect, type Dialect } from './data-json/detect.js';
import { detectDcatUs3 } from './dcat-us-3/detect.js';
import { detectDcat } from './dcat/detect.js';
import { Fit, type Format } from './format.js';
import { detectFgdc, detectIso19139, isoVersion } from './geospatial/detect.js';
import { detectDublinCore, detectSwissIso } from './libraries/detect.js';
import { detectCkan, detectSocrata } from './portals/detect.js';
import { detectSchemaOrg } from './schema-org/detect.js';
import { detectCsv, detectWorkbook } from './tables/detect.js';

const dataJson = (name: Dialect, title: string): Format => ({
  name,
  title,
  needsIdentifier: true,
  detect: (clues) => detectDataJson(name, clues),
  doubt: doubtDialect,
  reader: async (settings) => (await import('./data-json/dialects.js')).reader(name, settings),
  writer: async (settings) => (await import('./data-json/dialects.js')).writer(name, settings),
});

const IN_RDF = {
  isRdf: true,
  syntaxes: RDF_SYNTAX_NAMES,
  syntaxOfFile: rdfSyntaxOfFile,
  reader: async (settings) => (await import('./dcat/reader.js')).dcatReader(settings),
  writer: async (settings, profile) => (await import('./dcat/profile-writer.js')).profileWriter(settings, profile),
} satisfies Partial<Format>;

const IN_CELLS = {
  validateWith: 'dcat-us',
  needsIdentifier: true,
  reader: async (settings) => (await import('./tables/reader.js')).spreadsheetReader(settings),
} satisfies Partial<Format>;

/** The built-in formats. Of two that fit an input equally well, the earlier is read. */
export const FORMATS: readonly Format[] = [
  { ...dataJson('dcat-us', 'DCAT-US 1.1 data.json'), fileName: 'data' },
  dataJson('pod-1.0', 'Project Open Data 1.0 data.json'),
  dataJson('uk', 'data.gov.uk data.json'),
  {
    name: 'dcat-us-3',
    title: 'DCAT-US 3.0 data.json',
    fileName: 'data',
    needsIdentifier: true,
    detect: detectDcatUs3,
    reader: async (settings) => (await import('./dcat-us-3/reader.js')).dcatUs3Reader(settings),
    writer: async (settings) => (await import('./dcat-us-3/writer.js')).dcatUs3Writer(settings),
  },
  {
    ...IN_RDF,
    name: 'dcat',
    title: 'DCAT in RDF',
    isHub: true,
    detect: detectDcat,
    validateWith: 'dcat-ap',
  },
  { ...IN_RDF, name: 'dcat-ap', title: 'DCAT-AP 3.0.1' },
  { ...IN_RDF, name: 'dcat-ap-ch', title: 'DCAT-AP Switzerland, first edition' },
  { ...IN_RDF, name: 'dcat-ap-ch-2', title: 'DCAT-AP CH 2' },
  {
    name: 'schema-org',
    title: 'schema.org Dataset markup',
    syntaxes: ['jsonld', 'script', 'microdata'],
    syntaxOfFile: (name) => (/\.html?$/i.test(name) ? 'script' : undefined),
    isInPages: true,
    detect: detectSchemaOrg,
    reader: async (settings) => (await import('./schema-org/reader.js')).schemaOrgReader(settings),
    writer: async (settings) => (await import('./schema-org/writer.js')).schemaOrgWriter(settings),
  },
  {
    name: 'ckan',
    title: 'CKAN and DKAN packages',
    detect: detectCkan,
    reader: async (settings) => (await import('./portals/ckan-reader.js')).ckanReader(settings),
    writer: async (settings) => (await import('./portals/ckan-writer.js')).ckanWriter(settings),
  },
  {
    name: 'socrata',
    title: 'Socrata Discovery and views',
    detect: detectSocrata,
    reader: async (settings) => (await import('./portals/socrata.js')).socrataReader(settings),
  },
  {
    ...IN_CELLS,
    name: 'csv',
    title: 'Inventory spreadsheet as CSV',
    detect: detectCsv,
    writer: async (settings) => (await import('./tables/writer.js')).csvWriter(settings),
  },
  {
    ...IN_CELLS,
    name: 'xlsx',
    title: 'Inventory spreadsheet as an Excel workbook',
    isBinary: true,
    detect: detectWorkbook,
    writer: async (settings) => (await import('./tables/writer.js')).xlsxWriter(settings),
  },
  {
    name: 'fgdc',
    title: 'FGDC CSDGM',
    detect: detectFgdc,
    reader: async (settings) => (await import('./geospatial/readers.js')).fgdcReader(settings),
  },
  {
    name: 'iso19139',
    title: 'ISO 19139 and 19139-2, alone or in CSW responses',
    detect: detectIso19139,
    reader: async (settings) => (await import('./geospatial/readers.js')).isoReader('iso19139', settings),
  },
  {
    name: 'iso19115-3',
    title: 'ISO 19115-3',
    detect: ({ text }) => (isoVersion(text) === '19115-3' ? Fit.likely : Fit.no),
    reader: async (settings) => (await import('./geospatial/readers.js')).isoReader('iso19115-3', settings),
  },
  {
    name: 'iso19139-che',
    title: 'ISO 19139, Swiss profile',
    detect: detectSwissIso,
    reader: async (settings) => (await import('./swiss/reader.js')).swissIsoReader(settings),
  },
  {
    name: 'dublin-core',
    title: 'Dublin Core XML',
    detect: detectDublinCore,
    reader: async (settings) => (await import('./libraries/dublin-core-reader.js')).dublinCoreReader(settings),
    writer: async (settings) => (await import('./libraries/dublin-core-writer.js')).dublinCoreWriter(settings),
  },
  {
    name: 'descmeta',
    title: 'UVa DescMeta',
    writer: async (settings) => (await import('./libraries/descmeta.js')).descmetaWriter(settings),
  },
];
