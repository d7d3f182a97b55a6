import assert from 'node:assert/strict';
import { join } from 'node:path';
import { Notes, toFinding } from '#src/findings/notes.js';
import { PREFIXES } from '#src/graph/vocabulary.js';
import { validate } from '#src/index.js';
import { parseRdf } from '#src/syntax/rdf/parse.js';
import { scratch } from '#test/support/cli.js';
import { catalog, dataset } from '#test/support/records.js';
import { errorsOf } from '../support.js';
import { canonical, EX, quadsOf } from './support.js';

const NAMESPACES = `xmlns:rdf="${PREFIXES.rdf}" xmlns:dcat="${PREFIXES.dcat}" xmlns:e="${EX}"`;
const document = (body, attributes = '') =>
  `<rdf:RDF ${NAMESPACES} ${attributes}><dcat:Dataset rdf:about="${EX}s">\n${body}</dcat:Dataset></rdf:RDF>`;
const turtle = (body) => `@prefix e: <${EX}> . e:s a <${PREFIXES.dcat}Dataset> .\n${body}`;

/** What `validate` says of the syntax, whether it could read on or not. */
function faultsOf(content) {
  return validate({ name: 'in', content }).then(
    (result) =>
      errorsOf(result)
        .filter(({ shacl }) => !shacl)
        .map(({ source, message }) => `in:${source.line}: ${message}`),
    ({ message }) => [message],
  );
}

async function assertFault(content, line, cause) {
  const [fault, ...others] = await faultsOf(content);
  assert.match(fault, new RegExp(`^in:${line}: .*${cause.source}`));
  assert.deepEqual(others, []);
}

