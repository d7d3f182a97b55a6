import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { convert } from '#src/index.js';
import { fault } from '#test/support/faults.js';
import { EU, toGraph } from '#test/support/graphs.js';
import { catalog, dataset, toJson, withCode } from '#test/support/records.js';
import { iso, resource } from './iso.js';
import { publicOutputs, siteOf } from './outputs.js';

const withheld = (name) => fault(`withheld/${name}`);
const PREFIXES = readFileSync(withheld('linked-source.ttl'), 'utf8')
  .match(/^@prefix.*$/gm)
  .join('\n');
const turtle = (body, name = 'a.ttl') => ({ name, content: `${PREFIXES}\n${body}` });
const titles = async (input, options) => {
  const { datasets } = await toGraph(input, 'dcat', { publicOnly: true, ...options });
  return datasets.flatMap((one) => one.values('dct:title'));
};

describe('what is withheld', () => {
  for (const [name, count, shown = 'Open'] of [
    ['linked-source.ttl', 1],
    ['linked-series.ttl', 1],
    ['linked-service.ttl', 1],
    ['embedded-in-3.0.json', undefined],
    ['levels-as-text.ttl', 7],
    ['ckan-states.json', 4],
    ['later-row.csv', 1],
    ['classification-column.csv', 1, 'Wells'],
  ]) {
    it(`of ${name} reaches no output and no file of a site`, async () => {
      const { summary } = await convert(withheld(name), { to: 'dcat', publicOnly: true });
      assert.deepEqual([summary.written, summary.withheld], [1, count]);
      const outputs = await publicOutputs(withheld(name));
      for (const [where, text] of [...outputs, ...(await siteOf(withheld(name)))]) {
        assert.doesNotMatch(text, /SECRET|Dam inspections/i, where);
      }
      for (const [where, text] of outputs) assert.ok(text.includes(shown), where);
    });
  }

  const CLOSED = `dct:accessRights <${EU}/access-right/NON_PUBLIC>`;
  const OPEN = '<urn:x:open> a dcat:Dataset ; dct:title "Open"';
  const closing = turtle(`<urn:x:s> a dcat:Dataset ; ${CLOSED} ; dcat:distribution <urn:x:d> .`, 'b.ttl');
  const json = (value) => ({ name: 'a.json', content: JSON.stringify(value) });
  const keyed = (own) => catalog(dataset({ title: 'Open' }), dataset({ identifier: 's', title: 'SECRET', ...own }));
  const markup = (more) => json({ '@context': 'https://schema.org', '@type': 'Dataset', name: 'Open', ...more });
  // prettier-ignore
  for (const [name, input] of Object.entries({
    'what another file says of it': [turtle(`${OPEN} . <urn:x:s> dct:description "SECRET" .`), closing],
    'its distribution and annotations in another file': [turtle(`${OPEN} . <urn:x:d> dct:title "SECRET" . [] dct:relation <urn:x:s> ; dct:title "SECRET" .`), closing],
    'its distribution, linked from another file': [turtle(`${OPEN} ; dct:relation <urn:x:d> . <urn:x:d> dct:title "SECRET" .`), closing],
    'a record that only another file marks': [turtle('<urn:x:s> a dcat:Dataset ; dct:title "SECRET" .', 'b.ttl'), turtle(`${OPEN} ; dct:source <urn:x:s> . <urn:x:s> ${CLOSED} .`)],
    'a record that only a copy marks': catalog(dataset({ title: 'Open', related: { identifier: 's', accessLevel: 'non-public' } }), { identifier: 's', title: 'SECRET' }),
    'its alias': turtle(`${OPEN} ; dct:source <urn:x:a> . <urn:x:a> <http://www.w3.org/2002/07/owl#sameAs> <urn:x:s> ; dct:title "SECRET" . <urn:x:s> ${CLOSED} .`),
    'a dataset that is the same as it': turtle(`${OPEN} . <urn:x:a> a dcat:Dataset ; <http://www.w3.org/2002/07/owl#sameAs> <urn:x:s> ; dct:title "SECRET" . <urn:x:s> a dcat:Dataset ; ${CLOSED} .`),
    'the catalog record that it names': turtle(`${OPEN} . <urn:x:s> a dcat:Dataset ; ${CLOSED} ; <http://xmlns.com/foaf/0.1/isPrimaryTopicOf> <urn:x:r> . <urn:x:r> a dcat:CatalogRecord ; dct:title "SECRET" . [] a dcat:Catalog ; dcat:record <urn:x:r> .`),
    'a marking of several parts': { name: 'a.csv', content: 'identifier,title,Classification\na,Open,Level 1 - Public\nb,SECRET,C3 Confidential (PII)\n' },
    'a marking that is not understood': keyed({ securityClassification: 'Amber' }),
    'a draft': keyed({ status: 'Draft' }),
    'a record that is not to be shown': keyed({ isPublic: false }),
    'one download of a public dataset': markup({ distribution: [{ contentUrl: 'https://example.org/a' }, { contentUrl: 'https://example.org/SECRET', conditionsOfAccess: 'internal only' }] }),
    'the parent of a public dataset': markup({ isPartOf: { '@id': 'urn:x:s', name: 'SECRET', conditionsOfAccess: 'non-public' } }),
  })) {
    it(`includes ${name}, and nothing else`, async () => {
      const outputs = await publicOutputs(input);
      for (const [where, text] of [...outputs, ...(await siteOf(input))]) assert.doesNotMatch(text, /SECRET/, where);
      for (const [where, text] of outputs) assert.ok(text.includes('Open'), where);
    });
  }

  it('does not include a record whose classification is open, or "restricted public"', async () => {
    const classes = ['Level 1 - Public', 'restricted public', 'Transport', 'Restricted'];
    const records = classes.map((classification) => dataset({ identifier: classification, classification }));
    const { output } = await convert(catalog(...records), { to: 'dcat-us', publicOnly: true });
    assert.deepEqual(
      JSON.parse(output).dataset.map(({ identifier }) => identifier),
      classes.slice(0, 3),
    );
  });

  it('does not include RDF outside all records, and reports such a node that is closed', async () => {
    const input = turtle(`${OPEN} . <urn:x:a> dct:title "Stray" . <urn:x:b> dct:title "SECRET" ; ${CLOSED} .`);
    const result = await convert(input, { to: 'dcat', publicOnly: true });
    assert.deepEqual([/Stray/.test(result.output), /SECRET/.test(result.output)], [true, false]);
    assert.equal(withCode(result, 'part-withheld').length, 1);
  });

  it('does not include a copy outside all records that has only the identifier in common', async () => {
    const copies =
      '<urn:x:copy> dct:identifier "s" ; dct:title "SECRET" . [] dct:identifier "s" ; dct:title "SECRET" .';
    const input = turtle(`${OPEN} . <urn:x:s> a dcat:Dataset ; dct:identifier "s" ; ${CLOSED} . ${copies}`);
    assert.match((await convert(input, { to: 'dcat' })).output, /SECRET/);
    assert.doesNotMatch((await convert(input, { to: 'dcat', publicOnly: true })).output, /SECRET/);
  });

  it('leaves a bare link, and says so', async () => {
    const result = await toGraph(withheld('linked-source.ttl'), 'dcat', { publicOnly: true });
    const [source] = result.dataset.all('dct:source');
    assert.deepEqual([source.value.endsWith('s1'), result.store.getQuads(source.term).length], [true, 0]);
    assert.equal(withCode(result, 'part-withheld')[0].field, 'dct:source');
  });

  it('reports the rows that disagree, and writes the stricter level in any conversion', async () => {
    for (const publicOnly of [true, false]) {
      const result = await toJson(withheld('later-row.csv'), 'dcat-us', { publicOnly });
      assert.equal(withCode(result, 'access-marks-differ').length, 1);
      assert.equal(result.records[1]?.accessLevel, publicOnly ? undefined : 'non-public');
    }
  });

  for (const [name, content] of Object.entries({
    'a level that is not understood': 'identifier,title,accessLevel\na,Open,public\nb,Closed,amber\n',
    'one that is undecided': 'identifier,title,accessLevel\na,Open,public\nb,Closed,TBD\n',
    'a later row with such a level': 'identifier,title,accessLevel\na,Open,public\nb,Closed,public\nb,Closed,amber\n',
    'a restricted class': 'identifier,title,Data Classification\na,Open,Public\nb,Closed,Restricted\n',
  })) {
    it(`includes ${name}, whatever the default`, async () => {
      assert.deepEqual(await titles({ name: 'a.csv', content }, { defaults: { accessLevel: 'public' } }), ['Open']);
    });
  }

  it('stays withheld when it goes through RDF first', async () => {
    const input = catalog(dataset({ title: 'Open' }), dataset({ identifier: 'b', accessLevel: 'amber' }));
    for (const to of ['dcat', 'dcat-ap']) {
      assert.deepEqual(await titles({ name: 'a.ttl', content: (await convert(input, { to })).output }), ['Open']);
    }
  });

  it('includes a record whose repeated key hides its level', async () => {
    const { content } = catalog(dataset({ title: 'Open' }), dataset({ identifier: 'b', first: 1 }));
    const repeated = content.replace('"identifier": "b",', '"identifier": "b", "accessLevel": "non-public",');
    assert.deepEqual(await titles({ name: 'data.json', content: repeated }), ['Open']);
  });

  it('includes a second description of the same IRI, but not a public record that shares an identifier', async () => {
    const closed = turtle('e:s a dcat:Dataset; dct:title "Closed"; dct:accessRights ar:NON_PUBLIC.');
    const copy = turtle('e:s a dcat:Dataset; dct:title "Closed". e:p a dcat:Dataset; dct:title "Open".', 'b.ttl');
    assert.deepEqual(await titles([copy, closed]), ['Open']);
    assert.deepEqual(await titles(catalog(dataset({ accessLevel: 'non-public' }), dataset({ title: 'Open' }))), [
      'Open',
    ]);
  });

  it("includes a distribution with a mark of its own, and a withheld record's distribution", async () => {
    const { output } = await convert(
      turtle(`
        e:p a dcat:Dataset; dct:title "Open"; dct:relation e:d; dcat:distribution e:both, e:own.
        e:own dct:accessRights ar:NON_PUBLIC; dcat:downloadURL e:SECRET1.
        e:s a dcat:Dataset; dct:accessRights ar:NON_PUBLIC; dcat:distribution e:d, e:both.
        e:d dcat:downloadURL e:SECRET2. e:both dcat:downloadURL e:shared.
        e:note dct:subject e:p, e:s; dct:description "SECRET3".`),
      { to: 'dcat', publicOnly: true },
    );
    assert.deepEqual([/SECRET/.test(output), /shared/.test(output)], [false, true]);
  });

  for (const [name, parts, isShown] of [
    ['a classification of ISO 19115-1', resource('classification', 'forOfficialUseOnly'), false],
    ['a classification that is not understood', resource('classification', 'amber'), false],
    ['an access code that is not understood', resource('accessConstraints', 'amber'), false],
    ['a limit on the metadata', { head: resource('accessConstraints', 'restricted').constraints }, false],
    ['no classification', resource('classification', 'unclassified'), true],
    ['a copyright', resource('accessConstraints', 'copyright'), true],
  ]) {
    it(`${isShown ? 'does not include' : 'includes'} an ISO record with ${name}`, async () => {
      const { summary } = await convert(iso('a', 'A', parts), { to: 'dcat-us', publicOnly: true });
      assert.equal(summary.written, Number(isShown));
    });
  }

  it('skips a deleted OAI-PMH record in any conversion, and reports it', async () => {
    const result = await toGraph(withheld('oai-deleted.xml'), 'dcat');
    assert.deepEqual(
      result.datasets.map((one) => one.values('dct:title')),
      [['Moths']],
    );
    assert.deepEqual(
      withCode(result, 'record-deleted').map(({ value }) => value),
      ['oai:example.org:1', 'oai:example.org:3'],
    );
  });

  it('skips a deleted OAI-PMH record in RDF too', async () => {
    const record = (name, status) => `<record><header ${status}><identifier>oai:${name}</identifier></header><metadata>
      <rdf:RDF><dcat:Dataset rdf:about="urn:x:${name}"><dct:title>${name}</dct:title></dcat:Dataset></rdf:RDF></metadata></record>`;
    const content = `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/" xmlns:dcat="http://www.w3.org/ns/dcat#"
      xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dct="http://purl.org/dc/terms/">
      <ListRecords>${record('gone', 'status="deleted"')}${record('here', '')}</ListRecords></OAI-PMH>`;
    const result = await toGraph({ name: 'a.xml', content }, 'dcat');
    assert.deepEqual(
      result.datasets.map(({ value }) => value),
      ['urn:x:here'],
    );
    assert.equal(withCode(result, 'record-deleted')[0].value, 'oai:gone');
  });
});

