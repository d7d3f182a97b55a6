import { asFailure, RemoteError } from '../failure.js';
import type { Portal } from './portal.js';
import type { HarvestProgress } from './progress.js';

/** Fetches a few addresses ahead of the reader, and yields what came in their order. What failed is noted as lost. */
export async function* fetchEach<Result>(
  portal: Portal,
  progress: HarvestProgress,
  urls: readonly URL[],
  fetch: (url: URL) => Promise<Result>,
): AsyncGenerator<[URL, Result]> {
  const started: Promise<Result>[] = [];
  let next = 0;
  for (const url of urls) {
    while (next < urls.length && started.length < portal.client.options.perHost) {
      started.push(fetch(urls[next++] as URL));
      // A failure is raised when its turn comes, or never if the reader has left by then.
      started.at(-1)?.catch(() => {});
    }
    const outcome = await (started.shift() as Promise<Result>).catch(asFailure);
    if (outcome instanceof RemoteError) progress.lose(url, outcome);
    else yield [url, outcome];
  }
}
