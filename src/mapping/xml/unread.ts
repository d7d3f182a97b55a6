import type { Notes } from '../../findings/notes.js';
import type { XmlTree } from '../../syntax/xml/document.js';
import type { XmlNode } from '../../syntax/xml/node.js';
import type { XmlMapping } from './rules.js';

const MOST_NAMED = 12;

/** Attributes that are about the XML, not about the dataset. */
const TECHNICAL = /^@(?:xml|xsi):/;

/** A record is the poorer for a party that it only points to, so that is more than a section left out. */
const PARTY = /contact$|party$/i;

/** Finds what a record says that no rule took. */
class Unread {
  /** The elements that hold something that was read. */
  readonly #touched = new Set<XmlNode>();
  /** By field, so that a section that repeats is reported once. */
  readonly #found = new Map<string, { at: XmlNode; parts: Set<string> | undefined; values: string[] }>();

  /** The unread texts of the section that is being gone through. */
  #values: string[] = [];

  constructor(
    private readonly tree: XmlTree,
    private readonly mapping: XmlMapping,
    private readonly read: ReadonlySet<XmlNode>,
    private readonly notes: Notes,
  ) {
    for (const node of read) {
      for (let above = node.parent; above && !this.#touched.has(above); above = above.parent) this.#touched.add(above);
    }
  }

  report(record: XmlNode): void {
    const listed = this.mapping.sections ? this.tree.select(this.mapping.sections, record) : [];
    const holders = new Set([record]);
    for (const node of listed) {
      if (typeof node === 'string') continue;
      for (let above: XmlNode | undefined = node; above && !holders.has(above); above = above.parent)
        holders.add(above);
    }
    for (const holder of holders) {
      const sections = this.#members(holder);
      const used = new Set(
        sections.filter((one) => this.read.has(one) || this.#touched.has(one)).map(({ name }) => name),
      );
      for (const section of sections) if (!holders.has(section)) this.#section(section, used.has(section.name));
    }
    for (const [field, { at, parts, values }] of this.#found) {
      const variant = [...(parts ?? [at.local])].some(this.mapping.mentions) ? 'notHere' : undefined;
      const details = { value: values[0], values, variant };
      if (!parts) this.notes.add('not-read', at, { field, ...details });
      else {
        const names = parts.size > MOST_NAMED ? [...[...parts].slice(0, MOST_NAMED), '…'] : [...parts];
        this.notes.add('read-in-part', at, { field: `part of ${field}`, detail: names.join(', '), ...details });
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

  /** Gathers the highest nodes that say something and of which nothing was read. */
  #collect(node: XmlNode, unread: XmlNode[]): void {
    if (this.mapping.qualifiers.has(node.local)) return;
    if (this.read.has(node)) {
      for (const one of this.#ownAttributes(node)) this.#collect(one, unread);
    } else if (this.#touched.has(node)) {
      if (!this.mapping.iso && this.tree.hasOwnText(node) && this.#keep(this.tree.text(node))) unread.push(node);
      else for (const member of this.#members(node)) this.#collect(member, unread);
    } else if (this.#saysSomething(node)) unread.push(node);
  }

  /** What a node may say besides the text that was read. */
  #ownAttributes(node: XmlNode): XmlNode[] {
    if (!this.mapping.iso) return node.isAttribute ? [] : this.#attributes(node);
    const [child] = node.children;
    return child?.local === 'Anchor' ? this.#attributes(child).filter(({ local }) => local === 'href') : [];
  }

  #members(element: XmlNode): readonly XmlNode[] {
    return this.mapping.iso ? element.children : [...this.#attributes(element), ...element.children];
  }

  #attributes(element: XmlNode): XmlNode[] {
    return this.tree.attributes(element).filter(({ name }) => !TECHNICAL.test(name));
  }

  #saysSomething(node: XmlNode): boolean {
    const { tree, mapping } = this;
    if (mapping.qualifiers.has(node.local)) return false;
    if (node.isAttribute) return this.#keep(tree.text(node));
    if (!mapping.iso || node.children.length > 0) {
      const hasText = !mapping.iso && tree.hasOwnText(node) && this.#keep(tree.text(node));
      return this.#members(node).filter((one) => this.#saysSomething(one)).length > 0 || hasText;
    }
    const hasText = this.#keep(tree.attribute(node, 'codeListValue') || tree.text(node));
    if (hasText && node.local !== 'Anchor') return true;
    const target = tree.attribute(node, 'href') || tree.attribute(node, 'uuidref');
    if (!target || !PARTY.test(node.local)) return this.#keep(target ?? '') || hasText;
    this.notes.add('reference-not-followed', node, { value: target });
    return false;
  }

  /** @returns Whether the text says anything. */
  #keep(text: string): boolean {
    const value = text.trim();
    return value !== '' && this.#values.push(value) > 0;
  }
}

/** Notes what no rule read: each section once, with the names of its unread parts if some of it was read. */
export function noteUnread(
  record: XmlNode,
  read: ReadonlySet<XmlNode>,
  context: { tree: XmlTree; mapping: XmlMapping; notes: Notes },
): void {
  new Unread(context.tree, context.mapping, read, context.notes).report(record);
}
