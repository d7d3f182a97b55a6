import type { Notes } from '../../findings/notes.js';
import type { Resource } from '../../graph/graph.js';
import { dcat, dct } from '../../graph/vocabulary.js';
import { markStated } from '../../mapping/marks.js';
import { redactionOf } from '../../mapping/companions.js';
import { fileType, fileTypeByLink, fileTypeByName } from '../../values/file-type.js';
import { mediaType } from '../../values/media-type.js';

function hasMediaType(distribution: Resource): boolean {
  const isWritable = distribution.statements(dcat('mediaType')).some(({ object }) => {
    const parsed = mediaType.fromGraph(object);
    return parsed.ok && mediaType.format(parsed.value).ok;
  });
  return isWritable || distribution.has(redactionOf(dcat('mediaType')));
}

/** DCAT-US 1.1 wants a media type beside each download. Where nothing settles one, the link is only an access URL. */
export function settleDownloads(record: Resource, notes: Notes): void {
  for (const distribution of record.resources(dcat('distribution'))) {
    const [download] = distribution.statements(dcat('downloadURL'));
    if (!download) continue;
    markStated(distribution, dcat('mediaType'));
    if (hasMediaType(distribution)) continue;
    const [format] = distribution.statements(dct('format'));
    const named = format && fileType.fromGraph(format.object);
    const byFormat = named?.ok ? fileTypeByName(named.value.code ?? named.value.label)?.mediaType : undefined;
    const type = byFormat ?? fileTypeByLink(download.object.value)?.mediaType;
    const origin = (byFormat ? format?.origin : download.origin) ?? distribution.origin ?? record.origin;
    const value = byFormat && named?.ok ? named.value.label : download.object.value;
    if (type) {
      distribution.add(dcat('mediaType'), mediaType.toGraph({ type }, record.graph));
      if (origin) notes.add('media-type-inferred', origin, { value, detail: type });
      continue;
    }
    markStated(distribution, dcat('accessURL'));
    const links = distribution.take(dcat('downloadURL'));
    const urls = new Set(links.map(({ object }) => object.value));
    const others = distribution.take(dcat('accessURL')).filter(({ object }) => !urls.has(object.value));
    distribution.set(dcat('accessURL'), [...links, ...others]);
    if (origin) notes.add('download-without-media-type', origin, { value });
  }
}
