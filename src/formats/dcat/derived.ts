// Values that DCAT-AP wants stated and that follow from others.
import { Graph, type Resource, type Value } from '../../graph/graph.js';
import { dcat, dct } from '../../graph/vocabulary.js';
import { addInferred } from '../../profiles/edit.js';
import type { Adaptation } from '../../profiles/step.js';
import { fileType, fileTypeByMediaType, fileTypeByName } from '../../values/file-type.js';
import { isRegistered, mediaType } from '../../values/media-type.js';
import { memoised } from '../../values/memo.js';

const ACCESS_URL = dcat('accessURL');
const DOWNLOAD_URL = dcat('downloadURL');
const FORMAT = dct('format');
const MEDIA_TYPE = dcat('mediaType');

const formatIriOf = memoised((mediaTypeIri) => {
  const found = fileTypeByMediaType(mediaTypeIri);
  return found ? fileType.toGraph(found, new Graph()).value : '';
});

const mediaTypeIriOf = memoised((formatIri) => {
  const type = formatIri.includes('/file-type/') ? fileTypeByName(formatIri)?.mediaType : undefined;
  return type && isRegistered(type) ? mediaType.toGraph({ type }, new Graph()).value : '';
});

function translated(distribution: Resource, from: string, iriOf: (iri: string) => string): Value[] {
  const [only, second] = distribution.statements(from);
  const iri = only?.object.termType === 'NamedNode' && !second ? iriOf(only.object.value) : '';
  return iri ? [distribution.graph.named(iri)] : [];
}

/** Gives a distribution its access URL, its format and its media type. */
export const distributionBasics: Adaptation =
  () =>
  (one, { record, notes, origin }) => {
    if (!one.has(ACCESS_URL)) {
      const isDownload = one.has(DOWNLOAD_URL);
      addInferred(one, ACCESS_URL, isDownload ? one.resources(DOWNLOAD_URL) : record.resources(dcat('landingPage')));
      const field = one.origin?.field() ? undefined : 'dcat:distribution';
      if (!isDownload && one.has(ACCESS_URL))
        notes.add('access-url-from-landing-page', one.origin ?? origin, { field });
    }
    if (!one.has(FORMAT)) addInferred(one, FORMAT, translated(one, MEDIA_TYPE, formatIriOf));
    if (!one.has(MEDIA_TYPE)) addInferred(one, MEDIA_TYPE, translated(one, FORMAT, mediaTypeIriOf));
  };
