import { tagOf } from '../../../graph/literal.js';
import { datatypeOf, TripleSink, type ParsedTerm } from '../triple-sink.js';
import { TripleSpool } from './triple-spool.js';

/** Takes triples into a spool. */
export class SpoolBuilder extends TripleSink<number> {
  readonly spool = new TripleSpool(this.file, this.limits);

  named(iri: string, line: number): number {
    this.grow(iri.length, line);
    let node = this.spool.find(iri);
    if (node === 0) {
      const safe = this.safe(iri, line);
      node = this.spool.named(safe);
      if (safe !== iri) this.spool.alias(iri, node);
    }
    return node;
  }

  blank(label: string): number {
    return this.spool.blank(label);
  }

  protected put(subject: number, predicate: string, object: number | ParsedTerm, line: number, start: number): void {
    if (typeof object === 'number') return this.spool.link(subject, predicate, object, line, start);
    const { value, language } = object;
    this.grow(value.length, line);
    const tag = language ? tagOf(this.language(language, line), '') : this.predicate(datatypeOf(object), line);
    this.spool.literal(subject, predicate, value, tag, line, start);
  }
}
