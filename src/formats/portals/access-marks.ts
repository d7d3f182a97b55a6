import type { Notes } from '../../findings/notes.js';
import { dcat, dct } from '../../graph/vocabulary.js';
import { isLanguageMap } from '../../mapping/lift-translations.js';
import type { Mapping, NodeRules } from '../../mapping/rules.js';
import { isBlank, listOf, select, type Found } from '../../mapping/select.js';
import { isJsonObject, quoteJson, type Json } from '../../syntax/json-value.js';
import type { AccessLevel } from '../../values/access-level.js';
import { truthOf } from '../../values/boolean.js';
import { nameKey } from '../../values/code-list.js';
import { memoised } from '../../values/memo.js';
import { itemsOf, type Reshaped } from '../json/reshape.js';

/** A field's name whatever its case and punctuation. */
export const fieldKey = memoised(nameKey);

/** The names under which portals state an access level. */
// prettier-ignore
const LEVEL_FIELDS = new Set([
  'access', 'access_level', 'public_access_level', 'access_right', 'access_rights', 'dct_access_rights',
  'dcat_access_rights', 'visibility', 'metadata_visibility', 'classification', 'data_classification',
  'information_classification', 'security_classification', 'security_class', 'security_level', 'protective_marking',
  'confidentiality', 'confidentiality_level', 'sensitivity', 'data_sensitivity',
].map(nameKey));

/** Says whether a flag's value leaves the record open. Each takes a value that it doesn't know for closed. */
export type Flag = (value: Json) => boolean;

export const openIfTrue: Flag = (value) => truthOf(quoteJson(value)) === true;
export const openIfFalse: Flag = (value) => truthOf(quoteJson(value)) === false;

export function openIf(...words: string[]): Flag {
  return (value) => words.includes(quoteJson(value).trim().toLowerCase());
}

/** The rule that takes one node's marks. */
export class AccessRule {
  /** For each field that a rule reads, whether this rule does. */
  readonly #fields = new Map<string, boolean>();

  /** Makes the rule read its own key beside any that a user's mapping names, so that no mark hides another. */
  constructor(
    private readonly mapping: Mapping,
    readonly node: NodeRules,
    readonly key: string,
  ) {
    for (const { sources, reads } of node.rules) {
      if (reads) for (const path of sources) this.#fields.set(path.join('.'), false);
    }
    const rule = node.rules.find((one) => one.key === key && one.reads && one.path[0] === dct('accessRights'));
    if (!rule) return;
    rule.sources = [...rule.sources.filter((path) => path.join('.') !== key), [key]];
    rule.readsAll = true;
    node.keys.set(key, new Map());
    for (const path of rule.sources) this.#fields.set(path.join('.'), true);
  }

  /**
   * A user's mapping can ignore a field, or read it as something else, where `classification` is a subject.
   * @param holder What stands before the key in a rule.
   * @param name The field's own name, where its key also names a set of fields.
   */
  isLevelField(key: string, holder = '', name = key): boolean {
    return this.#fields.get(holder + key) ?? (LEVEL_FIELDS.has(fieldKey(name)) && !this.mapping.ignored.has(key));
  }
}

/** Gathers every mark of access that a package, a resource or an asset bears. It decides nothing between them. */
export class AccessMarks {
  readonly #marks: Found[] = [];
  #open: Found | undefined;
  #limit: Found | undefined;

  constructor(
    readonly rule: AccessRule,
    readonly notes: Notes,
  ) {}

  /** A level in the publisher's words. */
  add(found: Found): void {
    for (const { value, origin } of itemsOf(found)) {
      const isText = typeof value === 'string' || (isJsonObject(value) && isLanguageMap(value));
      if (!isBlank(value)) this.#marks.push({ value: isText ? value : quoteJson(value), origin });
    }
  }

  /** A level that the portal enforces. It comes first, for a target that takes only one. */
  addLevel(level: AccessLevel, { origin }: Found): void {
    this.#marks.unshift({ value: level, origin });
  }

  /** A status that keeps the record from the public, without naming a level. */
  addStatus(found: Found): void {
    this.notes.add('access-from-status', found.origin, { value: quoteJson(found.value) });
    this.addLevel('non-public', found);
  }

  /** A flag that is not set. It makes a dataset public if that bears no mark; a distribution goes by its dataset. */
  addOpen({ origin }: Found): void {
    if (this.rule.node.type !== dcat('Distribution')) this.#open ??= { value: 'public', origin };
  }

  /** Words that restrict the data. They count where the record states no level. */
  addLimit({ value, origin }: Found): void {
    this.#limit ??= { value, origin };
  }

  putOn(record: Reshaped): void {
    const isMarked = (): boolean =>
      this.rule.node.rules
        .flatMap(({ path, reads, sources }) => (reads && path[0] === dct('accessRights') ? sources : []))
        .some((path) => select(record.value, record.origin, path).some(({ value }) => !isBlank(value)));
    const implied = this.#limit ? { ...this.#limit, value: 'restricted public' } : this.#open;
    const isImplied = this.#marks.length === 0 && implied && !isMarked();
    if (isImplied && this.#limit)
      this.notes.add('access-restricted', implied.origin, { value: quoteJson(this.#limit.value) });
    const marks = isImplied ? [implied] : this.#marks;
    if (marks.length > 0) record.set(this.rule.key, listOf(marks));
  }
}
