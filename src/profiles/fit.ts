import type { NoteDetails } from '../findings/notes.js';
import type { Origin } from '../findings/origin.js';
import type { Code } from '../findings/wording.js';
import { catalogRecordOf } from '../graph/catalog-record.js';
import type { Resource, Statement, Value } from '../graph/graph.js';
import { text } from '../graph/literal.js';
import { removeWhere } from '../graph/statements.js';
import { dcat, dct, gsp, localName, PREFIXES, RDF_TYPE, shorten, xsd } from '../graph/vocabulary.js';
import { leftOut, statedTextsOf } from '../mapping/carried.js';
import { listedLabel } from '../values/eu-table.js';
import { labelOf } from '../values/label.js';
import { addInferred, rewrite } from './edit.js';
import { describeRange, fits, refit } from './fit-value.js';
import { dropOrphanEntries, ROOT_CLASSES } from './orphan-entries.js';
import type { ClassRule, PropertyRule, Rules } from './rules.js';
import { keepAsSpelling } from './spelled-values.js';
import type { Step, StepContext } from './step.js';

/** A fault that outlasts these is reported by the shapes. */
const MOST_PASSES = 10;

/** Its own label, or that of a known code. Never its IRI, which would stand beside the real label in a store. */
function labelFor(node: Resource): Value | undefined {
  const own = labelOf(node);
  const label = own ?? listedLabel(node.value);
  return label === undefined ? undefined : text(label, own === undefined ? 'en' : undefined);
}

/** What keeps a node from having a class. */
function lackOf(node: Resource, type: string, rules: Rules, followsEnds = true): string | undefined {
  const rule = rules.get(type);
  if (!rule) return undefined;
  const { label, needsLabel, needs, ends } = rule;
  if (label && (needsLabel || node.termType === 'BlankNode') && !labelFor(node)) return shorten(label);
  for (const [property, lack] of needs) if (!node.has(property)) return lack;
  if (!ends || !followsEnds) return undefined;
  const isDescribed = (end: Resource): boolean =>
    ends.types.some((one) => end.isA(one) && lackOf(end, one, rules, false) === undefined);
  return node.resources(ends.property).every(isDescribed) ? undefined : ends.lack;
}

export interface Fitting {
  rules: Rules;
  /** By class: what gives a node the values that follow from others, before it is judged as one of that class. */
  derive: Map<string, Step>;
  /** The properties whose values a user's profile decides on. */
  own: ReadonlySet<string>;
}

/** One pass over one record. A node is looked at again whenever it gains a class. */
class Pass {
  readonly #waiting: Set<Resource>;
  /** The values that the profile asks for. One that lacks a label stays, for the check to tell of it. */
  readonly #asked: Set<Resource>;
  private readonly rules: Rules;
  private readonly derive: Map<string, Step>;

  constructor(
    { rules, derive, own }: Fitting,
    private readonly context: StepContext,
  ) {
    const subjects = context.record.graph.subjects();
    [this.rules, this.derive, this.#waiting] = [rules, derive, new Set(subjects)];
    this.#asked = new Set([...own].flatMap((property) => subjects.flatMap((one) => one.resources(property))));
  }

  #lackOf(node: Resource, type: string): string | undefined {
    const staysBare = node.termType === 'NamedNode' && this.#asked.has(node) && this.rules.get(type)?.needsLabel;
    return staysBare ? undefined : lackOf(node, type, this.rules);
  }

  run(): void {
    for (const node of this.#waiting) {
      for (const property of node.properties.keys()) {
        if (property.startsWith(PREFIXES.redacted)) this.#leaveOutRedaction(node, property);
      }
      for (const { object: type } of node.statements(RDF_TYPE)) {
        const rule = this.rules.get(type.value);
        if (rule && this.#keepsClass(node, type.value)) this.#apply(node, rule);
      }
    }
  }

  #note(code: Code, origin: Origin | undefined, property: string, details?: NoteDetails): void {
    const field = origin?.field() ? undefined : shorten(property);
    this.context.notes.add(code, origin ?? this.context.origin, { field, ...details });
  }

