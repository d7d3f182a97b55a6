// What n3 makes its terms with. Its own hold each term as one text, which would have to be taken apart again.
import type { Term } from '@rdfjs/types';
import type { Token } from 'n3';
import { namespace, xsd } from '../../graph/vocabulary.js';
import type { ParsedTerm } from './triple-sink.js';

const STRING = { value: xsd('string') };
/** Those whose names are remembered. */
const MOST_PREFIXES = 50;

/** A triple is emitted when it ends, which for `[ … ]` is far from its start. So each term remembers its own line. */
export class PlacedTerm implements ParsedTerm {
  language = '';
  direction = '';
  datatype: { value: string } = STRING;

  constructor(
    readonly termType: Term['termType'],
    readonly value: string,
    readonly line: number,
  ) {}

  /** How n3 quotes a term in a message. */
  get id(): string {
    const { termType, value, language, datatype } = this;
    if (termType !== 'Literal') return termType === 'BlankNode' ? `_:${value}` : value;
    return `"${value}"${language ? `@${language}` : datatype.value === STRING.value ? '' : `^^${datatype.value}`}`;
  }
}

export class PlacedQuad {
  readonly termType = 'Quad';

  constructor(
    readonly subject: PlacedTerm,
    readonly predicate: PlacedTerm,
    readonly object: PlacedTerm,
    readonly graph: PlacedTerm,
  ) {}
}

export class TermFactory {
  /** Those of the token that is being read, and of the last literal. */
  line = 1;
  literalLine = 1;
  /** The token that is being read, if it is a prefixed name. */
  name: Token | undefined;
  #blanks = 0;
  readonly #prefixes = new Map<string | undefined, { base: string; expand(name: string): string }>();

  declare(prefix: string, base: string): void {
    const known = this.#prefixes.get(prefix);
    if (known ? known.base !== base : this.#prefixes.size < MOST_PREFIXES)
      this.#prefixes.set(prefix, { base, expand: namespace(base) });
  }

  /** n3 joins a prefixed name anew each time, and such a text is slow to look up. */
  namedNode(iri: string): PlacedTerm {
    const { name } = this;
    const known = name && this.#prefixes.get(name.prefix)?.expand(name.value ?? '');
    return new PlacedTerm('NamedNode', known ?? iri, this.line);
  }

  /** n3 gives each label a prefix, so none is a bare number. */
  blankNode(label = String(this.#blanks++)): PlacedTerm {
    return new PlacedTerm('BlankNode', label, this.line);
  }

  literal(value: string, tag?: string | PlacedTerm | { language: string; direction: string }): PlacedTerm {
    const term = new PlacedTerm('Literal', value, this.literalLine);
    if (tag instanceof PlacedTerm) term.datatype = tag;
    else if (typeof tag === 'string') term.language = tag.toLowerCase();
    else if (tag) [term.language, term.direction] = [tag.language.toLowerCase(), tag.direction];
    return term;
  }

  defaultGraph(): PlacedTerm {
    return new PlacedTerm('DefaultGraph', '', 0);
  }

  quad(subject: PlacedTerm, predicate: PlacedTerm, object: PlacedTerm, graph: PlacedTerm): PlacedQuad {
    return new PlacedQuad(subject, predicate, object, graph);
  }
}
