import { convert } from '#src/index.js';

/** A mapping of version 2, as content. */
export const mappingOf = (text) => ({ name: 'own.yaml', content: `version: 2\n${text}` });

export const fieldsOf = (...rules) => `dataset:\n  fields:\n    ${rules.join('\n    ')}\n`;

const PREFIXES = `@prefix dcat: <http://www.w3.org/ns/dcat#> . @prefix dct: <http://purl.org/dc/terms/> .
@prefix foaf: <http://xmlns.com/foaf/0.1/> . @prefix vcard: <http://www.w3.org/2006/vcard/ns#> .
@prefix dc: <http://purl.org/dc/elements/1.1/> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix ex: <https://q.example/ns#> . @prefix spelling: <urn:dcat-crosswalk:spelling:> .
@prefix redacted: <urn:dcat-crosswalk:redacted:> .`;

/** Turtle with one dataset for each list of properties. */
export function turtle(...datasets) {
  const records = datasets.map((properties, at) => `<urn:uuid:${at}> a dcat:Dataset ; ${properties} .`);
  return { name: 'in.ttl', content: [PREFIXES, ...records].join('\n') };
}

export const written = (input, text) => convert(input, { to: mappingOf(text), validate: false });

export const valuesOf = ({ findings }, ...codes) =>
  findings.filter(({ code }) => codes.includes(code)).map(({ value }) => value);
