import { hash, randomBytes } from 'node:crypto';

export interface Challenge {
  /** In lower case. */
  scheme: string;
  parameters: Map<string, string>;
}

const PART = /([\w!#$%&'*+.^`|~-]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,]*)))?/g;
/** The strongest first. */
const ALGORITHMS = new Map([
  ['SHA-512-256', 'sha512-256'],
  ['SHA-256', 'sha256'],
  ['MD5', 'md5'],
]);

/** The challenges of a `WWW-Authenticate` header. */
export function parseChallenges(header: string): Challenge[] {
  const challenges: Challenge[] = [];
  for (const [, name = '', quoted, bare] of header.matchAll(PART)) {
    const value = quoted?.replace(/\\(.)/g, '$1') ?? bare;
    if (value === undefined) challenges.push({ scheme: name.toLowerCase(), parameters: new Map() });
    else challenges.at(-1)?.parameters.set(name.toLowerCase(), value);
  }
  return challenges;
}

function algorithmOf({ parameters }: Challenge): string {
  return (parameters.get('algorithm') ?? 'MD5').toUpperCase().replace(/-SESS$/, '');
}

function offersAuth({ parameters }: Challenge): boolean {
  return (parameters.get('qop') ?? 'auth').split(',').some((one) => one.trim() === 'auth');
}

function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

/** Answers one Digest challenge (RFC 7616), as often as the server lets its nonce be used. */
export class Digest {
  #count = 0;

  private constructor(
    private readonly parameters: Map<string, string>,
    private readonly algorithm: string,
  ) {}

  /** For the strongest Digest challenge that we can answer, if there is one. */
  static choose(challenges: readonly Challenge[]): Digest | undefined {
    for (const [name, algorithm] of ALGORITHMS) {
      const found = challenges.find((one) => one.scheme === 'digest' && algorithmOf(one) === name && offersAuth(one));
      if (found) return new Digest(found.parameters, algorithm);
    }
    return undefined;
  }

  answer(
    user: string,
    password: string,
    method: string,
    uri: string,
    cnonce = randomBytes(16).toString('hex'),
  ): string {
    const { realm = '', nonce = '', opaque, qop, algorithm } = Object.fromEntries(this.parameters);
    const digest = (...parts: string[]): string => hash(this.algorithm, parts.join(':'));
    const nc = (++this.#count).toString(16).padStart(8, '0');
    const login = digest(user, realm, password);
    const secret = /-sess$/i.test(algorithm ?? '') ? digest(login, nonce, cnonce) : login;
    const response = digest(secret, nonce, ...(qop ? [nc, cnonce, 'auth'] : []), digest(method, uri));
    const fields = [
      /^[ -~]*$/.test(user) ? `username=${quote(user)}` : `username*=UTF-8''${encodeURIComponent(user)}`,
      `realm=${quote(realm)}`,
      `nonce=${quote(nonce)}`,
      `uri=${quote(uri)}`,
      qop && `cnonce=${quote(cnonce)}, nc=${nc}, qop=auth`,
      `response="${response}"`,
      opaque !== undefined && `opaque=${quote(opaque)}`,
      algorithm && `algorithm=${algorithm}`,
    ];
    return `Digest ${fields.filter(Boolean).join(', ')}`;
  }
}
