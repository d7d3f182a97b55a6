import BUILT_IN_RULES from '#generated/profile-rules.js';
import { CrosswalkError } from '../findings/error.js';
import { dcat } from '../graph/vocabulary.js';
import type { Settings } from '../mapping/settings.js';
import { noteReplacedNodes } from '../mapping/unwritten.js';
import { isBuiltIn } from '../shacl/files.js';
import { fit } from './fit.js';
import type { Profile } from './profile.js';
import { rulesOf, type Rules } from './rules.js';
import { ownPropertiesOf } from './shapes.js';
import type { Step, StepContext, StepLoader } from './step.js';
import { translation } from './translate.js';

export interface Adapter {
  rules: Rules;
  /** Changes a record's or a catalog's graph. False means that the profile has no place for the catalog. */
  adapt(context: StepContext): boolean;
}

function checkDefaults({ defaults }: Profile, settings: Settings): void {
  for (const [key, { pattern, must }] of defaults) {
    const values = Object.hasOwn(settings.defaults, key) ? (settings.defaults[key] ?? []) : [];
    if (values.length > 1 || !values.every((value) => pattern.test(value)))
      throw new CrosswalkError(`The default for ${key} must be ${must}.`);
  }
}

/** Runs a profile's `adapt`, its code lists, the fitting to its shapes, and its `finish`. Absent when it has none. */
export async function adapterOf(profile: Profile, settings: Settings): Promise<Adapter | undefined> {
  checkDefaults(profile, settings);
  const load = (loaders: StepLoader[]): Promise<Step[]> => Promise.all(loaders.map((loader) => loader(settings)));
  const [before, after] = [await load(profile.adapt), await load(profile.finish)];
  const own = await ownPropertiesOf(profile, settings);
  // A national profile may want other IRIs than those of the list that it inherits.
  const lists = [...profile.codeLists].filter(([property, rule]) => !rule.isBuiltIn || !own.has(property));
  // A built-in list keeps what it replaces.
  const hasSteps = before.length + after.length > 0 || lists.some(([, { list }]) => !list.title);
  const hasShapes = profile.fitted.length > 0;
  if (lists.length > 0) before.push(translation(lists));
  if (before.length + after.length === 0 && !hasShapes) return undefined;
  const rules: Rules = hasShapes
    ? (BUILT_IN_RULES.get(JSON.stringify(profile.fitted)) ?? (await rulesOf(profile, settings)))
    : new Map();
  const derive = new Map<string, Step>();
  for (const [type, loaders] of profile.derive) {
    const steps = await load(loaders);
    derive.set(type, (node, context) => steps.forEach((step) => step(node, context)));
  }
  // The comparison walks each graph twice more, so the built-in shapes, which ask for text only of texts, go without.
  const mayReplace = hasSteps || profile.fitted.some(({ file }) => !isBuiltIn(file));

  function run(context: StepContext): boolean {
    for (const step of before) step(context.record, context);
    if (hasShapes && !fit({ rules, derive, own }, context)) return false;
    for (const step of after) step(context.record, context);
    return true;
  }

  function adapt(context: StepContext): boolean {
    if (!mayReplace || context.record.isA(dcat('Catalog'))) return run(context);
    noteReplacedNodes(context.record, profile.shortTitle, context.notes, () => run(context));
    return true;
  }
  return { rules, adapt };
}