  #leaveOutRedaction(node: Resource, property: string): void {
    for (const { object, origin } of node.take(property)) {
      this.#note('redacted', origin, localName(property), { value: object.value });
    }
  }

  /** The record itself keeps its class whatever it lacks, so that the check tells of it. */
  #keepsClass(node: Resource, type: string): boolean {
    const isRecord = node === this.context.record;
    // A record may have a second role, such as that of its own distribution.
    if (!isRecord || !ROOT_CLASSES.includes(type)) this.derive.get(type)?.(node, this.context);
    if (isRecord) return true;
    const lack = this.#lackOf(node, type);
    if (lack === undefined) return true;
    const types = node.statements(RDF_TYPE);
    const origin = types.find(({ object }) => object.value === type)?.origin;
    if (origin) this.#note('class-left-out', origin, type, { field: shorten(type), detail: lack });
    removeWhere(node, RDF_TYPE, ({ object }) => object.value === type);
    return false;
  }

  #apply(node: Resource, rule: ClassRule): void {
    if (rule.label && !node.has(rule.label)) this.#label(node, rule.label);
    for (const [property, statements] of node.properties) {
      const wanted = rule.properties.get(property);
      if (!wanted) continue;
      let kept = statements;
      if (!statements.every(({ object }) => fits(object, wanted))) kept = this.#refit(node, property, wanted);
      for (const type of wanted.types) {
        kept = kept.filter((statement) => this.#stateClass(node, property, statement, type, wanted.looser));
      }
      if (kept.length > wanted.most) kept = this.#keepMost(property, kept, wanted);
      if (kept.length !== node.statements(property).length) node.set(property, kept);
    }
  }

  #label(node: Resource, property: string): void {
    const label = labelFor(node);
    // A code's own label is no inference, and a mark on it would be repeated with every record.
    if (label && labelOf(node) === undefined) node.add(property, label);
    else if (label) addInferred(node, property, [label]);
  }

  #refit(node: Resource, property: string, rule: PropertyRule): Statement[] {
    rewrite(node, property, ({ object, origin }) => {
      const value = fits(object, rule) ? object : refit(object, property, rule, this.rules, node.graph);
      if (!value)
        this.#note('wrong-structure', origin, property, { value: valueOf(object), detail: describeRange(rule) });
      else if (value !== object && rule.datatypes?.includes(xsd('string')))
        this.#note('datatype-changed', origin, property, { value: value.value, detail: 'xsd:string' });
      return value ? [value] : [];
    });
    return [...node.statements(property)];
  }

  /** @returns Whether the statement stays. */
  #stateClass(node: Resource, property: string, statement: Statement, type: string, looser?: string): boolean {
    const { object, origin } = statement;
    if (object.termType === 'Literal') return false;
    this.derive.get(type)?.(object, this.context);
    const lack = object === this.context.record && object.isA(type) ? undefined : this.#lackOf(object, type);
    if (lack === undefined) {
      if (object.isA(type)) return true;
      object.addType(type).origin ??= origin;
      if (this.rules.has(type)) this.#lookAgain(object);
      return true;
    }
    if (looser) {
      node.add(looser, object, origin);
      this.#note('link-generalised', origin, property, { value: valueOf(object), detail: shorten(looser) });
      return false;
    }
    const { ends, needsLabel } = this.rules.get(type) ?? {};
    const link = ends?.property;
    if (needsLabel && object.termType === 'NamedNode') keepAsSpelling(node, property, statement);
    if (link) for (const end of object.resources(link)) node.add(link, end, origin);
    this.#note('incomplete', origin, property, { ...leftOut(statement), value: valueOf(object), detail: lack });
    // Its own class statement would be reported a second time.
    for (const stated of object.statements(RDF_TYPE)) stated.origin = undefined;
    return false;
  }

  #lookAgain(node: Resource): void {
    this.#waiting.delete(node);
    this.#waiting.add(node);
  }

  #keepMost(property: string, statements: Statement[], { most, by, joins, wanted = [] }: PropertyRule): Statement[] {
    const preferred = statements.filter(({ object }) => isPreferred(object));
    const met = ({ object }: Statement): number => wanted.filter((names) => isNamed(object, names)).length;
    const best = statements.filter(met).sort((a, b) => met(b) - met(a));
    const kept = [...new Set([...best, ...preferred, ...statements])].slice(0, most);
    const [first] = kept;
    for (const statement of statements.filter((one) => !kept.includes(one))) {
      const { object, origin } = statement;
      if (joins && object.termType === 'BlankNode' && first?.object.termType === 'BlankNode') {
        first.object = joined(first.object, object);
      } else {
        const limit = most === 1 ? { detail: by } : { detail: `${by} takes ${most || 'none'}`, variant: 'limit' };
        this.#note('too-many-values', origin, property, { ...leftOut(statement), value: valueOf(object), ...limit });
      }
    }
    return kept;
  }
}

