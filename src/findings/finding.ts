export type Severity = 'error' | 'warning' | 'info';

export type FindingKind = 'violation' | 'repaired' | 'inferred' | 'defaulted' | 'dropped' | 'unreadable';

/** A place in an input. Lines and columns count from 1. */
export interface Position {
  file: string;
  line?: number;
  column?: number;
  /** In the source's own terms: a JSON path, an XPath, or a column and row. */
  path?: string;
}

/** The parts of a SHACL result that a standard validation report needs, as N-Triples terms. */
export interface ShaclDetail {
  focusNode: string;
  /** A Turtle term: an IRI, or the blank node or list of a complex path. */
  resultPath?: string;
  value?: string;
  sourceShape?: string;
  constraintComponent: string;
}

/** One thing that a run noticed. Plain data, so that it can cross threads and go into a report as it is. */
export interface Finding {
  severity: Severity;
  kind: FindingKind;
  /** Stable name of this kind of finding. */
  code: string;
  /** The record's identifier, or its title when it has none. */
  record?: string;
  source: Position;
  /** The field as the source spells it, without indexes: `distribution.mediaType`. */
  field?: string;
  value?: string;
  /** For a section or a node that is left out whole: the start of each text in it. */
  values?: string[];
  message: string;
  /** The value to write instead, where one is certain. */
  fix?: string;
  shacl?: ShaclDetail;
}

/** The counts of a run. */
export interface Summary {
  read: number;
  written: number;
  /** Records with at least one error. */
  invalid: number;
  /** Records or files that could not be read at all. */
  unreadable: number;
  /** Records that were left out as non-public, and so not checked. Absent when there are none. */
  withheld?: number;
  /** Set when warnings count as errors do. */
  failOn?: 'warning';
  /** What the records were checked with. Absent when they were not checked. */
  profile?: string;
  /** The formats that were read, in the order met. */
  from: string[];
  to?: string;
  /** Findings by severity. */
  errors: number;
  warnings: number;
  infos: number;
  /** For each dataset property (`dct:title`), the number of records that have it. */
  completeness: Record<string, number>;
}
