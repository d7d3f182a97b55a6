import type { XmlNode } from '../../syntax/xml/node.js';
import type { Texts } from './texts.js';

const MOST_NAMED = 12;

/** Finds what a record says that no rule took. */
class Unread {
  /** The elements that hold something that was read. */
  readonly #touched = new Set<XmlNode>();
  /** By field, so that a section that repeats is reported once. */
  readonly #found = new Map<string, { at: XmlNode; parts: Set<string> | undefined; values: string[] }>();

  /** The unread texts of the section that is being gone through. */
  #values: string[] = [];

  constructor(
    private readonly texts: Texts,
    private readonly read: ReadonlySet<XmlNode>,
  ) {
    for (const node of read) {
      for (let above = node.parent; above && !this.#touched.has(above); above = above.parent) this.#touched.add(above);
    }
  }

  report(): void {
    const { tree, record, mapping, notes } = this.texts;
    const listed = mapping.sections ? tree.select(mapping.sections, record) : [];
    const holders = new Set([record]);
    for (const node of listed) {
      if (typeof node === 'string') continue;
      for (let above: XmlNode | undefined = node; above && !holders.has(above); above = above.parent)
        holders.add(above);
    }
    for (const holder of holders) {
      const sections = this.texts.members(holder);
      const used = new Set(
        sections.filter((one) => this.read.has(one) || this.#touched.has(one)).map(({ name }) => name),
      );
      for (const section of sections) if (!holders.has(section)) this.#section(section, used.has(section.name));
    }
    for (const [field, { at, parts, values }] of this.#found) {
      const variant = [...(parts ?? [at.local])].some(mapping.mentions) ? 'notHere' : undefined;
      const details = { value: values[0], values, variant };
      if (!parts) notes.add('not-read', at, { field, ...details });
      else {
        const names = parts.size > MOST_NAMED ? [...[...parts].slice(0, MOST_NAMED), '…'] : [...parts];
        notes.add('read-in-part', at, { field: `part of ${field}`, detail: names.join(', '), ...details });
      }
    }
  }

  /** @param isUsed Whether anything was read of a section of this name. */
  #section(section: XmlNode, isUsed: boolean): void {
    const unread: XmlNode[] = [];
    this.#values = [];
    this.#collect(section, unread);
    const [at] = unread;
    if (!at) return;
    const field = section.field();
    const key = at === section && isUsed ? `one ${field} of several` : field;
    let found = this.#found.get(key);
    if (!found) this.#found.set(key, (found = { at, parts: at === section ? undefined : new Set(), values: [] }));
    for (const value of this.#values) found.values.push(value);
    for (const node of unread) found.parts?.add(node.isAttribute ? node.name : node.local);
  }

  /** A qualifier is never reported, and a record inside a catalog reports for itself. */
  #isPassed(node: XmlNode): boolean {
    const { qualifiers, catalog } = this.texts.mapping;
    return qualifiers.has(node.local) || (node.isRecord && catalog !== undefined);
  }

  /** Gathers the highest nodes that say something and of which nothing was read. */
  #collect(node: XmlNode, unread: XmlNode[]): void {
    const { texts } = this;
    if (this.#isPassed(node)) return;
    if (this.read.has(node)) {
      for (const one of texts.besideText(node)) this.#collect(one, unread);
    } else if (this.#touched.has(node)) {
      if (texts.hasOwnText(node) && this.#keep(texts.tree.text(node))) unread.push(node);
      else for (const member of texts.members(node)) this.#collect(member, unread);
    } else if (this.#saysSomething(node)) unread.push(node);
  }

  #saysSomething(node: XmlNode): boolean {
    const { texts } = this;
    if (this.#isPassed(node)) return false;
    if (node.isAttribute) return this.#keep(texts.tree.text(node));
    let says = false;
    for (const text of texts.saidBy(node)) says = this.#keep(text) || says;
    for (const member of texts.members(node)) says = this.#saysSomething(member) || says;
    return says;
  }

  /** @returns Whether the text says anything. */
  #keep(text: string): boolean {
    const value = text.trim();
    return value !== '' && this.#values.push(value) > 0;
  }
}

/** Notes what no rule read: each section once, with the names of its unread parts if some of it was read. */
export function noteUnread(texts: Texts, read: ReadonlySet<XmlNode>): void {
  new Unread(texts, read).report();
}
