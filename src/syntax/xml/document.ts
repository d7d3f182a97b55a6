import type { XmlDocument } from 'libxml2-wasm';
import * as libxml2 from 'libxml2-wasm/lib/libxml2.mjs';
import { CrosswalkError } from '../../findings/error.js';
import type { Notes } from '../../findings/notes.js';
import { overLimit, type Limits } from '../limits.js';
import { toUtf8 } from './encoding.js';
import { XmlNode } from './node.js';
import { parseXml } from './parse.js';
import { pointerOf, type XPath } from './xpath.js';

// libxml2-wasm's own classes make an XPath context, and register every prefix, for each evaluation. This file uses
// the bindings beneath them, to make one for each document.
const { XmlNodeStruct: Node, XmlNsStruct: Namespace, XmlXPathObjectStruct: Result, XmlNodeSetStruct: Nodes } = libxml2;
const [ELEMENT, ATTRIBUTE, TEXT] = [1, 2, 3];

/** A node has 16 bits for its line. Beyond that, only text nodes know theirs. */
const LAST_SHORT_LINE = 0xffff;

/** For each prefix its namespace, then any others that are to count as the same, such as older versions. */
export type Namespaces = ReadonlyMap<string, readonly string[]>;

export interface XmlOptions {
  namespaces: Namespaces;
  limits: Limits;
  encoding?: string;
  notes: Notes;
}

/** What an XPath gives: nodes in document order, or text that it worked out. False and NaN give nothing. */
export type Selection = readonly (XmlNode | string)[];

const NOTHING: Selection = [];

/** The 32-bit word at an address, for the fields that have no binding of their own. */
const wordAt = Namespace.next;

function longLine(element: number): number {
  let node = element;
  while (node && Node.type(node) !== TEXT) node = Node.children(node) || Node.next(node);
  return (node && wordAt(node + 52)) || LAST_SHORT_LINE;
}

/** A parsed document. Dispose of it: its memory is outside the reach of the garbage collector. */
export class XmlTree {
  readonly root: XmlNode;
  readonly #document: XmlDocument;
  readonly #context: number;
  readonly #nodes = new Map<number, XmlNode>();
  /** libxml2 keeps one copy of each name, so each is decoded once. */
  readonly #names = new Map<number, string>();
  readonly #spaces = new Map<number, { prefix: string; standsFor: number }>();

