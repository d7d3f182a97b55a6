import assert from 'node:assert/strict';
import { Store } from 'n3';
import { dcat, dct, expand, foaf, org } from '#src/graph/vocabulary.js';
import { convert, read, write } from '#src/index.js';
import { run } from '#src/node/host.js';
import { batches } from '#src/remote/store/batches.js';
import { ExpectedTripleCount } from '#src/remote/store/expected-triple-count.js';
import { RDF_SYNTAX_NAMES } from '#src/syntax/rdf/syntaxes.js';
import { catalog, dataset, jsonInput, toJson, toStore } from '#test/support/records.js';
import { canonical, parseWithLibrary } from '#test/syntax/rdf/support.js';
import { EX, HEAD } from './support.js';

const ORCID = 'https://orcid.org/0000-0002-1825-0097';
const ROR = 'https://ror.org/05dxps055';
const OFFICE = { name: 'Water Office', subOrganizationOf: { name: 'Department of Examples' } };

const turtle = (text) => ({ name: 'in.ttl', content: HEAD + text });
const published = (...publishers) =>
  catalog(...publishers.map((publisher, index) => dataset({ identifier: `d${index}`, publisher, theme: ['Lakes'] })));
const twice = (statements, second = statements) =>
  turtle(`:a a dcat:Dataset ; dct:title "A" ; ${statements} . :b a dcat:Dataset ; dct:title "B" ; ${second} .`);
const count = (text, part) => text.split(part).length - 1;

/** The nodes that records have under a property: IRIs, and `_` for each blank one. */
async function agentsOf(input, property = dct('publisher'), to = 'dcat', options = {}) {
  const { store } = await toStore(input, to, options);
  return store.getObjects(null, property).map(({ termType, value }) => (termType === 'BlankNode' ? '_' : value));
}

