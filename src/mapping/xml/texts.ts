import type { Notes } from '../../findings/notes.js';
import type { XmlTree } from '../../syntax/xml/document.js';
import type { XmlNode } from '../../syntax/xml/node.js';
import { parseLanguage } from '../../values/language.js';
import type { XmlMapping } from './rules.js';

export interface Text {
  text: string;
  language?: string;
}

/** ISO 19139's holder of translated text, and the Swiss profile's of translated links. */
const TRANSLATIONS = /^PT_Free(?:Text|URL)$/;

/** Without the line breaks and indentation that only lay out the XML. Prose keeps its line breaks. */
export function tidy(text: string, prose = false): string {
  const trimmed = text.trim();
  if (!/[\n\t]| {2}/.test(trimmed)) return trimmed;
  if (!prose) return trimmed.replace(/[ \t\r\n]+/g, ' ');
  const lines = trimmed.split('\n').map((line) => line.trim());
  return lines.filter((line, index) => line !== '' || lines[index - 1] !== '').join('\n');
}

function tagOf(code: string | undefined): string | undefined {
  const parsed = code ? parseLanguage(code) : undefined;
  return parsed?.ok ? parsed.value.tag : undefined;
}

function firstNamed(element: XmlNode, local: string): XmlNode | undefined {
  if (element.local === local) return element;
  for (const child of element.children) {
    const found = firstNamed(child, local);
    if (found) return found;
  }
  return undefined;
}

/** Reads the text of one record's nodes, in its languages. */
export class Texts {
  /** The language of text that states none. */
  readonly #language: string | undefined;
  /** Where the record states that language. */
  readonly languageNode: XmlNode | undefined;
  #locales: Map<string, string | undefined> | undefined;

  constructor(
    private readonly tree: XmlTree,
    private readonly record: XmlNode,
    private readonly mapping: XmlMapping,
    private readonly notes: Notes,
  ) {
    for (const stated of mapping.language.flatMap((xpath) => tree.select(xpath, record))) {
      this.#language = tagOf(typeof stated === 'string' ? stated : this.#main(stated));
      if (this.#language === undefined) continue;
      if (typeof stated !== 'string') this.languageNode = stated;
      break;
    }
  }

  /** A node's one text: the main one, or failing that a translation. Empty when it has none. */
  one(node: XmlNode | string, prose = false): string {
    if (typeof node === 'string') return tidy(node, prose);
    const main = this.#main(node, prose);
    if (main !== '' || !this.mapping.iso) return main;
    const translations = this.#translations(node, prose);
    return (translations.find(({ language }) => language === this.#language) ?? translations[0])?.text ?? '';
  }

  /** A node's text in each language, the main one first. */
  all(node: XmlNode | string, prose: boolean): Text[] {
    if (typeof node === 'string') return [{ text: tidy(node, prose), language: this.#language }];
    const text = this.#main(node, prose);
    if (!this.mapping.iso) return [{ text, language: this.#statedLanguage(node) }];
    const language = this.#language;
    const translations = this.#translations(node, prose);
    if (translations.length === 0) return [{ text, language }];
    const own = translations.find((one) => language !== undefined && one.language === language);
    const same = translations.find((one) => one.text === text);
    const first = own ?? same;
    if (own && !same && text !== '') this.notes.add('translation-differs', node, { value: text, detail: language });
    if (first) return [first, ...translations.filter((one) => one !== first)];
    return text === '' ? translations : [{ text, language }, ...translations];
  }

  #main(node: XmlNode, prose = false): string {
    if (!this.mapping.iso) return tidy(this.tree.text(node), prose);
    const [child] = node.children;
    if (child) return TRANSLATIONS.test(child.local) ? '' : this.#main(child, prose);
    const code = this.tree.attribute(node, 'codeListValue')?.trim();
    return code || tidy(this.tree.text(node), prose);
  }

  #statedLanguage(node: XmlNode | undefined): string | undefined {
    if (!node) return this.#language;
    const stated = this.tree.attribute(node, 'lang');
    return stated === undefined ? this.#statedLanguage(node.parent) : tagOf(stated);
  }

  #translations(node: XmlNode, prose: boolean): Text[] {
    const found: Text[] = [];
    for (const holder of node.children) {
      if (!TRANSLATIONS.test(holder.local)) continue;
      for (const translation of holder.children.flatMap((group) => group.children)) {
        const text = tidy(this.tree.text(translation), prose);
        if (text !== '') found.push({ text, language: this.#languageOf(translation, node) });
      }
    }
    return found;
  }

  /** Through the record's `PT_Locale` of that id, and failing that by the id's own letters. */
  #languageOf(translation: XmlNode, field: XmlNode): string | undefined {
    const locale = this.tree.attribute(translation, 'locale')?.trim() ?? '';
    const id = locale.slice(locale.lastIndexOf('#') + 1);
    const locales = (this.#locales ??= this.#declaredLocales());
    if (!locales.has(id)) {
      locales.set(id, tagOf(id.replace(/^locale[-_]?/i, '')));
      if (!locales.get(id)) this.notes.add('locale-unknown', field, { value: locale });
    }
    return locales.get(id);
  }

  #declaredLocales(): Map<string, string | undefined> {
    const locales = new Map<string, string | undefined>();
    for (const locale of this.mapping.locales ? this.tree.select(this.mapping.locales, this.record) : []) {
      if (typeof locale === 'string') continue;
      const [id, code] = [this.tree.attribute(locale, 'id'), firstNamed(locale, 'LanguageCode')];
      const tag = code && tagOf(this.#main(code));
      if (id && tag) locales.set(id, tag);
    }
    return locales;
  }
}
