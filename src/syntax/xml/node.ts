import type { Position } from '../../findings/finding.js';
import type { Origin } from '../../findings/origin.js';

/** ISO 19139 and GML wrap each value in an element named for its class, which tells a reader nothing. */
const CLASS_NAME = /^(?:[A-Z]{2,3}_|CharacterString$)/;

/** An element or attribute. It outlives its document, so it can be the origin of a triple. */
export class XmlNode implements Origin {
  readonly children: XmlNode[] = [];
  /** Among the siblings of the same name, counting from 1. It is 0 for an only one, and -1 until it is asked for. */
  #index = -1;

  constructor(
    readonly file: string,
    readonly parent: XmlNode | undefined,
    /** The node's address in libxml2's memory, good until the document is disposed of. */
    readonly pointer: number,
    /** With its colon; `@` comes first for an attribute. */
    readonly prefix: string,
    readonly local: string,
    readonly line: number,
  ) {}

  get name(): string {
    return this.prefix + this.local;
  }

  get isAttribute(): boolean {
    return this.prefix.startsWith('@');
  }

  /** An XPath from the document's root, with the document's own prefixes. */
  path(): string {
    if (this.#index < 0 && this.parent && !this.isAttribute) this.parent.#numberChildren();
    return `${this.parent?.path() ?? ''}/${this.name}${this.#index > 0 ? `[${this.#index}]` : ''}`;
  }

  position(): Position {
    return { file: this.file, line: this.line, path: this.path() };
  }

  /** The last two names that say something: `citeinfo/title`, `citation/title`. */
  field(): string {
    if (!this.parent || this.isRecord) return '';
    const named = CLASS_NAME.test(this.local) ? undefined : this.isAttribute ? `@${this.local}` : this.local;
    const above = this.parent.field();
    if (named === undefined) return above || this.local;
    return above ? `${above.slice(above.indexOf('/') + 1)}/${named}` : named;
  }

  /** Set on the element that holds a whole record. Fields are named from there down. */
  isRecord = false;

  #numberChildren(): void {
    const counts = new Map<string, number>();
    for (const child of this.children) counts.set(child.name, (child.#index = (counts.get(child.name) ?? 0) + 1));
    for (const child of this.children) if (counts.get(child.name) === 1) child.#index = 0;
  }
}