describe('one node for an agent', () => {
  it('mints the IRIs that users have stored, for every profile', async () => {
    for (const [to, options] of [
      ['dcat'],
      ['dcat-ap'],
      ['dcat-ap', { plain: true }],
      ['dcat-ap-ch', { syntax: 'turtle' }],
    ]) {
      assert.deepEqual(await agentsOf(published(OFFICE, OFFICE), dct('publisher'), to, options), [
        'urn:uuid:0e4a983c-10a1-5800-8402-993e6c6b3a38',
      ]);
      assert.deepEqual(await agentsOf(published(OFFICE), org('subOrganizationOf'), to, options), [
        'urn:uuid:a0369fc0-5766-5e73-9bc1-11545517e924',
      ]);
    }
    assert.deepEqual(await agentsOf(published(OFFICE), dct('publisher'), 'dcat', { base: EX }), [
      `${EX}organization/0e4a983c-10a1-5800-8402-993e6c6b3a38`,
    ]);
    const rich =
      'dct:publisher [ a org:Organization ; foaf:name "Amt"@de-CH ; foaf:mbox <mailto:a@example.org> ; locn:address [ locn:postCode 3003 ] ]';
    assert.deepEqual(await agentsOf(twice(rich)), ['urn:uuid:b438d7f5-41e7-5a93-8f42-81dda57cc578']);
  });

  it('keeps organisations apart that differ in anything', async () => {
    const others = [
      { name: OFFICE.name },
      { ...OFFICE, subOrganizationOf: { name: 'Army' } },
      { ...OFFICE, code: '7' },
      { ...OFFICE, name: 'Water office' },
    ];
    for (const plain of [false, true]) {
      assert.equal((await agentsOf(published(OFFICE, ...others), dct('publisher'), 'dcat', { plain })).length, 5);
    }
  });

  for (const syntax of RDF_SYNTAX_NAMES) {
    it(`gives an organisation one address, whatever the order of its triples, in ${syntax}`, async () => {
      const one =
        '[ a foaf:Organization ; foaf:name "Amt", "Office" ; locn:address [ locn:postCode "1" ; locn:postName "Bern" ] ]';
      const other =
        '[ locn:address [ locn:postName "Bern" ; locn:postCode "1" ] ; foaf:name "Office", "Amt" ; a foaf:Organization ]';
      const { output } = await convert(twice(`dct:publisher ${one} ; dct:creator ${other}`, `dct:publisher ${other}`), {
        to: 'dcat',
        syntax,
      });
      const quads = await parseWithLibrary(syntax, output);
      const objects = (name) =>
        quads.filter(({ predicate }) => predicate.value.endsWith(name)).map(({ object }) => object.value);
      assert.equal(new Set([...objects('publisher'), ...objects('creator')]).size, 1);
      assert.deepEqual([objects('address').length, objects('postCode')], [1, ['1']]);
    });
  }

  for (const [what, agent] of [
    ['a person', '[ a foaf:Person ; foaf:name "Ada Quill" ]'],
    ['an agent that may be a person', '[ a foaf:Agent ; foaf:name "Water Office" ]'],
    ['a name as text', '"Water Office"'],
    ['an organisation whose name is withheld', '[ a foaf:Organization ; foaf:name "[[REDACTED-EX B6]]" ]'],
    ['an organisation that is unknown', '[ a foaf:Organization ; foaf:name "Unknown" ]'],
    ['an organisation with no name', '[ a foaf:Organization ; foaf:homepage :home ]'],
    [
      'a person with a wrong ORCID',
      '[ a foaf:Person ; foaf:name "A" ; dct:identifier "https://orcid.org/0000-0000-0000-0000" ]',
    ],
    ['a person with an ISNI', '[ a foaf:Person ; foaf:name "A" ; dct:identifier "0000-0002-1825-0097" ]'],
    ["a person with an employer's ROR", `[ a foaf:Person ; foaf:name "A" ; dct:identifier "${ROR}" ]`],
    [
      'a person with two ORCIDs',
      `[ a foaf:Person ; foaf:name "A" ; owl:sameAs <${ORCID}>, <https://orcid.org/0000-0001-5109-3700> ]`,
    ],
  ]) {
    it(`does not merge ${what}`, async () =>
      assert.deepEqual(await agentsOf(twice(`dct:publisher ${agent}`)), ['_', '_']));
  }

  it('leaves an organisation blank that is its own parent, or whose member is an author too', async () => {
    const record = ':a a dcat:Dataset ; dct:publisher _:o . _:o a foaf:Organization ; foaf:name "Amt" ;';
    assert.deepEqual(await agentsOf(turtle(`${record} org:subOrganizationOf _:o .`)), ['_']);
    assert.deepEqual(await agentsOf(turtle(`${record} foaf:member _:p . :a dct:creator _:p . _:p foaf:name "Ada" .`)), [
      '_',
    ]);
  });

  it("merges FGDC's publisher only when the name is an organisation's", async () => {
    const fgdc = (name) => ({
      content: `<metadata><idinfo><citation><citeinfo><origin>${name}</origin><title>T</title></citeinfo></citation></idinfo></metadata>`,
    });
    assert.deepEqual(await agentsOf(fgdc('Quill, A.B.')), ['_']);
    for (const name of ['NOAA', 'U.S. Geological Survey']) assert.match((await agentsOf(fgdc(name)))[0], /^urn:uuid:/);
  });

  describe('by its ORCID or ROR', () => {
    const both = async (input) => [...(await agentsOf(input, dct('creator'))), ...(await agentsOf(input))];
    const markup = (creator, publisher) =>
      jsonInput({
        '@context': 'https://schema.org/',
        '@type': 'Dataset',
        name: 'Lakes',
        creator: { '@type': 'Person', name: 'Ada Quill', ...creator },
        publisher: { '@type': 'Organization', name: 'Water Office', ...publisher },
      });

    it('in schema.org', async () => {
      const value = (propertyID, iri) => ({
        identifier: { '@type': 'PropertyValue', propertyID, value: iri.split('/').at(-1) },
      });
      for (const key of ['@id', 'identifier', 'sameAs'])
        assert.deepEqual(await both(markup({ [key]: ORCID }, { [key]: ROR })), [ORCID, ROR], key);
      assert.deepEqual(await both(markup(value('ORCID', ORCID), value('ROR', ROR))), [ORCID, ROR]);
    });

    it('in RDF', async () => {
      const statements = `dct:creator [ foaf:name "Ada" ; dct:identifier "${ORCID.replace('https', 'http')}" ] ;
        dct:publisher [ a foaf:Agent ; foaf:name "Amt" ; adms:identifier [ skos:notation "${ROR}"^^xsd:anyURI ] ]`;
      assert.deepEqual(await both(twice(statements)), [ORCID, ROR]);
    });

    it('in DCAT-US', async () => {
      assert.deepEqual(await agentsOf(published({ name: 'Amt', identifier: ROR })), [ROR]);
      const record = {
        '@type': 'Dataset',
        title: 'T',
        creator: { name: 'Ada', '@id': ORCID },
        publisher: { name: 'Amt', notation: [ROR] },
      };
      assert.deepEqual(await both({ ...jsonInput(record), from: 'dcat-us-3' }), [ORCID, ROR]);
    });

    it('names the body, and not the offices or authors that carry its ROR too', async () => {
      const office = { name: 'Office', ror: ROR, subOrganizationOf: { name: 'Department', ror: ROR } };
      assert.match((await agentsOf(published(office)))[0], /^urn:uuid:/);
      assert.deepEqual(await agentsOf(published(office), org('subOrganizationOf')), [ROR]);
      const authors = ['Ada', 'Bo'].map((name) => `[ a foaf:Agent ; foaf:name "${name}" ; dct:identifier "${ROR}" ]`);
      assert.deepEqual(await both(turtle(`:a a dcat:Dataset ; dct:creator ${authors.join(', ')} .`)), ['_', '_']);
    });

    it('keeps what a non-public record says of an agent out of the public ones', async () => {
      const input = catalog(
        dataset({ identifier: 'a', accessLevel: 'non-public', publisher: { name: 'Secret unit', ror: ROR } }),
        dataset({ identifier: 'b', publisher: { name: 'Department', ror: ROR } }),
      );
      const { output } = await convert(input, { to: 'dcat-ap' });
      const again = await convert({ content: output }, { to: 'dcat', publicOnly: true });
      assert.deepEqual([count(again.output, 'Department'), count(again.output, 'Secret')], [1, 0]);
    });

    const anchor = (prefix, iri, name) => `<${prefix}:Anchor xlink:href="${iri}">${name}</${prefix}:Anchor>`;

    it("in ISO 19139, where a party's two names have one each", async () => {
      const party = (role, link) => `<citedResponsibleParty><CI_ResponsibleParty>
        <individualName>${anchor('gmx', ORCID, 'Ada Quill')}</individualName>
        <organisationName>${anchor('gmx', link, 'Water Office')}</organisationName>
        <role><CI_RoleCode codeListValue="${role}"/></role></CI_ResponsibleParty></citedResponsibleParty>`;
      const iso = (link) => ({
        content: `<MD_Metadata xmlns="http://www.isotc211.org/2005/gmd" xmlns:gmx="http://www.isotc211.org/2005/gmx" xmlns:xlink="http://www.w3.org/1999/xlink">
          <identificationInfo><MD_DataIdentification><citation><CI_Citation>${party('author', link)}${party('publisher', link)}${party('owner', link)}
          </CI_Citation></citation></MD_DataIdentification></identificationInfo></MD_Metadata>`,
      });
      assert.deepEqual(await both(iso(ROR)), [ORCID, ROR]);
      assert.deepEqual(await agentsOf(iso(ROR), dct('rightsHolder')), [ROR]);
      assert.match((await agentsOf(iso(`${EX}home`)))[0], /^urn:uuid:/);
    });

    it("in ISO 19115-3, as a party's identifier", async () => {
      const party = (
        role,
        kind,
        name,
        code,
      ) => `<citedResponsibleParty><CI_Responsibility><role><CI_RoleCode codeListValue="${role}"/></role>
        <party><${kind}><name><gco:CharacterString>${name}</gco:CharacterString></name>
        <partyIdentifier><MD_Identifier><code>${code}</code></MD_Identifier></partyIdentifier></${kind}></party></CI_Responsibility></citedResponsibleParty>`;
      const ISO = 'http://standards.iso.org/iso/19115/-3';
      const content = `<MD_Metadata xmlns="${ISO}/mdb/2.0" xmlns:gco="${ISO}/gco/1.0" xmlns:gcx="${ISO}/gcx/1.0" xmlns:xlink="http://www.w3.org/1999/xlink">
        <identificationInfo><MD_DataIdentification><citation><CI_Citation>
        ${party('author', 'CI_Individual', 'Ada Quill', `<gco:CharacterString>${ORCID}</gco:CharacterString>`)}
        ${party('publisher', 'CI_Organisation', 'Water Office', anchor('gcx', ROR, '05dxps055'))}
        </CI_Citation></citation></MD_DataIdentification></identificationInfo></MD_Metadata>`;
      assert.deepEqual(await both({ content }), [ORCID, ROR]);
    });
  });

  describe('read back', () => {
    for (const base of [undefined, EX]) {
      it(`shows no minted IRI in other formats, ${base ? 'under a' : 'with no'} base`, async () => {
        const { output } = await convert(published(OFFICE, OFFICE.subOrganizationOf), { to: 'dcat-ap', base });
        const minted = [...output.matchAll(/([\da-f-]{36})> a foaf:Organization/g)].map(([, uuid]) => uuid);
        assert.equal(minted.length, 2);
        for (const to of ['dcat-us', 'dcat-us-3', 'ckan', 'schema-org', 'csv', 'dublin-core']) {
          const back = await convert({ content: output }, { to });
          assert.match(back.output, /Water Office/);
          for (const uuid of minted) assert.ok(!(back.output + JSON.stringify(back.findings)).includes(uuid), to);
        }
      });

      it(`gives the same Turtle again, ${base ? 'under a' : 'with no'} base`, async () => {
        const { output } = await convert(published(OFFICE, OFFICE.subOrganizationOf), { to: 'dcat-ap', base });
        assert.equal((await convert({ content: output }, { to: 'dcat-ap' })).output, output);
      });
    }

    it('reports each role of an organisation that the target has no place for', async () => {
      const agent = '[ a foaf:Organization ; foaf:name "Amt" ]';
      const { output } = await convert(twice(`dct:creator ${agent} ; dct:rightsHolder ${agent}`, 'a :B'), {
        to: 'dcat',
      });
      const { findings } = await convert({ content: output }, { to: 'dcat-us' });
      const lost = findings.filter(({ code, value }) => code === 'not-written' && value === 'Amt');
      assert.deepEqual(
        lost.map(({ field }) => field),
        ['dct:creator', 'dct:rightsHolder'],
      );
    });

    it("keeps a portal's IRI that only looks like ours", async () => {
      const iri = `${EX}organization/0cfe0424-0ca2-5376-962d-6ac5b557d3ba`;
      const input = turtle(
        `:a a dcat:Dataset ; dct:publisher <${iri}> . <${iri}> a foaf:Organization ; foaf:name "Amt" .`,
      );
      assert.equal((await toJson(input, 'schema-org')).record.publisher['@id'], iri);
    });

    it('mints anew for a publisher that a program has changed', async () => {
      const records = [];
      for await (const record of read(published(OFFICE, OFFICE))) records.push(record);
      const { pointer } = records[1];
      const name = pointer.namedNode(foaf('name'));
      pointer
        .out(pointer.namedNode(dct('publisher')))
        .deleteOut(name)
        .addOut(name, 'Lake Office');
      const store = new Store(await parseWithLibrary('turtle', (await write(records, { to: 'dcat' })).output));
      assert.equal(store.getObjects(null, dct('publisher')).length, 2);
    });
  });
});

