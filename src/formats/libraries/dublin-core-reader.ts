import type { Notes } from '../../findings/notes.js';
import { cw, dct } from '../../graph/vocabulary.js';
import { mappingFiles } from '../../mapping/files.js';
import type { Settings } from '../../mapping/settings.js';
import type { LiftedRecord } from '../../mapping/xml/lift.js';
import { xmlReader } from '../xml/reader.js';
import { tidy } from '../../mapping/xml/texts.js';
import type { XmlTree } from '../../syntax/xml/document.js';
import { XmlNode } from '../../syntax/xml/node.js';
import type { Converter } from '../../values/converter.js';
import { licenseByIri, licenseByName } from '../../values/license.js';
import type { Lifted, Reader } from '../format.js';
import { profileGraph, type Element } from './dublin-core-profile.js';
import { dublinCoreConverters } from './dublin-core-values.js';

/** Whether a name and a link are certainly those of two licences. */
function differ(name: string, link: string): boolean {
  const named = /\bCC[ -](BY(?:-(?:NC|ND|SA))*)\b/.exec(name)?.[1]?.toLowerCase();
  const linked = /creativecommons\.org\/licenses\/([a-z-]+)/.exec(link)?.[1];
  if (named && linked) return named !== linked;
  const [byName, byLink] = [licenseByName(name), licenseByIri(link)];
  return !!byName?.spdx && !!byLink?.spdx && byName !== byLink;
}

function noteLicenseMismatch({ root, origin, notes }: LiftedRecord): void {
  const [name] = root.statements(cw('licenseName'));
  const links = root.resources(dct('license')).map(({ value }) => value);
  if (name && links.length > 0 && links.every((link) => differ(name.object.value, link))) {
    notes.add('license-name-differs', name.origin ?? origin, { value: name.object.value, detail: links[0] });
  }
}

/** The elements that hold a term of one of the profile's lists, and their converters. */
const TERMS = new Map(
  Object.entries({
    accrualperiodicity: 'frequency-name',
    language: 'language-in-english',
    rights: 'access-word',
    subject: 'topic',
    type: 'dcmi-type',
  }),
);

function noteRespelled({ name, text, origin }: Element, converters: Record<string, Converter>, notes: Notes): void {
  const converter = converters[TERMS.get(name.toLowerCase()) ?? ''];
  const parsed = converter?.parse(text);
  const term = parsed?.ok && !parsed.issue ? converter?.format(parsed.value) : undefined;
  if (term?.ok && typeof term.value === 'string' && term.value !== text) {
    notes.add('term-respelled', origin, { value: text, fix: term.value });
  }
}

function finish(record: Lifted, tree: XmlTree, converters: Record<string, Converter>): void {
  noteLicenseMismatch(record);
  const { origin } = record;
  const children = origin instanceof XmlNode ? origin.children : [];
  // The texts are taken now, because the tree is gone by the time that they are asked for.
  const elements = children.map((child) => ({ name: child.local, text: tidy(tree.text(child)), origin: child }));
  // Outside the lab's own form of record, `eng` is as proper as `English`.
  if (origin instanceof XmlNode && origin.name === 'metadata') {
    for (const element of elements) noteRespelled(element, converters, record.notes);
  }
  record.asWritten = { format: 'dublin-core', graph: () => profileGraph(elements, origin) };
}

export async function dublinCoreReader(settings: Settings): Promise<Reader> {
  const converters = dublinCoreConverters(settings.dateOrder);
  return xmlReader(await mappingFiles('dublin-core', settings), settings, {
    converters,
    finish: (record, tree) => finish(record, tree, converters),
  });
}
