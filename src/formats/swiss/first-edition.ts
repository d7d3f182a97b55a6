// Where the first edition of DCAT-AP CH departs from DCAT-AP: text where DCAT-AP has nodes, and older vocabularies.
import type { Resource, Value } from '../../graph/graph.js';
import { text } from '../../graph/literal.js';
import { dcat, dct, foaf, RDF_TYPE, rdfs } from '../../graph/vocabulary.js';
import type { Converter } from '../../values/converter.js';
import { fileType, fileTypeByName } from '../../values/file-type.js';
import { frequency, frequencyByCode } from '../../values/frequency.js';
import { language } from '../../values/language.js';
import { mediaType } from '../../values/media-type.js';
import { addEndpointDistribution } from '../services.js';
import { leaveOut, rewrite, type SwissContext } from './edit.js';
import { writeRightsCode } from './terms-of-use.js';

const FREQUENCY = dct('accrualPeriodicity');
const MEDIA_TYPE = dcat('mediaType');
const ZIP = 'application/zip';

/** Where opendata.swiss differs from Dublin Core's own list, or that list has no term. */
const FREQUENCY_NAMES = new Map<string, string>([
  ...['IRREG', 'UNKNOWN', 'NEVER'].map((code) => [code, 'completelyIrregular'] as const),
  ['UPDATE_CONT', 'continuous'],
]);

function asText(subject: Resource, property: string, converter: Converter): void {
  rewrite(subject, property, ({ object }) => {
    const parsed = converter.fromGraph(object);
    const written = parsed.ok ? converter.format(parsed.value) : parsed;
    return [written.ok && typeof written.value === 'string' ? text(written.value) : object];
  });
}

function frequencyName(value: Value): string | undefined {
  const parsed = frequency.fromGraph(value);
  const code = (parsed.ok && parsed.value.code) || '';
  return FREQUENCY_NAMES.get(code) ?? frequencyByCode(code)?.cld;
}

/** The portal shows the media type as the format. So it is that of the data and not of its archive, or else a name. */
function showFormat(distribution: Resource): void {
  const [format] = distribution.statements(dct('format'));
  asText(distribution, dct('format'), fileType);
  const name = distribution.text(dct('format'));
  const type = name === undefined ? undefined : (fileTypeByName(name)?.mediaType ?? name);
  if (type !== undefined && type !== ZIP && distribution.first(MEDIA_TYPE)?.value.endsWith(ZIP)) {
    distribution.set(dcat('packageFormat'), distribution.take(MEDIA_TYPE));
  }
  asText(distribution, MEDIA_TYPE, mediaType);
  if (type !== undefined && !distribution.has(MEDIA_TYPE)) distribution.add(MEDIA_TYPE, text(type), format?.origin);
}

/** The first edition knows only datasets. A service is one whose distributions are its endpoints. */
export function treatAsDataset(record: Resource): void {
  const { graph } = record;
  const others = [dcat('DataService'), dcat('DatasetSeries')];
  rewrite(record, RDF_TYPE, ({ object }) => [others.includes(object.value) ? graph.named(dcat('Dataset')) : object]);
  for (const endpoint of record.take(dcat('endpointURL'))) addEndpointDistribution(record, endpoint);
}

export function toFirstEdition(dataset: Resource, context: SwissContext): void {
  for (const publisher of dataset.resources(dct('publisher'))) {
    for (const { object, origin } of publisher.statements(foaf('name'))) publisher.add(rdfs('label'), object, origin);
  }
  asText(dataset, dct('language'), language);
  rewrite(dataset, FREQUENCY, (statement) => {
    const name = frequencyName(statement.object);
    if (name === undefined) return leaveOut('frequency-no-term', statement, FREQUENCY, context);
    return [dataset.graph.named(`http://purl.org/cld/freq/${name}`).addType(dct('Frequency'))];
  });
  for (const { object, origin } of dataset.take(dcat('landingPage'))) {
    dataset.add(dataset.has(dcat('landingPage')) ? dct('relation') : dcat('landingPage'), object, origin);
  }
  for (const distribution of dataset.resources(dcat('distribution'))) {
    asText(distribution, dct('language'), language);
    showFormat(distribution);
    writeRightsCode(distribution, context);
  }
}
