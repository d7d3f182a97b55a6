import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ODD_VALUES, textsFor } from './values.js';

export const readJson = (path) => JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, ''));

/** A sound object with each key of a schema changed in turn. `wrap` puts the object in its place in a document. */
function mutate(schema, sound, wrap, { texts, oddShare = 1 }) {
  let turn = 0;
  return Object.keys(schema.properties).flatMap((key, seed) => {
    const odd = ODD_VALUES.filter((value, index) => index < 5 || value?.length === 0 || turn++ % oddShare === 0);
    return [...odd, ...textsFor(key, texts, seed)].map((value) => ({
      change: `${schema.title}: ${key} = ${JSON.stringify(value)?.slice(0, 100)}`,
      document: JSON.parse(JSON.stringify(wrap({ ...sound, [key]: value }))),
    }));
  });
}

const itself = (object) => object;
const CONTACT = { fn: 'Parks desk', hasEmail: 'mailto:parks@example.org' };
const CORE = { title: 'Parks', description: 'All parks.', identifier: 'parks' };
const US_CORE = { ...CORE, keyword: ['parks'], modified: '2024-03-31', accessLevel: 'public' };

export function dcatUsMutations(official, effort) {
  const schema = readJson(join(official, 'dcat-us-1.1/federal_dataset.json'));
  const { vcard, organization, distribution } = schema.$defs;
  const publisher = { name: 'Parks office' };
  const sound = { ...US_CORE, bureauCode: ['015:11'], programCode: ['015:001'], publisher, contactPoint: CONTACT };
  const download = { downloadURL: 'https://example.org/parks.csv', mediaType: 'text/csv' };
  const parent = (one) => ({ ...sound, publisher: { ...publisher, subOrganizationOf: one } });
  return [
    mutate(schema, sound, itself, effort),
    mutate(vcard, CONTACT, (one) => ({ ...sound, contactPoint: one }), effort),
    mutate(organization, publisher, (one) => ({ ...sound, publisher: one }), effort),
    mutate(organization, publisher, parent, effort),
    mutate(distribution, download, (one) => ({ ...sound, distribution: [download, one] }), effort),
  ].flat();
}

export function dcatUsCatalogMutations(official, effort) {
  const schema = readJson(join(official, 'dcat-us-1.1/catalog.json'));
  const sound = { conformsTo: schema.properties.conformsTo.const, dataset: [] };
  const typed = { ...sound, '@type': 'dcat:Catalog', '@context': 'https://example.org/context' };
  return [sound, typed].flatMap((one) => mutate(schema, one, itself, effort));
}

export function podMutations(official, effort) {
  const schema = readJson(join(official, 'pod-1.0/single_entry.json'));
  const sound = { ...US_CORE, publisher: 'Parks office', contactPoint: 'Parks desk', mbox: 'parks@example.org' };
  const file = { accessURL: 'https://example.org/parks.csv', format: 'text/csv' };
  const reordered = { format: file.format, accessURL: file.accessURL };
  const item = { title: 'Distribution', ...schema.properties.distribution.anyOf[0].items };
  return [
    ...mutate(schema, sound, itself, effort),
    ...mutate(item, file, (one) => ({ ...sound, distribution: [file, one] }), effort),
    { change: 'a repeated distribution', document: { ...sound, distribution: [file, reordered] } },
  ];
}

/** Stands in for the schema of a format that has none. */
function keysOf(title, keys) {
  return { title, properties: Object.fromEntries(keys.split(' ').map((key) => [key, {}])) };
}

export function ukMutations(effort) {
  const sound = { ...CORE, license: 'Open Government Licence', publisher: { name: 'Parks office' } };
  const keys = `${Object.keys(sound).join(' ')} issued modified temporal frequency spatial keyword language references`;
  return [
    ...mutate(keysOf('Dataset', `${keys} distribution`), sound, itself, effort),
    ...mutate(keysOf('Publisher', 'name'), {}, (publisher) => ({ ...sound, publisher }), effort),
  ];
}

export function schemaOrgMutations(effort) {
  const sound = { '@type': 'Dataset', name: 'Parks', description: 'All parks.' };
  const download = { '@type': 'DataDownload', contentUrl: 'https://example.org/parks.csv' };
  return [
    ...mutate(keysOf('Dataset', '@type name description distribution'), sound, itself, effort),
    ...mutate(keysOf('Download', '@type contentUrl'), download, (one) => ({ ...sound, distribution: [one] }), effort),
  ];
}

/** The classes of DCAT-US 3.0, each as the schema of its object form. */
function readClasses(official) {
  const folder = join(official, 'dcat-us-3');
  const names = readdirSync(folder).filter((name) => name.endsWith('.json'));
  const classes = names.map((name) => {
    const schema = readJson(join(folder, name));
    return { ...(schema.properties ? schema : schema.anyOf[1]), title: name.replace('.json', '') };
  });
  return new Map(classes.map((schema) => [schema.title.toLowerCase(), schema]));
}

