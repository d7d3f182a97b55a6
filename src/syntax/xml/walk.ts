import type { XmlNode } from './node.js';

/** A step to a parent, or to the children of a name or of any name. */
export interface PlainStep {
  up: boolean;
  namespace: string;
  /** Absent for `*` and `..`. */
  local: string | undefined;
  onlyFirst: boolean;
}

/** The start of an XPath, as far as it is only names. */
export interface PlainStart {
  steps: PlainStep[];
  /** Whether the steps are all of it. If not, it still selects nothing where they select nothing. */
  isWhole: boolean;
}

const PLAIN_STEP = /^(?:\.\.|\*|(?:([A-Za-z_][\w.-]*):)?([A-Za-z_][\w.-]*))$/;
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
  for (const [index, name] of names.entries()) {
    const conditions = all[index]?.slice(name.length);
    if (name === '.' && conditions === '') continue;
    const found = PLAIN_STEP.exec(name);
    // Going up after going down could reach one node twice.
    if (!found || (name === '..' && steps.some(({ up }) => !up))) return { steps, isWhole: false };
    const [, prefix, local] = found;
    const onlyFirst = conditions === '[1]';
    steps.push({ up: name === '..', namespace: prefix ? namespaceOf(prefix) : '', local, onlyFirst });
    if (conditions !== '' && !onlyFirst) return { steps, isWhole: false };
  }
  return { steps, isWhole: true };
}

/**
 * Follows plain steps, which most rules consist of, at a tenth of the cost of a call into libxml2.
 * Returns false if they lead above the root element.
 */
export function walk(node: XmlNode, steps: PlainStep[], index: number, found: XmlNode[]): boolean {
  const step = steps[index];
  if (!step) return found.push(node) > 0;
  if (step.up) return node.parent !== undefined && walk(node.parent, steps, index + 1, found);
  for (const child of node.children) {
    if (step.local !== undefined && (child.local !== step.local || child.namespace !== step.namespace)) continue;
    walk(child, steps, index + 1, found);
    if (step.onlyFirst) break;
  }
  return true;
}
