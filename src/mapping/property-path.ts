// The way from a node to its values: `dct:publisher/foaf:name`, `dct:rights[dc:type=use]`, `<https://example.org/a>`.
import { unknownName } from '../findings/suggest.js';
import type { Statement, Value } from '../graph/graph.js';
import { expand, PREFIXES } from '../graph/vocabulary.js';
import type { YamlValue } from '../syntax/yaml.js';
import { parseLink } from '../values/iri.js';

/** Stands for a resource's own IRI where a rule names a property. */
export const OWN_IRI = '@id';
/** A step that stays where it is. */
export const SELF = '.';

/** `[dc:type=use]`, `[dcat:bbox]` or `[!dcat:bbox]`. */
export interface Test {
  property: string;
  text: string | undefined;
  negated: boolean;
}

export type PropertyPath = { property: string; test: Test | undefined }[];

const NAME = String.raw`<[^<>]*>|[^/[\]=]+`;
const STEP = new RegExp(String.raw`(?:^|(?<!^)/)\s*(<[^<>]*>|[^/[\]]+)(?:\[(!?)(${NAME})(?:=([^\]]+))?\])?\s*`, 'gy');

/** Reads the terms of one mapping, which has prefixes of its own. */
export class Terms {
  readonly #prefixes: Map<string, string>;

  constructor(prefixes: YamlValue) {
    this.#prefixes = new Map(prefixes.entries().map(([prefix, iri]) => [prefix, iri.text()]));
  }

  #isFullIri(name: string): boolean {
    return /^(?:https?|urn):/.test(name) && !this.#prefixes.has(name.slice(0, name.indexOf(':')));
  }

  iri(place: YamlValue, name = place.text()): string {
    const [prefix = '', local] = name.split(/:(.*)/s);
    if (local === undefined) place.fail(`${JSON.stringify(name)} is neither a term such as dct:title nor a full IRI.`);
    const own = this.#prefixes.get(prefix);
    const full = this.#isFullIri(name) ? name : /^<(.*)>$/.exec(name)?.[1];
    const iri = full ?? (own === undefined ? expand(name) : own + local);
    if (iri === undefined) {
      const known = [...Object.keys(PREFIXES), ...this.#prefixes.keys()];
      place.fail(`${unknownName('prefix', prefix, known)} Declare your own under "prefixes".`);
    }
    const link = parseLink(iri);
    return link.ok && !link.issue ? iri : place.fail(`${JSON.stringify(name)} does not make a valid IRI.`);
  }

  path(yaml: YamlValue): PropertyPath {
    const text = yaml.text();
    if (this.#isFullIri(text)) return [{ property: this.iri(yaml), test: undefined }];
    const steps = [...text.matchAll(STEP)];
    if (text === '' || steps.map(([step]) => step).join('') !== text) {
      yaml.fail(`"${text}" is not a path of steps such as dct:title or dct:rights[dc:type=use].`);
    }
    return steps.map(([, given = '', not, tested, value], index) => {
      const name = given.trim();
      const isSpecial = name === SELF || (name === OWN_IRI && index === steps.length - 1);
      return {
        property: isSpecial ? name : this.iri(yaml, name),
        test:
          tested === undefined ? undefined : { property: this.iri(yaml, tested), text: value, negated: not === '!' },
      };
    });
  }
}

/** @returns Nothing if the value fails. Otherwise the triple that says what the test does, if one does. */
export function passes(value: Value, { property, text, negated }: Test): { matched?: Statement } | undefined {
  const statements = value.termType === 'Literal' ? [] : value.statements(property);
  const matched = statements.find(({ object }) => text === undefined || object.value === text);
  if ((matched === undefined) !== negated) return undefined;
  return text === undefined ? {} : { matched };
}