  constructor(
    bytes: Buffer,
    readonly file: string,
    private readonly options: XmlOptions,
  ) {
    this.#document = parseXml(toUtf8(bytes, file, options.notes, options.encoding), file, options.notes);
    const pointer = pointerOf(this.#document);
    this.#context = libxml2.xmlXPathNewContext(pointer);
    try {
      for (const [prefix, [iri = '']] of options.namespaces) libxml2.xmlXPathRegisterNs(this.#context, prefix, iri);
      this.root = this.#element(libxml2.xmlDocGetRootElement(pointer), undefined, 1);
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  dispose(): void {
    libxml2.xmlXPathFreeContext(this.#context);
    this.#document.dispose();
  }

  select(xpath: XPath, from: XmlNode): Selection {
    libxml2.xmlXPathSetContextNode(from.pointer, this.#context);
    const result = libxml2.xmlXPathCompiledEval(xpath.pointer, this.#context);
    if (!result) {
      const cause = libxml2.XmlErrorStruct.message(libxml2.xmlGetLastError()).trim();
      throw new CrosswalkError(`The mapping's XPath ${xpath.source} fails here: ${cause}.`, from.position());
    }
    const selection = this.#selection(result);
    libxml2.xmlXPathFreeObject(result);
    return selection;
  }

  /** All the text in a node. */
  text(node: XmlNode): string {
    const first = Node.children(node.pointer);
    return first ? libxml2.xmlNodeGetContent(node.pointer) : '';
  }

  /** Whether an element has text of its own, apart from that of its children. */
  hasOwnText(element: XmlNode): boolean {
    for (let child = Node.children(element.pointer); child; child = Node.next(child)) {
      if (Node.type(child) === TEXT && libxml2.xmlNodeGetContent(child).trim() !== '') return true;
    }
    return false;
  }

  /** The value of an attribute, in whatever namespace. */
  attribute(element: XmlNode, local: string): string | undefined {
    if (element.isAttribute) return undefined;
    for (let pointer = Node.properties(element.pointer); pointer; pointer = Node.next(pointer)) {
      if (this.#name(pointer) === local) return libxml2.xmlNodeGetContent(pointer);
    }
    return undefined;
  }

  attributes(element: XmlNode): XmlNode[] {
    const found: XmlNode[] = [];
    for (let pointer = Node.properties(element.pointer); pointer; pointer = Node.next(pointer)) {
      found.push(this.#node(pointer));
    }
    return found;
  }

  #selection(result: number): Selection {
    switch (Result.type(result)) {
      case Result.Type.XPATH_NODESET: {
        const set = Result.nodesetval(result);
        const count = set && Nodes.nodeCount(set);
        if (count === 0) return NOTHING;
        const table = wordAt(set + 8);
        const found: (XmlNode | string)[] = [];
        for (let index = 0; index < count; index++) found.push(this.#selected(wordAt(table + 4 * index)));
        return found;
      }
      case Result.Type.XPATH_BOOLEAN:
        return Result.boolval(result) ? ['true'] : NOTHING;
      case Result.Type.XPATH_NUMBER:
        return Number.isNaN(Result.floatval(result)) ? NOTHING : [String(Result.floatval(result))];
      default:
        return Result.stringval(result) === '' ? NOTHING : [Result.stringval(result)];
    }
  }

  #selected(pointer: number): XmlNode | string {
    const type = Node.type(pointer);
    if (type === ELEMENT || type === ATTRIBUTE) return this.#node(pointer);
    // `title/text()` means `title`, which has a line and can be marked as read.
    const isWhole = type === TEXT && !Node.next(pointer) && !Node.prev(pointer);
    return isWhole ? this.#node(Node.parent(pointer)) : libxml2.xmlNodeGetContent(pointer);
  }

  /** Every element is known from the start; an attribute is met when it is selected. */
  #node(pointer: number): XmlNode {
    let node = this.#nodes.get(pointer);
    if (!node) {
      const parent = this.#node(Node.parent(pointer));
      node = new XmlNode(this.file, parent, pointer, `@${this.#prefix(pointer)}`, this.#name(pointer), parent.line);
      this.#nodes.set(pointer, node);
    }
    return node;
  }

  #element(pointer: number, parent: XmlNode | undefined, depth: number): XmlNode {
    const short = Node.line(pointer) & LAST_SHORT_LINE;
    const line = short === LAST_SHORT_LINE ? longLine(pointer) : short || (parent?.line ?? 1);
    const { limits } = this.options;
    if (depth > limits.depth) throw overLimit('Elements are nested deeper', 'depth', limits, { file: this.file, line });
    const element = new XmlNode(this.file, parent, pointer, this.#prefix(pointer), this.#name(pointer), line);
    this.#nodes.set(pointer, element);
    for (let child = Node.children(pointer); child; child = Node.next(child)) {
      if (Node.type(child) === ELEMENT) element.children.push(this.#element(child, element, depth + 1));
    }
    return element;
  }

  #name(pointer: number): string {
    const address = wordAt(pointer + 8);
    let name = this.#names.get(address);
    if (name === undefined) this.#names.set(address, (name = Node.name_(pointer)));
    return name;
  }

  /** Gives a node's prefix as written, and moves the node to the namespace that its own stands for. */
  #prefix(pointer: number): string {
    const address = Node.namespace(pointer);
    if (!address) return '';
    let space = this.#spaces.get(address);
    if (!space) {
      const prefix = Namespace.prefix(address);
      space = { prefix: prefix && `${prefix}:`, standsFor: this.#declareUsual(Namespace.href(address), pointer) };
      this.#spaces.set(address, space);
    }
    if (space.standsFor) libxml2.xmlSetNs(pointer, space.standsFor);
    return space.prefix;
  }

  #declareUsual(iri: string, node: number): number {
    for (const iris of this.options.namespaces.values()) {
      if (iris.indexOf(iri) < 1) continue;
      const element = Node.type(node) === ELEMENT ? node : Node.parent(node);
      return libxml2.xmlNewNs(element, iris[0] ?? '', `usual-${this.#spaces.size}`);
    }
    return 0;
  }
}
