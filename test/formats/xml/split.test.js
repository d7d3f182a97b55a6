import assert from 'node:assert/strict';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { Notes, toFinding } from '#src/findings/notes.js';
import { FORMATS } from '#src/formats/table.js';
import { xmlReader } from '#src/formats/xml/reader.js';
import { pack, unpack } from '#src/graph/pack.js';
import { convert } from '#src/index.js';
import { Source } from '#src/syntax/source.js';
import { RecordScanner } from '#src/syntax/xml/scan.js';
import { YamlValue } from '#src/syntax/yaml.js';
import { plain, SETTINGS } from '#test/mapping/xml/plain.js';
import { crosswalk, scratch } from '#test/support/cli.js';

const GMD = 'xmlns:gmd="http://www.isotc211.org/2005/gmd" xmlns:gco="http://www.isotc211.org/2005/gco"';
const DC = 'xmlns:dc="http://purl.org/dc/elements/1.1/"';
const text = (value) => `<gco:CharacterString>${value}</gco:CharacterString>`;

const iso = (id, title = `Map ${id}`, name = 'gmd:MD_Metadata') => `<${name}>
  <gmd:fileIdentifier>${text(id)}</gmd:fileIdentifier>
  <gmd:metadataStandardName>${text('ISO')}</gmd:metadataStandardName>
  <gmd:identificationInfo><gmd:MD_DataIdentification><gmd:citation><gmd:CI_Citation>
    <gmd:title>${text(title)}</gmd:title>
  </gmd:CI_Citation></gmd:citation></gmd:MD_DataIdentification></gmd:identificationInfo>
</${name}>`;
const csw = (records, attributes = '') => `<csw:GetRecordsResponse xmlns:csw="urn:csw" ${GMD}>
<csw:SearchStatus/>
<csw:SearchResults ${attributes}>
${records.join('\n')}
</csw:SearchResults>
</csw:GetRecordsResponse>\n`;
const dc = (title) => `<dc ${DC}>\n<dc:title>${title}</dc:title><dc:date>soon</dc:date></dc>`;
const fgdc = (title) =>
  `<metadata><idinfo><citation><citeinfo>\n<title>${title}</title><x>1</x></citeinfo></citation></idinfo></metadata>`;
const entry = (id, content, status = '') =>
  `<record><header ${status}><identifier>oai:${id}</identifier></header>${content ? `<metadata>${content}</metadata>` : ''}</record>`;
const oai = (records) => `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/" xml:lang="de" ${GMD}>
<request>x</request><ListRecords>\n${records.join('\n')}\n<resumptionToken>next</resumptionToken></ListRecords></OAI-PMH>`;
const three = (title) => csw([iso('a'), iso('b', title), iso('c')]);
const declared = (encoding, xml) => `<?xml version="1.0" encoding="${encoding}"?>\n${xml}`;

const builtIn = (format) => FORMATS.find(({ name }) => name === format).reader(SETTINGS);
const own = (yaml) => xmlReader([{ yaml: YamlValue.parse(`version: 2\nsyntax: xml\n${yaml}`, 'm.yaml') }], SETTINGS);

const described = ({ root, origin, notes }) => ({
  record: plain(root),
  places: [origin, ...[...root.properties.values()].flat().map((one) => one.origin)].map((one) => one?.position()),
  findings: notes.all.map((note) => toFinding(note)),
});

/** Asserts that a file gives the same in pieces as it does whole, and says how many pieces there are. */
async function pieceCount(reader, xml) {
  const bytes = Buffer.from(xml);
  const pieces = [];
  for await (const piece of reader.split(Source.of('a.xml', bytes), { notes: new Notes() })) pieces.push(piece);
  const inPieces = unpack(pack(pieces)).flatMap((piece) => reader.lift(piece));
  assert.deepEqual(inPieces.map(described), reader.lift({ name: 'a.xml', bytes }).map(described));
  return pieces.length;
}