describe('describing a shared node once', () => {
  const input = published(OFFICE, OFFICE, OFFICE.subOrganizationOf);

  for (const syntax of RDF_SYNTAX_NAMES.filter((one) => one !== 'jsonld')) {
    it(`repeats no triple in ${syntax}`, async () => {
      const { output } = await convert(input, { to: 'dcat-ap', syntax });
      const quads = await parseWithLibrary(syntax, output);
      assert.equal(quads.length, new Store(quads).size);
      assert.deepEqual(
        [OFFICE.name, OFFICE.subOrganizationOf.name].map((name) => count(output, name)),
        [1, 1],
      );
    });
  }

  it('nests the publisher in each record of JSON-LD, which is still the same graph', async () => {
    const [{ output }, other] = await Promise.all(
      ['jsonld', 'turtle'].map((syntax) => convert(input, { to: 'dcat-ap', syntax })),
    );
    assert.deepEqual(
      JSON.parse(output)['@graph'].map(({ publisher }) => publisher.name),
      [OFFICE.name, OFFICE.name, OFFICE.subOrganizationOf.name],
    );
    assert.equal(
      await canonical(await parseWithLibrary('jsonld', output)),
      await canonical(await parseWithLibrary('turtle', other.output)),
    );
  });

  it('names a publisher in JSON-LD that is the creator too', async () => {
    const agent = '[ a foaf:Organization ; foaf:name "Amt" ]';
    const { output } = await convert(twice(`dct:publisher ${agent} ; dct:creator ${agent}`), {
      to: 'dcat',
      syntax: 'jsonld',
    });
    const [{ creator, publisher }] = JSON.parse(output)['@graph'];
    assert.deepEqual([creator, publisher.name], [publisher, 'Amt']);
  });

  it('adds what a later input says of it, and no more', async () => {
    const record = (name, more) => ({
      name,
      content: `${HEAD} :${name} a dcat:Dataset ; dct:publisher :p . :p foaf:name "Amt" ${more} .`,
    });
    const { output } = await convert([record('a', ''), record('b', ', "Office"')], { to: 'dcat' });
    assert.deepEqual([count(output, '"Amt"'), count(output, '"Office"')], [1, 1]);
  });

  it('writes a distribution of two datasets once', async () => {
    const { content } = twice('dcat:distribution :d');
    const { output } = await convert(
      { content: `${content} :d a dcat:Distribution ; dct:title "Shared" .` },
      { to: 'dcat' },
    );
    assert.equal(count(output, '"Shared"'), 1);
  });

  it("describes the catalog's publisher once", async () => {
    const defaults = { 'catalog.title': 'T', 'catalog.description': 'D', 'catalog.publisher': 'Water Office' };
    const { output, store } = await toStore(published({ name: 'Water Office' }), 'dcat-ap', { defaults });
    assert.deepEqual([store.countQuads(null, dcat('dataset')), count(output, 'Water Office')], [1, 1]);
  });

  it('describes it when the first record that has it is skipped', async () => {
    const records = catalog(dataset({ identifier: 'bad', title: undefined }), dataset());
    const { output, summary } = await convert(records, { to: 'dcat-ap', onInvalid: 'skip' });
    assert.deepEqual([summary.written, count(output, 'Water Office')], [1, 1]);
  });

  it("keeps its blank nodes in one of a load's requests", async () => {
    const agent = '[ a foaf:Organization ; foaf:name "Amt" ; locn:address [ locn:postName "Bern" ] ]';
    const records = Array.from(
      { length: 40 },
      (_, index) => `:d${index} a dcat:Dataset ; dct:description "${'x'.repeat(20_000)}" ;
      dct:publisher ${agent} ; dct:creator :office ; dcat:contactPoint _:desk .`,
    );
    const office = ':office foaf:name "Office" ; :desk _:desk . _:desk vcard:fn "Desk" .';
    const { output } = await run(turtle(records.join('\n') + office), { to: 'dcat', syntax: 'ntriples' });
    const [expected, store] = [new ExpectedTripleCount(), new Store()];
    let requests = 0;
    // The parser gives each request blank nodes of its own, as a store does.
    for await (const body of batches(output, 1, expected)) {
      store.addQuads(await parseWithLibrary('ntriples', body));
      requests++;
    }
    output.close();
    assert.ok(requests > 2);
    const nodes = (property) => store.getSubjects(expand(property)).length;
    assert.deepEqual(
      [nodes('locn:postName'), nodes('vcard:fn'), store.getObjects(null, dcat('contactPoint')).length],
      [1, 1, 1],
    );
    assert.equal(store.size, expected.least());
  });

  it('describes it in each choice of records, and in each file of one record', async () => {
    const { output } = await run(input, { to: 'dcat-ap' });
    const [, second] = output.records();
    let chosen = '';
    for await (const chunk of output.chunks(new Set([second.iri]))) chosen += Buffer.from(chunk);
    assert.equal(count(chosen, 'Water Office'), 1);
    assert.equal(String(Buffer.from(await output.alone(second.part))), chosen);
    assert.deepEqual(await output.bytes(), await output.bytes());
    output.close();
  });
});

describe('prefixes', () => {
  const input = turtle(
    ':a a dcat:Dataset, prov:Entity ; dct:title "owl:a skos:b" ; dct:issued "2020"^^xsd:gYear ; dct:creator :p . :p foaf:name "P" .',
  );

  for (const [syntax, pattern, used] of [
    ['turtle', /@prefix (\w+):/g, 'xsd dcat dct foaf prov'],
    ['trig', /@prefix (\w+):/g, 'xsd dcat dct foaf prov'],
    ['rdfxml', /xmlns:(\w+)=/g, 'rdf dcat dct foaf'],
  ]) {
    it(`are declared in ${syntax} only if they are used`, async () => {
      const { output } = await convert(input, { to: 'dcat', syntax });
      assert.equal(Array.from(output.matchAll(pattern), ([, prefix]) => prefix).join(' '), used);
    });
  }
});
