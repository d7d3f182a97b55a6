import type { Note, NoteDetails, Notes } from '../findings/notes.js';
import type { Origin } from '../findings/origin.js';
import type { Default } from '../formats/data-json/default-fields.js';
import type { Resource, Statement } from '../graph/graph.js';
import { dcat, dct, RDF_TYPE } from '../graph/vocabulary.js';
import { redactionOf, spellingOf } from '../mapping/companions.js';
import { isInferred } from '../mapping/marks.js';
import { ACCESS_LEVEL, accessLevel, parseAccessLevel } from '../values/access-level.js';
import { accessOf, limitBesideLevel } from './access.js';
import type { Job } from './job.js';
import { ownTermsOf } from './license.js';

const [ACCESS_RIGHTS, LICENSE] = [dct('accessRights'), dct('license')];

/** Copies with no origin: a default that a target has no place for is not something lost. */
function copy(from: Resource, to: Resource, added: Statement[] = []): Statement[] {
  for (const [property, statements] of from.properties) {
    if (property === RDF_TYPE && to.has(RDF_TYPE)) continue;
    for (const { object } of statements) {
      if (object.termType === 'Literal') {
        added.push(to.add(property, object));
        continue;
      }
      const own = object.termType === 'NamedNode' ? to.graph.named(object.value) : to.graph.blank();
      copy(object, own);
      added.push(to.add(property, own));
    }
  }
  return added;
}

function has(subject: Resource, property: string): boolean {
  if (subject.has(redactionOf(property)) || (subject.has(property) && !isInferred(subject, property))) return true;
  if (property === dct('modified')) return subject.has(spellingOf(property));
  const isTerms = property === LICENSE || property === dct('rights');
  return subject.has(property) || (isTerms && subject.resources(dcat('distribution')).some((one) => one.has(property)));
}

/** Words that only say that access is open are no level that a target could write. */
function statesLevel(root: Resource, notes: Notes): boolean {
  const access = accessOf(root, notes);
  if (access !== 'public') return access !== undefined || has(root, ACCESS_RIGHTS);
  const values = [ACCESS_RIGHTS, ACCESS_LEVEL].flatMap((property) => root.statements(property));
  return values.some(({ object }) => accessLevel.fromGraph(object).ok);
}

/** Why a default would override what a record states in other words. */
function objectionTo({ text, path, limitOn }: Default, root: Resource, notes: Notes): NoteDetails | undefined {
  const [property] = path;
  if (root.isA(dcat('Catalog')) || (property !== LICENSE && property !== ACCESS_RIGHTS)) return undefined;
  const constraint = notes.all.find(({ code }) => code === 'access-unclear')?.value;
  if (property === ACCESS_RIGHTS) {
    const level = parseAccessLevel(text);
    const limit = constraint ?? limitBesideLevel(root);
    return limit && level.ok && level.value === 'public' ? { variant: 'stated', value: limit } : undefined;
  }
  if (limitOn && (accessOf(root, notes) ?? 'public') !== 'public') return {};
  const terms = ownTermsOf(root, notes) ?? (limitOn && (constraint ?? limitOn(root)));
  return terms === undefined ? undefined : { variant: 'stated', value: terms };
}

/** Fills what a record or a catalog lacks from `--default`. */
export class Defaults {
  private constructor(private readonly all: Default[]) {}

  static async load({ settings: { defaults: given }, registry, profile }: Job): Promise<Defaults> {
    if (Object.keys(given).length === 0) return new Defaults([]);
    const { liftDefaults } = await import('../formats/data-json/default-fields.js');
    return new Defaults(await liftDefaults(given, [...(await registry.allProfiles()), ...(profile ? [profile] : [])]));
  }

  get describeCatalog(): boolean {
    return this.all.some(({ isOfCatalog }) => isOfCatalog);
  }

  /** Returns the statements that it added, each with its note. */
  apply(root: Resource, origin: Origin, notes: Notes): Statement[] {
    const added: Statement[] = [];
    for (const one of this.all) {
      const { key, text, path, template } = one;
      if (one.isOfCatalog !== root.isA(dcat('Catalog'))) continue;
      let [subject, source, step] = [root, template, 0];
      for (; step < path.length - 1; step++) {
        const rest = path[step + 1] as string;
        const holders = subject.resources(path[step] as string);
        const next = holders.find((holder) => holder.has(rest)) ?? holders[0];
        if (!next) break;
        [subject, source] = [next, source.resources(path[step] as string)[0] as Resource];
      }
      const property = path[step] as string;
      if (property === ACCESS_RIGHTS ? statesLevel(root, notes) : has(subject, property)) continue;
      const place = subject.placeOf?.(property) ?? origin;
      const objection = objectionTo(one, root, notes);
      if (objection) {
        notes.add('default-withheld', place, { field: key, ...objection });
        continue;
      }
      const note = notes.add('default-used', place, { field: key, value: text });
      for (const statement of copy(source, subject)) added.push(Object.assign(statement, { note }));
    }
    return added;
  }
}

/** A default for a field that the target has no place for has changed nothing. */
export function withoutUnusedDefaults(root: Resource, notes: Note[], defaulted: Statement[]): Note[] {
  const unused = new Set(defaulted.map(({ note }) => note));
  for (const subject of root.graph.subjects()) {
    for (const statements of subject.properties.values()) {
      for (const { note, written } of statements) if (written) unused.delete(note);
    }
  }
  return notes.filter((note) => !unused.has(note));
}
