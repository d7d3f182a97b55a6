import clownface from 'clownface';
import { XmlDocument } from 'libxml2-wasm';
import { DataFactory } from 'n3';
import { expand } from '#src/graph/vocabulary.js';
import { convert } from '#src/index.js';
import { toStore } from '#test/support/records.js';

export const xmlInput = (content, name = 'record.xml') => ({ name, content });

/** The text of each node that an XPath selects. */
export function select(xml, xpath) {
  const document = XmlDocument.fromString(xml);
  try {
    return document.find(xpath).map(({ content }) => content);
  } finally {
    document.dispose();
  }
}

/** Converts to an XML format. `at` gives the texts at a path under the root. */
export async function toXml(input, to, options) {
  const result = await convert(input, { to, ...options });
  return { ...result, at: (path) => select(result.output, `/*/${path}`) };
}

const term = (name) => DataFactory.namedNode(expand(name));

/** Converts to RDF. `at('dct:publisher/foaf:name')` gives the sorted values at a path from the datasets, with their tags. */
export async function toRdf(input, to, options) {
  const result = await toStore(input, to, options);
  const datasets = clownface({ dataset: result.store }).has(term('rdf:type'), term('dcat:Dataset'));
  const at = (path) =>
    path
      .split('/')
      .reduce((pointer, step) => pointer.out(term(step)), datasets)
      .terms.map(({ value, language }) => (language ? `${value}@${language}` : value))
      .sort();
  return { ...result, at };
}

/** The codes of a result's findings of one severity, each once. */
export function codes({ findings }, severity) {
  return [...new Set(findings.filter((one) => one.severity === severity).map(({ code }) => code))].sort();
}

/** A record that has every element of the Baruch profile, in the order in which the lab publishes them. */
export const LAKES = {
  title: 'Lakes, Erie County NY, May 2021',
  creator: ['Lake Survey', 'Map Room'],
  subject: ['inlandWaters', 'environment'],
  description: 'Outlines of lakes & ponds larger than <1 ha>.',
  publisher: 'County Library',
  contributor: ['Field Team', 'Boat Club'],
  issued: '2021-05',
  type: 'Dataset',
  format: ['Shapefile', 'Tabular Data'],
  medium: 'Polygon',
  identifier: ['lakes_2021.shp', 'https://example.org/maps/lakes'],
  source: ['Water Office, Lake Register', 'Survey Office, Aerial Photos'],
  language: ['English', 'Spanish'],
  isPartOf: 'County Base Layers',
  coverage: ['Erie County, New York, United States', 'Buffalo, New York, United States'],
  spatial:
    'name=Erie County; northlimit=43.1000; eastlimit=-78.46; southlimit=42.43; westlimit=-79.31; units=deg; projection=NAD83;',
  temporal: '2015-2020',
  rights: 'Public',
  license: ['Creative Commons Attribution CC BY', 'https://creativecommons.org/licenses/by/4.0/'],
  provenance: 'County Archive',
  accrualperiodicity: 'Annual',
};

/** A `metadata` element with these children. A list gives one element for each of its texts. */
export function dublinCore(elements, attributes = '') {
  const lines = Object.entries(elements).flatMap(([name, texts = []]) =>
    [texts].flat().map((text) => `<${name}>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</${name}>`),
  );
  return `<metadata${attributes}>\n${lines.join('\n')}\n</metadata>`;
}

export const lakes = (changes) => xmlInput(dublinCore({ ...LAKES, ...changes }));
