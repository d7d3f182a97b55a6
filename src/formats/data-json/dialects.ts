import type { Resource, Statement } from '../../graph/graph.js';
import { cw, dcat } from '../../graph/vocabulary.js';
import { mappingFiles } from '../../mapping/files.js';
import { loadMapping } from '../../mapping/load.js';
import { isBlank, listOf, type FoundObject } from '../../mapping/select.js';
import type { Settings } from '../../mapping/settings.js';
import { readContextFile } from '../../syntax/rdf/contexts.js';
import { fileTypeByLink } from '../../values/file-type.js';
import type { Reader, Writer } from '../format.js';
import { jsonReader } from '../json/reader.js';
import { isObject, itemsOf, Reshaped } from '../json/reshape.js';
import { jsonWriter, type JsonWriting } from '../json/writer.js';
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
  record.set(
    dcat('distribution'),
    all.filter((one) => one !== service),
  );
}

function listService(record: Resource): void {
  record.set(dcat('distribution'), [...record.statements(dcat('distribution')), ...record.take(cw('webService'))]);
}

export async function reader(name: string, settings: Settings): Promise<Reader> {
  const mapping = loadMapping(await mappingFiles(name, settings));
  const reshape = (source: FoundObject): FoundObject => withOwnDownload(withReferencesApart(source));
  const steps = name === 'pod-1.0' && { reshape, afterLift: listService };
  return jsonReader(mapping, settings, { format: name, ...steps });
}

function writingOf(name: string, { ownContext, lang }: Settings): JsonWriting {
  if (name === 'uk') return { bare: true };
  const prepare: JsonWriting['prepare'] = (record, context) => {
    adaptToDataJson(record, context, lang);
    if (name !== 'pod-1.0') return settleDownloads(record, context.notes);
    setServiceApart(record);
    typeEveryLink(record, context);
  };
  if (name === 'pod-1.0') return { bare: true, prepare };
  const context = ownContext && readContextFile('dcat-us.jsonld');
  return { prepare, envelope: (catalog) => ({ ...catalog, ...context }) };
}

export async function writer(name: string, settings: Settings): Promise<Writer> {
  return jsonWriter(loadMapping(await mappingFiles(name, settings)), settings, writingOf(name, settings));
}
