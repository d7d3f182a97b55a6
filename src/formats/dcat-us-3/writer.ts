import { Trace } from '../../findings/origin.js';
import { Graph, type Resource } from '../../graph/graph.js';
import { removeWhere } from '../../graph/statements.js';
import { dcat, dct } from '../../graph/vocabulary.js';
import { frameResource, type FrameContext } from '../../mapping/frame.js';
import { languageOfRecord } from '../../mapping/languages.js';
import type { Mapping } from '../../mapping/rules.js';
import { listOf, type FoundObject } from '../../mapping/select.js';
import type { Settings } from '../../mapping/settings.js';
import { noteReplacedNodes } from '../../mapping/unwritten.js';
import { jsonView, type ViewKind } from '../json/view.js';
import { isJsonObject, type JsonObject } from '../../syntax/json-value.js';
import { applyTableDefaults } from '../data-json/table-defaults.js';
import { catalogsIn, type Document, type HeldCatalog, type Writer } from '../format.js';
import { Reshaped } from '../json/reshape.js';
import { lowerTerms, raiseTerms } from '../license-placement.js';
import { assemble, type FramedCatalog, type Part } from './assemble.js';
import { STANDARD_NAME } from './detect.js';
import { elaborate } from './elaborate.js';
import { addHarvestKeys } from './harvestable.js';
import { dcatUs3Mapping, LISTED_IN, nodeFor } from './mapping.js';

const DCAT_US_3 = { '@type': 'Standard', title: 'DCAT-US 3.0', identifier: 'https://resources.data.gov/dcat-us/3.0.0' };

/** The keys under which each kind of record holds, or stands in, other records. */
const LINK_KEYS: Record<ViewKind, string[]> = {
  Dataset: ['inSeries'],
  DatasetSeries: ['first', 'last', 'seriesMember'],
  DataService: ['servesDataset'],
  Catalog: ['dataset', 'service'],
};

function kindOf(record: Resource): ViewKind {
  // Every series is a dataset, and may say so. Only one with data of its own has to be written as a dataset.
  if (record.isA(dcat('DatasetSeries')) && !(record.isA(dcat('Dataset')) && record.has(dcat('distribution'))))
    return 'DatasetSeries';
  return record.isA(dcat('DataService')) && !record.isA(dcat('Dataset')) ? 'DataService' : 'Dataset';
}

/** Takes out the links to records that the source doesn't describe in full at this place. */
function takeLinks(record: Resource, kind: ViewKind): Part['links'] {
  const links: Part['links'] = [];
  for (const key of LINK_KEYS[kind]) {
    const needed = key === 'inSeries' ? dct('description') : dcat('contactPoint');
    removeWhere(record, dcat(key), ({ object }) => {
      const isLink = object.termType === 'NamedNode' && !object.statements(needed)[0]?.origin;
      if (isLink) links.push([key, object.value]);
      return isLink;
    });
  }
  return links;
}

/** A dataset has rights, but only a distribution has a licence. */
function placeTerms(record: Resource): void {
  raiseTerms(record);
  const rights = record.take(dct('rights'));
  lowerTerms(record);
  record.set(dct('rights'), rights);
}

/** The catalog records that RDF input gives with a dataset. 3.0 lists them apart from it. */
function frameEntries(mapping: Mapping, record: Resource, context: FrameContext): string[] {
  const node = mapping.nodes.get('catalog-record');
  return record.graph.roots.flatMap((entry) => {
    if (!node || !entry.isA(dcat('CatalogRecord'))) return [];
    const { value, origin } = frameResource(mapping, node, entry, context);
    const lacking = node.rules.find(({ required, key }) => required && value[key] === undefined);
    if (lacking) context.notes.add('incomplete', origin, { field: 'The catalog record', detail: lacking.key });
    return lacking ? [] : [JSON.stringify(value, null, 2)];
  });
}

function withDatasetLists(catalog: JsonObject): void {
  for (const inner of [catalog.hasPart, catalog.catalog].flat().filter(isJsonObject)) {
    inner.dataset ??= [];
    withDatasetLists(inner);
  }
}

/** A catalog for writing, and for checking with its inner catalogs in it. */
type CheckedCatalog = FramedCatalog & { checked: FoundObject };

