import type { Quad } from '@rdfjs/types';
import { DataFactory, Writer } from 'n3';
import { CrosswalkError } from '../../findings/error.js';

/** A program's quads as N-Triples. n3 writes IRIs unchecked, so one that could end early is refused here. */
export function nTriplesOf(quads: Iterable<Quad>): string {
  const triples = [...quads].map(({ subject, predicate, object }) => {
    for (const term of [subject, predicate, object.termType === 'Literal' ? object.datatype : object]) {
      if (term.termType === 'NamedNode' && /[\0- <>"]/.test(term.value)) {
        throw new CrosswalkError(
          `${JSON.stringify(term.value)} is not an IRI. Percent-encode its spaces, quotes and angle brackets.`,
        );
      }
    }
    return DataFactory.quad(subject, predicate, object);
  });
  return new Writer({ format: 'N-Triples' }).quadsToString(triples);
}
