import type { FindingKind, Severity } from '../finding.js';

/**
 * How one code reads. The text says what is wrong and what is wanted; it may hold `{field}`, `{value}` and `{detail}`.
 * When the finding has a fix, `Write "…".` follows by itself.
 */
export interface Wording {
  kind: FindingKind;
  severity: Severity;
  text: string;
  /** Other texts, for the cases of which `text` would not be true. */
  variants?: Record<string, string>;
}