function frameCatalog(
  mapping: Mapping,
  catalog: Resource,
  context: FrameContext,
  seen: Set<Resource>,
  isOutermost = false,
): CheckedCatalog {
  const inner = catalog.resources(dcat('catalog'));
  seen.add(catalog);
  for (const key of LINK_KEYS.Catalog) catalog.take(dcat(key));
  const links = catalog.take(dcat('catalog'));
  const framed = frameResource(mapping, nodeFor(mapping, 'Catalog'), catalog, context);
  for (const link of links) link.written = link.object.termType !== 'Literal';
  catalog.set(dcat('catalog'), links);
  withDatasetLists(framed.value);
  if (isOutermost && !framed.value.conformsTo)
    framed.value = { '@type': 'Catalog', conformsTo: DCAT_US_3, ...framed.value };

  const catalogs = inner.flatMap((one) => (seen.has(one) ? [] : [frameCatalog(mapping, one, context, seen)]));
  const checked = new Reshaped(framed).set('dataset', { value: [], origin: new Trace(context.origin) });
  if (catalogs.length > 0) checked.set('catalog', listOf(catalogs.map((one) => one.checked)));
  return { iri: catalog.value, value: framed.value, catalogs, checked };
}

/** The output follows DCAT-US 3.0, whatever standard its source named. That one is left unwritten. */
function takeOtherStandards(catalog: Resource): () => void {
  const all = catalog.statements(dct('conformsTo'));
  const own = all.filter(({ object }) => {
    const names = object.termType === 'Literal' ? [] : [object.text(dct('title')), object.text(dct('identifier'))];
    return STANDARD_NAME.test([object.value, ...names].join(' '));
  });
  const others = all.filter((one) => !own.includes(one));
  catalog.set(dct('conformsTo'), own);
  return () => catalog.set(dct('conformsTo'), [...catalog.statements(dct('conformsTo')), ...others]);
}

export async function dcatUs3Writer(settings: Settings): Promise<Writer<Part>> {
  const mapping = await dcatUs3Mapping(settings);
  const { lang, base } = settings;

  function frameHeld({ root, keys, notes, origin }: HeldCatalog, isOutermost: boolean): CheckedCatalog {
    const restoreStandards = isOutermost ? takeOtherStandards(root) : undefined;
    elaborate(root, notes);
    const framed = frameCatalog(mapping, root, { notes, origin, lang }, new Set(), isOutermost);
    restoreStandards?.();
    return { ...framed, keys };
  }

  function documentOf(catalog: CheckedCatalog): Document<Part> {
    const { value, origin } = catalog.checked;
    return { checked: jsonView(value, origin, 'Catalog'), assemble: (parts) => assemble(parts, catalog, base) };
  }

  return {
    mediaType: 'application/json',
    extension: '.json',
    render(record, { notes, origin, listings = [] }) {
      const kind = kindOf(record);
      const wholes = [dct('isPartOf'), dcat('inSeries')]
        .flatMap((property) => record.resources(property))
        .flatMap(({ termType, value }) => (termType === 'NamedNode' ? [value] : []));
      const links = takeLinks(record, kind);
      const stated = record.take(LISTED_IN).map(({ object }) => object.value);
      const listedIn = stated.length > 0 ? stated : catalogsIn(listings);
      for (const catalog of catalogsIn(listings.filter(({ isPart }) => isPart))) {
        const field = "this record's place in a catalog under dct:hasPart";
        notes.add('not-written', origin, { field, value: catalog, detail: 'dcat-us-3' });
      }
      const lang = languageOfRecord(record, settings.lang);
      applyTableDefaults(record, { notes, origin });
      placeTerms(record);
      addHarvestKeys(record, kind, base);
      noteReplacedNodes(record, 'dcat-us-3', notes, () => elaborate(record, notes));
      const framed = frameResource(mapping, nodeFor(mapping, kind), record, { notes, origin, lang });
      const entries = frameEntries(mapping, record, { notes, origin, lang });
      return {
        checked: () => jsonView(framed.value, framed.origin, kind),
        part: () => {
          const json = JSON.stringify(framed.value, null, 2);
          return { kind, iri: record.value, json, wholes: [...new Set(wholes)], links, listedIn, entries };
        },
      };
    },
    open: (root = new Graph().blank(), context) => documentOf(frameHeld({ ...context, root, keys: [] }, true)),
    openAll([first, ...others]) {
      if (others.length === 0) return documentOf(frameHeld(first, true));
      // A document is one catalog, so several stand in one that says nothing of itself.
      const outer = frameHeld({ ...first, root: new Graph().blank(), keys: [] }, true);
      const catalogs = [first, ...others].map((one) => frameHeld(one, false));
      const checked = new Reshaped(outer.checked).set('catalog', listOf(catalogs.map((one) => one.checked)));
      return documentOf({ ...outer, catalogs, checked, holdsAll: true });
    },
  };
}
