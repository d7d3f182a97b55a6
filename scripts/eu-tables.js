// Remakes data/eu-tables.json from the publishers' files: node scripts/eu-tables.js [FOLDER], by default ../shared/official.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'csv-parse/sync';
import { dct, localName, owl, skos } from '#src/graph/vocabulary.js';
import { parseRdf } from '#src/syntax/rdf/parse.js';
import { euIri } from '#src/values/code-list.js';

const INSPIRE = 'http://inspire.ec.europa.eu/';
const MATCHES = ['exactMatch', 'closeMatch', 'broadMatch', 'narrowMatch', 'relatedMatch'].map(skos);

/** The register's file has only codes. These are the names in the annexes of Directive 2007/2/EC. */
const INSPIRE_THEMES = {
  ac: 'Atmospheric conditions',
  ad: 'Addresses',
  af: 'Agricultural and aquaculture facilities',
  am: 'Area management/restriction/regulation zones and reporting units',
  au: 'Administrative units',
  br: 'Bio-geographical regions',
  bu: 'Buildings',
  cp: 'Cadastral parcels',
  ef: 'Environmental monitoring facilities',
  el: 'Elevation',
  er: 'Energy resources',
  ge: 'Geology',
  gg: 'Geographical grid systems',
  gn: 'Geographical names',
  hb: 'Habitats and biotopes',
  hh: 'Human health and safety',
  hy: 'Hydrography',
  lc: 'Land cover',
  lu: 'Land use',
  mf: 'Meteorological geographical features',
  mr: 'Mineral resources',
  nz: 'Natural risk zones',
  of: 'Oceanographic geographical features',
  oi: 'Orthoimagery',
  pd: 'Population distribution — demography',
  pf: 'Production and industrial facilities',
  ps: 'Protected sites',
  rs: 'Coordinate reference systems',
  sd: 'Species distribution',
  so: 'Soil',
  sr: 'Sea regions',
  su: 'Statistical units',
  tn: 'Transport networks',
  us: 'Utility and governmental services',
};

/** Two short lists of types that records often cite by IRI alone, and of which DCAT-AP wants a label. */
const DCMI_TYPES = `Collection,Dataset,Event,Image,Interactive Resource,Moving Image,Physical Object,Service,Software,Sound,Still Image,Text`;
const INSPIRE_TYPES = {
  dataset: ['Spatial data set'],
  series: ['Spatial data set series'],
  service: ['Spatial data service'],
};

/** The EU's tables all have this placeholder, which is no value. */
const PROVISIONAL = 'OP_DATPRO';

const valuesOf = (node, property) => node.statements(property).map(({ object }) => object);
const sorted = (entries) => Object.fromEntries([...entries].sort(([a], [b]) => (a < b ? -1 : 1)));

