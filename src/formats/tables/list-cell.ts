import { jsonIn } from '../../syntax/json/in-text.js';
import { quoted } from '../../syntax/table/write-csv.js';

/** An item in double quotes, with any inside it doubled. */
const QUOTED = /"([^"]*(?:""[^"]*)*)"[ \t]*(?=[,;|\r\n]|$)/y;
/** A link may hold commas and semicolons of its own, so only those before a space or another link count. */
const BETWEEN_LINKS = /[\r\n]|[,;|](?=\s|"|$)|[,;| ](?=(?:https?|ftp):\/\/)/gi;

/** People who have commas in their items turn to semicolons, or else to bars. */
function separatorOf(text: string): RegExp {
  const bare = text.replace(/(^|[,;|\n]) *"[^"]*(?:""[^"]*)*"/g, '$1');
  if (bare.includes(';')) return /[;\r\n]/g;
  return bare.includes('|') && !bare.includes(',') ? /[|\r\n]/g : /[,\r\n]/g;
}

function jsonList(text: string): string[] | undefined {
  const items = /^\[\s*["\]]/.test(text) ? jsonIn(text) : undefined;
  return Array.isArray(items) && items.every((item) => typeof item === 'string') ? items : undefined;
}

function cut(text: string, separator: RegExp): string[] {
  const items: string[] = [];
  for (let at = 0; at < text.length;) {
    while (/\s/.test(text.charAt(at))) at++;
    QUOTED.lastIndex = separator.lastIndex = at;
    const inner = QUOTED.exec(text)?.[1];
    const end = inner === undefined ? (separator.exec(text)?.index ?? text.length) : QUOTED.lastIndex;
    const item = (inner?.replaceAll('""', '"') ?? text.slice(at, end)).trim();
    if (item) items.push(item);
    at = end + 1;
  }
  return items;
}

/** The items of a cell that holds a list. */
export function splitList(text: string, areLinks = false): string[] {
  return jsonList(text) ?? cut(text, areLinks ? BETWEEN_LINKS : separatorOf(text));
}

/** Pieces that go on with a name rather than start one: ", and Welfare", ", Inc.", ", Department of". */
const SAME_NAME = /^(?:\p{Ll}|&|(?:Inc|LLC|LLP|Ltd|Co|Corp|PLC|Jr|Sr|D\.?C)\.?$)| (?:of|for|on)(?: the)?$/u;

/** An organization and its parents, as the official template lists them. */
export function splitNames(text: string): string[] {
  const names = cut(text, /,/g);
  return !text.includes('"') && names.slice(1).some((name) => SAME_NAME.test(name)) ? [text] : names;
}

function join(items: readonly string[], needsQuotes: (item: string) => boolean): string {
  return items.map((item) => (needsQuotes(item.trim()) ? quoted(item) : item.trim())).join(', ');
}

export function joinList(items: readonly string[]): string {
  return join(items, (item) => /[,;|"\r\n]|^\[| \w+:\/\//.test(item));
}

export function joinNames(names: readonly string[]): string {
  return join(names, (name) => /[,"]/.test(name) || (names.length > 1 && SAME_NAME.test(name)));
}
