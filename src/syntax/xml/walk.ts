import type { XmlNode } from './node.js';

/** A step by name alone. */
export interface PlainStep {
  axis: 'child' | 'parent' | 'ancestor';
  namespace: string;
  /** Absent for `*` and `..`. */
  local: string | undefined;
  onlyFirst: boolean;
}

/** The start of an XPath, as far as it goes by names, without its conditions. */
export interface PlainStart {
  steps: PlainStep[];
  /** Whether the steps are all of it. If not, it still selects nothing where they select nothing. */
  isWhole: boolean;
  /** How many steps it starts with that only go up. */
  ups: number;
}

const PLAIN_STEP = /^(?:\.\.|\*|(ancestor::)?(?:([A-Za-z_][\w.-]*):)?([A-Za-z_][\w.-]*))$/;
const ANY_STEP = /^(?:|\.\.?|(?:[a-z-]+::|@)?(?:\*|[\w.:-]+))$/;

/** An XPath's steps and its operators, with `[1]` left as it is and every other condition as `[]`. */
export function outlineOf(xpath: string): string {
  let [outline, depth, start] = ['', 0, 0];
  const bare = xpath.replace(/"[^"]*"|'[^']*'/g, '""');
  for (let at = 0; at < bare.length; at++) {
    const character = bare.charAt(at);
    if (character === '[' && depth++ === 0) start = at;
    else if (character === ']' && --depth === 0) outline += bare.slice(start, at) === '[1' ? '[1]' : '[]';
    else if (depth === 0) outline += character;
  }
  return outline;
}

/** Nothing for an XPath that is not one relative location path. */
export function plainStartOf(xpath: string, namespaceOf: (prefix: string) => string): PlainStart | undefined {
  const all = outlineOf(xpath).split('/');
  const names = all.map((step) => step.replace(/\[1?\]/g, ''));
  if (names[0] === '' || !names.every((name) => ANY_STEP.test(name))) return undefined;
  const steps: PlainStep[] = [];
  const ups = Math.max(
    0,
    all.findIndex((step) => !/^(?:\.\.|ancestor::[\w.:-]+)$/.test(step)),
  );
  let isWhole = true;
  for (const [index, name] of names.entries()) {
    const conditions = all[index]?.slice(name.length);
    const onlyFirst = conditions === '[1]';
    if (conditions !== '' && !onlyFirst) isWhole = false;
    if (name === '.' || (name === 'self::*' && !isWhole)) continue;
    const [found, ancestor, prefix, local] = PLAIN_STEP.exec(name) ?? [];
    const axis = ancestor ? 'ancestor' : name === '..' ? 'parent' : 'child';
    // Going up after going down would reach one node many times.
    if (!found || (axis !== 'child' && steps.at(-1)?.axis === 'child')) return { steps, isWhole: false, ups };
    if (ancestor) isWhole = false;
    steps.push({ axis, namespace: prefix ? namespaceOf(prefix) : '', local, onlyFirst });
  }
  return { steps, isWhole, ups };
}

function fits(node: XmlNode, { local, namespace }: PlainStep): boolean {
  return local === undefined || (node.local === local && node.namespace === namespace);
}

/**
 * Follows plain steps, which most rules consist of, far faster than a call into libxml2 does.
 * Returns false if they lead above the root element.
 */
export function walk(node: XmlNode, steps: PlainStep[], index: number, found: XmlNode[]): boolean {
  const step = steps[index];
  if (!step) return found.push(node) > 0;
  if (step.axis === 'parent') return node.parent !== undefined && walk(node.parent, steps, index + 1, found);
  if (step.axis === 'ancestor') {
    for (let above = node.parent; above; above = above.parent) {
      if (fits(above, step) && !walk(above, steps, index + 1, found)) return false;
    }
    return true;
  }
  for (const child of node.children) {
    if (!fits(child, step)) continue;
    walk(child, steps, index + 1, found);
    if (step.onlyFirst) break;
  }
  return true;
}
