// The rules of RDF/XML's grammar (section 7.2 of its specification) that rdfxml-streaming-parser reads past.
import type { RdfXmlParser } from 'rdfxml-streaming-parser';
import { PREFIXES } from '../../graph/vocabulary.js';
import type { TripleSink } from './triple-sink.js';

export type Tag = Parameters<RdfXmlParser['onTag']>[0];
type Attribute = Tag['attributes'][string];

/** What may stand in an element. A property element with no attribute that decides it holds one `value`: text or a node. */
type Content = 'nodes' | 'properties' | 'value' | 'text' | 'nothing' | 'anything';

interface Element {
  name: string;
  line: number;
  content: Content;
  children: number;
}

const ITS = 'http://www.w3.org/2005/11/its';
/** Old documents write RDF's own attributes with no prefix. */
const UNPREFIXED = new Set(['about', 'ID', 'resource', 'parseType', 'type', 'nodeID', 'datatype']);
const SUBJECT_NAMES = new Set(['about', 'ID', 'nodeID']);
const NEVER_ATTRIBUTES = ['RDF', 'Description', 'li', 'bagID', 'aboutEach', 'aboutEachPrefix'];
const NOT_ON_NODES = new Set([...NEVER_ATTRIBUTES, 'resource', 'datatype', 'parseType']);
const NOT_ON_PROPERTIES = new Set([...NEVER_ATTRIBUTES, 'about']);
/** What a property element may have whatever it holds. All but the first are of RDF 1.2. */
const ON_ANY_PROPERTY = new Set(['ID', 'annotation', 'annotationNodeID']);
const PARSE_TYPES = new Map<string, Content>([
  ['Resource', 'properties'],
  ['Collection', 'nodes'],
  ['Triple', 'nodes'],
  ['Literal', 'anything'],
]);
const INSTEAD: Record<string, string> = { about: '; write rdf:resource', resource: '; write rdf:about' };

const rdfName = ({ uri, local }: Tag | Attribute): string => (uri === PREFIXES.rdf ? local : '');

/** Whether an attribute says something in RDF, and is not about the XML or the version. */
function isRdfAttribute(attribute: Attribute): boolean {
  return !/^xml/i.test(attribute.name) && attribute.uri !== ITS && rdfName(attribute) !== 'version';
}

/** Follows the elements of RDF/XML, and notes each broken rule. It must see a tag before the parser does. */
export class Grammar {
  readonly #open: Element[] = [];

  constructor(private readonly sink: TripleSink) {}

  open(tag: Tag, line: number): void {
    const parent = this.#open.at(-1);
    const element: Element = { name: tag.name, line, content: 'anything', children: 0 };
    this.#open.push(element);
    if (parent?.content === 'anything') return;
    const attributes = Object.values(tag.attributes).filter(isRdfAttribute);
    if (tag.uri === '') this.#broken(`<${tag.name}> has no namespace; give it a prefix`, line);
    if (rdfName(tag) === 'datatype') this.#broken('rdf:datatype is an attribute, and no element', line);
    if (!parent && rdfName(tag) === 'RDF') {
      for (const { name } of attributes) this.#broken(`<${tag.name}> may have no attribute ${name}; remove it`, line);
      element.content = 'nodes';
    } else if (parent?.content === 'properties') {
      element.content = this.#property(element, this.#qualified(attributes, line));
    } else {
      this.#node(element, this.#qualified(attributes, line), parent);
      element.content = 'properties';
    }
  }

  /** Other text in the wrong place is lost, and the parser reports that. */
  text(text: string): void {
    const element = this.#open.at(-1);
    if (element?.content === 'nothing' && /^[ \t\r\n]+$/.test(text)) this.#notEmpty(element);
  }

  close(): void {
    this.#open.pop();
  }

  /** The parser drops an attribute with no namespace, and says nothing. */
  #qualified(attributes: Attribute[], line: number): Attribute[] {
    return attributes.filter((attribute) => {
      if (attribute.uri) return true;
      if (UNPREFIXED.has(attribute.local)) return Object.assign(attribute, { uri: PREFIXES.rdf });
      const detail = `the attribute ${attribute.name}, since it has no namespace`;
      return this.sink.note('rdf-unsupported', line, { detail, value: attribute.value });
    });
  }

  #node({ name, line }: Element, attributes: Attribute[], parent: Element | undefined): void {
    this.#refuse(attributes, NOT_ON_NODES, `the node element <${name}>`, line);
    if (attributes.filter((attribute) => SUBJECT_NAMES.has(rdfName(attribute))).length > 1) {
      this.#broken('a node element may have only one of rdf:about, rdf:ID and rdf:nodeID', line);
    }
    if (parent?.content === 'nothing') this.#notEmpty(parent);
    if (parent?.content === 'text') this.#broken(`<${parent.name}> has rdf:datatype, so it may hold only text`, line);
    if (parent?.content === 'value' && ++parent.children === 2) {
      const advice = `give each node its own <${parent.name}>`;
      this.#broken(`a property element may hold only one node element, and <${parent.name}> has more; ${advice}`, line);
    }
  }

  #property(element: Element, all: Attribute[]): Content {
    const { name, line } = element;
    this.#refuse(all, NOT_ON_PROPERTIES, `the property element <${name}>`, line);
    const attributes = all.filter((one) => !ON_ANY_PROPERTY.has(rdfName(one)) && !NOT_ON_PROPERTIES.has(rdfName(one)));
    const named = (...names: string[]): Attribute[] => attributes.filter((one) => names.includes(rdfName(one)));
    const [deciding] = named('parseType', 'datatype');
    const [first, second] = deciding
      ? [deciding, attributes.find((one) => one !== deciding)]
      : named('resource', 'nodeID');
    if (first && second) this.#broken(`<${name}> may not have both ${first.name} and ${second.name}`, line);
    if (!deciding) return attributes.length > 0 ? 'nothing' : 'value';
    if (deciding.local === 'datatype') return 'text';
    // Any other type stands for Literal. One of the known in the wrong case is more likely meant as that.
    const isMeant = (type: string): boolean => type.toLowerCase() === deciding.value.toLowerCase();
    const type = [...PARSE_TYPES.keys()].find(isMeant);
    if (type && type !== deciding.value) this.#broken(`rdf:parseType="${deciding.value}" must be "${type}"`, line);
    deciding.value = type ?? 'Literal';
    return PARSE_TYPES.get(deciding.value) as Content;
  }

  #refuse(attributes: Attribute[], refused: ReadonlySet<string>, where: string, line: number): void {
    for (const attribute of attributes) {
      const name = rdfName(attribute);
      if (refused.has(name)) this.#broken(`rdf:${name} may not stand on ${where}${INSTEAD[name] ?? ''}`, line);
    }
  }

  #notEmpty({ name, line }: Element): void {
    this.#broken(
      `a property element whose attributes give its value must be empty, even of spaces; write <${name} … />`,
      line,
    );
  }

  #broken(rule: string, line: number): void {
    this.sink.slip(`This is not valid RDF/XML: ${rule}.`, line);
  }
}
