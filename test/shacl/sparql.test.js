import assert from 'node:assert/strict';
import { check, dataOf, FALLBACK, fileOf, loadChecker } from '#test/shacl/helpers.js';

const select = (query, more = '') => `:S sh:targetClass :C ; sh:sparql [ sh:select """${query}""" ; ${more} ] .`;
const focusNodes = (findings) => findings.map(({ shacl }) => shacl.focusNode);

describe('SPARQL constraints', () => {
  it('lean on the prefixes of their file, and prefer sh:prefixes and their own', async () => {
    const data = ':a a :C ; dct:title "T" . :b a :C ; :title "T" .';
    const query = 'SELECT $this { $this dct:title ?t }';
    const declared = 'sh:prefixes [ sh:declare [ sh:prefix "dct" ; sh:namespace "urn:x:"^^xsd:anyURI ] ]';
    assert.deepEqual(focusNodes(await check(select(query), data)), ['<urn:x:a>']);
    assert.deepEqual(focusNodes(await check(select(query, declared), data)), ['<urn:x:b>']);
    assert.deepEqual(focusNodes(await check(select(`PREFIX dct: <urn:x:> ${query}`), data)), ['<urn:x:b>']);
  });

  it('take blank nodes and literals as focus nodes', async () => {
    const blanks = await check(
      select('SELECT $this ?value { $this :p ?value FILTER (isBlank($this) && NOT EXISTS { ?value :q ?any }) }'),
      '_:one a :C ; :p [ :q 1 ] . _:two a :C ; :p _:one . :named a :C ; :p 1 .',
    );
    assert.equal(blanks.length, 1);
    assert.match(`${blanks[0].shacl.focusNode} ${blanks[0].shacl.value}`, /^(_:b\d) (?!\1)_:b\d$/);
    const literals = await check(
      ':S sh:targetObjectsOf :p ; sh:sparql [ sh:select "SELECT * { FILTER (STRLEN($this) > 2) }" ] .',
      ':a :p "ab", "a\\" } b\\n" .',
    );
    assert.deepEqual(focusNodes(literals), ['"a\\" } b\\n"']);
  });

  it('reach across records, and into the vocabulary', async () => {
    const twins = select('SELECT $this { $this :id ?id . ?other :id ?id FILTER (?other != $this) }');
    const data = ':a a :C ; :id 1 . :b a :C ; :id 2 . :c a :C ; :id 1 .';
    assert.deepEqual(focusNodes(await check(twins, data)), ['<urn:x:a>', '<urn:x:c>']);
    const vocabularies = [fileOf(':v a :C ; :id 2 .')];
    assert.deepEqual(focusNodes(await check(twins, data, { vocabularies })), ['<urn:x:a>', '<urn:x:b>', '<urn:x:c>']);
  });

  for (const pattern of [
    '$this ?any 1',
    '$this ?any .5',
    '$this a :C ; ?any [ ?other -2 ]',
    'FILTER (true) $this ?any "x"',
    '$this !a 1',
    '$this !(a|:no) 1',
    '?node :no* ?node FILTER (?node = -2)',
    '?node :no? ?node FILTER (?node = -2)',
    '$this p: 1',
    '$this :with\\\\-dash "x"',
  ]) {
    it(`see the triples that ${pattern} matches without naming them plainly`, async () => {
      const shapes = select(`PREFIX p: <urn:x:p> SELECT DISTINCT $this { ${pattern} }`);
      assert.equal((await check(shapes, ':a a :C ; :p 1, .5, [ :q -2 ] ; :with-dash "x" .')).length, 1);
    });
  }

  it('see each graph afresh', async () => {
    const checker = await loadChecker({ shapes: [fileOf(select('SELECT $this { $this :p 1 }'))] });
    const count = async (data) => (await checker.check(dataOf(data), FALLBACK)).length;
    assert.deepEqual([await count(':a a :C ; :p 1 .'), await count(':a a :C ; :p 2 .')], [1, 0]);
  });

  it('fill their message, and give the value as the source spells it', async () => {
    const shapes = `:S sh:targetClass :C ; sh:path (:p :q) ; sh:sparql [ sh:message "{?value} is over {?most}" ;
      sh:select "SELECT $this ?value ?most { $this $PATH ?value ; :most ?most FILTER (?value>=?most&&?value>-1.5e0) }" ] .`;
    const [finding] = await check(shapes, ':a a :C ; :most 5 ; :p [ :q "007"^^xsd:int ] .');
    assert.deepEqual([finding.message, finding.value], ['"007" is over 5', '007']);
    const [own] = await check(select('SELECT $this ("Mend it." AS ?message) {}', 'sh:message "No."'), ':a a :C .');
    assert.equal(own.message, 'Mend it.');
  });

  it('count for each focus node alone', async () => {
    const shapes = select(
      'SELECT $this { { SELECT $this (COUNT(*) AS ?n) { $this :p ?o } GROUP BY $this } FILTER (?n > 1) }',
    );
    assert.deepEqual(focusNodes(await check(shapes, ':a a :C ; :p 1 . :b a :C ; :p 1, 2 .')), ['<urn:x:b>']);
  });

  it('decide a nested shape', async () => {
    const shapes = ':S sh:targetClass :C ; sh:not [ sh:sparql [ sh:select "SELECT $this { $this :p 1 }" ] ] .';
    assert.deepEqual(focusNodes(await check(shapes, ':a a :C ; :p 1 . :b a :C .')), ['<urn:x:b>']);
  });

  it('make constraint components', async () => {
    const shapes = `:EndsConstraintComponent a sh:ConstraintComponent ; sh:parameter [ sh:path :ends ] ;
        sh:validator [ sh:message "{$value} must end in {$ends}" ; sh:ask "ASK { FILTER (BOUND($ends) && STRENDS($value, $ends)) }" ] .
      :S sh:targetClass :C ; sh:property [ sh:path :file ; :ends ".csv" ] .`;
    const findings = await check(shapes, ':a a :C ; :file "a.csv", "a.xls" .');
    assert.deepEqual(
      findings.map(({ code, message }) => [code, message]),
      [['file-ends', '"a.xls" must end in .csv']],
    );
  });

  it('keep the spacing that gives signs their meaning', async () => {
    const query = 'SELECT*{$this :p*/:q? ?o FILTER(COALESCE(?no,?o) IN ("x"@en,"1"^^xsd:integer,-2.5e0))}';
    assert.equal((await check(select(query), ':a a :C ; :p [ :q "x"@en, 1, 3 ] .')).length, 2);
  });

  it('do not take text in strings and comments for keywords', async () => {
    const query = "SELECT $this { # MINUS x:y\n $this :p ?values FILTER (?values = 'SERVICE a:b $PATH') }";
    assert.equal((await check(select(query), ':a a :C ; :p "SERVICE a:b $PATH" .')).length, 1);
  });

  for (const [query, reason] of [
    ['SELECT $this { $this nope:p ?o }', /uses the prefix "nope:"/],
    ['SELECT $this { $this :p }', /syntax error near ".*:p }/],
    ['SELECT ?o { $this :p ?o }', /must select \$this/],
    ['ASK { $this :p ?o }', /must start with SELECT/],
    ['SELECT $this { $this :p ?o MINUS { $this :q ?o } }', /uses MINUS/],
    ['SELECT $this { SERVICE :elsewhere { $this :p ?o } }', /uses SERVICE/],
    ['SELECT $this { FILTER (:unknown($this)) }', /urn:x:unknown> is not supported/],
  ]) {
    it(`refuse ${query}`, () => assert.rejects(loadChecker({ shapes: [fileOf(select(query))] }), reason));
  }

  it('stop when a query reports a failure', () =>
    assert.rejects(check(select('SELECT $this (true AS ?failure) {}'), ':a a :C .'), /reports a failure for urn:x:a/));
});
