import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { formatCount } from '../findings/text.js';
import { OutOfMemory } from '../syntax/memory.js';

const MB = 1024 * 1024;
/** From about four fifths of the heap on, V8 gives up as soon as collecting takes most of its time. */
const USABLE = 0.78;
/** The share of the heap that may fill between two collections, so that a run near the limit still gets on. */
const SLACK = 0.04;
/** The part of the heap's limit that is only for new objects, where no flag tells more exactly. */
const YOUNG_GENERATION = 48 * MB;

let size: number | undefined;
let collect: (() => void) | undefined;
/** What was in use or asked for at the last collection. */
let lastNeed = 0;

function heapSize(): number {
  const { heap_size_limit: limit } = getHeapStatistics();
  const flags = [process.env['NODE_OPTIONS'], ...process.execArgv].join(' ');
  const given = Number([...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1]) * MB;
  return given > 0 && given < limit ? given : Math.max(limit - YOUNG_GENERATION, limit / 4);
}

/** The bytes in use without the garbage, which only a collection can tell. */
function liveBytes(): number {
  if (!collect) {
    setFlagsFromString('--expose-gc');
    collect = runInNewContext('gc') as () => void;
    if (!globalThis.gc) setFlagsFromString('--no-expose-gc');
  }
  collect();
  return getHeapStatistics().used_heap_size;
}

/** `ensureRoom` for V8, which ends the process with a native stack trace when its heap is full. */
export function ensureHeapRoom(bytes: number, file: string, what: string): void {
  size ??= heapSize();
  if (getHeapStatistics().used_heap_size + bytes <= Math.max(USABLE * size, lastNeed + SLACK * size)) return;
  const need = liveBytes() + bytes;
  lastNeed = need <= USABLE * size ? need : 0;
  if (lastNeed > 0) return;
  const more = 2 ** Math.ceil(Math.log2((2 * need) / MB));
  const advice = `Split the input, or give Node more, as with NODE_OPTIONS=--max-old-space-size=${more}.`;
  throw new OutOfMemory(`${what} the ${formatCount(Math.round(size / MB))} MB of memory that Node has. ${advice}`, {
    file,
  });
}
