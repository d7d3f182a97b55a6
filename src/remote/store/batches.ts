import { asBuffer } from '../../node/native.js';
import type { ExpectedTripleCount } from './expected-triple-count.js';

/** N-Triples in chunks that end between records. They are gone through twice. */
export interface Pieces {
  chunks(): AsyncIterable<Uint8Array>;
}

/** The labels of a triple's blank nodes without their counters: one stem stands for all that belong together. */
function stemsOf(line: string): string[] {
  const labels = line.startsWith('_:') ? [line.slice(0, line.indexOf(' '))] : [];
  const object = line.lastIndexOf('> _:');
  if (object >= 0 && !line.includes('"', object)) labels.push(line.slice(object + 2, -2));
  return labels.map((label) => label.replace(/\d{1,9}$/, ''));
}

/** The stems that occur in more than one chunk, as does the address of a publisher whom many records share. */
async function sharedStems(pieces: Pieces): Promise<Set<string>> {
  const [earlier, shared] = [new Set<string>(), new Set<string>()];
  for await (const chunk of pieces.chunks()) {
    for (const stem of new Set(asBuffer(chunk).toString().split('\n').flatMap(stemsOf))) {
      // A slice would keep its whole chunk in memory.
      (earlier.has(stem) ? shared : earlier).add(Buffer.from(stem).toString());
    }
  }
  return shared;
}

/**
 * The bodies of a load's requests. A blank node's label means nothing in the next request, so no record is split, and
 * the blank nodes that records share all go in the last.
 */
export async function* batches(pieces: Pieces, size: number, expected: ExpectedTripleCount): AsyncGenerator<string> {
  const shared = await sharedStems(pieces);
  const heldBack = new Set<string>();
  const holdsBack = (line: string): boolean => {
    const isShared = stemsOf(line).some((stem) => shared.has(stem));
    if (isShared) heldBack.add(`${line}\n`);
    return isShared;
  };
  let batch = '';
  for await (const chunk of pieces.chunks()) {
    const text = asBuffer(chunk).toString();
    if (batch !== '' && batch.length + text.length > size) {
      yield batch;
      batch = '';
    }
    expected.add(text);
    batch +=
      shared.size === 0
        ? text
        : text
            .split('\n')
            .filter((line) => !holdsBack(line))
            .join('\n');
  }
  yield batch + [...heldBack].join('');
}
