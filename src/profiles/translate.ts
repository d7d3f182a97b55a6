// Brings a record's values into a profile's code lists.
import type { Resource, Statement, Value } from '../graph/graph.js';
import { text } from '../graph/literal.js';
import { dct, shorten, skos } from '../graph/vocabulary.js';
import { quoteValue } from '../mapping/carried.js';
import { spellingOf } from '../mapping/companions.js';
import { ALIGNED } from '../mapping/marks.js';
import { ACCESS_LEVEL } from '../values/access-level.js';
import { listedLabel } from '../values/eu-table.js';
import { labelOf } from '../values/label.js';
import { hasOwnIri, type ListRule, type Match } from './code-list.js';
import { rewrite } from './edit.js';
import { keepAsSpelling } from './spelled-values.js';
import type { Step, StepContext } from './step.js';

const PREF_LABEL = skos('prefLabel');

/** Thesauri whose concepts are known as such by their IRIs. */
export const KNOWN_SCHEMES =
  /^https?:\/\/(?:inspire\.ec\.europa\.eu\/theme\/[a-z]{2}$|eurovoc\.europa\.eu\/|www\.eionet\.europa\.eu\/gemet\/)/;

function isInOtherScheme(value: Value): boolean {
  if (value.termType === 'Literal' || !hasOwnIri(value)) return false;
  return value.has(skos('inScheme')) || KNOWN_SCHEMES.test(value.value);
}

/** Most values are a built-in list's codes already, and need nothing done. */
function isListed(value: Value, { list }: ListRule): boolean {
  return value.termType === 'NamedNode' && !!list.title && list.match(value)?.iris[0] === value.value;
}

/** One property of one node, and its list. */
class Translation {
  /** The codes that stand in for values which are now only spellings. */
  readonly #replacing = new Set<Value>();
  /** The codes that a value of the source comes to, and those that only follow from one which stays. */
  readonly #stated = new Set<Value>();
  readonly #aligned = new Set<Value>();

  constructor(
    private readonly node: Resource,
    private readonly property: string,
    private readonly rule: ListRule,
    private readonly context: StepContext,
  ) {}

  run(): void {
    const { node, property } = this;
    const stated = node.statements(property);
    rewrite(node, property, (statement) => this.#translate(statement));
    // Whoever takes the spellings back removes those codes, and must find that the source stated this one too.
    for (const { object, origin } of stated)
      if (this.#replacing.has(object)) node.add(spellingOf(property), object, origin);
    for (const { statement, iris } of this.rule.list.impliedBy?.(node) ?? []) {
      if (iris.length === 0) continue;
      const known = new Set(node.resources(property).map(({ value }) => value));
      const added = iris.filter((iri) => !known.has(iri));
      for (const code of this.#codes({ iris: added, isInferred: true }, statement))
        this.#aligned.add(node.add(property, code).object);
    }
    for (const code of this.#aligned) if (!this.#stated.has(code)) node.add(ALIGNED, code);
    // So that RDF which is written now, and published later, is withheld then.
    if (property !== dct('accessRights') || node.has(property)) return;
    for (const { object } of stated) node.add(ACCESS_LEVEL, text(quoteValue(object) ?? 'unknown'));
  }

  #translate(statement: Statement): Value[] {
    const { list, otherwise, otherSchemes } = this.rule;
    const { object } = statement;
    const match = list.match(object);
    const staysBeside = otherSchemes && (match?.isInferred ?? !match) && isInOtherScheme(object);
    if (!match) return otherwise !== 'leave-out' || staysBeside ? [object] : this.#leaveOut(statement);
    const codes = this.#codes(match, statement);
    for (const code of codes) (staysBeside ? this.#aligned : this.#stated).add(code);
    if (codes[0] === object) return codes;
    if (staysBeside) return [object, ...codes];
    // Only a built-in list is known to whoever reads the spelling back.
    if (list.title && keepAsSpelling(this.node, this.property, statement, codes))
      for (const code of codes) this.#replacing.add(code);
    return codes;
  }

  #codes({ iris, labels = [], isInferred }: Match, { object, origin }: Statement): Resource[] {
    const { list } = this.rule;
    return iris.map((iri) => {
      const code = this.node.graph.named(iri);
      // Stored RDF may have a concept's address as its label.
      if (labels.length > 0 && (labelOf(code) ?? iri) === iri) code.take(PREF_LABEL);
      if (labelOf(code) === undefined) for (const label of labels) code.add(PREF_LABEL, label);
      if (code === object) return code;
      for (const property of list.carries ?? [])
        if (object.termType !== 'Literal' && !code.has(property)) code.set(property, object.statements(property));
      const value = quoteValue(object);
      if (isInferred)
        this.context.notes.add('theme-inferred', origin ?? this.context.origin, { value, detail: listedLabel(iri) });
      else if (origin)
        this.context.notes.add('code-translated', origin, {
          value,
          detail: iri,
          variant: list.carries ? 'license' : 'own',
        });
      return code;
    });
  }

  #leaveOut(statement: Statement): Value[] {
    const { object, origin = this.context.origin } = statement;
    const { list } = this.rule;
    const field = statement.origin?.field() ? undefined : shorten(this.property);
    const details = { value: quoteValue(object), field, detail: list.title ?? "the profile's code list" };
    if (object.termType === 'NamedNode' && list.mayBeLater?.(object.value)) {
      this.context.notes.add('code-unconfirmed', origin, details);
      return [object];
    }
    this.context.notes.add('code-left-out', origin, { ...details, variant: 'spelled' });
    keepAsSpelling(this.node, this.property, statement);
    return [];
  }
}

/** Gives each value that its property's list knows as the list's IRI, and does with any other as the rule says. */
export function translation(rules: [property: string, rule: ListRule][]): Step {
  return (root, context) => {
    for (const node of root.graph.subjects()) {
      for (const [property, rule] of rules) {
        const isSettled = node.statements(property).every(({ object }) => isListed(object, rule));
        if (isSettled && !(node === root && rule.list.impliedBy && node.has(dct('subject')))) continue;
        if (rule.classes.length > 0 && !rule.classes.some((type) => node.isA(type))) continue;
        new Translation(node, property, rule, context).run();
      }
    }
  };
}
