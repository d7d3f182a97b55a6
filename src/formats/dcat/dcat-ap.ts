import type { Settings } from '../../mapping/settings.js';
import { builtInProfiles, loadProfile } from '../../profiles/load.js';
import { ADAPTATIONS } from '../adaptations.js';
import type { Writer } from '../format.js';
import { profileWriter } from './profile-writer.js';

export async function dcatApWriter(settings: Settings, name = 'dcat-ap'): Promise<Writer> {
  const context = { named: (builtIn: string) => ({ builtIn }), names: builtInProfiles(), adaptations: ADAPTATIONS };
  return profileWriter(settings, await loadProfile({ builtIn: name }, context));
}
