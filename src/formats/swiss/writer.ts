import type { Settings } from '../../mapping/settings.js';
import { rdfWriter } from '../dcat/writer.js';
import type { Writer } from '../format.js';
import { swissAdapter } from './adapt.js';

export function swissWriter(edition: 1 | 2, settings: Settings): Promise<Writer> {
  return rdfWriter(settings, swissAdapter(edition, settings));
}
