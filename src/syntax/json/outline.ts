import { closingQuote } from './origin.js';

/** A path's first value: its text if it is a short string, otherwise its kind. */
export type Outline = Map<string, string>;

const TOKEN = /"(?:[^"\\]|\\.){0,200}"?|[{}[\]:,]|[^\s"{}[\]:,]+/y;

const valueOf = (token: string): string =>
  token === '{' ? '{}' : token === '[' ? '[]' : token.replace(/^"|"$/g, '').replaceAll('\\/', '/');

/**
 * The paths in the start of a JSON text, such as `dataset[].publisher.name`, for telling formats apart. Objects and
 * lists have the values `{}` and `[]`. The text may be cut anywhere.
 */
export function outlineOf(text: string): Outline {
  const outline: Outline = new Map();
  const open: { path: string; list: boolean }[] = [];
  let key: string | undefined;
  for (let at = 0; at < text.length && open.length < 20;) {
    TOKEN.lastIndex = at;
    const token = TOKEN.exec(text)?.[0];
    const start = at;
    at += token?.length ?? 1;
    if (token === undefined || token === ':' || token === ',') continue;
    if (token[0] === '"') at = closingQuote(text, start) + 1;
    const container = open.at(-1);
    if (token === '}' || token === ']') {
      open.pop();
      // Of JSON Lines the first is enough, and a broken one after it would make up paths.
      if (open.length === 0) break;
    } else if (container && !container.list && key === undefined) {
      key = token.replaceAll('"', '');
      continue;
    } else {
      const outer = container?.path ?? '';
      const path = container?.list ? `${outer}[]` : outer && key ? `${outer}.${key}` : outer || (key ?? '');
      if ((outline.get(path) ?? 'null') === 'null') outline.set(path, valueOf(token));
      if (token === '{' || token === '[') open.push({ path, list: token === '[' });
    }
    key = undefined;
  }
  return outline;
}
