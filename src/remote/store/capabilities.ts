import { RemoteError } from '../failure.js';
import { ADDRESS_ADVICE, MEDIA_TYPES, type GraphStore } from './client.js';
import { PROBE, succeeds, type Staging } from './staging.js';

/** What a store turned out to be able to do. */
export interface Capabilities {
  /** How a staging graph gets into its place. Absent when the graph must be sent in one request. */
  copies?: 'with a permit' | 'plainly';
  /** What the user should know before the load starts. */
  cautions: string[];
}

function withoutStaging(reason: string): string {
  return `${reason} The graph will be replaced in one request. If that fails midway, only the store decides what is left.`;
}

async function putProbe(store: GraphStore, graph: string): Promise<void> {
  try {
    await store.replace(graph, PROBE);
  } catch (error) {
    if (!(error instanceof RemoteError) || ![400, 406, 415, 500].includes(error.status ?? 0)) throw error;
    store.mediaType = MEDIA_TYPES.turtle;
    if (await succeeds(store.replace(graph, PROBE, { once: true }))) return;
    if (error.status !== 415) store.mediaType = undefined;
    throw error;
  }
}

async function tryOut(store: GraphStore, staging: Staging): Promise<Capabilities> {
  const { data } = store.endpoints;
  const size = await store.size(staging.trial);
  if (size === 0)
    throw new RemoteError(`The store accepted a test triple but did not keep it. ${ADDRESS_ADVICE}`, data);
  const cautions =
    size === undefined ? ['The store does not let the graph be read back, so the load is not confirmed.'] : [];
  for (const copies of ['with a permit', 'plainly'] as const) {
    const isDone = await succeeds(staging.copy(staging.trial, staging.graph, copies === 'with a permit'));
    if (isDone && (await store.size(staging.graph)) !== 0) return { copies, cautions };
  }
  const reason = 'The store does not copy graphs by SPARQL Update at the address tried; --update-url names another.';
  return { cautions: [...cautions, withoutStaging(reason)] };
}

/** Tries the login, the writing, the reading back and the copy with one triple, away from the real graph. */
export async function probeCapabilities(store: GraphStore, staging: Staging): Promise<Capabilities> {
  await store.refuseQueryPage();
  const isOpen = await succeeds(staging.open());
  try {
    await putProbe(store, staging.trial);
  } catch (error) {
    if (isOpen) await staging.leave();
    if (!(error instanceof RemoteError)) throw error;
    // A query endpoint may never answer a PUT.
    if (error.status === undefined)
      throw new RemoteError(`${error.reason} ${ADDRESS_ADVICE}`, store.endpoints.data, error);
    // A login may be good for one graph only, and some stores have no named graphs.
    if (![400, 403, 501].includes(error.status)) throw error;
    return { cautions: [withoutStaging(`The store takes no staging graph (status ${error.status}).`)] };
  }
  try {
    return await tryOut(store, staging);
  } finally {
    await staging.clear();
  }
}
