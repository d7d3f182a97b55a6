import fc from 'fast-check';

const { constantFrom, oneof, tuple, array, integer } = fc;
const spell = (strings, ...parts) => tuple(...parts).map((values) => String.raw(strings, ...values));
const several = (member, maxLength = 3, separator = ' ') =>
  array(member, { minLength: 1, maxLength }).map((members) => members.join(separator));

const predicate = constantFrom(':p', ':q', ':r');
const type = constantFrom(':A', ':B', ':C');
const iri = constantFrom(':a', ':b', ':c', ':d');
const node = oneof({ arbitrary: iri, weight: 3 }, { arbitrary: constantFrom('_:x', '_:y'), weight: 1 });
const number = constantFrom('0', '1', '2', '1.5', '"01"^^xsd:integer');
const text = constantFrom('""', '"a"', '"abc"', '"a"@en', '"b"@en', '"a"@en-GB', '"b"@de');
const awkward = constantFrom('"😀"', '"x"^^xsd:integer', '"2024-02-30"^^xsd:date', '"2024-02-03"^^xsd:date', 'true');
const count = integer({ min: 0, max: 2 });

const triples = (literal) =>
  array(
    oneof(
      { arbitrary: spell`${node} ${predicate} ${oneof(node, literal)} .`, weight: 8 },
      { arbitrary: spell`${node} a ${type} .`, weight: 3 },
      { arbitrary: constantFrom(':A rdfs:subClassOf :B .', ':B rdfs:subClassOf :C .'), weight: 1 },
    ),
    { minLength: 6, maxLength: 24, size: 'max' },
  ).map((lines) => lines.join('\n'));

const { path } = fc.letrec((tie) => ({
  path: oneof(
    { maxDepth: 2 },
    { arbitrary: predicate, weight: 8 },
    spell`[ sh:inversePath ${predicate} ]`,
    spell`( ${tie('path')} ${tie('path')} )`,
    spell`[ sh:alternativePath ( ${tie('path')} ${tie('path')} ) ]`,
    spell`[ sh:${constantFrom('zeroOrMore', 'oneOrMore', 'zeroOrOne')}Path ${tie('path')} ]`,
  ),
}));

/** Constraints on which rdf-validate-shacl follows the standard, given ordinary values. */
const ORDINARY = [
  spell`sh:class ${type}`,
  spell`sh:nodeKind sh:${constantFrom('IRI', 'Literal', 'BlankNode', 'BlankNodeOrIRI', 'IRIOrLiteral')}`,
  spell`sh:datatype ${constantFrom('xsd:string', 'xsd:integer', 'xsd:date', 'rdf:langString')}`,
  spell`sh:${constantFrom('minLength', 'maxLength')} ${count}`,
  spell`sh:pattern ${constantFrom('"^a"', '"c$"', '"^.$"')}`,
  spell`sh:languageIn ( ${constantFrom('"en"', '"de"')} )`,
  spell`sh:in ( ${several(oneof(iri, number, text))} )`,
  spell`sh:hasValue ${oneof(iri, number, text)}`,
  spell`sh:${constantFrom('minInclusive', 'minExclusive', 'maxInclusive', 'maxExclusive')} ${number}`,
  spell`sh:disjoint ${predicate}`,
  spell`sh:closed true ; sh:ignoredProperties ( rdf:type ${predicate} )`,
];

/** Joins constraints, keeping the first with each parameter, since most may stand only once on a shape. */
const constraints = (one) =>
  fc
    .uniqueArray(one, { minLength: 1, maxLength: 3, selector: (constraint) => constraint.split(' ')[0] })
    .map((list) => list.join(' ; '));

/** @param more Further constraints, for any shape and for property shapes. */
function shapes(more) {
  const { onNode, onProperty } = fc.letrec((tie) => {
    const shape = oneof(spell`[ ${tie('onNode')} ]`, spell`[ ${tie('onProperty')} ]`);
    const nested = oneof(
      spell`sh:${constantFrom('node', 'not')} ${shape}`,
      spell`sh:${constantFrom('or', 'xone', ...more.lists)} ( ${several(shape)} )`,
      spell`sh:property [ ${tie('onProperty')} ]`,
    );
    const counts = oneof(
      spell`sh:${constantFrom('minCount', 'maxCount')} ${count}`,
      spell`sh:${constantFrom('minCount', 'maxCount')} ${count}`,
      spell`sh:equals ${predicate}`,
      fc.constant('sh:uniqueLang true'),
      spell`sh:qualifiedValueShape [ ${constraints(oneof(...ORDINARY))} ] ; sh:qualified${constantFrom('Min', 'Max')}Count ${count} ; sh:qualifiedValueShapesDisjoint ${fc.boolean()}`,
      ...more.onProperty,
    );
    return {
      any: oneof({ maxDepth: 2 }, oneof(...ORDINARY, ...more.onAny), nested),
      onNode: constraints(tie('any')),
      onProperty: spell`sh:path ${path} ; ${constraints(oneof(tie('any'), counts))}`,
    };
  });
  const target = oneof(
    spell`sh:targetClass ${type}`,
    spell`sh:targetNode ${several(oneof(iri, text), 3, ', ')}`,
    spell`sh:target${constantFrom('Subjects', 'Objects')}Of ${predicate}`,
  );
  return spell`:S ${target} ; ${onNode} . :T ${target} ; sh:property [ ${onProperty} ], [ ${onProperty} ] .`;
}

/** Shapes and data in Turtle that rdf-validate-shacl can judge by itself. */
export const ordinaryCase = fc.record({
  shapes: shapes({ lists: [], onAny: [], onProperty: [] }),
  data: triples(oneof(number, text)),
});

/** All of SHACL Core, with recursion, ill-formed literals and a vocabulary. */
export const anyCase = fc.record({
  shapes: shapes({
    lists: ['and'],
    onAny: [
      spell`sh:${constantFrom('node', 'not')} ${constantFrom(':S', ':T')}`,
      spell`sh:deactivated ${fc.boolean()}`,
    ],
    onProperty: [spell`sh:${constantFrom('lessThan', 'lessThanOrEquals')} ${predicate}`],
  }),
  data: triples(oneof(number, text, awkward)),
  vocabulary: fc.option(triples(text), { freq: 2, nil: undefined }),
});
