import type { Resource } from './graph.js';
import { dcat, dct, foaf } from './vocabulary.js';

/** The standards that a catalog record names as its own, when it was read from one of these. */
export const METADATA_STANDARDS = {
  fgdc: 'https://www.fgdc.gov/metadata/csdgm-standard',
  iso19139: 'http://www.isotc211.org/2005/gmd',
  iso19115: 'http://standards.iso.org/iso/19115/-3/mdb',
  swiss: 'http://www.geocat.ch/2008/che',
} as const;

export type MetadataStandard = keyof typeof METADATA_STANDARDS;

/** The entry that tells of a record: when the description changed, in what language it is, and whom to ask of it. */
export function catalogRecordOf(record: Resource): Resource | undefined {
  return record.graph.roots.find(
    (root) => root.isA(dcat('CatalogRecord')) && root.first(foaf('primaryTopic')) === record,
  );
}

export function metadataStandardOf(entry: Resource | undefined): MetadataStandard | undefined {
  const named = entry?.resources(dct('conformsTo')).map(({ value }) => value) ?? [];
  return (Object.keys(METADATA_STANDARDS) as MetadataStandard[]).find((key) => named.includes(METADATA_STANDARDS[key]));
}
