// When its heap is full, an engine ends the process, and nothing can catch that. So whatever holds an input whole asks
// here first. Only a host that can see its heap has an answer.
import { CrosswalkError } from '../findings/error.js';

/** No fault of the input: with more memory it would be read. */
export class OutOfMemory extends CrosswalkError {}

type HeapGuard = (bytes: number, file: string, what: string) => void;

let guard: HeapGuard | undefined;

export function guardHeapWith(check: HeapGuard): void {
  guard = check;
}

/**
 * Throws unless the heap has room for so many more bytes. It is cheap while the heap is far from full.
 * @param what The start of the sentence.
 */
export function ensureRoom(bytes: number, file: string, what = 'This RDF is too large for'): void {
  guard?.(bytes, file, what);
}
