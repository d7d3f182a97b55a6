// Where an edition of DCAT-AP CH departs from DCAT-AP in a way that no general adaptation can say.
import { text } from '../../graph/literal.js';
import { dcat, dct, RDF_TYPE, rdfs, skos } from '../../graph/vocabulary.js';
import { leaveOut, rewrite, writeAsText } from '../../profiles/edit.js';
import type { Adaptation } from '../../profiles/step.js';
import { fileType, fileTypeByName } from '../../values/file-type.js';
import { labelOf } from '../../values/label.js';
import { mediaType } from '../../values/media-type.js';
import { addEndpointDistribution } from '../services.js';

const MEDIA_TYPE = dcat('mediaType');
const SEE_ALSO = rdfs('seeAlso');
const ZIP = 'application/zip';

/** The portal shows the media type as the format. So it is that of the data and not of its archive, or else a name. */
export const showFormat: Adaptation = () => (distribution) => {
  const [format] = distribution.statements(dct('format'));
  writeAsText(distribution, dct('format'), fileType);
  const name = distribution.text(dct('format'));
  const type = name === undefined ? undefined : (fileTypeByName(name)?.mediaType ?? name);
  if (type !== undefined && type !== ZIP && distribution.first(MEDIA_TYPE)?.value.endsWith(ZIP)) {
    distribution.set(dcat('packageFormat'), distribution.take(MEDIA_TYPE));
  }
  writeAsText(distribution, MEDIA_TYPE, mediaType);
  if (type !== undefined && !distribution.has(MEDIA_TYPE)) distribution.add(MEDIA_TYPE, text(type), format?.origin);
};

/** The first edition knows only datasets. A service is one whose distributions are its endpoints. */
export const onlyDatasets: Adaptation = () => (record) => {
  const { graph } = record;
  const others = [dcat('DataService'), dcat('DatasetSeries')];
  rewrite(record, RDF_TYPE, ({ object }) => [others.includes(object.value) ? graph.named(dcat('Dataset')) : object]);
  for (const endpoint of record.take(dcat('endpointURL'))) addEndpointDistribution(record, endpoint);
};

/** The second edition has withdrawn two properties of the first. */
export const withdrawnTerms: Adaptation = () => (dataset, context) => {
  const parents = [...dataset.resources(dct('isPartOf')), ...dataset.resources(dcat('inSeries'))];
  const identifiers = parents.map((parent) => parent.text(dct('identifier')));
  for (const statement of dataset.take(SEE_ALSO)) {
    const { object, origin } = statement;
    if (object.termType !== 'Literal') dataset.add(dct('relation'), object, origin);
    else if (!identifiers.includes(object.value)) leaveOut('swiss-see-also', statement, SEE_ALSO, context);
  }
  const labels = dataset.resources(dct('spatial')).flatMap((place) => place.statements(skos('prefLabel')));
  const names = new Set(labels.map(({ object }) => object.value));
  for (const { object, origin } of dataset.take(dct('coverage'))) {
    const name = object.termType === 'Literal' ? object.value : labelOf(object);
    if (name === undefined || !names.has(name)) dataset.add(dct('spatial'), object, origin);
  }
};
