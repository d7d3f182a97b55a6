// A marker stands in a withheld record that a public one links to or embeds, up to three links away.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { expand } from '#src/graph/vocabulary.js';
import { convert } from '#src/index.js';
import { catalog, dataset, jsonInput } from '#test/support/records.js';
import { runs } from '#test/support/seeds.js';
import { iso, resource } from './iso.js';
import { publicOutputs, siteOf } from './outputs.js';

const MARKER = 'SECRET';
const SITE = 'https://example.org';
const EU = 'http://publications.europa.eu/resource/authority/access-right';

const pathOf = (names) => fc.array(fc.constantFrom(...names.split(/\s+/)), { minLength: 1, maxLength: 3 });
/** Where the withheld record is described: only where it is linked, or also on its own, and then marked only there. */
const place = fc.constantFrom('embedded', 'listed first', 'listed last');
const inOrder = (where, open, closed) =>
  where === 'embedded' ? [open] : where === 'listed first' ? [closed, open] : [open, closed];

const rdf = fc
  .record({
    path: pathOf(`dct:source dct:relation dct:hasPart dct:isPartOf dct:hasVersion dct:references dct:publisher dct:creator
      dct:license dct:rights dct:spatial dct:conformsTo dct:provenance dcat:inSeries dcat:distribution dcat:accessService
      dcat:servesDataset dcat:qualifiedRelation dcat:landingPage dcat:theme dcat:contactPoint dcat:seriesMember adms:sample
      foaf:page prov:wasDerivedFrom rdfs:seeAlso owl:sameAs schema:unheardOf`),
    type: fc.constantFrom(
      'dcat:Dataset',
      'dcat:DatasetSeries',
      'dcat:DataService',
      'dcat:Distribution',
      'dcat:Resource',
    ),
    mark: fc.constantFrom(
      `<${EU}/NON_PUBLIC>`,
      `<${EU}/CONFIDENTIAL>`,
      '"internal only"',
      '"amber"',
      `<${EU}/PUBLIC>, "non-public"`,
    ),
    blanks: fc.array(fc.boolean(), { minLength: 3, maxLength: 3 }),
    where: place,
    syntax: fc.constantFrom('turtle', 'jsonld', 'rdfxml'),
  })
  .map(({ path, type, mark, blanks, where, syntax }) => async () => {
    const iri = (name) => `<${expand(name)}>`;
    const nodes = path.map((_, at) =>
      blanks[at] && (where === 'embedded' || at < path.length - 1) ? `_:n${at}` : `<${SITE}/n${at}>`,
    );
    const last = nodes.at(-1);
    const described = (
      kind,
    ) => `${last} a ${iri(kind)}; ${iri('dct:identifier')} "${MARKER}-id"; ${iri('dct:title')} "${MARKER} title";
      ${iri('dct:description')} "${MARKER} text"; ${iri('dcat:endpointURL')} <${SITE}/${MARKER}>;
      ${iri('dcat:distribution')} [ ${iri('dcat:downloadURL')} <${SITE}/${MARKER}.csv> ].`;
    const marked = `${last} ${iri('dct:accessRights')} ${mark}.`;
    const links = path.map((property, at) => `${nodes[at - 1] ?? `<${SITE}/open>`} ${iri(property)} ${nodes[at]}.`);
    // With no level of its own, a record that is the same as a withheld one is withheld too.
    const level = path[0] === 'owl:sameAs' ? `; ${iri('dct:accessRights')} <${EU}/PUBLIC>` : '';
    const open = `<${SITE}/open> a ${iri('dcat:Dataset')}; ${iri('dct:title')} "Open"; ${iri('dct:description')} "Open"${level}.
      ${links.join('\n')} ${described(type)} ${where === 'embedded' ? marked : ''}`;
    const files = inOrder(where, open, described('dcat:Dataset') + marked).map((content, at) => ({
      name: `${at}.ttl`,
      content,
    }));
    if (syntax === 'turtle') return files;
    const rewrite = async (file) => ({
      name: file.name + syntax,
      content: (await convert(file, { to: 'dcat', syntax })).output,
    });
    return Promise.all(files.map(rewrite));
  });

const closedRecord = (fields) => ({
  title: `${MARKER} title`,
  description: `${MARKER} text`,
  identifier: 'closed',
  distribution: [{ downloadURL: `${SITE}/${MARKER}.csv`, mediaType: 'text/csv' }],
  ...fields,
});
const level = fc.constantFrom('non-public', 'confidential', 'amber');

