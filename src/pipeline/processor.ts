import { CrosswalkError } from '../findings/error.js';
import type { Finding } from '../findings/finding.js';
import type { Notes } from '../findings/notes.js';
import { unnameOrganizations } from '../formats/dcat/agents.js';
import type { Format, Lifted, ReadContext, Reader, RenderContext, Writer } from '../formats/format.js';
import { reachThroughServices } from '../formats/services.js';
import { lowerTerms } from '../formats/license-placement.js';
import type { Graph, Resource, Statement } from '../graph/graph.js';
import { noteUnwritten } from '../mapping/unwritten.js';
import type { HookName } from '../registry/registry.js';
import type { Profile } from '../profiles/profile.js';
import { takeBackSpelled } from '../profiles/spelled-values.js';
import { accessOf, isClosedNode, isWithheld, settleAccess, whyWithheld } from './access.js';
import { closedNodes, keepClosed, restateOwnMarks } from './restate-access.js';
import { ProfileCheck, profileFor } from './check.js';
import { Defaults, withoutUnusedDefaults } from './defaults.js';
import { judgeAsWritten, wordNotes } from './findings.js';
import {
  giveIris,
  identify,
  identifyLinks,
  noteAnonymity,
  notePlacement,
  placeLinks,
  recordName,
  type Identity,
  type Placement,
} from './identity.js';
import type { Job } from './job.js';
import { settleLicense } from './license.js';
import { OutsideRecords } from './outside.js';
import type { WholeRdf } from './whole-rdf.js';
import { WithheldRdf } from './withheld-rdf.js';
import { closedIn, dropOwnKeys, mentionsIn, withholdParts, type IsWithheld } from './withhold.js';

/** What came of one record. */
export interface Outcome {
  identity: Identity;
  findings: Finding[];
  /** Absent for `validate`, and for a record that is left out. */
  part: unknown;
}

/** All that is needed for the records of one input format. */
export interface FormatContext {
  format: Format;
  reader: Reader;
  check: ProfileCheck | undefined;
}

function render(writer: Writer, lifted: Lifted): ReturnType<Writer['render']> {
  const { root, origin, notes } = lifted;
  const closed = writer.writesAll ? closedNodes(root) : undefined;
  if (!closed?.size) return writer.render(root, lifted);
  const rendered = writer.render(root, { ...lifted, isClosed: true });
  keepClosed(closed, origin, notes);
  return rendered;
}

/** Takes one lifted record through defaults, naming, the check and the writer. Each thread has its own. */
export class Processor {
  /** These two are filled on the main thread, which cuts up all files. */
  readonly outside = new OutsideRecords();
  readonly withheldRdf: WithheldRdf;
  readonly #contexts = new Map<string, Promise<FormatContext>>();
  readonly #checks = new Map<Profile, Promise<ProfileCheck>>();

  private constructor(
    readonly job: Job,
    readonly writer: Writer | undefined,
    readonly defaults: Defaults,
    private readonly rdf: WholeRdf | undefined,
  ) {
    this.withheldRdf = new WithheldRdf(job.settings.limits);
  }

  /** @param rdf Takes the RDF inputs of `validate`, when the user's shapes are to see them whole. */
  static async load(job: Job, rdf?: WholeRdf): Promise<Processor> {
    const { target, settings, registry } = job;
    const writer = target && (await registry.writer(target, settings, job.profile));
    return new Processor(job, writer, await Defaults.load(job), rdf);
  }

  contextOf(format: string): Promise<FormatContext> {
    let input = this.#contexts.get(format);
    if (!input) this.#contexts.set(format, (input = this.#loadContext(format)));
    return input;
  }

