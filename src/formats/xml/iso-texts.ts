// `text: iso`: each value is wrapped in an element that names its type, and its translations stand beside it.
import type { Notes } from '../../findings/notes.js';
import type { XmlMapping } from '../../mapping/xml/load.js';
import { tagOf, Texts, tidy, type Text } from '../../mapping/xml/texts.js';
import type { XmlTree } from '../../syntax/xml/document.js';
import type { XmlNode } from '../../syntax/xml/node.js';
import { simplifyIso } from './iso-simplify.js';

/** ISO 19139's holder of translated text, and the Swiss profile's of translated links. */
const TRANSLATIONS = /^PT_Free(?:Text|URL)$/;

/** A record is the poorer for a party that it only points to, so that is more than a section left out. */
const PARTY = /contact$|party$/i;

function firstNamed(element: XmlNode, local: string): XmlNode | undefined {
  if (element.local === local) return element;
  for (const child of element.children) {
    const found = firstNamed(child, local);
    if (found) return found;
  }
  return undefined;
}

export class IsoTexts extends Texts {
  #locales: Map<string, string | undefined> | undefined;

  constructor(tree: XmlTree, record: XmlNode, mapping: XmlMapping, notes: Notes) {
    simplifyIso(tree, record);
    super(tree, record, mapping, notes);
  }

  /** The main text, or failing that a translation. */
  override one(node: XmlNode | string, prose = false): string {
    const main = super.one(node, prose);
    if (main !== '' || typeof node === 'string') return main;
    const translations = this.#translations(node, prose);
    return (translations.find(({ language }) => language === this.language) ?? translations[0])?.text ?? '';
  }

  override all(node: XmlNode | string, prose: boolean): Text[] {
    const [text, language] = [super.one(node, prose), this.language];
    const translations = typeof node === 'string' ? [] : this.#translations(node, prose);
    if (typeof node === 'string' || translations.length === 0) return [{ text, language }];
    const own = translations.find((one) => language !== undefined && one.language === language);
    const same = translations.find((one) => one.text === text);
    const first = own ?? same;
    if (own && !same && text !== '') this.notes.add('translation-differs', node, { value: text, detail: language });
    if (first) return [first, ...translations.filter((one) => one !== first)];
    return text === '' ? translations : [{ text, language }, ...translations];
  }

  override members(element: XmlNode): readonly XmlNode[] {
    return element.children;
  }

  override besideText({ children: [child] }: XmlNode): XmlNode[] {
    return child?.local === 'Anchor' ? this.attributes(child).filter(({ local }) => local === 'href') : [];
  }

  override hasOwnText(): boolean {
    return false;
  }

  override saidBy(element: XmlNode): string[] {
    const { tree } = this;
    if (element.children.length > 0) return [];
    const text = tree.attribute(element, 'codeListValue') || tree.text(element);
    if (text.trim() !== '' && element.local !== 'Anchor') return [text];
    const target = tree.attribute(element, 'href') || tree.attribute(element, 'uuidref');
    if (!target || !PARTY.test(element.local)) return [text, target ?? ''];
    this.notes.add('reference-not-followed', element, { value: target });
    return [];
  }

  protected override main(node: XmlNode, prose = false): string {
    const [child] = node.children;
    if (child) return TRANSLATIONS.test(child.local) ? '' : this.main(child, prose);
    return this.tree.attribute(node, 'codeListValue')?.trim() || super.main(node, prose);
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
      const tag = code && tagOf(this.main(code));
      if (id && tag) locales.set(id, tag);
    }
    return locales;
  }
}
