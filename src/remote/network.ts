import type { Network } from '../node/host.js';

/** Lets a run download URL inputs and JSON-LD contexts. The HTTP client is loaded only when one is asked for. */
export const NETWORK: Required<Network> = {
  async openUrl(url) {
    const [{ openUrl }, { shownUrl }] = await Promise.all([import('./http.js'), import('./address.js')]);
    const content = await openUrl(url);
    return { name: shownUrl(url), content };
  },
  fetchContext: async (url) => (await import('./http.js')).fetchJson(url),
};