/** The classes that a key can hold. */
function linksOf(classes, owner, { $ref, anyOf = [], items }, isList = false) {
  return [
    ...($ref ? [{ isList, target: $ref === '#' ? owner : classes.get($ref.split('/').at(-1)) }] : []),
    ...anyOf.flatMap((one) => linksOf(classes, owner, one, isList)),
    ...(items ? linksOf(classes, owner, items, true) : []),
  ];
}

const SAMPLE_TEXTS = [
  [/^(issued|modified|created|startDate|endDate)$/, '2024-03-31'],
  [/^hasEmail$/, CONTACT.hasEmail],
  [/^accrualPeriodicity$/, 'annually'],
  [/^language$/, 'es'],
  [/^mediaType$|Format$/, 'application/zip'],
  [/^(byteSize|spatialResolutionInMeters)$/, '30'],
  [/^temporalResolution$/, 'P1D'],
  [/^(bbox|centroid|geometry)$/, 'POINT(1 2)'],
  [/^rights$/, 'Cite us.'],
];

/** A DCAT-US 3.0 catalog in which each class appears once with all its keys, and elsewhere with those it requires. */
export function fullCatalog(official) {
  const classes = readClasses(official);
  const filled = new Set();
  let count = 0;
  const objectOf = (schema, isFull = filled.size < filled.add(schema).size) => {
    if (!isFull && /^(Concept|Identifier)$/.test(schema.title)) return `text ${count++}`;
    const keys = isFull ? Object.keys(schema.properties) : schema.required?.length ? schema.required : [];
    const entries = (keys.length > 0 ? keys : Object.keys(schema.properties).slice(-1)).map((key) => {
      const property = schema.properties[key];
      const [link] = linksOf(classes, schema, property);
      const text = SAMPLE_TEXTS.find(([names]) => names.test(key))?.[1] ?? `https://example.org/${count++}`;
      if (key === '@type') return [key, schema.title];
      const value = link ? objectOf(link.target) : text;
      const isList = link?.isList ?? JSON.stringify([property.type, property.anyOf]).includes('"array"');
      return [key, isList && !/^(bbox|centroid)$/.test(key) ? [value] : value];
    });
    return Object.fromEntries(entries);
  };
  const datasetSeries = [objectOf(classes.get('datasetseries'))];
  const catalog = objectOf(classes.get('catalog'));
  return { ...catalog, conformsTo: { title: 'DCAT-US 3.0' }, datasetSeries };
}

/** Mutations of every key of every class, and of the objects under every key that holds one, by kind of document. */
export function dcatUs3Mutations(official, effort) {
  const classes = readClasses(official);
  const plain = { ...CONTACT, endpointURL: ['https://example.org/api'], modified: '2024', dataset: [] };
  const soundOf = (schema) => {
    const required = schema.title === 'PeriodOfTime' ? [] : (schema.required ?? []);
    const entries = required.map((key) => {
      const [link] = key in plain ? [] : linksOf(classes, schema, schema.properties[key]);
      return [key, link ? (link.isList ? [soundOf(link.target)] : soundOf(link.target)) : (plain[key] ?? 'Parks')];
    });
    return schema.title === 'PeriodOfTime' ? { startDate: '2020' } : Object.fromEntries(entries);
  };

  const kinds = ['Dataset', 'Catalog', 'DataService', 'DatasetSeries'];
  const found = Object.fromEntries(kinds.map((kind) => [kind, []]));
  const places = new Map(kinds.map((kind) => [classes.get(kind.toLowerCase()), { kind, wrap: itself }]));
  for (const [schema, { kind, wrap }] of places) {
    const sound = soundOf(schema);
    // A catalog's datasets are judged one by one, not with it.
    const isRecordList = ({ document }) => kind === 'Catalog' && document.dataset?.length > 0;
    const own = mutate(schema, sound, wrap, effort);
    for (const [key, property] of Object.entries(schema.properties)) {
      for (const { target, isList } of linksOf(classes, schema, property)) {
        const under = (one) => wrap({ ...sound, [key]: isList ? [one] : one });
        if (!places.has(target)) places.set(target, { kind, wrap: under });
        const [last] = Object.keys(target.properties).slice(-1);
        for (const inner of [soundOf(target), { ...soundOf(target), [last]: 7 }]) {
          own.push({ change: `${schema.title}: ${key} = ${JSON.stringify(inner)}`, document: under(inner) });
        }
      }
    }
    found[kind].push(...own.filter((one) => !isRecordList(one)));
  }
  return { found, classCount: classes.size, reached: places.size };
}