describe('broken Turtle', () => {
  for (const [body, cause] of [
    ['e:s\u00a0e:p 1 .', /a no-break space/],
    ['e:s e:p "a"@en\u00a0.', /a no-break space/],
    ['\u00a0\u00a0e:s e:p 1 .', /a no-break space/],
    ['e:s\u200b e:p 1 .', /a zero-width space/],
    ['\ufeffe:s e:p 1 .', /a byte-order mark/],
    ['e:s e:p 1 .\0\0', /a NUL byte/],
    ['e:s e:p 1；', /only looks like ";"/],
    ['e:s e:p “a b” .', /curly quotes/],
    ['e:s e:p "a” ;\ne:q "b" .', /curly quotes/],
    ['e:s e:p "a”, "b" .', /curly quotes/],
    ['// note\ne:s e:p 1 .', /a comment must start with #/],
    ['e:s e:p 1 . /* note */', /a comment must start with #/],
    ['e:s e:p 1,\n.', /a trailing comma/],
    ['e:g { e:s e:p [ e:q 1, ] }', /a trailing comma/],
    ['e:s e:p "a", ^^e:d .', /must follow a text directly/],
    ['e:g { e:h { e:s e:p 1 }', /a graph may not stand inside another/],
    [`e:s e:p <${EX}a b> .`, /an IRI may hold no space/],
    [`<${EX}a|b> { e:s e:p 1 }`, /an IRI may hold no space/],
    ['@prefix f: <h ttp://example.org/> .', /invalid IRI/],
  ]) {
    it(`names the cause in ${JSON.stringify(body)}`, () => assertFault(turtle(body), 2, cause));
  }

  for (const [start, cause] of [
    ['// note\n', /a comment/],
    ['\u200b', /a zero-width space/],
    ['\ufeff\ufeff', /two byte-order marks/],
  ]) {
    it(`is known for Turtle after ${JSON.stringify(start)}`, () => assertFault(start + turtle(''), 1, cause));
  }

  const triple = `<${EX}s> <${PREFIXES.rdf}type> <${PREFIXES.dcat}Dataset> .\n`;

  it('names the cause in N-Triples', () =>
    assertFault(`${triple}<${EX}s> <${EX}p> “a” .`, 2, /N-Triples: curly quotes/));

  it('takes no missing comma for N-Quads in Turtle that starts like N-Triples', async () => {
    const quad = `<${EX}s> <${EX}p> <${EX}a> <${EX}b> .\n`;
    await assertFault(`${triple.repeat(60)}<${EX}s> <${EX}p> 1, 2 .\n${quad}`, 62, /four terms/);
    assert.deepEqual(await faultsOf(triple.repeat(60) + quad), []);
  });

  it('passes the same characters in texts and comments', async () =>
    assert.deepEqual(await faultsOf(turtle('e:g { e:s e:p "“a”,\u00a0// b" } # “c”\u00a0\ne:h { e:s e:p 1 . }')), []));
});

describe('broken RDF/XML', () => {
  const link = `rdf:resource="${EX}o"`;

  for (const [body, cause] of [
    ['<e:p><e:A/><e:B/><e:C/></e:p>', /only one node element/],
    [`<e:p ${link}><e:A/></e:p>`, /must be empty/],
    [`<e:p ${link}>\n</e:p>`, /must be empty/],
    ['<e:p e:q="a"><e:A/></e:p>', /must be empty/],
    [`<e:p ${link}>label</e:p>`, /"label" stands beside elements/],
    [`<e:p rdf:datatype="${EX}d"><e:A/></e:p>`, /may hold only text/],
    [`<e:p rdf:datatype="${EX}d" ${link}/>`, /both rdf:datatype and rdf:resource/],
    ['<e:p rdf:resource="" rdf:nodeID="a"/>', /both rdf:resource and rdf:nodeID/],
    ['<e:p rdf:parseType="Other" e:q="a"/>', /both|illegal/],
    ['<e:p rdf:parseType="resource"/>', /must be "Resource"/],
    [`<e:p rdf:about="${EX}o"/>`, /rdf:about may not stand on the property element <e:p>; write rdf:resource/],
    ['<e:p rdf:li="a"/>', /rdf:li may not stand/],
    [`<e:p><e:A ${link}/></e:p>`, /rdf:resource may not stand on the node element <e:A>; write rdf:about/],
    ['<e:p><e:A rdf:parseType="Resource"/></e:p>', /rdf:parseType may not stand/],
    ['<e:p><e:A rdf:about="" rdf:nodeID="a"/></e:p>', /only one of rdf:about/],
    ['<title>a</title>', /<title> has no namespace/],
    ['<rdf:datatype/>', /is an attribute, and no element/],
    [`<e:p rdf:resource="${EX}a b"/>`, /an IRI may hold no space/],
    ['\u00a0\u00a0<e:p>a</e:p>', /a no-break space/],
    ['<e:p>\u00a0\n<e:A/></e:p>', /a no-break space/],
    [`<e:p\u00a0${link}/>`, /a no-break space/],
    ['<e:p xml:lang=“en”>a</e:p>', /curly quotes/],
    ['<e:p xml:lang="en”>a\n</e:p>', /curly quotes/],
  ]) {
    it(`names the rule in ${JSON.stringify(body)}`, () =>
      assertFault(document(body), 2, new RegExp(`(?:${cause.source})`)));
  }

  for (const [what, content, line, cause] of [
    ['an attribute on the root', document('', 'e:a="b"'), 1, /may have no attribute e:a/],
    ['a line before the declaration', `\n<?xml version="1.0"?>${document('')}`, 2, /the very first thing/],
    ['curly quotes in the declaration', `<?xml version=“1.0”?>${document('')}`, 1, /curly quotes/],
    ['a declaration with no version', `<?xml encoding="UTF-8"?>${document('')}`, 1, /must have the form/],
    ['text in a DOCTYPE', `<!DOCTYPE r [\nnote\n]>${document('')}`, 2, /no declaration/],
    ['a second document', `${document('')}\n${document('')}`, 3, /a second document/],
    ['NUL bytes at the end', `${document('')}\0\0`, 2, /a NUL byte/],
    ['a comment of another syntax', `// note\n${document('')}`, 1, /a comment must stand between/],
  ]) {
    it(`names ${what}`, () => assertFault(content, line, cause));
  }

  it('passes all that the grammar allows', async () => {
    const body = `<e:p ${link} e:q="a" rdf:ID="i" xml:lang="en"></e:p> <e:p rdf:nodeID="n"><!-- a --></e:p>
      <e:p rdf:parseType="Collection"><e:A/> <e:B/></e:p> <e:p rdf:parseType="Resource"><e:q>1</e:q><e:q>2</e:q></e:p>
      <e:p rdf:parseType="Literal"><b rdf:li="">a</b> and <b/></e:p> <e:p rdf:parseType="Other">a <b/></e:p>
      <e:p rdf:datatype="${EX}d" xml:lang="en">\u00a0</e:p> <e:p> <e:A rdf:type="${EX}B"/> </e:p> <e:p rdf:resource="${EX}a|b"/>`;
    const prolog = `<?xml version='1.0' encoding='utf-8' standalone='no' ?><!DOCTYPE r [ <!-- a --> <!ENTITY a "]>"> ]>`;
    assert.deepEqual(await faultsOf(prolog + document(body, `xml:base="${EX}"`)), []);
  });

  it("reads RDF's attributes with no prefix, and reports any other that has none", async () => {
    const notes = new Notes();
    const read = async (body) =>
      canonical(quadsOf((await parseRdf('in', Buffer.from(document(body)), { notes })).graph));
    assert.equal(await read(`<e:p resource="${EX}o" lang="en"/>`), await read(`<e:p ${link}/>`));
    assert.match(
      notes.all.map((note) => toFinding(note).message).join(),
      /^[^,]*, which has no place for the attribute lang,/,
    );
  });
});

describe('shapes with broken syntax', () => {
  for (const [name, content, message] of [
    ['a.ttl', turtle('e:s\u00a0e:p 1 .'), /a\.ttl:2: .*a no-break space/],
    ['a.jsonld', `{"@id": "${EX}s",\n// note\n"@type": "${EX}T"}`, /a\.jsonld:2:1: .*no comments/],
    ['a.rdf', document('<e:p><e:A/><e:B/></e:p>'), /a\.rdf:2: .*only one node element/],
  ]) {
    it(`stop the run: ${name}`, () =>
      assert.rejects(validate(catalog(dataset()), { shapes: [join(scratch({ [name]: content }), name)] }), message));
  }
});
