import type { Notes } from '../findings/notes.js';
import { originAt } from '../findings/origin.js';
import type { Source } from '../syntax/source.js';
import { cluesOf, notACatalog, unknownFormat } from './detect.js';
import { Fit, type Clues, type Format } from './format.js';
import { FORMATS } from './table.js';

export interface Detected {
  format: Format;
  fit: Fit;
  /** Others that fit as well. */
  rivals: Format[];
}

export function detectFormat(clues: Clues, formats: readonly Format[] = FORMATS): Detected | undefined {
  let best: Detected | undefined;
  for (const format of formats) {
    const fit = format.detect?.(clues) ?? Fit.no;
    if (fit > (best?.fit ?? Fit.no)) best = { format, fit, rivals: [] };
    else if (fit === best?.fit) best.rivals.push(format);
  }
  return best;
}

export interface Choice {
  formats: readonly Format[];
  /** `--from`. */
  from: Format | undefined;
  /** The format of the user's mapping. */
  mapped: Format | undefined;
  /** A mapping that extends the target may be meant for writing only. */
  target: Format | undefined;
  encoding: string | undefined;
  contexts?: Clues['contexts'];
}

/** The format to read an input as. Throws a `CrosswalkError` that says what was found instead. */
export function chooseFormat(
  source: Source,
  { formats, from, mapped, target, encoding, contexts }: Choice,
  notes: Notes,
): Format {
  const clues = { ...cluesOf(source.name, source.head, encoding), contexts };
  const detected = detectFormat(clues, formats);
  // A source that only the user's mapping describes may look like anything.
  const takesAnyText = from?.isInPages || (mapped !== undefined && !formats.includes(mapped));
  const refusal = detected || (takesAnyText && clues.text) ? undefined : notACatalog(clues);
  if (refusal) throw refusal;
  if (from) return from;
  if (mapped && (mapped !== target || (detected?.fit ?? Fit.no) < Fit.likely)) return mapped;
  if (!detected) throw unknownFormat(clues, encoding);
  const origin = originAt({ file: source.name, line: 1 });
  if (detected.rivals.length > 0) {
    const detail = detected.rivals.map(({ name }) => name).join(' or ');
    notes.add('format-ambiguous', origin, { value: detected.format.name, detail });
  }
  const doubt = detected.format.doubt?.(clues);
  if (doubt) notes.add('dialect-inferred', origin, doubt);
  return detected.format;
}
