import { localPart } from './namespaces.js';

/** The top of a document, as far as detection needs it. */
export interface XmlOutline {
  /** The root element's name as written: `gmd:MD_Metadata`. */
  name: string;
  local: string;
  /** Empty when the root is in none. */
  namespace: string;
  /** The namespaces that the root declares. */
  namespaces: string[];
  /** The local names of the root's first children. */
  children: string[];
}

interface Tag {
  name: string;
  text: string;
  kind: 'start' | 'empty' | 'end';
}

const SKIPPED = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const;

const MOST_CHILDREN = 40;

/** The index of the `>` that ends a tag or declaration, or of the `[` that opens a DOCTYPE's own declarations. */
function endOfTag(text: string, start: number): number {
  for (let at = start; at < text.length; at++) {
    const character = text.charAt(at);
    if (character === '>' || character === '[') return at;
    if (character === '"' || character === "'") at = text.indexOf(character, at + 1);
    if (at < 0) break;
  }
  return -1;
}

function* tagsOf(text: string): Generator<Tag> {
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
    const start = at;
    const skipped = SKIPPED.find(([opening]) => text.startsWith(opening, start));
    at = skipped ? text.indexOf(skipped[1], start) : endOfTag(text, start);
    if (at < 0) return;
    if (skipped || text[start + 1] === '!') continue;
    const tag = text.slice(start, at);
    const kind = tag[1] === '/' ? 'end' : tag.endsWith('/') ? 'empty' : 'start';
    yield { name: /^<\/?([^\s/]*)/.exec(tag)?.[1] ?? '', text: tag, kind };
  }
}

/** @param last The name after which no more are wanted. */
function childrenOf(text: string, last?: string): string[] {
  const tags = tagsOf(text);
  if ((tags.next().value as Tag | undefined)?.kind !== 'start') return [];
  const children: string[] = [];
  let depth = 0;
  for (const { name, kind } of tags) {
    if (kind !== 'end' && depth === 0) children.push(localPart(name));
    if (kind !== 'empty') depth += kind === 'start' ? 1 : -1;
    if (depth < 0 || children.length === MOST_CHILDREN || (last && children.at(-1) === last)) break;
  }
  return children;
}

/** Whether the root's first children have one of this local name. It reads no further than that one. */
export const hasChild = (text: string, local: string): boolean => childrenOf(text, local).includes(local);

function outline(text: string): XmlOutline | undefined {
  const root = tagsOf(text).next().value as Tag | undefined;
  if (!root?.name || root.kind === 'end') return undefined;
  const declared = new Map<string, string>();
  for (const [, prefix = '', double, single] of root.text.matchAll(
    /\sxmlns(?::([\w.-]+))?\s*=\s*(?:"([^"]*)"|'([^']*)')/g,
  )) {
    declared.set(prefix, double ?? single ?? '');
  }
  let children: string[] | undefined;
  return {
    name: root.name,
    local: localPart(root.name),
    namespace: declared.get(root.name.slice(0, Math.max(0, root.name.indexOf(':')))) ?? '',
    namespaces: [...declared.values()],
    get children() {
      return (children ??= childrenOf(text));
    },
  };
}

let last: { text: string; found: XmlOutline | undefined } | undefined;

/** Finds the root element in the start of a file, without a parser. Every XML format asks about the same text. */
export function sniffXml(text: string): XmlOutline | undefined {
  if (!text.startsWith('<')) return undefined;
  if (last?.text !== text) last = { text, found: outline(text) };
  return last.found;
}
