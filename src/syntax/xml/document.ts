import type { XmlDocument } from 'libxml2-wasm';
import * as libxml2 from 'libxml2-wasm/lib/libxml2.mjs';
import { CrosswalkError } from '../../findings/error.js';
import type { Notes } from '../../findings/notes.js';
import { overLimit, type Limits } from '../limits.js';
import { lastXPathError, newContext } from './context.js';
import { toUtf8 } from './encoding.js';
import { lineInFile, type Excerpt } from './excerpt.js';
import {
  field,
  isBlankAt,
  nameAt,
  NAMESPACE,
  NODE,
  NODE_SET,
  NodeType,
  refreshHeap,
  setField,
  stringAt,
} from './heap.js';
import { XmlNode, type Space } from './node.js';
import { parseXml } from './parse.js';
import { walk } from './walk.js';
import { usualNamespace, type Namespaces } from './namespaces.js';
import type { XPath } from './xpath.js';

export interface XmlOptions extends Partial<Omit<Excerpt, 'bytes'>> {
  namespaces: Namespaces;
  limits: Limits;
  encoding?: string;
  notes: Notes;
}

/** What an XPath gives: nodes in document order, or text that it worked out. False and NaN give nothing. */
export type Selection = readonly (XmlNode | string)[];

/** A namespace declaration, and the one that its nodes are moved to if it stands for another. */
type Declared = Space & { standsFor: number };

const NOTHING: Selection = [];
const NO_NAMESPACE: Declared = { prefix: '', namespace: '', standsFor: 0 };
const Result = libxml2.XmlXPathObjectStruct;

/** A node has 16 bits for its line. Beyond that, only text nodes know theirs. */
const LAST_SHORT_LINE = 0xffff;

function lineOf(element: number): number {
  const short = field(element, NODE.line) & LAST_SHORT_LINE;
  if (short < LAST_SHORT_LINE) return short;
  let node = element;
  while (node && field(node, NODE.type) !== NodeType.text) node = field(node, NODE.children) || field(node, NODE.next);
  return node && field(node, NODE.longLine);
}

/** Markup in an abstract, which would otherwise run its words together. */
const HTML_BLOCK = /^(?:p|br|div|li|tr|td|h[1-6])$/i;

function textIn(node: number): string {
  let text = '';
  for (let child = field(node, NODE.children); child; child = field(child, NODE.next)) {
    const type = field(child, NODE.type);
    if (type === NodeType.text) text += stringAt(field(child, NODE.content));
    else if (type === NodeType.element) {
      const gap = HTML_BLOCK.test(nameAt(field(child, NODE.name))) ? '\n' : '';
      text += gap + textIn(child) + (field(child, NODE.children) ? gap : '');
    }
  }
  return text;
}

/** The address behind one of libxml2-wasm's objects. */
function pointerOf(object: object): number {
  const pointer: unknown = Reflect.get(object, '_ptr');
  if (typeof pointer !== 'number') throw new Error('This release of libxml2-wasm is not supported.');
  return pointer;
}

/** A copy that is in no tree yet, and keeps the lines of the original. */
function copyOf(element: number, document: number): number {
  const copy = libxml2.xmlNewDocNode(document, field(element, NODE.ns), nameAt(field(element, NODE.name)));
  refreshHeap();
  setField(copy, NODE.line, Math.min(lineOf(element), LAST_SHORT_LINE - 1));
  for (let one = field(element, NODE.attributes); one; one = field(one, NODE.next)) {
    const name = nameAt(field(one, NODE.name));
    if (name !== 'id') libxml2.xmlSetNsProp(copy, field(one, NODE.ns), name, textIn(one));
    refreshHeap();
  }
  for (let child = field(element, NODE.children); child; child = field(child, NODE.next)) {
    const type = field(child, NODE.type);
    if (type === NodeType.element) libxml2.xmlAddChild(copy, copyOf(child, document));
    else if (type === NodeType.text) {
      libxml2.xmlAddChild(copy, libxml2.xmlNewDocText(document, stringAt(field(child, NODE.content))));
    }
    refreshHeap();
  }
  return copy;
}