/** The text of data/eu-tables.json. */
export async function euTables(folder) {
  const graphOf = async (name) => (await parseRdf(name, readFileSync(join(folder, name)), { base: 'file:///' })).graph;
  const rowsOf = (name) => parse(readFileSync(join(folder, name)), { columns: true });

  /** Each code with its English label, and then, if asked for, those of the other languages. */
  async function table(names, scheme, { base = `${scheme}/`, translated = false } = {}) {
    const [codes, dates] = [new Map(), []];
    for (const name of names) {
      const graph = await graphOf(name.includes('dcat-ap-ch') ? name : `eu-vocabularies/${name}`);
      const stated = [owl('versionInfo'), dct('issued')].flatMap((one) => valuesOf(graph.named(scheme), one));
      dates.push(...stated.flatMap(({ value }) => /^(\d{4})-?(\d\d)-?(\d\d)/.exec(value)?.slice(1).join('-') ?? []));
      for (const node of graph.subjects()) {
        const code = node.value.slice(base.length);
        if (!node.resources(skos('inScheme')).includes(graph.named(scheme)) || code.endsWith(PROVISIONAL)) continue;
        const labels = valuesOf(node, skos('prefLabel'));
        const english = labels.filter(({ language }) => language === 'en' || language === '').map(({ value }) => value);
        const others = translated ? labels.map(({ value }) => value).sort() : [];
        if (!codes.has(code)) codes.set(code, [...new Set([...english.slice(0, 1), ...others])]);
      }
    }
    return { base, date: dates.sort().at(-1) ?? null, codes: sorted(codes) };
  }
  const eu = (name, files, options) => table(files, euIri(name, '').slice(0, -1), options);
  const adms = (name) =>
    table(['ADMS_SKOS_v1.00.rdf'], `http://purl.org/adms/${name}/1.0`, { base: `http://purl.org/adms/${name}/` });

  /** The codes that each of a register's entries matches, however loosely. */
  async function alignment(name, base) {
    const nodes = (await graphOf(`inspire/${name}.rdf`)).subjects().filter(({ value }) => value.startsWith(base));
    const matchesOf = (node) => MATCHES.flatMap((one) => valuesOf(node, one)).map(({ value }) => localName(value));
    const entries = nodes.map((node) => [node.value.slice(base.length), matchesOf(node).sort()]);
    return { base, date: null, codes: sorted(entries.filter(([, matches]) => matches.length > 0)) };
  }

  /** There are over 8,000, so each two letters come with the third letters that they take. */
  function languages() {
    const rows = rowsOf('eu-vocabularies/languages.csv');
    const codes = rows.map(({ id }) => id).filter((id) => /^[A-Z]{3}$/.test(id));
    const thirds = new Map();
    for (const code of new Set(codes.sort()))
      thirds.set(code.slice(0, 2), (thirds.get(code.slice(0, 2)) ?? '') + code[2]);
    // The file states no version, so this is the latest day that it names.
    const days = rows.flatMap((row) => [row.valid_from, row.valid_until]).sort();
    const pattern = [...thirds].map(([start, ends]) => `${start}[${ends}]`).join('|');
    return { base: euIri('language', ''), date: days.at(-1), pattern, codes: {} };
  }

  const themes = rowsOf('inspire/theme.csv').map(({ id }) => localName(id));
  const tables = {
    'access-right': await eu('access-right', ['access-right.ttl']),
    'data-theme': await eu('data-theme', ['newer/data-theme-skos.rdf'], { translated: true }),
    'dataset-type': await eu('dataset-type', ['dataset-types.ttl']),
    'distribution-status': await eu('distribution-status', ['distribution-status.ttl']),
    // The Swiss portal's copy is the newer, but has no labels.
    'file-type': await eu('file-type', ['filetypes.ttl', 'dcat-ap-ch-2/formats-eu.ttl']),
    frequency: await eu('frequency', ['frequencies.ttl', 'later-codes.ttl']),
    language: languages(),
    'planned-availability': await eu('planned-availability', ['planned-availability.ttl']),
    'hvd-category': await table(['high-value-dataset-category.rdf'], 'http://data.europa.eu/bna/asd487ae75', {
      base: 'http://data.europa.eu/bna/',
    }),
    'adms-status': await adms('status'),
    'licence-type': await adms('licencetype'),
    'publisher-type': await adms('publishertype'),
    'inspire-theme': {
      base: `${INSPIRE}theme/`,
      date: null,
      codes: sorted(themes.filter((code) => code.length === 2).map((code) => [code, [INSPIRE_THEMES[code]]])),
    },
    'inspire-type': { base: `${INSPIRE}metadata-codelist/ResourceType/`, date: null, codes: INSPIRE_TYPES },
    'dcmi-type': {
      base: 'http://purl.org/dc/dcmitype/',
      date: null,
      codes: sorted(DCMI_TYPES.split(',').map((label) => [label.replace(' ', ''), [label]])),
    },
    'topic-to-inspire-theme': await alignment(
      'iso-topic-categories-to-inspire-themes',
      `${INSPIRE}metadata-codelist/TopicCategory/`,
    ),
    'inspire-to-data-theme': await alignment('inspire-themes-to-mdr-data-themes', `${INSPIRE}theme/`),
    'inspire-to-file-type': await alignment('inspire-media-types-to-mdr-file-types', `${INSPIRE}media-types/`),
  };
  const lines = Object.entries(tables).map(([name, { codes, ...rest }]) => {
    const rows = Object.entries(codes).map((row) => `\n${row.map((part) => JSON.stringify(part)).join(':')}`);
    return `"${name}":${JSON.stringify(rest).slice(0, -1)},"codes":{${rows.join(',')}}}`;
  });
  return `{\n${lines.join(',\n\n')}\n}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync('data/eu-tables.json', await euTables(process.argv[2] ?? '../shared/official'));