  async #loadContext(name: string): Promise<FormatContext> {
    const { job } = this;
    const format = job.mapped?.name === name ? job.mapped : job.registry.format(name, 'reader');
    const profile = await profileFor(job, format);
    if (profile && !this.#checks.has(profile)) this.#checks.set(profile, ProfileCheck.load(profile, job));
    const check = profile && (await this.#checks.get(profile));
    const load = (): Promise<Reader> => format.reader(job.settings);
    return { format, check, reader: format.isRdf && !this.writer && this.rdf ? this.rdf.tap(load) : await load() };
  }

  /** What a reader is given for one file. */
  readContext({ check }: FormatContext, notes: Notes): ReadContext {
    const { writer, outside, withheldRdf } = this;
    const context: ReadContext = { notes, fetchContext: this.job.fetchContext };
    const withholds = writer && this.job.publicOnly;
    if (withholds) context.withheldIn = (graph) => withheldRdf.withheldIn(graph, notes);
    if (!writer && check?.format.isRdf) context.takeOutside = (graph, file) => outside.check(graph, file, notes, check);
    if (!writer?.renderOutside) return context;
    context.takeOutside = (graph, file) =>
      withholds ? withheldRdf.holdOutside(graph, file) : outside.write(graph, file, notes, writer);
    return context;
  }

  async #runHooks(name: HookName, lifted: Lifted): Promise<void> {
    for (const hook of this.job.registry.hooks[name]) await hook(lifted.root, lifted);
  }

