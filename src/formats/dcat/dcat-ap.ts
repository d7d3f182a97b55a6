import type { NoteDetails } from '../../findings/notes.js';
import type { Origin } from '../../findings/origin.js';
import type { Code } from '../../findings/wording.js';
import { catalogRecordOf } from '../../graph/catalog-record.js';
import type { Resource, Statement, Value } from '../../graph/graph.js';
import { text } from '../../graph/literal.js';
import { dcat, dct, foaf, gsp, localName, PREFIXES, RDF_TYPE, rdfs, shorten } from '../../graph/vocabulary.js';
import { leftOut, statedTextsOf } from '../../mapping/carried.js';
import type { Settings } from '../../mapping/settings.js';
import { labelOf } from '../../values/label.js';
import { theme } from '../../values/theme.js';
import type { RenderContext, Writer } from '../format.js';
import { CLASS_RULES, RESOURCE_CLASSES, type ClassRule, type PropertyRule } from './dcat-ap-rules.js';
import { describeRange, fits, refit } from './dcat-ap-values.js';
import { ACCESS_URL, addInferred, DERIVATIONS } from './derived.js';
import { iris } from './terms.js';
import { rdfWriter } from './writer.js';

const DISTRIBUTION = dcat('Distribution');
const RELATIONSHIP = dcat('Relationship');
const RELATION = dct('relation');
const RIGHTS = dct('rights');
/** A fault that outlasts these is reported by the shapes. */
const MOST_PASSES = 10;
const AGENT_KINDS = iris('foaf:Organization foaf:Person foaf:Group org:Organization');

function isDescribedResource(node: Resource): boolean {
  return RESOURCE_CLASSES.some((type) => node.isA(type) && lackOf(node, type) === undefined);
}

/** What keeps a node from having a class. */
function lackOf(node: Resource, type: string): string | undefined {
  const rule = CLASS_RULES.get(type);
  if (!rule) return undefined;
  if (rule.label && node.termType === 'BlankNode' && labelOf(node) === undefined) return shorten(rule.label);
  for (const property of rule.needs) {
    if (!node.has(property)) return property === ACCESS_URL ? 'download or access URL' : shorten(property);
  }
  if (type === RELATIONSHIP && !node.resources(RELATION).every(isDescribedResource))
    return 'described dataset at its end';
  return undefined;
}

/** One pass over one record. A node is looked at again whenever it gains a class. */
class Adaptation {
  readonly #waiting: Set<Resource>;

  constructor(
    private readonly root: Resource,
    private readonly context: RenderContext,
  ) {
    this.#waiting = new Set(root.graph.subjects());
  }

  run(): void {
    for (const node of this.#waiting) {
      for (const property of node.properties.keys()) {
        if (property.startsWith(PREFIXES.redacted)) this.#leaveOutRedaction(node, property);
      }
      for (const { object: type } of node.statements(RDF_TYPE)) {
        const rule = CLASS_RULES.get(type.value);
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
    if (node === this.root) return true;
    if (type === DISTRIBUTION) this.#derive(node);
    const lack = lackOf(node, type);
    if (lack === undefined) return true;
    const types = node.statements(RDF_TYPE);
    const origin = types.find(({ object }) => object.value === type)?.origin;
    if (origin) this.#note('class-left-out', origin, type, { field: shorten(type), detail: lack });
    node.set(
      RDF_TYPE,
      types.filter(({ object }) => object.value !== type),
    );
    return false;
  }

  #derive(distribution: Resource): void {
    for (const [property, derive] of DERIVATIONS) {
      if (distribution.has(property)) continue;
      const values = derive(distribution, this.root);
      addInferred(distribution, property, values);
      if (property === ACCESS_URL && values.length > 0 && !distribution.has(dcat('downloadURL'))) {
        this.#note('access-url-from-landing-page', distribution.origin, dcat('distribution'));
      }
    }
  }

  #apply(node: Resource, rule: ClassRule): void {
    if (rule.label && !node.has(rule.label)) this.#label(node, rule.label);
    for (const [property, statements] of node.properties) {
      const wanted = rule.properties.get(property);
      if (!wanted) continue;
      let kept = statements;
      if (!statements.every(({ object }) => fits(object, wanted.range))) kept = this.#refit(node, property, wanted);
      if (wanted.range.kind === 'node' && wanted.range.type) {
        const { type, looser } = wanted.range;
        kept = kept.filter((statement) => this.#stateClass(node, property, statement, type, looser));
      }
      if (wanted.single && kept.length > 1) kept = this.#keepOne(property, kept);
      if (kept.length !== node.statements(property).length) node.set(property, kept);
    }
  }

  #label(node: Resource, property: string): void {
    const found = theme.fromGraph(node);
    if (!found.ok) return;
    const { label } = found.value;
    addInferred(node, property, [text(label)]);
    if (label === node.value && node.origin) this.#note('label-from-iri', node.origin, property, { value: label });
  }

