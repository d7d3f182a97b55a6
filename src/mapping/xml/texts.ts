import type { Notes } from '../../findings/notes.js';
import type { XmlTree } from '../../syntax/xml/document.js';
import type { XmlNode } from '../../syntax/xml/node.js';
import { parseLanguage } from '../../values/language.js';
import type { XmlMapping } from './load.js';

export interface Text {
  text: string;
  language?: string;
}

/** Attributes that are about the XML, not about the dataset. */
const TECHNICAL = /^@(?:xml|xsi):/;

/** Without the line breaks and indentation that only lay out the XML. Prose keeps its line breaks. */
export function tidy(text: string, prose = false): string {
  const trimmed = text.trim();
  if (!/[\n\t]| {2}/.test(trimmed)) return trimmed;
  if (!prose) return trimmed.replace(/[ \t\r\n]+/g, ' ');
  const lines = trimmed.split('\n').map((line) => line.trim());
  return lines.filter((line, index) => line !== '' || lines[index - 1] !== '').join('\n');
}

export function tagOf(code: string | undefined): string | undefined {
  const parsed = code ? parseLanguage(code) : undefined;
  return parsed?.ok ? parsed.value.tag : undefined;
}

/** Reads the text of one record's nodes, in its languages. A standard that wraps its values has a subclass. */
export class Texts {
  /** The language of text that states none. */
  protected readonly language: string | undefined;
  /** Where the record states that language. */
  readonly languageNode: XmlNode | undefined;

  constructor(
    readonly tree: XmlTree,
    readonly record: XmlNode,
    readonly mapping: XmlMapping,
    readonly notes: Notes,
  ) {
    for (const stated of mapping.language.flatMap((xpath) => tree.select(xpath, record))) {
      this.language = tagOf(typeof stated === 'string' ? stated : this.main(stated));
      if (this.language === undefined) continue;
      if (typeof stated !== 'string') this.languageNode = stated;
      break;
    }
  }

  /** A node's one text. Empty when it has none. */
  one(node: XmlNode | string, prose = false): string {
    return typeof node === 'string' ? tidy(node, prose) : this.main(node, prose);
  }

  /** A node's text in each language, the main one first. */
  all(node: XmlNode | string, prose: boolean): Text[] {
    return [{ text: this.one(node, prose), language: this.#languageOf(typeof node === 'string' ? undefined : node) }];
  }

  /** The attributes and elements in an element that can say something. */
  members(element: XmlNode): readonly XmlNode[] {
    return [...this.attributes(element), ...element.children];
  }

  /** What a node may say besides the text that was read. */
  besideText(node: XmlNode): XmlNode[] {
    return node.isAttribute ? [] : this.attributes(node);
  }

  /** Whether an element has text of its own, which reading one of its members leaves unread. */
  hasOwnText(element: XmlNode): boolean {
    return this.tree.hasOwnText(element);
  }

  /** What an element that no rule has read says itself, apart from its members. */
  saidBy(element: XmlNode): string[] {
    return this.hasOwnText(element) ? [this.tree.text(element)] : [];
  }

  protected main(node: XmlNode, prose = false): string {
    return tidy(this.tree.text(node), prose);
  }

  protected attributes(element: XmlNode): XmlNode[] {
    return this.tree.attributes(element).filter(({ name }) => !TECHNICAL.test(name));
  }

  #languageOf(node: XmlNode | undefined): string | undefined {
    if (!node) return this.language;
    const stated = this.tree.attribute(node, 'lang');
    return stated === undefined ? this.#languageOf(node.parent) : tagOf(stated);
  }
}
