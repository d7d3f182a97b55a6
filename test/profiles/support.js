import { ADAPTATIONS } from '#src/formats/adaptations.js';
import { LOCAL_FILES } from '#src/node/files.js';
import { adapterOf } from '#src/profiles/adapt.js';
import { builtInProfiles, loadProfile } from '#src/profiles/load.js';

export const load = (source, context) =>
  loadProfile(source, {
    files: LOCAL_FILES,
    named: (builtIn) => (builtInProfiles().includes(builtIn) ? { builtIn } : undefined),
    names: builtInProfiles(),
    adaptations: ADAPTATIONS,
    ...context,
  });

export const rulesOfProfile = async (builtIn) => (await adapterOf(await load({ builtIn }), { defaults: {} })).rules;