describe('a file of many XML records', () => {
  const DELETED = 'status="deleted"';
  const DTD = `<!DOCTYPE a [\n<!-- it's > here -->\n<!ENTITY who "the <!-- --> county]>">\n<!ENTITY both '&who; &#38;#38; town'>\n]>\n`;
  // prettier-ignore
  const SAME = {
    'a CSW reply that continues': ['iso19139', csw([iso('a'), iso('b'), iso('c')], 'nextRecord="4" numberOfRecordsMatched="9"')],
    'records of several names': ['iso19139', csw([iso('a'), iso('b', 'B', 'Profile'), iso('c')])],
    'a record in a record': ['iso19139', csw([iso('a'), iso('b').replace('\n', `<gmd:series>${iso('x')}</gmd:series>`), iso('c')])],
    'groups, with namespaces of their own': ['iso19139', `<all><g ${GMD}>${iso('a')}${iso('b')}</g><g/>\n<g\n${GMD}><e>${iso('c')}</e></g></all>`, 4],
    'tags in comments, CDATA and instructions': ['iso19139', three('<![CDATA[</gmd:MD_Metadata>]]><!-- <gmd:MD_Metadata> --><?a <b> ?>')],
    'a > in an attribute': ['iso19139', csw([iso('a'), iso('b'), iso('c')], 'a="/>" b=\'">\'')],
    'entities': ['iso19139', DTD + three('Of &both;')],
    'an entity that holds elements': ['iso19139', `<!DOCTYPE a [<!ENTITY b "<b>bold\n</b>">]>\n${three('&b;')}`],
    'an entity that is not read': ['iso19139', `<!DOCTYPE a [<!ENTITY e SYSTEM "e">]>\n${csw([iso('a', '&e;'), iso('b'), iso('c')])}`],
    'CRLF': ['iso19139', three().replaceAll('\n', '\r\n')],
    'CR': ['iso19139', three().replaceAll('\n', '\r')],
    'one line': ['iso19139', three().replaceAll('\n', '')],
    'a byte-order mark': ['iso19139', `\ufeff${three('Zürich')}`],
    'UTF-16': ['iso19139', iconv.encode(declared('UTF-16', three('Zürich 🌊')), 'utf-16be', { addBOM: true })],
    'Shift JIS': ['iso19139', iconv.encode(declared('Shift_JIS', three('地図表')), 'shift_jis')],
    'Latin-1': ['iso19139', Buffer.from(declared('ISO-8859-1', `<Überblick>${csw([iso('a', 'Ã¼'), iso('b', 'é'), iso('c')])}</Überblick>`), 'latin1')],
    'UTF-8 that is called Latin-1': ['iso19139', declared('ISO-8859-1', three('Zürich'))],
    'Windows-1252 that is not declared': ['iso19139', Buffer.from(three('Zürich'), 'latin1')],
    'characters across blocks': ['iso19139', three('€'.repeat(800_000))],
    'Dublin Core in OAI-PMH': ['dublin-core', oai([entry(1, '', DELETED), entry(2, dc('B'), DELETED), entry(3, dc('C'))])],
    'a list of Dublin Core': ['dublin-core', `<list xml:lang="fr" xml:base="a/">${dc('A')}${dc('B')}${dc('C')}</list>`],
    'ISO in OAI-PMH': ['iso19139', oai([entry(1, iso('a')), entry(2, '', DELETED), entry(3, iso('c'))])],
    'FGDC': ['fgdc', `<list>${fgdc('A')}${fgdc('B')}${fgdc('C')}</list>`],
    'ISO 19115-3': ['iso19115-3', `<list>${'<MD_Metadata xmlns="http://standards.iso.org/iso/19115/-3/mdb/2.0"><a>1</a></MD_Metadata>\n'.repeat(3)}</list>`],
  };
  for (const [what, [format, xml, count = 3]] of Object.entries(SAME)) {
    it(`gives the same in pieces: ${what}`, async () =>
      assert.equal(await pieceCount(await builtIn(format), xml), count));
  }

  it('stays whole where the root is the record, or an entity is one', async () => {
    const late = `<all ${DC}>${dc('A')}${dc('B')}<dc:title>All</dc:title></all>`;
    assert.equal(await pieceCount(await builtIn('dublin-core'), late), 1);
    const hidden = `<!DOCTYPE a [<!ENTITY r '${fgdc('C')}'>]><list>${fgdc('A')}&r;${fgdc('B')}</list>`;
    assert.equal(await pieceCount(await builtIn('fgdc'), hidden), 1);
  });

  it('is scanned alike wherever its chunks end', () => {
    const bytes = Buffer.from(DTD + three('é <![CDATA[<a>]]><!-- <b> -->€'));
    const scan = (size) => {
      const scanner = new RecordScanner([{ name: 'MD_Metadata' }], true);
      for (let at = 0; at < bytes.length; at += size) scanner.write(bytes.subarray(at, at + size));
      return scanner.root;
    };
    assert.equal(scan(bytes.length).records, 3);
    for (const size of [1, 2, 3, 7, 50]) assert.deepEqual(scan(size), scan(bytes.length));
  });

  describe("with a user's mapping", () => {
    const xml = `<export by="us"><name>All</name><note>Unread</note>
      <group kind="x"><label>X</label><item id="1"><t>A</t></item><item id="2"><t>B</t><u>?</u></item></group>
      <group kind="y"><item id="3"><t>C</t></item><item id="4"/><label>Y</label></group></export>`;
    const mapping = (records, at = 't', more = '') =>
      own(`records: ${records}\ndataset: { fields: { t: { property: dct:title, at: "${at}" } } }\n${more}`);
    const catalog = (at) => `catalog: { fields: { t: { property: dct:title, at: "${at}" } } }`;
    for (const [count, ...parts] of [
      [4, '/export/group/item'],
      [4, 'group/item'],
      [4, '//item'],
      [4, '"//*[t or self::item]"'],
      [4, '"group[label = \'Y\']/item[t]"'],
      [4, '["//item[u]", //item]'],
      [4, '//item', '../label'],
      [4, '//item', 'ancestor::group/@kind'],
      [4, '//item', 'concat(/export/name, ../../@by, t)'],
      [5, '//item', 't', catalog('name')],
      [4, '"//item[t]"', '../label', catalog('@by')],
      [1, '"group/item[1]"'],
      [1, '"group[last()]/item"'],
      [1, '"group[item/u]/item"'],
      [1, '"//*[@id]"'],
      [1, '"(//item)[2]"'],
      [1, '"//item[string-length(t)]"'],
      [1, '//item', '/export'],
      [1, '//item', '/export[1]'],
      [1, '//item', 'string(/)'],
      [1, '//item', '..'],
      [1, '//item', 'ancestor::group'],
      [1, '//item', '../item/t'],
      [1, '//item', 'count(../*)'],
      [1, '//item', '//u'],
      [1, '//item', '/export/group/@kind'],
      [1, '//item', 'preceding-sibling::item/t'],
      [1, '//item', 't', catalog('group/item/t')],
      [1, '//item', 't', catalog('.')],
    ]) {
      it(`is ${count === 1 ? 'whole' : 'cut'} for ${parts.join(', ')}`, async () =>
        assert.equal(await pieceCount(mapping(...parts), xml), count));
    }

    it('is whole where an entity stands for an element that the rules read', async () => {
      const dtd = '<!DOCTYPE export [<!ENTITY head "<name>All</name>">]>';
      assert.equal(
        await pieceCount(mapping('//item', '/export/name'), `${dtd}<export>&head;<item/><item/></export>`),
        1,
      );
    });

    it('is whole where its records would repeat far more than the file holds', async () => {
      const file = (items) => `<export><name>${'x'.repeat(100_000)}</name>${'<item/>'.repeat(items)}</export>`;
      const reader = mapping('//item', 'string-length(/export/name)');
      assert.deepEqual([await pieceCount(reader, file(5)), await pieceCount(reader, file(200))], [5, 1]);
    });
  });

  const run = async (content, options) => {
    const { output, findings } = await convert(
      { name: 'a.xml', content },
      { to: 'dcat-us', validate: false, ...options },
    );
    const placed = (code) =>
      findings.filter((one) => one.code === code).map(({ source, message }) => [source.line, message]);
    return { identifiers: JSON.parse(output).dataset.map(({ identifier }) => identifier), placed, findings };
  };

  for (const [what, broken, line, said] of [
    ['a bare &', iso('b', 'R & D'), 15, /An & in text/],
    ['a bare <', iso('b', '1 < 2'), 15, /A < in text/],
    ['an open element', iso('b', '<br>'), 15, /<br>, which opens on line 15, is closed/],
    ['a stray end tag', iso('b', '</p>'), 15, /closed by <\/p>/],
    ['an open quote', iso('b').replace('>', ' a="b>'), 12, /not well-formed/],
    ['no end', iso('b').slice(0, 200), 11, /<gmd:MD_Metadata> has no end tag/],
    ['too much depth', iso('b', `${'<a>'.repeat(200)}${'</a>'.repeat(200)}`), 15, /--limit depth/],
    ['too many bytes', iso('b', 'x'.repeat(1000)), 11, /This record is larger .* --limit record/],
  ]) {
    it(`loses only the record with ${what}`, async () => {
      const limits = { record: what.includes('bytes') ? 1000 : undefined };
      const { identifiers, placed } = await run(csw([iso('a'), broken, iso('c'), iso('d')]), { limits });
      assert.deepEqual(identifiers, ['a', 'c', 'd']);
      const [[at, message], ...others] = placed('unreadable-record');
      assert.deepEqual([at, others], [line, []]);
      assert.match(message, said);
    });
  }

  it('loses only a record that is too broken to be told, or whose start tag is', async () => {
    for (const broken of [dc('B').replace('<dc:title>', '<dc:tit'), dc('B').replace('>', '')]) {
      const { output, summary } = await convert(
        { content: `<list>${dc('A')}${broken}${dc('C')}</list>` },
        { to: 'dcat' },
      );
      assert.deepEqual([output.match(/(?<=dct:title ")\w/g), summary.unreadable], [['A', 'C'], 1]);
    }
  });

  it('gives the column of a fault in a file of one line', async () => {
    const xml = csw([iso('a', 'Zürich'), iso('b', 'R & D'), iso('c')]).replaceAll('\n', '');
    const { findings } = await run(xml);
    assert.equal(findings.find(({ code }) => code === 'unreadable-record').source.column, xml.indexOf('&') + 2);
  });

  it('reports deleted records with their paths', async () => {
    const { identifiers, findings } = await run(
      oai([entry(1, iso('a')), entry(2, iso('b'), DELETED), entry(3, '', DELETED)]),
    );
    assert.deepEqual(identifiers, ['a']);
    assert.deepEqual(
      findings.filter(({ code }) => code === 'record-deleted').map(({ value, source }) => [value, source.path]),
      [2, 3].map((number) => [`oai:${number}`, `/OAI-PMH/ListRecords/record[${number}]/header`]),
    );
  });

  it('bounds what entities add to all its records together', async () => {
    const dtd = `<!DOCTYPE a [<!ENTITY a "${'x'.repeat(1000)}"><!ENTITY b "${'&a;'.repeat(500)}">]>`;
    await assert.rejects(run(dtd + csw(Array.from({ length: 50 }, (_, id) => iso(id, '&b;')))), /entities expand/);
  });

  it('is incomplete when it is cut short, in a record or between two', async () => {
    for (const end of [three().lastIndexOf('<gmd:title>'), three().indexOf('</csw:SearchResults>')]) {
      const cwd = scratch({ 'cut.xml': three().slice(0, end), 'other.xml': csw([iso('z')]), 'out.json': 'earlier' });
      const alone = await crosswalk(['convert', 'cut.xml', '--to', 'dcat-us'], { cwd });
      assert.deepEqual([alone.code, alone.stdout], [2, '']);
      assert.match(alone.stderr, /cut\.xml:2\d.*The file ends inside/);
      const both = await crosswalk(['convert', 'cut.xml', 'other.xml', '--to', 'dcat-us', '-o', 'out.json'], { cwd });
      assert.equal(both.code, 2);
      assert.match(both.stderr, /--accept-incomplete/);
    }
  });

  it('gives the same bytes from gzip on standard input, and on two threads', async () => {
    const xml = csw(Array.from({ length: 5200 }, (_, id) => iso(id)));
    const flags = ['--to', 'dcat', '--no-validate', '--limit', 'record=10KB', '--jobs'];
    const piped = await crosswalk(['convert', '-', ...flags, '1'], { input: gzipSync(xml) });
    const threaded = await crosswalk(['convert', 'a.xml', ...flags, '2'], { cwd: scratch({ 'a.xml': xml }) });
    assert.equal(piped.stdout.match(/dct:title "Map \d+"/g).length, 5200);
    assert.ok(piped.stdout === threaded.stdout);
  });
});