/** A language range takes in its regions, as `de` does `de-CH`. */
function isNamed(value: Value, names: string[]): boolean {
  const tag = value.termType === 'Literal' ? `@${value.language.toLowerCase()}-` : '';
  return names.some((name) => name === value.value || (name.startsWith('@') && tag.startsWith(`${name}-`)));
}

/** Of several values, an IRI says more than a label, and WKT is the syntax that most readers of a geometry know. */
function isPreferred(value: Value): boolean {
  return value.termType === 'Literal' ? value.datatype.value === gsp('wktLiteral') : value.termType === 'NamedNode';
}

/** One node that says all that two say. The two may be shared, so they stay as they are. */
function joined(first: Resource, second: Resource): Resource {
  const both = first.graph.blank();
  for (const [property, statements] of [...first.properties, ...second.properties]) {
    for (const { object, origin } of statements) both.add(property, object, origin);
  }
  return both;
}

function valueOf(value: Value): string | undefined {
  return value.termType === 'BlankNode' ? labelOf(value) : value.value;
}

/** Where a catalog record must have a date, one that the source doesn't call a catalog record leaves no trace. */
function dropUndatedEntry(rules: Rules, { record, notes, origin }: StepContext): void {
  const entry = catalogRecordOf(record);
  const needsDate = rules.get(dcat('CatalogRecord'))?.needs.has(dct('modified'));
  if (!needsDate || !entry?.isMinted || entry.has(dct('modified'))) return;
  const values = statedTextsOf(entry);
  const details = { field: 'The catalog record', detail: 'date', values, severity: 'info' } as const;
  if (values.length > 0) notes.add('incomplete', origin, details);
  record.graph.roots.splice(record.graph.roots.indexOf(entry), 1);
}

/**
 * Makes a hub graph pass the rules with no background vocabulary, as far as that takes no fact that the graph lacks.
 * @returns False for a catalog that the rules don't let be one.
 */
export function fit(fitting: Fitting, context: StepContext): boolean {
  const { rules } = fitting;
  const { record: root, notes, origin } = context;
  const hasPlace = (): boolean => !root.isA(dcat('Catalog')) || lackOf(root, dcat('Catalog'), rules) === undefined;
  // Many formats are always a catalog, but most say nothing of themselves, and then nothing is lost.
  const values = root.isA(dcat('Catalog')) ? statedTextsOf(root) : [];
  const saysAnything = values.length > 0 || [...root.properties.keys()].some((property) => property !== RDF_TYPE);
  dropUndatedEntry(rules, context);
  dropOrphanEntries(rules, context);
  // What one pass leaves out, and notes, may have been needed by a node that it had already looked at.
  for (let pass = 0, noted = -1; pass < MOST_PASSES && noted < notes.all.length && hasPlace(); pass++) {
    noted = notes.all.length;
    new Pass(fitting, context).run();
  }
  // A publisher with no name has been left out by now.
  if (hasPlace()) return true;
  if (saysAnything) notes.add('catalog-incomplete', origin, { values });
  return false;
}
