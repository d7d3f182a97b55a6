import fc from 'fast-check';
import { DataFactory, Writer } from 'n3';
import { RDF_TYPE, sh, xsd } from '#src/graph/vocabulary.js';

const { blankNode, literal, namedNode, quad } = DataFactory;
const TYPE = namedNode(RDF_TYPE);
const typed = (value, name) => literal(value, namedNode(xsd(name)));

/** All well-formed: on any other, the Jena that judges them stops for want of a message file. */
const LITERALS = [
  literal('text'),
  literal('Text', 'de'),
  literal('texto', 'es'),
  typed('2024-03-31', 'date'),
  typed('2024-03-31T12:00:00Z', 'dateTime'),
  typed('2024', 'gYear'),
  typed('2024-03', 'gYearMonth'),
  typed('12', 'nonNegativeInteger'),
  typed('-12', 'integer'),
  typed('1.5', 'decimal'),
  typed('P1D', 'duration'),
  typed('0AF1', 'hexBinary'),
];

export const nTriples = (quads) => new Writer({ format: 'N-Triples' }).quadsToString(quads);

/** The IRIs that any of these shapes graphs gives to some of SHACL's properties. */
export function irisIn(stores, ...names) {
  const terms = stores.flatMap((store) => names.flatMap((name) => store.getObjects(null, sh(name))));
  const iris = terms.filter(({ termType }) => termType === 'NamedNode').map(({ value }) => value);
  return [...new Set(iris)].sort().map((iri) => namedNode(iri));
}

/** A copy whose subjects are its own, so that many can be judged in one graph and told apart in the report. */
export function copyOf(quads, name) {
  const subjects = new Map(quads.map(({ subject }) => [subject.value, undefined]));
  [...subjects.keys()].forEach((value, index) => subjects.set(value, index));
  const own = (term) => {
    if (term.termType === 'BlankNode') return blankNode(`${name}_${term.value}`.replace(/\W/g, '_'));
    const index = term.termType === 'NamedNode' ? subjects.get(term.value) : undefined;
    return index === undefined ? term : namedNode(`https://example.org/${name}/${index}`);
  };
  return quads.map(({ subject, predicate, object }) =>
    quad(own(subject), predicate, predicate.equals(TYPE) ? object : own(object)),
  );
}

/** Copies of documents, each with a few triples removed, added, replaced or retyped. */
export function mutations(documents, shapes, count, seed) {
  const [properties, classes] = [irisIn(shapes, 'path'), irisIn(shapes, 'class', 'targetClass')];
  const edit = fc.record({
    kind: fc.constantFrom('remove', 'repeat', 'replace', 'add', 'retype'),
    at: fc.nat(),
    property: fc.constantFrom(...properties),
    type: fc.constantFrom(...classes),
    value: fc.oneof(fc.constantFrom(...LITERALS), fc.constant(namedNode('https://example.org/link')), fc.nat()),
  });
  const mutation = fc.tuple(fc.constantFrom(...documents), fc.array(edit, { minLength: 1, maxLength: 4 }));
  return fc
    .sample(mutation, { seed, numRuns: count, unbiased: true })
    .flatMap(([quads, edits], index) => copyOf(edits.reduce(apply, quads), `mutation${index}`));
}

function apply(quads, { kind, at, property, type, value }) {
  const chosen = quads[at % quads.length];
  const { subject, predicate } = chosen;
  const object = typeof value === 'number' ? quads[value % quads.length].subject : value;
  if (kind === 'remove') return quads.filter((one) => !one.subject.equals(subject) || !one.predicate.equals(predicate));
  if (kind === 'replace') return quads.map((one) => (one === chosen ? quad(subject, predicate, object) : one));
  if (kind === 'retype') return [...quads, quad(subject, TYPE, type)];
  return [...quads, quad(subject, kind === 'add' ? property : predicate, object)];
}

/** For each targeted class, nodes that have every property of the shapes with one kind of value, with none, or with two. */
export function grid(shapes) {
  const classes = irisIn(shapes, 'class', 'targetClass');
  const instances = classes.flatMap((type, index) => [
    quad(namedNode(`https://example.org/instance/${index}`), TYPE, type),
    quad(blankNode(`instance${index}`), TYPE, type),
  ]);
  const values = [
    ...LITERALS,
    ...irisIn(shapes, 'hasValue'),
    blankNode('bare'),
    ...instances.map(({ subject }) => subject),
  ];
  const sets = [[], ...values.map((value) => [value])];
  const pairs = [LITERALS.slice(0, 2)];
  return [
    ...instances,
    ...irisIn(shapes, 'targetClass').flatMap((type, row) =>
      [...sets, ...pairs].flatMap((set, column) => {
        const node = namedNode(`https://example.org/grid/${row}/${column}`);
        const triples = irisIn(shapes, 'path').flatMap((path) => set.map((value) => quad(node, path, value)));
        return [quad(node, TYPE, type), ...triples];
      }),
    ),
  ];
}
