import { ADAPTATIONS } from '../formats/adaptations.js';
import { FORMATS } from '../formats/table.js';
import { builtInProfiles } from '../profiles/load.js';
import { NO_FILES } from '../syntax/user-files.js';
import { CONVERTERS } from '../values/core-converters.js';
import type { Plugin } from './plugin.js';
import { Registry, type ModuleAccess, type Registration } from './registry.js';

const BUILT_IN: Registration = {
  formats: FORMATS,
  converters: CONVERTERS,
  profiles: Object.fromEntries(builtInProfiles().map((name) => [name, { builtIn: name }])),
  adaptations: ADAPTATIONS,
};

/** All that is built in, and then each plug-in in its order. */
export async function loadRegistry(
  host: ModuleAccess = { files: NO_FILES },
  plugins: readonly (string | Plugin)[] = [],
): Promise<Registry> {
  const registry = new Registry(host.files).add(BUILT_IN);
  for (const plugin of plugins) await (await import('./plugin.js')).addPlugin(registry, plugin, host);
  return registry;
}
