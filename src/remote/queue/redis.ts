import { Redis } from 'ioredis';
import { CrosswalkError, messageOf } from '../../findings/error.js';
import { shownUrl } from '../address.js';
import { conceal } from '../secret.js';

export const QUEUE_NAME = 'crosswalk';
/** How long Redis keeps what a run that was killed never collected. */
export const KEEP_SECONDS = 24 * 60 * 60;
const PASSWORD = 'CROSSWALK_QUEUE_PASSWORD';

/**
 * Fails at once when Redis can't be reached or refuses the login, rather than waiting for it.
 * @param patient Whether a command outlasts a later outage, as a worker's must.
 */
export async function connect(address: string, patient: boolean): Promise<Redis> {
  const url = URL.parse(address);
  const file = shownUrl(address);
  if (url?.protocol !== 'redis:' && url?.protocol !== 'rediss:') {
    throw new CrosswalkError(`--queue needs an address such as redis://localhost:6379, not ${JSON.stringify(file)}.`);
  }
  const password = process.env[PASSWORD];
  if (password) url.password = encodeURIComponent(password);
  const redis = new Redis(url.href, { lazyConnect: true, maxRetriesPerRequest: patient ? null : 20 });
  let fault: unknown;
  redis.on('error', (error) => (fault ??= error));
  try {
    await redis.connect();
    await redis.ping();
    return redis;
  } catch (error) {
    redis.disconnect();
    const reason = conceal(messageOf(fault ?? error), [password, url.password]);
    const advice = /AUTH|PASS/.test(reason)
      ? `Check the login, and put the password in ${PASSWORD}.`
      : 'Check that it is running.';
    throw new CrosswalkError(`Redis can't be used (${reason}). ${advice}`, { file });
  }
}