describe("keys and columns of the publisher's own", () => {
  const sheet = { name: 'a.csv', content: 'identifier,title,description,Staff notes\na,Open,Some text,SECRET\n' };
  const json = catalog(dataset({ award: 'AWARD' }));
  const holds = (files, marker) => files.some(([, text]) => text.includes(marker));

  it('are kept by a conversion, unless it is told to drop them', async () => {
    assert.match((await convert(sheet, { to: 'dcat' })).output, /SECRET/);
    const result = await convert([sheet, json], { to: 'dcat', ownKeys: 'drop' });
    assert.doesNotMatch(result.output, /SECRET|AWARD/);
    assert.deepEqual(
      withCode(result, 'own-key-dropped').map(({ field }) => field),
      ['Staff notes', 'award'],
    );
  });

  it("stay off a site when they are a spreadsheet's, unless it is told to keep them", async () => {
    const files = await siteOf([sheet, json]);
    assert.deepEqual([holds(files, 'SECRET'), holds(files, 'AWARD')], [false, true]);
    assert.match(files.hints.join(' '), /Staff notes.*--own-keys keep/);
    assert.ok(holds(await siteOf(sheet, { ownKeys: 'keep' }), 'SECRET'));
  });

  it("stay off a site when the spreadsheet has a mapping of the user's own", async () => {
    const fields = ['identifier', 'title', 'description'].map((name) => `${name}: { property: dct:${name} }`);
    const mapping = {
      name: 'own.yaml',
      content: `syntax: table\nunknownKeys: carry\ndataset: { fields: { ${fields} } }`,
    };
    assert.equal(holds(await siteOf(sheet, { mapping }), 'SECRET'), false);
    assert.ok(holds(await siteOf(sheet, { mapping, ownKeys: 'keep' }), 'SECRET'));
  });
});
