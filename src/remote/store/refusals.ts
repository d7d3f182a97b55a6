import { excerpt } from '../../findings/notes.js';
import { shorten } from '../../graph/vocabulary.js';
import type { Output } from '../../pipeline/output.js';
import { asBuffer } from '../../node/native.js';
import type { Pieces } from './batches.js';
import { StoreError, type GraphStore } from './client.js';
import { PROBE } from './staging.js';

/** With these a store may mean that it dislikes a triple, as Virtuoso does a geometry in metres or broken XML. */
const REFUSING = [400, 422, 500];

/** The store's reason for each line of N-Triples that it refuses. */
export type Refusals = Map<string, string>;

/** Pieces that can say which record a triple belongs to. */
export type Loadable = Pieces & Partial<Pick<Output, 'records' | 'alone'>>;

export function isRefusal(error: unknown): error is StoreError {
  return error instanceof StoreError && REFUSING.includes(error.status ?? 0);
}

/** Finds refused triples by halving, in a graph that nobody reads. It finds none in a store that refuses everything. */
export async function findRefusals(store: GraphStore, trial: string, pieces: Pieces, most: number): Promise<Refusals> {
  const refusals: Refusals = new Map();
  let isDown = false;
  const reasonFor = async (body: string): Promise<string | undefined> => {
    try {
      await store.replace(trial, body, { isFinal: ({ status }) => REFUSING.includes(status) });
      return undefined;
    } catch (error) {
      if (isRefusal(error)) return error.said;
      throw error;
    }
  };
  const search = async (given: string[]): Promise<void> => {
    const lines = given.filter((line) => !refusals.has(line));
    if (isDown || refusals.size >= most || lines.length === 0) return;
    const body = `${lines.join('\n')}\n`;
    if ((await reasonFor(body)) === undefined) return;
    if (lines.length > 1) {
      await search(lines.slice(0, lines.length >> 1));
      return search(lines.slice(lines.length >> 1));
    }
    // The triple is to blame only if the store takes another, and then refuses this one again.
    isDown = (await reasonFor(PROBE)) !== undefined;
    const reason = isDown ? undefined : await reasonFor(body);
    if (reason !== undefined) refusals.set(body.trimEnd(), reason);
  };
  for await (const chunk of pieces.chunks()) await search(asBuffer(chunk).toString().split('\n').filter(Boolean));
  return isDown ? new Map() : refusals;
}

export function without(refusals: Refusals, pieces: Pieces): Pieces {
  return {
    async *chunks() {
      for await (const chunk of pieces.chunks()) {
        const lines = asBuffer(chunk).toString().split('\n');
        yield Buffer.from(lines.filter((line) => !refusals.has(line)).join('\n'));
      }
    },
  };
}

/** A sentence for each refusal, with the first record that holds the triple. */
export async function describeRefusals(refusals: Refusals, output: Loadable): Promise<string[]> {
  const owners = new Map<string, string>();
  for (const { identifier, iri, part } of output.records?.() ?? []) {
    const name = identifier === undefined || identifier === iri ? `<${iri}>` : `${JSON.stringify(identifier)} (${iri})`;
    for (const line of String(await output.alone?.(part)).split('\n'))
      if (refusals.has(line) && !owners.has(line)) owners.set(line, `the record ${name}`);
    if (owners.size === refusals.size) break;
  }
  return [...refusals].map(([line, reason]) => {
    const [, subject, property = '', value = ''] = /^(\S+) <(\S+)> (.*) \.$/.exec(line) ?? [];
    const what = `${shorten(property)} ${excerpt(value.replace(/\^\^<[^<>]*>$/, ''), 80)}`;
    return `The store refuses ${what} of ${owners.get(line) ?? subject}: ${JSON.stringify(reason)}.`;
  });
}
