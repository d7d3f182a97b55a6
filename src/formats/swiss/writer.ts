import type { Settings } from '../../mapping/settings.js';
import { dcatApWriter } from '../dcat/dcat-ap.js';
import type { Writer } from '../format.js';

export function swissWriter(edition: 1 | 2, settings: Settings): Promise<Writer> {
  return dcatApWriter(settings, edition === 1 ? 'dcat-ap-ch' : 'dcat-ap-ch-2');
}
