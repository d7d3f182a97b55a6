import type { Finding } from '../findings/finding.js';
import type { Origin } from '../findings/origin.js';
import type { Format, Lifted, Writer } from '../formats/format.js';
import type { Graph } from '../graph/graph.js';
import { loadChecker, type Checker } from '../shacl/checker.js';
import { Notes } from '../findings/notes.js';
import type { Resource } from '../graph/graph.js';
import { dcat } from '../graph/vocabulary.js';
import type { FormatFor } from '../registry/registry.js';
import type { Profile } from '../shacl/profiles.js';
import type { Job } from './job.js';

/** The profile for records of a format: the target's for `convert`, the source's for `validate`. */
export async function profileFor(job: Job, from: Format): Promise<Profile | undefined> {
  if (!job.checks) return undefined;
  if (job.profile || job.shapes.length > 0) return job.profile;
  return job.registry.profileOf(job.target ? familyOf(job.target) : (from.validateWith ?? familyOf(from)));
}

/** The name under which profiles know a format. */
export const familyOf = ({ dialectOf, name }: Format): string => dialectOf ?? name;

/** A server or a web app makes many small runs, and loading shapes would be most of each. */
const builtInCheckers = new Map<string, Promise<Checker>>();

/** A profile's shapes, and the way to show them a record in the format that they describe. */
export class ProfileCheck {
  /** The format whose documents the shapes describe. */
  readonly format: FormatFor<'writer'>;
  /** Whether that is what the run writes. */
  readonly isOfTarget: boolean;
  #writer: Promise<Writer> | undefined;

  private constructor(
    readonly profile: Profile,
    readonly checker: Checker,
    private readonly job: Job,
  ) {
    this.format = job.registry.format(profile.format, 'writer');
    this.isOfTarget = job.target !== undefined && familyOf(job.target) === profile.format;
  }

  static async load(profile: Profile, job: Job): Promise<ProfileCheck> {
    const isValidate = !job.target;
    const names = isValidate && profile.recommended ? [profile.name, profile.recommended] : [profile.name];
    const options = {
      shapes: names.map((name) => ({ builtIn: `shapes/${name}.ttl` })),
      files: job.settings.files,
      vocabularies: job.vocabulary,
      screen: job.screen,
      limits: job.settings.limits,
      // What `convert` writes must pass validators that know no background facts.
      builtInFacts: isValidate,
    };
    if (job.vocabulary.length > 0) return new ProfileCheck(profile, await loadChecker(options), job);
    const key = JSON.stringify(options);
    if (!builtInCheckers.has(key)) builtInCheckers.set(key, loadChecker(options));
    return new ProfileCheck(profile, await (builtInCheckers.get(key) as Promise<Checker>), job);
  }

  check(graph: Graph, origin: Origin): Finding[] | Promise<Finding[]> {
    return this.checker.check(graph, origin);
  }

  /** Checks a hub graph as the profile's own format would write it. The graph is left as it is. */
  async checkAsRendered({ root, origin }: Pick<Lifted, 'root' | 'origin'>): Promise<Finding[]> {
    if (this.format.isHub) return this.check(root.graph, origin);
    const settings = {
      ...this.job.settings,

      syntax: undefined,
      graph: undefined,
      frame: undefined,
    };
    const writer = await (this.#writer ??= this.format.writer(settings));
    const copy = root.graph.clone().roots[0] as Resource;
    const context = { notes: new Notes(), origin };
    const graph = root.isA(dcat('Catalog'))
      ? writer.open(copy, context).checked
      : writer.render(copy, context).checked();
    return graph ? this.check(graph, origin) : [];
  }
}
