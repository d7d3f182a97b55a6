/** Tokens that Turtle has, and N-Quads has not. */
const TURTLE_ONLY = new Set([',', ';', '[', '(', '{', 'prefixed', 'type', 'abbreviation']);

/** Follows the tokens of Turtle and its kin, for the few rules that n3 reads past. */
export class TurtleGrammar {
  #isInBraces = false;
  #closesBraces = false;
  #hasTurtle = false;
  #hasFourthTerm = false;

  /** @param broken Hears of a rule, as a clause, while the token that breaks it is read. */
  constructor(private readonly broken: (rule: string) => void) {}

  token(type: string, previous: string | undefined): void {
    if ((type === 'type' || type === 'typeIRI') && previous !== 'literal') {
      this.broken('"^^" and a datatype must follow a text directly');
    }
    if (type === '{' && this.#isInBraces) this.broken('a graph may not stand inside another; look for a missing "}"');
    if (type === '{' || type === '}') this.#isInBraces = type === '{';
    this.#closesBraces = type === '}';
    if (this.#hasTurtle || !TURTLE_ONLY.has(type)) return;
    this.#hasTurtle = true;
    if (this.#hasFourthTerm) this.#mixed();
  }

  /** Call for each triple that is not in the default graph. */
  namedGraph(): void {
    // The last triple in braces is given out at the closing one.
    if (this.#isInBraces || this.#hasFourthTerm || this.#closesBraces) return;
    this.#hasFourthTerm = true;
    if (this.#hasTurtle) this.#mixed();
  }

  #mixed(): void {
    this.broken(
      "a statement has four terms, as in N-Quads, in a file with Turtle's short forms; look for a missing comma",
    );
  }
}
