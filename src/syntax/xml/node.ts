import type { Position } from '../../findings/finding.js';
import type { Origin } from '../../findings/origin.js';
import type { Numbering } from './excerpt.js';

/** ISO 19139 wraps each value in an element named for its class, and FGDC each citation, which tells a reader nothing. */
const CLASS_NAME = /^(?:[A-Z]{2,3}_|CharacterString$|citeinfo$)/;

const NO_CHILDREN: readonly XmlNode[] = [];

export interface Space {
  prefix: string;
  namespace: string;
}

/** An element or attribute. It outlives its document, so it can be the origin of a triple. */
export class XmlNode implements Origin {
  declare readonly file: string;
  declare readonly parent: XmlNode | undefined;
  /** The node's address in libxml2's memory, good until the document is disposed of. */
  declare readonly pointer: number;
  /** With its colon; `@` comes first for an attribute. */
  declare readonly prefix: string;
  declare readonly namespace: string;
  declare readonly local: string;
  declare readonly line: number;
  declare children: readonly XmlNode[];
  /** Set on the element that holds a whole record. Fields are named from there down. */
  declare isRecord: boolean;
  /** Among the siblings of the same name, counting from 1. It is 0 for an only one, and -1 until it is asked for. */
  declare private index: number;

  // Hundreds are made for each record, and assigning is much faster than defining fields.
  constructor(file: string, parent: XmlNode | undefined, pointer: number, space: Space, local: string, line: number) {
    this.file = file;
    this.parent = parent;
    this.pointer = pointer;
    this.prefix = space.prefix;
    this.namespace = space.namespace;
    this.local = local;
    this.line = line;
    this.children = NO_CHILDREN;
    this.isRecord = false;
    this.index = -1;
  }

  get name(): string {
    return this.prefix + this.local;
  }

  get isAttribute(): boolean {
    return this.prefix.startsWith('@');
  }

  /** An XPath from the document's root, with the document's own prefixes. */
  path(): string {
    if (this.index < 0 && this.parent && !this.isAttribute) XmlNode.number(this.parent.children);
    return `${this.parent?.path() ?? ''}/${this.name}${this.index > 0 ? `[${this.index}]` : ''}`;
  }

  /** Gives an element of an excerpt the place that it has in its file. */
  numberAs([index, children]: Numbering): void {
    this.index = index;
    // They differ where an entity stands for elements.
    if (children?.length === this.children.length) children.forEach((one, at) => this.children[at]?.numberAs(one));
  }

  position(): Position {
    return { file: this.file, line: this.line, path: this.path() };
  }

  /** The last two names that say something: `citation/title`, `srccite/pubdate`. */
  field(): string {
    if (!this.parent || this.isRecord) return '';
    const named = CLASS_NAME.test(this.local) ? undefined : this.isAttribute ? `@${this.local}` : this.local;
    const above = this.parent.field();
    if (named === undefined) return above || this.local;
    return above ? `${above.slice(above.indexOf('/') + 1)}/${named}` : named;
  }

  private static number(siblings: readonly XmlNode[]): void {
    const counts = new Map<string, number>();
    for (const child of siblings) counts.set(child.name, (child.index = (counts.get(child.name) ?? 0) + 1));
    for (const child of siblings) if (counts.get(child.name) === 1) child.index = 0;
  }
}
