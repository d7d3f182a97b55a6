import { lookUp } from './code-list.js';

/** The topic categories of ISO 19115-1. */
// prettier-ignore
const TOPICS = [
  'biota', 'boundaries', 'climatologyMeteorologyAtmosphere', 'disaster', 'economy', 'elevation', 'environment',
  'extraTerrestrial', 'farming', 'geoscientificInformation', 'health', 'imageryBaseMapsEarthCover', 'inlandWaters',
  'intelligenceMilitary', 'location', 'oceans', 'planningCadastre', 'society', 'structure', 'transportation',
  'utilitiesCommunication',
];

const byName = lookUp(
  () => TOPICS,
  (topic) => [topic],
);

/** The ISO code behind `Inland Waters`, or behind a Swiss subcategory such as `environment_NatureProtection`. */
export function topicCategory(name: string): string | undefined {
  return byName(name) ?? byName(/^([A-Za-z]+)_[A-Z][A-Za-z]+$/.exec(name)?.[1] ?? '');
}
