import { CrosswalkError } from '../findings/error.js';

/** A token from the environment, fit for a header. A line break at its end, as files have, is no part of it. */
export function readToken(variable: string): string | undefined {
  const token = process.env[variable]?.trim();
  if (token && /[^ -~]/.test(token)) {
    throw new CrosswalkError(`${variable} holds a line break or another character that no token has.`);
  }
  return token || undefined;
}

/** Takes secrets out of text that a server sent, since some echo the request in their error pages. */
export function conceal(text: string, secrets: readonly (string | undefined)[]): string {
  return secrets.reduce<string>((rest, secret) => (secret ? rest.replaceAll(secret, '***') : rest), text);
}