  async #beforeWrite(lifted: Lifted): Promise<void> {
    const { registry, publicOnly } = this.job;
    if (registry.hooks.beforeWrite.length === 0) return;
    await this.#runHooks('beforeWrite', lifted);
    if (!publicOnly || !lifted.root.graph.subjects().some(isClosedNode)) return;
    // Other records may have copies, and what is withheld of those was settled without this mark.
    const reason = "The plug-in's beforeWrite closes access, which is decided before it. Do that in afterRead.";
    throw new CrosswalkError(reason, lifted.origin.position());
  }

  #complete(
    { root, origin, notes }: Lifted,
    input: FormatContext,
    placement: Placement,
  ): { identity: Identity; defaulted: Statement[] } {
    const { isRdf } = input.format;
    const { base } = this.job.settings;
    if (isRdf && !this.job.target?.isHub) takeBackSpelled(root);
    settleAccess(root, origin, notes);
    settleLicense(root, origin, notes);
    const defaulted = this.defaults.apply(root, origin, notes);
    if (!isRdf) lowerTerms(root);
    const identity = identify(root, base);
    giveIris(root, identity, placement, base);
    if (!isRdf) {
      identifyLinks(root, identity);
      placeLinks(root, placement, base);
    }
    if (this.job.publicOnly) {
      const isClosed = placement.isWithheldCopy || isWithheld(root, notes);
      const state = isClosed ? 'withheld' : accessOf(root) ? 'marked' : 'unmarked';
      identity.access = {
        state,
        mentions: isClosed ? [] : mentionsIn(root),
        closed: isRdf ? [] : closedIn(root),
      };
      if (!isClosed) withholdParts(root, (name) => placement.withheld?.includes(name) ?? false, origin, notes);
    }
    // Only now, since a key of the publisher's own may be a mark, and a withheld service's endpoint is not to be shown.
    this.#fitTarget({ root, origin, notes }, input);
    reachThroughServices(root, notes);
    return { identity, defaulted };
  }

  /** Deals with what is in the graph only by crosswalk's own means: keys, marks among them, and minted agents. */
  #fitTarget({ root, origin, notes }: Lifted, input: FormatContext): void {
    const { target, settings } = this.job;
    if (settings.plain && target?.isRdf) restateOwnMarks(root, origin, notes);
    if (this.#dropsKeys(input)) dropOwnKeys(root, notes);
    if (input.format.isRdf && target && !target.isRdf) unnameOrganizations(root);
  }

  #dropsKeys({ reader }: FormatContext): boolean {
    return this.job.ownKeys === 'drop' || (this.job.ownKeys === 'columns' && reader.hasColumns === true);
  }

  /** Does for the catalog's own description what is done for each record's. */
  guardCatalog({ root, origin, notes }: Lifted, input: FormatContext, isWithheld: IsWithheld): void {
    if (input.format.isRdf && !this.job.target?.isHub) takeBackSpelled(root);
    if (this.job.publicOnly) withholdParts(root, isWithheld, origin, notes);
    this.#fitTarget({ root, origin, notes }, input);
  }

  /** A record as the user's shapes see it: as it is written if that is in RDF, or else its hub graph. */
  async graphOf(
    lifted: Lifted,
    input: FormatContext,
    placement: Placement,
  ): Promise<{ graph: Graph; name: string | undefined }> {
    const { root } = lifted;
    await this.#runHooks('afterRead', lifted);
    const { identity } = this.#complete(lifted, input, placement);
    if (this.writer) await this.#runHooks('beforeWrite', lifted);
    const graph = this.writer?.writesAll ? render(this.writer, lifted).checked() : root.graph;
    return { graph, name: recordName(identity) };
  }

  async process(lifted: Lifted, input: FormatContext, placement: Placement): Promise<Outcome> {
    const { root, origin, notes } = lifted;
    const { job, writer } = this;
    const profile = input.check?.profile;
    await this.#runHooks('afterRead', lifted);
    const { identity, defaulted } = this.#complete(lifted, input, placement);
    const hasOwnIri = Boolean(input.format.isRdf && (job.target ?? input.check?.format ?? input.format).isRdf);
    const needsParents = !writer && Boolean(profile?.needsParents);
    notePlacement(root, identity, placement, { hasOwnIri, needsParents }, origin, notes);

    let findings: Finding[];
    let part: unknown;
    if (!writer) {
      findings = await this.judge(lifted, input);
    } else if (identity.access?.state === 'withheld') {
      findings = wordNotes(whyWithheld(root, origin, notes, placement.isWithheldCopy));
    } else {
      await this.#beforeWrite(lifted);
      const ofHub = await this.#checkHub(lifted, input);
      const rendered = render(writer, lifted);
      const violations = [...ofHub, ...(await this.checkWritten(rendered.checked, lifted, input))];
      part = await rendered.part();
      if (!violations.some(({ code }) => code === 'identifier-missing'))
        noteAnonymity(root, identity, !job.target?.needsIdentifier, origin, notes);
      findings = [...violations, ...this.remarks(root, lifted, defaulted)];
    }
    const record = placement.identifier ?? recordName(identity);
    for (const finding of findings) finding.record = record;
    return { identity, findings, part };
  }

  /** `validate`: the source as it is written, where the profile can judge that. */
  async judge(lifted: Lifted, { check, format }: FormatContext): Promise<Finding[]> {
    // Any profile for RDF can judge any RDF.
    const canJudge = check && (check.format.isRdf ? format.isRdf : check.profile.format === lifted.asWritten?.format);
    const written = canJudge && lifted.asWritten?.graph();
    const violations = (await (written ? check.check(written, lifted.origin) : check?.checkAsRendered(lifted))) ?? [];
    return judgeAsWritten(wordNotes(lifted.notes.all), violations, check?.profile);
  }

  /** `convert`, before the writer changes the graph: the checks that are not about the target's own document. */
  async #checkHub(lifted: Pick<Lifted, 'root' | 'origin'>, { check }: FormatContext): Promise<Finding[]> {
    return check && !check.isOfTarget ? check.checkAsRendered(lifted) : [];
  }

  /** `convert`: the checks of what is written. */
  async checkWritten(
    checked: () => Graph,
    { origin }: Pick<Lifted, 'origin'>,
    { check }: FormatContext,
  ): Promise<Finding[]> {
    return check?.isOfTarget ? check.check(checked(), origin) : [];
  }

  /** `convert`, after writing: what was repaired, defaulted and dropped on the way. */
  remarks(root: Resource, { notes }: RenderContext, defaulted: Statement[]): Finding[] {
    if (this.writer?.writesAll) return wordNotes(notes.all);
    const { name = '', shortTitle = name } = this.job.target ?? {};
    noteUnwritten(root, shortTitle, notes);
    return wordNotes(defaulted.length > 0 ? withoutUnusedDefaults(root, notes.all, defaulted) : notes.all);
  }
}
