import factory from '@rdfjs/data-model';
import type { Literal, NamedNode } from '@rdfjs/types';

const datatypes = new Map<string, NamedNode>();

/** A plain literal, or one in a language. */
export function text(value: string, language?: string): Literal {
  return factory.literal(value, language || undefined);
}

export function typed(value: string, datatype: string): Literal {
  let term = datatypes.get(datatype);
  if (!term) {
    term = factory.namedNode(datatype);
    if (datatypes.size < 1000) datatypes.set(datatype, term);
  }
  return factory.literal(value, term);
}

/** A literal's datatype, or `@` and its language: with its text, all that it takes to make it again. */
export function tagOf(language: string | undefined, datatype: string): string {
  return language ? `@${language}` : datatype;
}

export function literalOf(value: string, tag: string): Literal {
  return tag.startsWith('@') ? text(value, tag.slice(1)) : typed(value, tag);
}