/** A parsed document. Dispose of it: its memory is outside the reach of the garbage collector. */
export class XmlTree {
  readonly root: XmlNode;
  readonly #document: XmlDocument;
  /** libxml2-wasm's own classes make a context, and register every prefix, for each evaluation. This one is shared. */
  readonly #context: number;
  /** Each of libxml2's nodes holds its number in this list, counting from 1. */
  readonly #nodes: XmlNode[] = [];
  readonly #spaces = new Map<number, Declared>();
  readonly #fromAbove = new Map<XPath, { top: XmlNode | undefined; selection: Selection }>();

  constructor(
    bytes: Uint8Array,
    readonly file: string,
    private readonly options: XmlOptions,
  ) {
    const { notes, encoding, starts, numbering } = options;
    this.#document = parseXml(toUtf8(bytes, file, notes, encoding), file, notes, starts);
    const pointer = pointerOf(this.#document);
    this.#context = newContext(pointer);
    try {
      for (const [prefix, [iri = '']] of options.namespaces) libxml2.xmlXPathRegisterNs(this.#context, prefix, iri);
      refreshHeap();
      this.root = this.#element(libxml2.xmlDocGetRootElement(pointer), undefined, 1);
      if (numbering) this.root.numberAs(numbering);
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  dispose(): void {
    libxml2.xmlXPathFreeContext(this.#context);
    this.#document.dispose();
    this.#nodes.length = 0;
  }

  select(xpath: XPath, from: XmlNode): Selection {
    const { start } = xpath;
    if (!start?.ups) return this.#select(xpath, from);
    // Each of thousands of keywords may ask for its group's thesaurus, and all get the same answer.
    const tops: XmlNode[] = [];
    if (!walk(from, start.steps.slice(0, start.ups), 0, tops) || tops.length !== 1) return this.#select(xpath, from);
    let last = this.#fromAbove.get(xpath);
    if (!last || last.top !== tops[0]) {
      this.#fromAbove.set(xpath, (last = { top: tops[0], selection: this.#select(xpath, from) }));
    }
    return last.selection;
  }

  #select(xpath: XPath, from: XmlNode): Selection {
    const { start } = xpath;
    if (start) {
      const found: XmlNode[] = [];
      if (walk(from, start.steps, 0, found) && (start.isWhole || found.length === 0)) return found;
    }
    return this.evaluate(xpath, from);
  }

  /** As `select`, with no short cut. */
  evaluate(xpath: XPath, from: XmlNode): Selection {
    libxml2.xmlXPathSetContextNode(from.pointer, this.#context);
    const result = libxml2.xmlXPathCompiledEval(xpath.pointer, this.#context);
    if (!result) {
      throw new CrosswalkError(`The mapping's XPath ${xpath.source} fails here: ${lastXPathError()}.`, from.position());
    }
    refreshHeap();
    const selection = this.#selection(result);
    libxml2.xmlXPathFreeObject(result);
    return selection;
  }

  /** Puts a copy of an element into an empty one. */
  fill(empty: XmlNode, original: XmlNode): void {
    const copy = copyOf(original.pointer, pointerOf(this.#document));
    libxml2.xmlAddChild(empty.pointer, copy);
    let depth = 1;
    for (let above: XmlNode | undefined = empty; above; above = above.parent) depth++;
    empty.children = [this.#element(copy, empty, depth)];
  }

  /** All the text in a node. */
  text(node: XmlNode): string {
    return textIn(node.pointer);
  }

  /** Whether an element has text of its own, apart from that of its children. */
  hasOwnText(element: XmlNode): boolean {
    for (let child = field(element.pointer, NODE.children); child; child = field(child, NODE.next)) {
      if (field(child, NODE.type) === NodeType.text && !isBlankAt(field(child, NODE.content))) return true;
    }
    return false;
  }

  /** The value of an attribute, in whatever namespace. */
  attribute(element: XmlNode, local: string): string | undefined {
    if (element.isAttribute) return undefined;
    for (let pointer = field(element.pointer, NODE.attributes); pointer; pointer = field(pointer, NODE.next)) {
      if (nameAt(field(pointer, NODE.name)) === local) return textIn(pointer);
    }
    return undefined;
  }

  setAttribute(element: XmlNode, name: string, value: string): void {
    libxml2.xmlSetNsProp(element.pointer, 0, name, value);
    refreshHeap();
  }

  attributes(element: XmlNode): XmlNode[] {
    const found: XmlNode[] = [];
    for (let pointer = field(element.pointer, NODE.attributes); pointer; pointer = field(pointer, NODE.next)) {
      found.push(this.#node(pointer));
    }
    return found;
  }

  #selection(result: number): Selection {
    switch (Result.type(result)) {
      case Result.Type.XPATH_NODESET: {
        const set = Result.nodesetval(result);
        const count = set && field(set, NODE_SET.count);
        if (count === 0) return NOTHING;
        const found: (XmlNode | string)[] = [];
        for (let index = 0; index < count; index++)
          found.push(this.#selected(field(field(set, NODE_SET.table), index)));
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
    const type = field(pointer, NODE.type);
    if (type === NodeType.element || type === NodeType.attribute) return this.#node(pointer);
    // `title/text()` means `title`, which has a line and can be marked as read.
    const isWhole = type === NodeType.text && !field(pointer, NODE.next) && !field(pointer, NODE.previous);
    if (isWhole) return this.#node(field(pointer, NODE.parent));
    const text = libxml2.xmlNodeGetContent(pointer);
    refreshHeap();
    return text;
  }

  /** Every element is known from the start; an attribute is met when it is selected. */
  #node(pointer: number): XmlNode {
    const number = field(pointer, NODE.own);
    if (number) return this.#nodes[number - 1] as XmlNode;
    const parent = this.#node(field(pointer, NODE.parent));
    const { prefix, namespace } = this.#spaceOf(pointer, parent.pointer);
    return this.#add(pointer, parent, { prefix: `@${prefix}`, namespace }, parent.line);
  }

  #add(pointer: number, parent: XmlNode | undefined, space: Space, line: number): XmlNode {
    const node = new XmlNode(this.file, parent, pointer, space, nameAt(field(pointer, NODE.name)), line);
    setField(pointer, NODE.own, this.#nodes.push(node));
    return node;
  }

  #element(pointer: number, parent: XmlNode | undefined, depth: number): XmlNode {
    const { limits, starts } = this.options;
    const own = lineOf(pointer);
    const line = own ? lineInFile(starts, own) : (parent?.line ?? 1);
    if (depth > limits.depth) throw overLimit('Elements are nested deeper', 'depth', limits, { file: this.file, line });
    const space = this.#spaceOf(pointer, pointer);
    if (space.standsFor) setField(pointer, NODE.ns, space.standsFor);
    const element = this.#add(pointer, parent, space, line);
    let children: XmlNode[] | undefined;
    for (let next = field(pointer, NODE.children); next; next = field(next, NODE.next)) {
      if (field(next, NODE.type) !== NodeType.element) continue;
      const child = this.#element(next, element, depth + 1);
      if (children) children.push(child);
      else children = Array.of(child);
    }
    if (children) element.children = children;
    return element;
  }

  #spaceOf(node: number, element: number): Declared {
    const address = field(node, NODE.ns);
    if (!address) return NO_NAMESPACE;
    let space = this.#spaces.get(address);
    if (!space) {
      const [prefix, iri] = [nameAt(field(address, NAMESPACE.prefix)), nameAt(field(address, NAMESPACE.iri))];
      const namespace = usualNamespace(iri, this.options.namespaces);
      const standsFor = namespace === iri ? 0 : libxml2.xmlNewNs(element, namespace, `usual-${this.#spaces.size}`);
      refreshHeap();
      this.#spaces.set(address, (space = { prefix: prefix && `${prefix}:`, namespace, standsFor }));
      // A copy of a node that was moved is still named as the document names it.
      if (standsFor) this.#spaces.set(standsFor, { ...space, standsFor: 0 });
    }
    return space;
  }
}
