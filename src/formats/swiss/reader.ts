import type { Notes } from '../../findings/notes.js';
import type { Resource } from '../../graph/graph.js';
import { text } from '../../graph/literal.js';
import { cw, dcat, dct } from '../../graph/vocabulary.js';
import type { Settings } from '../../mapping/settings.js';
import { NO_VALUE } from '../../mapping/xml/converters.js';
import type { LiftedRecord } from '../../mapping/xml/lift.js';
import type { XmlTree } from '../../syntax/xml/document.js';
import { XmlNode } from '../../syntax/xml/node.js';
import { exact } from '../../values/converter.js';
import { language } from '../../values/language.js';
import { license } from '../../values/license.js';
import { findSwissTerms, termsIri } from '../../values/swiss-terms.js';
import type { Reader } from '../format.js';
import { isoReader } from '../geospatial/readers.js';
import { rewrite } from '../../profiles/edit.js';

const TITLE = dct('title');
/** Those that the kind of link and its format account for. */
const KNOWN_PROTOCOL = /^(?:OGD?C:W[A-Z]{2,3}\b|WWW:|ESRI:REST|MAP:Preview|CHTOPO:)/;

const swissTerms: typeof license = {
  ...license,
  parse(words) {
    const terms = findSwissTerms(words);
    return terms ? exact({ iri: termsIri(terms) }) : NO_VALUE;
  },
};

/** "WMS (ch.example.lakes)". Only protocols whose names need no translation go into a title. */
function addProtocolToTitle(distribution: Resource, tag: string | undefined, notes: Notes): void {
  const [protocol] = distribution.take(cw('protocol'));
  const [, service, download] =
    /^OGD?C:(W[A-Z]{2,3})\b|^WWW:(DOWNLOAD)(?!-APP)/.exec(protocol?.object.value ?? '') ?? [];
  const kind = service ?? (download && 'Download');
  if (protocol?.origin && !KNOWN_PROTOCOL.test(protocol.object.value)) {
    notes.add('not-read', protocol.origin, { value: protocol.object.value, variant: 'notHere' });
  }
  if (kind === undefined) return;
  rewrite(distribution, TITLE, ({ object }) => {
    if (object.termType !== 'Literal' || object.value.toLowerCase().includes(kind.toLowerCase())) return [object];
    return [text(`${kind} (${object.value})`, object.language)];
  });
  if (!distribution.has(TITLE)) distribution.add(TITLE, text(kind, tag));
}

/** The language code of each `PT_Locale`, by its id. */
function declaredLocales(record: XmlNode, tree: XmlTree): Map<string | undefined, string | undefined> {
  const locales = record.children.filter(({ local }) => local === 'locale').flatMap(({ children }) => children);
  return new Map(
    locales.map((locale) => {
      const [code] = locale.children.find(({ local }) => local === 'languageCode')?.children ?? [];
      return [tree.attribute(locale, 'id'), code && (tree.attribute(code, 'codeListValue') || tree.text(code))];
    }),
  );
}

/** The mapping gives the locales of a distribution's links, such as `#DE`; XPath 1.0 can't look them up. */
function resolveLocales(distribution: Resource, declared: ReadonlyMap<string | undefined, string | undefined>): void {
  rewrite(distribution, dct('language'), ({ object }) => {
    const id = object.value.slice(object.value.lastIndexOf('#') + 1);
    const parsed = language.parse(declared.get(id) || id.replace(/^locale[-_]?/i, ''));
    return parsed.ok ? [language.toGraph(parsed.value, distribution.graph)] : [];
  });
}

function finish({ root, origin, notes }: LiftedRecord, tree: XmlTree): void {
  const [page, title] = [root.first(dcat('landingPage')), root.first(TITLE)];
  rewrite(root, dct('relation'), ({ object }) => (object === page ? [] : [object]));
  const declared = origin instanceof XmlNode ? declaredLocales(origin, tree) : new Map();
  for (const distribution of root.resources(dcat('distribution'))) {
    addProtocolToTitle(distribution, title?.termType === 'Literal' ? title.language : undefined, notes);
    resolveLocales(distribution, declared);
  }
}

export async function swissIsoReader(settings: Settings): Promise<Reader> {
  return isoReader('iso19139-che', settings, { converters: { 'swiss-terms': swissTerms }, finish });
}
