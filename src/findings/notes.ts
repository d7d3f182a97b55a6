import type { Finding, Severity } from './finding.js';
import type { Origin } from './origin.js';
import type { Wording } from './wording/entry.js';
import { WORDING, type Code } from './wording.js';

export interface NoteDetails {
  value?: string;
  /** The texts of a section or a node that is left out whole. */
  values?: readonly string[];
  fix?: string;
  /** Fills `{detail}` in the wording. */
  detail?: string;
  /** Names the field when the origin can't. */
  field?: string;
  /** Replaces the code's usual severity. */
  severity?: Severity;
  /** Names one of the wording's variants. */
  variant?: string;
}

/** A finding before it is worded and placed. */
export interface Note extends NoteDetails {
  code: Code;
  origin: Origin;
  /** Set when the value was written as it came after all, so that nothing was repaired or dropped. */
  keptAsWritten?: boolean;
}

/** Collects what the steps notice about one record or file. */
export class Notes {
  readonly all: Note[] = [];

  add(code: Code, origin: Origin, details?: NoteDetails): Note {
    const note = { code, origin, ...details };
    this.all.push(note);
    return note;
  }
}

const LONGEST_VALUE = 200;
const LISTED_VALUES = { most: 100, longest: 80 };

/** Enough of a value to recognise it; reports must not grow with the size of descriptions. */
export function excerpt(value: string, longest = LONGEST_VALUE): string {
  if (value.length <= longest) return value;
  return `${value.slice(0, longest - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Fills a wording or a shape's message. One pass, so braces in users' text stay text. */
export function fillMessage(text: string, { field, value, detail, fix }: NoteDetails): string {
  const filled = text.replace(/\{(field|value|detail)\}/g, (_, name: string) => {
    if (name === 'value') return value === undefined ? 'The value' : JSON.stringify(excerpt(value, 80));
    return name === 'field' ? field || 'this field' : (detail ?? '');
  });
  return fix === undefined ? filled : `${filled} Write ${JSON.stringify(excerpt(fix))}.`;
}

export function toFinding(note: Note, record?: string): Finding {
  const { kind, severity, text, variants }: Wording = WORDING[note.code];
  const field = note.field ?? note.origin.field();
  const finding: Finding = {
    severity: note.severity ?? severity,
    kind: note.keptAsWritten ? 'violation' : kind,
    code: note.code,
    record,
    source: note.origin.position(),
    field: field || undefined,
    value: note.value === undefined ? undefined : excerpt(note.value),
    message: fillMessage((note.variant && variants?.[note.variant]) || text, { ...note, field }),
    fix: note.fix,
  };
  if (note.values?.length) {
    finding.values = note.values.slice(0, LISTED_VALUES.most).map((one) => excerpt(one, LISTED_VALUES.longest));
  }
  return finding;
}
