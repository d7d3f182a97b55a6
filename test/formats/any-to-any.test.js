import assert from 'node:assert/strict';
import { DomUtils, parseDocument } from 'htmlparser2';
import { XmlDocument } from 'libxml2-wasm';
import { FORMATS } from '#src/formats/table.js';
import { convert } from '#src/index.js';
import { catalog, dataset, toJson } from '#test/support/records.js';

const [title, description] = [
  'Lakes & "ponds" of Zürich',
  'Depths <in metres>; all lakes, surveyed each spring by the office.',
];
const xml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function iso(root, { m, i, c }, namespaces) {
  const text = (name, value) => `<${name}><gco:CharacterString>${xml(value)}</gco:CharacterString></${name}>`;
  const citation = `<${i}:citation><${c}:CI_Citation>${text(`${c}:title`, title)}</${c}:CI_Citation></${i}:citation>`;
  const declared = Object.entries(namespaces).map(([prefix, iri]) => ` xmlns:${prefix}="${iri}"`);
  const identification = `<${i}:MD_DataIdentification>${citation}${text(`${i}:abstract`, description)}</${i}:MD_DataIdentification>`;
  return `<${root}${declared.join('')}><${m}:identificationInfo>${identification}</${m}:identificationInfo></${root}>`;
}

const GMD = { gmd: 'http://www.isotc211.org/2005/gmd', gco: 'http://www.isotc211.org/2005/gco' };
const PART_3 = Object.entries({ mdb: '2.0', mri: '1.0', cit: '2.0', gco: '1.0' }).map(([name, version]) => [
  name,
  `http://standards.iso.org/iso/19115/-3/${name}/${version}`,
]);
/** Samples of the formats that are only read. */
const SAMPLES = {
  socrata: JSON.stringify({ results: [{ resource: { id: 'abcd-1234', name: title, description } }], resultSetSize: 1 }),
  fgdc: `<metadata><idinfo><citation><citeinfo><title>${xml(title)}</title></citeinfo></citation><descript><abstract>${xml(description)}</abstract></descript></idinfo></metadata>`,
  iso19139: iso('gmd:MD_Metadata', { m: 'gmd', i: 'gmd', c: 'gmd' }, GMD),
  'iso19139-che': iso(
    'che:CHE_MD_Metadata',
    { m: 'gmd', i: 'gmd', c: 'gmd' },
    { ...GMD, che: 'http://www.geocat.ch/2008/che' },
  ),
  'iso19115-3': iso('mdb:MD_Metadata', { m: 'mdb', i: 'mri', c: 'cit' }, Object.fromEntries(PART_3)),
};

async function assertArrives(to, bytes) {
  if (to !== 'descmeta') {
    const { record } = await toJson({ content: bytes }, 'dcat-us', { from: to });
    return assert.deepEqual([record.title, record.description], [title, description], to);
  }
  XmlDocument.fromBuffer(bytes).dispose();
  const texts = DomUtils.findAll(
    ({ name }) => /^(?:title|description)$/.test(name),
    parseDocument(String(bytes), { xmlMode: true }).children,
  );
  return assert.deepEqual(texts.map(DomUtils.textContent), [title, description]);
}

describe('every format to every other', () => {
  for (const { name } of FORMATS.filter(({ reader }) => reader)) {
    it(`brings the title and description of ${name} into each`, async () => {
      const content = SAMPLES[name] ?? (await convert(catalog(dataset({ title, description })), { to: name })).bytes;
      for (const { name: to } of FORMATS.filter(({ writer }) => writer)) {
        await assertArrives(to, (await convert({ content }, { to, validate: false })).bytes);
      }
    });
  }
});
