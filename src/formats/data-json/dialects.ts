import type { Resource, Statement } from '../../graph/graph.js';
import { removeWhere } from '../../graph/statements.js';
import { cw, dcat } from '../../graph/vocabulary.js';
import { mappingFiles } from '../../mapping/files.js';
import { loadMapping } from '../../mapping/load.js';
import { isBlank, listOf, type FoundObject } from '../../mapping/select.js';
import type { Settings } from '../../mapping/settings.js';
import { readContextFile } from '../../syntax/rdf/contexts.js';
import { fileTypeByLink } from '../../values/file-type.js';
import type { Reader, Writer } from '../format.js';
import { jsonReader, type JsonReading } from '../json/reader.js';
import { isObject, itemsOf, Reshaped } from '../json/reshape.js';
import { jsonWriter, type JsonWriting } from '../json/writer.js';
import type { Dialect } from './detect.js';
import { settleDownloads } from './downloads.js';
import { adaptToDataJson, typeEveryLink } from './table-defaults.js';

/** In 1.0 a dataset can hold one download itself, and often repeats it in its list. */
function withOwnDownload(source: FoundObject): FoundObject {
  if (isBlank(source.value.accessURL)) return source;
  const record = new Reshaped(source);
  const own = Reshaped.empty(record.origin.child('accessURL'));
  for (const key of ['accessURL', 'format']) {
    const found = record.take(key);
    if (found) own.set(key, found);
  }
  const listed = itemsOf(record.take('distribution'));
  const isListed = listed.some(
    (item) => isObject(item) && Object.entries(own.value).every(([key, value]) => item.value[key] === value),
  );
  return record.set('distribution', listOf(isListed ? listed : [own, ...listed]));
}

/** A URL can hold commas, so only one that a space or another URL follows parts two references. */
function withReferencesApart(source: FoundObject): FoundObject {
  const { references } = source.value;
  if (typeof references !== 'string') return source;
  return { ...source, value: { ...source.value, references: references.replace(/,(?=https?:\/\/)/g, ', ') } };
}

/** The first distribution that is a service, or else the first that is no download, is the `webService`. */
function setServiceApart(record: Resource): void {
  const all = record.statements(dcat('distribution'));
  const links = all.filter(
    ({ object }) => object.termType !== 'Literal' && object.has(dcat('accessURL')) && !object.has(dcat('downloadURL')),
  );
  const isService = ({ object }: Statement): boolean =>
    fileTypeByLink((object as Resource).first(dcat('accessURL'))?.value ?? '')?.service === true;
  const service = links.find(isService) ?? links[0];
  if (!service) return;
  record.set(cw('webService'), [service]);
  removeWhere(record, dcat('distribution'), (one) => one === service);
}

function listService(record: Resource): void {
  record.set(dcat('distribution'), [...record.statements(dcat('distribution')), ...record.take(cw('webService'))]);
}

const READING: Partial<Record<Dialect, JsonReading>> = {
  'pod-1.0': { reshape: (source) => withOwnDownload(withReferencesApart(source)), afterLift: listService },
};

const WRITING: Record<Dialect, (settings: Settings) => JsonWriting> = {
  'dcat-us': ({ lang, ownContext }) => ({
    prepare(record, context) {
      adaptToDataJson(record, context, lang);
      settleDownloads(record, context.notes);
    },
    envelope: (catalog) => ({ ...catalog, ...(ownContext && readContextFile('dcat-us.jsonld')) }),
  }),
  'pod-1.0': ({ lang }) => ({
    bare: true,
    prepare(record, context) {
      adaptToDataJson(record, context, lang);
      setServiceApart(record);
      typeEveryLink(record, context);
    },
  }),
  uk: () => ({ bare: true }),
};

export async function reader(name: Dialect, settings: Settings): Promise<Reader> {
  return jsonReader(loadMapping(await mappingFiles(name, settings)), settings, { format: name, ...READING[name] });
}

export async function writer(name: Dialect, settings: Settings): Promise<Writer> {
  return jsonWriter(loadMapping(await mappingFiles(name, settings)), settings, WRITING[name](settings));
}
