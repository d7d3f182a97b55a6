import type { Literal } from '@rdfjs/types';
import type { Resource, Statement } from '../../graph/graph.js';
import { RDF_TYPE } from '../../graph/vocabulary.js';
import { withoutForbiddenCharacters } from './characters.js';
import { Layout } from './layout.js';
import type { Notation, Omitted } from './notation.js';
import { isXmlPredicate, qNameOf, type QName } from './qname.js';
import { prefixBit, prefixesAmong, remembering, safeIri, safeLanguage, statedDatatype } from './terms.js';

const INDENT = '  ';
const DESCRIPTION: QName = { name: 'rdf:Description' };
/** A parser turns a bare carriage return into a line feed. */
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };

/** Text between tags. It serves for IRIs in attributes too, as a safe IRI has no quote or white space. */
export function escapeXmlText(text: string): string {
  return text.replace(/[&<>\r]/g, (character) => ENTITIES[character] ?? character);
}

function iriAttribute(name: string, iri: string): string {
  return ` ${name}="${escapeXmlText(safeIri(iri))}"`;
}

function openTag({ name, namespace }: QName): string {
  return namespace === undefined ? `<${name}` : `<${name}${iriAttribute('xmlns:ns', namespace)}`;
}

function literalAttribute(literal: Literal): string {
  if (literal.language) return ` xml:lang="${safeLanguage(literal.language)}"`;
  const datatype = statedDatatype(literal);
  return datatype === undefined ? '' : iriAttribute('rdf:datatype', datatype);
}

function identity(node: Resource, attribute: 'rdf:about' | 'rdf:resource', layout: Layout): string {
  if (node.termType === 'NamedNode') return iriAttribute(attribute, node.value);
  return layout.needsLabel(node) ? ` rdf:nodeID="${layout.labels.of(node)}"` : '';
}

function namesElement({ object }: Statement): boolean {
  return object.termType === 'NamedNode' && qNameOf(object.value) !== null;
}

function nodeElement(subject: Resource, layout: Layout, indent: string, omitted?: Omitted): string {
  const type = subject.statements(RDF_TYPE).find(namesElement);
  const element = (type && qNameOf(type.object.value)) ?? DESCRIPTION;
  const inner = indent + INDENT;
  let body = '';
  for (const [predicate, statements] of subject.properties) {
    const property = qNameOf(predicate);
    if (!property) {
      for (const statement of statements) omitted?.(statement, predicate);
      continue;
    }
    const open = inner + openTag(property);
    const close = `</${property.name}>\n`;
    for (const statement of statements) {
      if (statement === type && predicate === RDF_TYPE) continue;
      const { object } = statement;
      if (object.termType === 'Literal') {
        body += `${open}${literalAttribute(object)}>${escapeXmlText(withoutForbiddenCharacters(object.value))}${close}`;
      } else if (layout.isNestedIn(object, statements)) {
        body += `${open}>\n${nodeElement(object, layout, inner + INDENT, omitted)}${inner}${close}`;
      } else {
        body += `${open}${identity(object, 'rdf:resource', layout)}/>\n`;
      }
    }
  }
  const start = indent + openTag(element) + identity(subject, 'rdf:about', layout);
  return body === '' ? `${start}/>\n` : `${start}>\n${body}${indent}</${element.name}>\n`;
}

function writeRdfXml(subjects: readonly Resource[], omitted?: Omitted): string {
  const layout = new Layout(subjects, { nestNamed: true, canWrite: isXmlPredicate });
  return layout.tops.map((subject) => `\n${nodeElement(subject, layout, INDENT, omitted)}`).join('');
}

const bitOf = remembering((iri) => prefixBit(qNameOf(iri)?.name ?? ''));

function prefixesOf(subjects: readonly Resource[]): number {
  let bits = 0;
  for (const subject of subjects) {
    for (const predicate of subject.properties.keys()) bits |= bitOf(predicate);
    bits |= bitOf(subject.statements(RDF_TYPE).find(namesElement)?.object.value ?? '');
  }
  return bits;
}

function header(bits: number): string {
  const used = prefixesAmong(bits | prefixBit('rdf:RDF'));
  const namespaces = used.map(([prefix, base]) => `\n${INDENT}xmlns:${prefix}="${base}"`).join('');
  return `<?xml version="1.0" encoding="UTF-8"?>\n<rdf:RDF${namespaces}>\n`;
}

export function rdfXmlNotation(): Notation {
  return { header, separator: '', footer: '</rdf:RDF>\n', record: writeRdfXml, prefixesOf, canWrite: isXmlPredicate };
}
