import { FORMATS } from '../formats/table.js';
import { CONVERTERS } from '../values/core-converters.js';
import type { Plugin } from './plugin.js';
import { Registry, type ModuleAccess, type Registration } from './registry.js';

const BUILT_IN: Registration = { formats: FORMATS, converters: CONVERTERS };

/** All that is built in, and then each plug-in in its order. */
export async function loadRegistry(host: ModuleAccess, plugins: readonly (string | Plugin)[] = []): Promise<Registry> {
  const registry = new Registry(host.files).add(BUILT_IN);
  for (const plugin of plugins) await (await import('./plugin.js')).addPlugin(registry, plugin, host);
  return registry;
}
