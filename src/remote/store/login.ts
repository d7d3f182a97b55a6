import { CrosswalkError } from '../../findings/error.js';
import { basicAuthorization } from '../http.js';
import type { Reply } from '../reply.js';
import { conceal, readToken } from '../secret.js';
import { Digest, parseChallenges } from './digest.js';

const PASSWORD = 'CROSSWALK_STORE_PASSWORD';
const TOKEN = 'CROSSWALK_STORE_TOKEN';

/** How we prove to a store who we are. A password goes out only once the store has said in which form it wants it. */
export class Login {
  readonly #password: string;
  readonly #token: string | undefined;
  /** By path, since the endpoints of one store can be in different realms. */
  readonly #schemes = new Map<string, Digest | 'basic'>();

  constructor(private readonly user: string | undefined) {
    const password = process.env[PASSWORD];
    if (user !== undefined && password === undefined) {
      throw new CrosswalkError(`Put the password of ${JSON.stringify(user)} in the environment variable ${PASSWORD}.`);
    }
    this.#password = password ?? '';
    this.#token = user === undefined ? readToken(TOKEN) : undefined;
  }

  headers(url: URL, method: string): Record<string, string> {
    const scheme = this.#schemes.get(url.pathname);
    if (this.user === undefined || !scheme) return this.#token ? { authorization: `Bearer ${this.#token}` } : {};
    if (scheme === 'basic') return { authorization: basicAuthorization(this.user, this.#password) };
    return { authorization: scheme.answer(this.user, this.#password, method, url.pathname + url.search) };
  }

  /** Takes note of a refusal, and says whether the request is worth sending again. */
  learn(reply: Reply): boolean {
    if (this.user === undefined) return false;
    const challenges = parseChallenges(reply.header('www-authenticate') ?? '');
    const digest = Digest.choose(challenges);
    const takesBasic = challenges.length === 0 || challenges.some(({ scheme }) => scheme === 'basic');
    if (!digest && (!takesBasic || this.#schemes.has(reply.url.pathname))) return false;
    this.#schemes.set(reply.url.pathname, digest ?? 'basic');
    return true;
  }

  /** What to do about a refusal. */
  get advice(): string {
    if (this.user !== undefined) {
      return `Check the login: the user ${JSON.stringify(this.user)}, the password in ${PASSWORD}, and the right to write.`;
    }
    if (this.#token) return `Check the login: the token in ${TOKEN}, and its right to write.`;
    return `It wants a login: give --user with ${PASSWORD}, or set ${TOKEN}.`;
  }

  conceal(text: string): string {
    const basic = this.user === undefined ? undefined : basicAuthorization(this.user, this.#password).slice(6);
    return conceal(text, [basic, this.#password, this.#token]);
  }
}
