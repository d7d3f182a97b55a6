import type { Code } from '../findings/wording.js';
import type { Value } from '../graph/graph.js';
import { exact, rejected, repaired, type Converter, type Parsed } from './converter.js';
import { labelOf } from './label.js';

export type Parser<T> = (text: string) => Parsed<T>;

/** Changes the value and keeps what was said about it. */
export function mapParsed<A, B>(parsed: Parsed<A>, change: (value: A) => B): Parsed<B> {
  return parsed.ok ? { ...parsed, value: change(parsed.value) } : parsed;
}

/** Marks a value as repaired, unless there is already something to say about it. */
export function withIssue<T>(parsed: Parsed<T>, issue: Code | undefined): Parsed<T> {
  return parsed.ok && issue && !parsed.issue ? repaired(parsed.value, issue) : parsed;
}

const PLACEHOLDER =
  /^(?:n\/?a|n\.a\.|none|null|nil|undefined|unknown|unspecified|tb[acd]|not[ _-]?(?:specified|applicable|available|provided|known)|unpublished material|-+|\?+)$/i;

/** Whether the text only says that there is no value. */
export function isPlaceholder(text: string): boolean {
  return text.length < 24 && PLACEHOLDER.test(text);
}

/** Lets a parser see only trimmed text, and tells a placeholder such as `n/a` from a malformed value. */
export function tidying<T>(parse: Parser<T>): Parser<T> {
  return (text) => {
    const trimmed = text.trim();
    const parsed = parse(trimmed);
    if (!parsed.ok) return trimmed === '' || isPlaceholder(trimmed) ? rejected('placeholder') : parsed;
    return trimmed.length === text.length ? parsed : withIssue(parsed, 'outer-spaces');
  };
}

/** A dialect in which the forms that these codes report are the proper ones. */
export function expecting<T>(converter: Converter<T>, ...codes: Code[]): Converter<T> {
  return {
    ...converter,
    parse(text) {
      const parsed = converter.parse(text);
      return parsed.ok && parsed.issue && codes.includes(parsed.issue) ? exact(parsed.value) : parsed;
    },
  };
}

/** Reads a term by its text or IRI, or failing that by its label. */
export function parseTerm<T>(term: Value, parse: Parser<T>, lang?: string): Parsed<T> {
  if (term.termType === 'Literal') return parse(term.value);
  const byIri = term.termType === 'NamedNode' ? parse(term.value) : undefined;
  if (byIri?.ok) return byIri;
  const label = labelOf(term, lang);
  return label === undefined ? (byIri ?? rejected('node-without-value')) : parse(label);
}

/** The graph has no proper spelling to hold a value to, so the form in which a term was found is no finding. */
export function anyForm<T>(parsed: Parsed<T>): Parsed<T> {
  return parsed.ok && parsed.issue ? exact(parsed.value) : parsed;
}
