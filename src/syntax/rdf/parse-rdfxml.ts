import type { Quad } from '@rdfjs/types';
import { RdfXmlParser, type IActiveTag } from 'rdfxml-streaming-parser';
import { CrosswalkError, messageOf } from '../../findings/error.js';
import { PREFIXES } from '../../graph/vocabulary.js';
import { overLimit } from '../limits.js';
import { explainCharacter, isBlank } from '../stray-characters.js';
import { causeOfXmlFault } from '../xml/explain.js';
import type { TextParser, TripleSink } from './triple-sink.js';
import { Grammar, type Tag } from './rdfxml-grammar.js';
import { checkDeclaration, checkDoctype } from './rdfxml-prolog.js';
import { escapeXmlText } from './write-rdfxml.js';

/** The parser's private parts that positions, entities and the end of the file can't be had without. */
interface Internals {
  activeTagStack: IActiveTag[];
  saxParser: {
    line: number;
    column: number;
    position: number;
    ENTITIES: Record<string, string>;
    on(event: 'error' | 'opentagstart', handler: (error: Error) => void): void;
    write(text: string): void;
    close(): void;
  };
}

const RDF_ROOT = { name: 'rdf:RDF', uri: PREFIXES.rdf, local: 'RDF', attributes: {} } as Tag;
const ENTITY = /<!ENTITY\s+([^\s%"'<]+)\s+(?:"([^"<]*)"|'([^'<]*)')/g;
/** The elements of a CSW response whose children are records. */
const RECORD_LISTS = new Set(['SearchResults', 'GetRecordByIdResponse']);

const OUTSIDE_ROOT = /outside of root|only one root|declaration must be at the start/;

function startsRdf({ uri, attributes }: Tag): boolean {
  const isAbout = Object.values(attributes).some((one) => one.uri === PREFIXES.rdf && one.local === 'about');
  return uri === PREFIXES.rdf || uri === PREFIXES.dcat || isAbout;
}

/** Reads RDF/XML at the root of a document, or each island of it in an envelope such as a CSW response. */
class IslandParser extends RdfXmlParser {
  readonly #stack = (this as unknown as Internals).activeTagStack;
  readonly #sax = (this as unknown as Internals).saxParser;
  /** The open elements, and the lines on which they start. */
  readonly #open: { local: string; line: number; isDeleted?: boolean }[] = [];
  readonly #grammar: Grammar;
  #line = 1;
  /** How many elements are open outside the present island. */
  #islandAt: number | undefined;
  #islands = 0;
  /** The last two texts that were read, each with where it starts, for explaining a fault. */
  #recent: { text: string; offset: number; line: number }[] = [];

  constructor(private readonly sink: TripleSink) {
    super({ baseIRI: sink.base, trackPosition: true, validateUri: false, allowDuplicateRdfIds: true });
    this.#grammar = new Grammar(sink);
    // The event comes after the character that ends the name, which may be a line break.
    this.#sax.on('opentagstart', () => (this.#line = this.#sax.line - (this.#sax.column === 0 ? 1 : 0)));
    this.#sax.on('error', (error) => this.#failAsXml(error));
  }

  /** @param text Absent at the end. */
  feed(text?: string): void {
    try {
      if (text === undefined) return this.#sax.close();
      const last = this.#recent.slice(-1);
      const offset = last[0] ? last[0].offset + last[0].text.length : 0;
      this.#recent = [...last, { text, offset, line: this.#sax.line }];
      const declaration = offset === 0 ? checkDeclaration(text, this.sink) : '';
      this.#sax.write(declaration ? declaration.replace(/[^\r\n]/g, ' ') + text.slice(declaration.length) : text);
    } catch (error) {
      this.#fail('valid RDF/XML', error);
    }
  }

  #failAsXml(error: Error): never {
    const [{ offset, line } = { offset: 0, line: 1 }] = this.#recent;
    const recent = this.#recent.map(({ text }) => text).join('');
    const cause = causeOfXmlFault(recent, this.#sax.position - 1 - offset, OUTSIDE_ROOT.test(error.message));
    if (!cause) this.#fail('well-formed XML', error);
    throw new CrosswalkError(`This is not well-formed XML: ${cause.reason}.`, {
      file: this.sink.file,
      line: line + cause.line - 1,
    });
  }

  #fail(what: string, error: unknown): never {
    if (error instanceof CrosswalkError) throw error;
    const reason = messageOf(error).replace(/^(?:Line \d+ column \d+|\d+:\d+): |\.$/g, '');
    const hint = /entity/.test(reason) ? '; write & as &amp;, and note that external entities are never read' : '';
    throw new CrosswalkError(`This is not ${what}: ${reason}${hint}.`, {
      file: this.sink.file,
      line: this.#sax.line,
    });
  }

  override push({ subject, predicate, object }: Quad): boolean {
    // Each island is a document of its own, with its own rdf:nodeID labels.
    const scoped = <T extends Quad['object']>(term: T): T =>
      term.termType === 'BlankNode' ? { ...term, value: `${this.#islands} ${term.value}` } : term;
    this.sink.addTerms(scoped(subject), predicate, scoped(object), this.#open.at(-1)?.line ?? this.#line);
    return true;
  }

  override valueToUri(value: string, activeTag: IActiveTag): ReturnType<RdfXmlParser['valueToUri']> {
    return /^\s*[a-z][a-z\d+.-]*:/i.test(value) ? this.uriToNamedNode(value) : super.valueToUri(value, activeTag);
  }

  protected override onTag(tag: Tag): void {
    const { sink } = this;
    const outer = this.#open.at(-1);
    if (this.#open.push({ local: tag.local, line: this.#line }) > sink.limits.depth) {
      throw overLimit('This element is nested deeper', 'depth', sink.limits, {
        file: sink.file,
        line: this.#line,
      });
    }
    for (const [prefix, namespace] of Object.entries(tag.ns)) sink.prefixes[prefix] ??= namespace;
    if (this.#islandAt === undefined) {
      // OAI-PMH keeps the header of a deleted record, and some repositories keep its metadata too.
      if (
        outer?.local === 'record' &&
        tag.local === 'header' &&
        /^\s*deleted\s*$/i.test(tag.attributes['status']?.value ?? '')
      ) {
        outer.isDeleted = true;
      }
      if (this.#open.some(({ isDeleted }) => isDeleted)) return;
      if (!startsRdf(tag)) {
        if (RECORD_LISTS.has(outer?.local ?? '')) sink.note('record-not-rdf', this.#line, { value: tag.name });
        return;
      }
      this.#islandAt = this.#open.length - 1;
      this.#islands++;
      // The parser ignores rdf:about on a root element.
      if (tag.uri !== PREFIXES.rdf || tag.local !== 'RDF') super.onTag(RDF_ROOT);
    }
    const parent = this.#stack.at(-1);
    this.#noteStray(parent?.text ?? '', this.#line);
    if (parent) parent.text = undefined;
    this.#grammar.open(tag, this.#line);
    super.onTag(tag);
  }

  /** The parser itself keeps only the last run of text, and so loses what stands before a comment or CDATA section. */
  protected override onText(text: string): void {
    const tag = this.#stack.at(-1);
    if (!tag) return this.#noteDeleted(text);
    this.#grammar.text(text);
    if (tag.childrenStringTags) tag.childrenStringTags.push(escapeXmlText(text));
    else if (tag.predicate && !tag.hadChildren) tag.text = (tag.text ?? '') + text;
    else this.#noteStray(text, this.#sax.line);
  }

  #noteDeleted(text: string): void {
    const [record, header, element] = this.#open.slice(-3);
    if (!record?.isDeleted || element?.local !== 'identifier') return;
    this.sink.note('record-deleted', header?.line ?? this.#line, { value: text.trim() });
  }

  #noteStray(text: string, lastLine: number): void {
    const start = text.search(/[^ \t\r\n]/);
    if (start < 0) return;
    if (!isBlank(text)) return this.sink.note('text-outside-property', this.#line, { value: text.trim() });
    const line = lastLine - (text.slice(start).split('\n').length - 1);
    const reason = explainCharacter(String.fromCodePoint(text.codePointAt(start) ?? 0));
    this.sink.slip(`This is not valid RDF/XML, which allows no text between elements: ${reason}.`, line);
  }

  protected override onCloseTag(): void {
    if (this.#islandAt !== undefined) {
      this.#grammar.close();
      super.onCloseTag();
    }
    this.#open.pop();
    if (this.#islandAt !== this.#open.length) return;
    this.#islandAt = undefined;
    this.#stack.length = 0;
  }

  /** Entities that the document defines, counted at each use. Nothing outside the document is ever read. */
  protected override onDoctype(doctype: string): void {
    checkDoctype(doctype, this.#sax.line, this.sink);
    const { ENTITIES } = this.#sax;
    for (const [, name = '', double, single] of doctype.matchAll(ENTITY)) {
      if (name in ENTITIES) continue;
      const value = (double ?? single ?? '').replace(/&([^\s&;]+);/g, (whole, inner: string) => {
        const code = /^#(?:\d{1,6}|x[\da-f]{1,5})$/i.test(inner) ? Number(inner.replace('#', '0')) : undefined;
        return code === undefined ? (ENTITIES[inner] ?? whole) : String.fromCodePoint(code);
      });
      const get = (): string => {
        this.sink.expand(value.length, this.#sax.line);
        return value;
      };
      Object.defineProperty(ENTITIES, name, { get });
    }
  }
}

export function rdfXmlParser(sink: TripleSink): TextParser {
  sink.refusedInIri = {
    pattern: / /,
    rule: 'This is not valid RDF/XML: an IRI may hold no space. Write it as %20.',
  };
  const parser = new IslandParser(sink);
  return { write: (text) => parser.feed(text), end: () => parser.feed() };
}