  #refit(node: Resource, property: string, { range }: PropertyRule): Statement[] {
    const scratch = node.graph.blank();
    for (const { object, origin } of node.statements(property)) {
      const value = fits(object, range) ? object : refit(object, property, range, node.graph);
      if (value) scratch.add(property, value, origin);
      else this.#note('wrong-structure', origin, property, { value: valueOf(object), detail: describeRange(range) });
    }
    const refitted = [...scratch.take(property)];
    node.set(property, refitted);
    return refitted;
  }

  /** @returns Whether the statement stays. */
  #stateClass(node: Resource, property: string, statement: Statement, type: string, looser?: string): boolean {
    const { object, origin } = statement;
    if (object.termType === 'Literal') return false;
    if (type === DISTRIBUTION) this.#derive(object);
    const lack = object === this.root && object.isA(type) ? undefined : lackOf(object, type);
    if (lack === undefined) {
      if (object.isA(type)) return true;
      object.addType(type).origin ??= origin;
      if (CLASS_RULES.has(type)) this.#lookAgain(object);
      return true;
    }
    if (looser) {
      node.add(looser, object, origin);
      this.#note('link-generalised', origin, property, { value: valueOf(object), detail: shorten(looser) });
      return false;
    }
    if (type === RELATIONSHIP) for (const end of object.resources(RELATION)) node.add(RELATION, end, origin);
    this.#note('incomplete', origin, property, { ...leftOut(statement), value: valueOf(object), detail: lack });
    // Its own class statement would be reported a second time.
    for (const stated of object.statements(RDF_TYPE)) stated.origin = undefined;
    return false;
  }

  #lookAgain(node: Resource): void {
    this.#waiting.delete(node);
    this.#waiting.add(node);
  }

  #keepOne(property: string, statements: Statement[]): Statement[] {
    const kept = statements.find(({ object }) => isPreferred(object)) ?? statements[0];
    if (!kept) return [];
    for (const statement of statements) {
      if (statement === kept) continue;
      const { object, origin } = statement;
      if (property === RIGHTS && object.termType === 'BlankNode' && kept.object.termType === 'BlankNode') {
        kept.object = joined(kept.object, object);
      } else {
        this.#note('too-many-values', origin, property, {
          ...leftOut(statement),
          value: valueOf(object),
          detail: 'DCAT-AP',
        });
      }
    }
    return [kept];
  }
}

/** Of several values, an IRI says more than a label, and WKT is the syntax that DCAT-AP recommends for a geometry. */
function isPreferred(value: Value): boolean {
  return value.termType === 'Literal' ? value.datatype.value === gsp('wktLiteral') : value.termType === 'NamedNode';
}

/** Several statements of rights can be one that says all of it. The two may be shared, so they stay as they are. */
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

/** DCAT-AP's catalog record must have a date. One that the source doesn't call a catalog record leaves no trace. */
function dropUndatedEntry(record: Resource, { notes, origin }: RenderContext): void {
  const entry = catalogRecordOf(record);
  if (!entry?.isMinted || entry.has(dct('modified'))) return;
  const values = statedTextsOf(entry);
  const details = { field: 'The catalog record', detail: 'date', values, severity: 'info' } as const;
  if (values.length > 0) notes.add('incomplete', origin, details);
  record.graph.roots.splice(record.graph.roots.indexOf(entry), 1);
}

/**
 * Makes a hub graph pass DCAT-AP 3.0.1's shapes and ranges with no background vocabulary, as far as that takes no fact
 * that the graph lacks.
 * @returns False for a catalog that DCAT-AP can't describe.
 */
export function adaptToDcatAp(root: Resource, context: RenderContext): boolean {
  const hasPlace = (): boolean => !root.isA(dcat('Catalog')) || lackOf(root, dcat('Catalog')) === undefined;
  // Every data.json is a catalog, but most say nothing of themselves, and then nothing is lost.
  const values = root.isA(dcat('Catalog')) ? statedTextsOf(root) : [];
  const saysAnything = values.length > 0 || [...root.properties.keys()].some((property) => property !== RDF_TYPE);
  dropUndatedEntry(root, context);
  // What one pass leaves out, and notes, may have been needed by a node that it had already looked at.
  for (let pass = 0, noted = -1; pass < MOST_PASSES && noted < context.notes.all.length && hasPlace(); pass++) {
    noted = context.notes.all.length;
    new Adaptation(root, context).run();
  }
  // A publisher with no name has been left out by now.
  if (hasPlace()) return true;
  if (saysAnything) context.notes.add('catalog-incomplete', context.origin, { values });
  return false;
}

/** Whether DCAT-AP's shapes can find nothing wrong with a node, whatever other files say of it. */
function isHarmless(node: Resource): boolean {
  if (node.has(rdfs('subClassOf'))) return false;
  const types = node.statements(RDF_TYPE).map(({ object }) => object.value);
  const own = types.flatMap((type) => CLASS_RULES.get(AGENT_KINDS.includes(type) ? foaf('Agent') : type) ?? []);
  if (own.some(({ needs, label }) => needs.length > 0 || (label && !node.has(label)))) return false;
  // Another file may give a class to an IRI that has none here.
  const rules = types.length === 0 && node.termType === 'NamedNode' ? [...CLASS_RULES.values()] : own;
  return [...node.properties].every(([property, statements]) =>
    rules.every(({ properties }) => {
      const { range, single } = properties.get(property) ?? {};
      return !range || (range.kind === 'text' && !single && statements.every(({ object }) => fits(object, range)));
    }),
  );
}

export function dcatApWriter(settings: Settings): Promise<Writer> {
  return rdfWriter(settings, adaptToDcatAp, isHarmless);
}
