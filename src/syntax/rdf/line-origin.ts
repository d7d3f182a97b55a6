import type { Position } from '../../findings/finding.js';
import type { Origin } from '../../findings/origin.js';
import { shorten } from '../../graph/vocabulary.js';

/** The place of a triple, or without a predicate that of a subject. */
export class LineOrigin implements Origin {
  constructor(
    readonly file: string,
    readonly line: number,
    readonly predicate = '',
  ) {}

  position(): Position {
    return { file: this.file, line: this.line };
  }

  field(): string {
    return shorten(this.predicate);
  }
}
