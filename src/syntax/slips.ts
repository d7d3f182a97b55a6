import type { Position } from '../findings/finding.js';
import type { Notes } from '../findings/notes.js';
import { originAt } from '../findings/origin.js';
import { counted } from '../findings/text.js';
import type { Code } from '../findings/wording.js';

/** A cause of broken syntax that reading can get past. */
export interface Slip {
  code: Code;
  detail?: string;
}

interface Places {
  slip: Slip;
  first: Position;
  lastLine: number;
  /** The next few lines with the same slip, and how many there are in all. */
  lines: number[];
  count: number;
}

const MOST_LINES_NAMED = 5;

/** Gathers a file's slips into one finding a cause: an editor that curls one quote has curled thousands. */
export class Slips {
  readonly #causes = new Map<string, Places>();

  /** @param exact Works out the column, which only the first of each cause needs. */
  add(slip: Slip, position: Position, exact = (): Position => position): void {
    const cause = `${slip.code} ${slip.detail}`;
    const { line = 1 } = position;
    const places = this.#causes.get(cause);
    if (!places) this.#causes.set(cause, { slip, first: exact(), lastLine: line, lines: [], count: 0 });
    else if (line !== places.lastLine) {
      places.lastLine = line;
      if (places.count++ < MOST_LINES_NAMED) places.lines.push(line);
    }
  }

  noteIn(notes: Notes): void {
    for (const { slip, first, lines, count } of this.#causes.values()) {
      const more = count > lines.length ? ` and ${counted(count - lines.length, 'other')}` : '';
      const also = count > 0 ? ` The same is on line${count > 1 ? 's' : ''} ${lines.join(', ')}${more}.` : '';
      const field = first.path?.replace(/\[\d+\]/g, '');
      notes.add(slip.code, originAt(first, field), { detail: (slip.detail ?? '') + also });
    }
  }
}
