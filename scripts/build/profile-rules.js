// Reads the rules of the built-in profiles from their shapes, so that no run spends its start on that.
import { inspect } from 'node:util';
import { literal, writeModule } from './write.js';

function source(value) {
  if (value instanceof Map) return `new Map(${source([...value])})`;
  if (Array.isArray(value)) return `[${value.map(source).join(',')}]`;
  if (typeof value !== 'object') return typeof value === 'string' ? literal(value) : inspect(value);
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{${members.map(([key, member]) => `${key}:${source(member)}`).join(',')}}`;
}

/** Call once the built-in files are compiled, since these modules import them. */
export async function compileProfileRules() {
  const { loadRegistry } = await import('#src/registry/load.js');
  const { rulesOf } = await import('#src/profiles/rules.js');
  const registry = await loadRegistry();
  const rules = new Map();
  for (const profile of await registry.allProfiles()) {
    if (profile.fitted.length === 0 || !registry.format(profile.format, 'writer').isRdf) continue;
    rules.set(JSON.stringify(profile.fitted), await rulesOf(profile, {}));
  }
  writeModule('profile-rules.js', `export default ${source(rules)};`);
}
