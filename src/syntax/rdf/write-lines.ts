import type { Resource } from '../../graph/graph.js';
import { BlankLabels } from './blank-labels.js';
import type { Notation } from './notation.js';
import { iriTerm, literalTerm, remembering } from './terms.js';

const vocabularyTerm = remembering(iriTerm);

function writeLines(subjects: readonly Resource[], end: string): string {
  const labels = new BlankLabels(subjects);
  const term = (node: Resource): string =>
    node.termType === 'NamedNode' ? iriTerm(node.value) : `_:${labels.of(node)}`;
  let text = '';
  for (const subject of subjects) {
    const subjectTerm = term(subject);
    for (const [predicate, statements] of subject.properties) {
      const start = `${subjectTerm} ${vocabularyTerm(predicate)} `;
      for (const { object } of statements) {
        text += start + (object.termType === 'Literal' ? literalTerm(object, vocabularyTerm) : term(object)) + end;
      }
    }
  }
  return text;
}

/** N-Triples, or N-Quads when there is a named graph. */
export function lineNotation(graphIri?: string): Notation {
  const end = graphIri === undefined ? ' .\n' : ` ${iriTerm(graphIri)} .\n`;
  return { header: () => '', separator: '', footer: '', record: (subjects) => writeLines(subjects, end) };
}
