import type { Finding } from '../findings/finding.js';
import { Notes, toFinding } from '../findings/notes.js';
import type { Origin } from '../findings/origin.js';
import type { Format, Lifted, Writer } from '../formats/format.js';
import type { Graph, Resource } from '../graph/graph.js';
import { dcat } from '../graph/vocabulary.js';
import type { Profile } from '../profiles/profile.js';
import { checkerOf } from '../profiles/shapes.js';
import { describes, type FormatFor } from '../registry/registry.js';
import type { Checker } from '../shacl/checker.js';
import type { Job } from './job.js';

/** The profile for records of a format: the target's for `convert`, the source's for `validate`. */
export async function profileFor(job: Job, from: Format): Promise<Profile | undefined> {
  if (!job.checks) return undefined;
  if (job.profile || job.shapes.length > 0) return job.profile;
  const { name, dialectOf } = job.target ?? from;
  return job.registry.profileOf(job.target ? undefined : from.validateWith, name, dialectOf);
}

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
    this.isOfTarget = job.target !== undefined && describes(profile, job.target);
  }

  static async load(profile: Profile, job: Job): Promise<ProfileCheck> {
    const {
      target,
      vocabulary: vocabularies,
      screen,
      settings: { limits, files },
    } = job;
    const checker = await checkerOf(profile, { isValidate: !target, vocabularies, screen, limits, files });
    return new ProfileCheck(profile, checker, job);
  }

  hints(): string[] {
    const { name, format, paths } = this.profile;
    const { target } = this.job;
    if (!target || this.isOfTarget || paths.length === 0) return [];
    return [
      `The profile ${name} is for ${format}, so the ${target.name} that is written was neither adapted to it nor checked with it. Give it "format: ${target.name}" for that.`,
    ];
  }

  check(graph: Graph, origin: Origin): Finding[] | Promise<Finding[]> {
    return this.checker.check(graph, origin);
  }

  /** Checks a hub graph as the profile's own format would write it. The graph is left as it is. */
  async checkAsRendered({ root, origin }: Pick<Lifted, 'root' | 'origin'>): Promise<Finding[]> {
    if (this.format.isHub) return this.check(root.graph, origin);
    const settings = { ...this.job.settings, syntax: undefined, graph: undefined, frame: undefined };
    const writer = await (this.#writer ??= this.format.writer(settings, this.profile));
    const copy = root.graph.clone().roots[0] as Resource;
    const context = { notes: new Notes(), origin };
    const graph = root.isA(dcat('Catalog'))
      ? writer.open(copy, context).checked
      : writer.render(copy, context).checked();
    const violations = graph ? await this.check(graph, origin) : [];
    if (this.job.target) return violations;
    // What is on no code list has been taken out before the shapes could see it.
    const unlisted = context.notes.all.filter(
      ({ code, variant }) => variant === 'spelled' || code === 'code-unconfirmed',
    );
    return [
      ...violations,
      ...unlisted.map((note) => toFinding({ ...note, code: 'not-in-code-list', variant: undefined })),
    ];
  }
}
