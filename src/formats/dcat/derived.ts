// Values that DCAT-AP wants stated and that follow from others. Each is marked, so that a round trip can leave it out.
import { Graph, type Resource, type Value } from '../../graph/graph.js';
import { dcat, dct } from '../../graph/vocabulary.js';
import { markInferred } from '../../mapping/marks.js';
import { fileType, fileTypeByMediaType, fileTypeByName } from '../../values/file-type.js';
import { isRegistered, mediaType } from '../../values/media-type.js';
import { memoised } from '../../values/memo.js';

export const ACCESS_URL = dcat('accessURL');
const DOWNLOAD_URL = dcat('downloadURL');
const LANDING_PAGE = dcat('landingPage');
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

/** How each of a distribution's properties follows from the others, or from its dataset. */
export const DERIVATIONS = new Map<string, (distribution: Resource, dataset: Resource) => Value[]>([
  [
    ACCESS_URL,
    (one, dataset) => (one.has(DOWNLOAD_URL) ? one.resources(DOWNLOAD_URL) : dataset.resources(LANDING_PAGE)),
  ],
  [FORMAT, (one) => translated(one, MEDIA_TYPE, formatIriOf)],
  [MEDIA_TYPE, (one) => translated(one, FORMAT, mediaTypeIriOf)],
]);

export function addInferred(subject: Resource, property: string, values: readonly Value[]): void {
  for (const value of values) subject.add(property, value);
  if (values.length > 0) markInferred(subject, property);
}
