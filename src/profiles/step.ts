import type { Notes } from '../findings/notes.js';
import type { Origin } from '../findings/origin.js';
import { unknownName } from '../findings/suggest.js';
import type { Resource } from '../graph/graph.js';
import { dcat } from '../graph/vocabulary.js';
import type { Settings } from '../mapping/settings.js';
import { isJsonObject } from '../syntax/json-value.js';
import type { YamlValue } from '../syntax/yaml.js';

export interface StepContext {
  /** The record or the catalog that is being adapted. */
  record: Resource;
  notes: Notes;
  origin: Origin;
}

/** Changes one node: the record, or each that the step's `on` names. */
export type Step = (node: Resource, context: StepContext) => void;

/** The IRI that a value of a profile file stands for, or its key. */
export type IriOf = (at: YamlValue, key?: string) => string;

/** What a profile file says beside an adaptation's name. An option that is never asked for is refused. */
export interface Options {
  get(key: string): YamlValue;
  iriOf: IriOf;
}

/** Makes a step, once for a run. */
export type Adaptation = (options: Options, settings: Settings) => Step | Promise<Step>;

export type StepLoader = (settings: Settings) => Promise<Step>;

/** Reads `name` or `name: { options }`. */
export function readStep(at: YamlValue, adaptations: Record<string, Adaptation>, iriOf: IriOf): StepLoader {
  const [first, second] = isJsonObject(at.value) ? at.entries() : [];
  if (second) second[1].fail('Give each adaptation an item of its own, and indent its options.');
  const name = first?.[0] ?? at.text();
  const adaptation = Object.hasOwn(adaptations, name) ? adaptations[name] : undefined;
  if (!adaptation) return at.fail(unknownName('adaptation', name, Object.keys(adaptations)));
  const options = at.get(name);
  const on = options.get('on').items();
  const places = on.map((one) => (one.value === 'record' || one.value === 'catalog' ? one.value : iriOf(one)));
  if (places.length === 0) places.push('record');

  return async (settings) => {
    const asked = new Set(['on']);
    const get = (key: string): YamlValue => {
      asked.add(key);
      return options.get(key);
    };
    const step = await adaptation({ get, iriOf }, settings);
    options.entries([...asked]);
    return (root, context) => {
      const kind = root.isA(dcat('Catalog')) ? 'catalog' : 'record';
      for (const place of places) {
        if (place === kind) step(root, context);
        else if (kind === 'record') for (const node of root.resources(place)) step(node, context);
      }
    };
  };
}
