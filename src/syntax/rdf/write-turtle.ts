// n3's Writer writes IRIs unchecked, leaves the nesting of blank nodes to its caller, and wants a quad object for each
// triple. A record is already grouped by subject and predicate, so writing it directly is both quicker and neater.
import type { Resource, Statement } from '../../graph/graph.js';
import { RDF_TYPE } from '../../graph/vocabulary.js';
import { Layout } from './layout.js';
import type { Notation } from './notation.js';
import {
  DECLARED_PREFIXES,
  iriTerm,
  literalTerm,
  prefixBit,
  prefixesAmong,
  remembering,
  statedDatatype,
} from './terms.js';

const INDENT = '  ';
/** Values that together are no longer than this share a line. */
const SHORT = 90;
/** The local names that Turtle 1.0 parsers take as well. */
const LOCAL_NAME = /^[A-Za-z_][\w-]*$/;

const vocabularyTerm = remembering((iri) => {
  for (const [prefix, base] of DECLARED_PREFIXES) {
    if (iri.startsWith(base) && LOCAL_NAME.test(iri.slice(base.length))) return `${prefix}:${iri.slice(base.length)}`;
  }
  return iriTerm(iri);
});

function reference(node: Resource, layout: Layout): string {
  return node.termType === 'NamedNode' ? iriTerm(node.value) : `_:${layout.labels.of(node)}`;
}

/** Whether a resource says one simple thing, such as its class, and so fits on one line. */
function isBrief(resource: Resource): boolean {
  if (resource.properties.size !== 1) return false;
  const [statements = []] = resource.properties.values();
  return statements.length <= 2 && statements.every(({ object }) => object.termType !== 'BlankNode');
}

function inline(node: Resource, layout: Layout, indent: string): string {
  if (node.properties.size === 0) return '[]';
  const inner = indent + INDENT;
  const body = properties(node, layout, inner);
  return isBrief(node) ? `[ ${body} ]` : `[\n${inner}${body}\n${indent}]`;
}

function values(statements: readonly Statement[], areClasses: boolean, layout: Layout, indent: string): string {
  const terms: string[] = [];
  let length = 0;
  let allNested = true;
  for (const { object } of statements) {
    const nested = object.termType === 'BlankNode' && layout.isNestedIn(object, statements);
    let term: string;
    if (object.termType === 'Literal') term = literalTerm(object, vocabularyTerm);
    else if (nested) term = inline(object, layout, indent);
    else
      term = areClasses && object.termType === 'NamedNode' ? vocabularyTerm(object.value) : reference(object, layout);
    if (statements.length === 1) return term;
    terms.push(term);
    length += term.length + 2;
    allNested &&= nested;
  }
  return terms.join(allNested || length <= SHORT ? ', ' : `,\n${indent}${INDENT}`);
}

function properties(subject: Resource, layout: Layout, indent: string): string {
  const types = subject.properties.get(RDF_TYPE);
  const separator = ` ;\n${indent}`;
  let text = types ? `a ${values(types, true, layout, indent)}` : '';
  for (const [predicate, statements] of subject.properties) {
    if (statements === types) continue;
    text += `${text === '' ? '' : separator}${vocabularyTerm(predicate)} ${values(statements, false, layout, indent)}`;
  }
  return text;
}

function writeTurtle(subjects: readonly Resource[]): string {
  const layout = new Layout(subjects, { nestNamed: false });
  let text = '';
  let brief = '';
  for (const subject of layout.tops) {
    const name = subject.termType === 'BlankNode' && !layout.needsLabel(subject) ? '[]' : reference(subject, layout);
    const body = properties(subject, layout, INDENT);
    if (text !== '' && isBrief(subject)) brief += `${name} ${body} .\n`;
    else text += `\n${name}${subject.has(RDF_TYPE) ? ' ' : `\n${INDENT}`}${body} .\n`;
  }
  return brief === '' ? text : `${text}\n${brief}`;
}

const bitOf = remembering((iri) => prefixBit(vocabularyTerm(iri)));

function prefixesOf(subjects: readonly Resource[]): number {
  let bits = 0;
  for (const subject of subjects) {
    for (const [predicate, statements] of subject.properties) {
      if (predicate !== RDF_TYPE) bits |= bitOf(predicate);
      for (const { object } of statements) {
        if (object.termType === 'Literal') bits |= bitOf(statedDatatype(object) ?? '');
        else if (predicate === RDF_TYPE && object.termType === 'NamedNode') bits |= bitOf(object.value);
      }
    }
  }
  return bits;
}

/** Turtle, or TriG when there is a named graph. */
export function turtleNotation(graphIri?: string): Notation {
  const [open, footer] = graphIri === undefined ? ['', ''] : [`\n${iriTerm(graphIri)} {\n`, '\n}\n'];
  const header = (bits: number): string =>
    prefixesAmong(bits)
      .map(([prefix, base]) => `@prefix ${prefix}: <${base}> .\n`)
      .join('') + open;
  return { header, separator: '', footer, record: writeTurtle, prefixesOf };
}