const dcatUs3 = fc
  .record({
    path: pathOf('source hasPart hasVersion replaces previousVersion first supportedSchema inSeries ownKey'),
    key: fc.constantFrom('accessLevel', 'accessRights'),
    level,
    where: place,
    hasId: fc.boolean(),
  })
  .map(({ path, key, level: mark, where, hasId }) => () => {
    const own = hasId ? { '@id': `${SITE}/closed` } : {};
    const inner = closedRecord(where === 'embedded' ? { ...own, [key]: mark } : own);
    const wrap = (value, name, at) => ({
      title: at === 0 ? 'Open' : 'Between',
      description: 'Some text',
      identifier: `step-${at}`,
      [name]: /^(?:previousVersion|first|supportedSchema)$/.test(name) ? value : [value],
    });
    const conformsTo = { title: 'DCAT-US 3.0', identifier: 'https://resources.data.gov/dcat-us/3.0.0' };
    const records = inOrder(where, path.reduceRight(wrap, inner), closedRecord({ ...own, [key]: mark }));
    return jsonInput({ '@type': 'Catalog', conformsTo, dataset: records });
  });

const nested = (path, inner) => path.reduceRight((value, key, at) => ({ [key]: at % 2 ? value : [value] }), inner);
const ownPath = pathOf('related children derivedFrom extra');

const dataJson = fc
  .record({ path: ownPath, level, where: place, from: fc.constantFrom('dcat-us', 'pod-1.0', 'uk') })
  .map(({ path, level: accessLevel, where, from }) => () => {
    const inner = closedRecord(where === 'embedded' ? { accessLevel } : {});
    const open = dataset({ title: 'Open', isPartOf: 'closed', ...nested(path, inner) });
    const records = inOrder(where, open, closedRecord({ accessLevel }));
    return { ...(from === 'dcat-us' ? catalog(...records) : jsonInput(records)), from };
  });

const ckan = fc
  .record({
    path: ownPath,
    mark: fc.constantFrom(
      { private: true },
      { state: 'draft' },
      { extras: [{ key: 'access_level', value: 'non-public' }] },
    ),
    where: place,
    asText: fc.boolean(),
  })
  .map(({ path, mark, where, asText }) => () => {
    const closed = { id: 'closed', name: 'closed', title: `${MARKER} title`, notes: `${MARKER} text` };
    const inner = nested(path, where === 'embedded' ? { ...closed, ...mark } : closed);
    const extras = Object.entries(inner).map(([key, value]) => ({ key, value: JSON.stringify(value) }));
    const open = { id: 'open', name: 'open', title: 'Open', notes: 'Some text', ...(asText ? { extras } : inner) };
    return jsonInput({ success: true, result: { results: inOrder(where, open, { ...closed, ...mark }) } });
  });

const table = fc.record({ level, where: place }).map(({ level: mark, where }) => () => {
  const closed = `closed,${MARKER} title,${MARKER} text,public,,${SITE}/${MARKER}.csv\nclosed,,,${mark},,${SITE}/b.csv`;
  const rows = inOrder(where === 'embedded' ? 'listed last' : where, 'open,Open,Some text,public,closed,', closed);
  return {
    name: 'a.csv',
    content: `identifier,title,description,accessLevel,isPartOf,downloadURL\n${rows.join('\n')}\n`,
  };
});

const isoRecords = fc
  .record({
    link: fc.constantFrom('parent', 'serves'),
    mark: fc.constantFrom(resource('classification', 'secret'), resource('accessConstraints', 'restricted')),
    where: fc.constantFrom('listed first', 'listed last'),
  })
  .map(
    ({ link, mark, where }) =>
      () =>
        inOrder(where, iso('open', 'Open', { [link]: 'closed' }), iso('closed', MARKER, mark)),
  );

describe('a marker in a withheld record', () => {
  for (const [name, inputs, count] of [
    ['RDF', rdf, 60],
    ['DCAT-US 3.0', dcatUs3, 30],
    ['data.json', dataJson, 15],
    ['CKAN', ckan, 15],
    ['a spreadsheet', table, 5],
    ['ISO 19139', isoRecords, 6],
  ]) {
    it(`of ${name} reaches no public output and no file of a site`, async function () {
      this.timeout(0);
      const property = fc.asyncProperty(inputs, async (make) => {
        const input = await make();
        const shown = JSON.stringify(input);
        assert.match((await convert(input, { to: 'dcat' })).output, new RegExp(MARKER), 'the marker is never read');
        const outputs = await publicOutputs(input, { validate: false });
        for (const [where, text] of outputs) assert.match(text, /Open/, `${where} lacks the public record of ${shown}`);
        for (const [where, text] of [...outputs, ...(await siteOf(input, { validate: false }))]) {
          assert.doesNotMatch(text, new RegExp(MARKER, 'i'), `${where} of ${shown}`);
        }
      });
      await fc.assert(property, runs(count));
    });
  }
});
