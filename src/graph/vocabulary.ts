/** The prefixes that mappings may use and that RDF output declares. */
export const PREFIXES = {
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  xsd: 'http://www.w3.org/2001/XMLSchema#',
  owl: 'http://www.w3.org/2002/07/owl#',
  sh: 'http://www.w3.org/ns/shacl#',
  dcat: 'http://www.w3.org/ns/dcat#',
  dct: 'http://purl.org/dc/terms/',
  dc: 'http://purl.org/dc/elements/1.1/',
  foaf: 'http://xmlns.com/foaf/0.1/',
  vcard: 'http://www.w3.org/2006/vcard/ns#',
  org: 'http://www.w3.org/ns/org#',
  skos: 'http://www.w3.org/2004/02/skos/core#',
  adms: 'http://www.w3.org/ns/adms#',
  prov: 'http://www.w3.org/ns/prov#',
  locn: 'http://www.w3.org/ns/locn#',
  gsp: 'http://www.opengis.net/ont/geosparql#',
  time: 'http://www.w3.org/2006/time#',
  spdx: 'http://spdx.org/rdf/terms#',
  odrl: 'http://www.w3.org/ns/odrl/2/',
  dqv: 'http://www.w3.org/ns/dqv#',
  eli: 'http://data.europa.eu/eli/ontology#',
  schema: 'http://schema.org/',
  dcatap: 'http://data.europa.eu/r5r/',
  geodcatap: 'http://data.europa.eu/930/',
  pod: 'https://project-open-data.cio.gov/v1.1/schema#',
  /** The few terms for which no public vocabulary has one. */
  cw: 'urn:dcat-crosswalk:term:',
  /** `spelling:language "en-us"` keeps the publisher's spelling of a `dct:language` value. */
  spelling: 'urn:dcat-crosswalk:spelling:',
  /** `redacted:modified "[[REDACTED-EX B6]]"` stands where a `dct:modified` value was withheld. */
  redacted: 'urn:dcat-crosswalk:redacted:',
  /** `key:awardNumber` carries a publisher's own key. */
  key: 'urn:dcat-crosswalk:key:',
} as const;

export type Prefix = keyof typeof PREFIXES;

/** Engines keep one copy of each property name, in memory of its own, and tell two apart without reading them. */
export function interned(iri: string): string {
  return Object.keys({ [iri]: true })[0] as string;
}

/** Makes the IRIs of a namespace. It returns the same string each time, which keeps map look-ups cheap. */
export function namespace(base: string): (name: string) => string {
  const known = new Map<string, string>();
  return (name) => {
    let iri = known.get(name);
    if (iri === undefined && known.size >= 5000) return base + name;
    if (iri === undefined) known.set(interned(name), (iri = interned(base + name)));
    return iri;
  };
}

export const rdf = namespace(PREFIXES.rdf);
export const rdfs = namespace(PREFIXES.rdfs);
export const xsd = namespace(PREFIXES.xsd);
export const owl = namespace(PREFIXES.owl);
export const sh = namespace(PREFIXES.sh);
export const dcat = namespace(PREFIXES.dcat);
export const dct = namespace(PREFIXES.dct);
export const foaf = namespace(PREFIXES.foaf);
export const vcard = namespace(PREFIXES.vcard);
export const org = namespace(PREFIXES.org);
export const skos = namespace(PREFIXES.skos);
export const adms = namespace(PREFIXES.adms);
export const prov = namespace(PREFIXES.prov);
export const locn = namespace(PREFIXES.locn);
export const gsp = namespace(PREFIXES.gsp);
export const schema = namespace(PREFIXES.schema);
export const pod = namespace(PREFIXES.pod);
export const cw = namespace(PREFIXES.cw);

export const RDF_TYPE = rdf('type');

/** Whether an IRI is in one of our own namespaces. */
export function isOwnTerm(iri: string): boolean {
  return iri.startsWith('urn:dcat-crosswalk:');
}

/** The IRI of `dct:title`, or undefined when the prefix is not one of ours. */
export function expand(name: string): string | undefined {
  const colon = name.indexOf(':');
  const prefix = name.slice(0, colon);
  return colon > 0 && Object.hasOwn(PREFIXES, prefix) ? PREFIXES[prefix as Prefix] + name.slice(colon + 1) : undefined;
}

const PREFIX_ENTRIES = Object.entries(PREFIXES);

/** `dct:title` for messages; the IRI itself when no prefix fits. */
export function shorten(iri: string): string {
  const entry = PREFIX_ENTRIES.find(([, base]) => iri.startsWith(base));
  return entry ? `${entry[0]}:${iri.slice(entry[1].length)}` : iri;
}

/** What follows the last `#`, `/` or `:`. */
export function localName(iri: string): string {
  return iri.slice(Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/'), iri.lastIndexOf(':')) + 1);
}
