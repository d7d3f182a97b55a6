import { originAt, type Origin } from '../../findings/origin.js';
import type { XmlNode } from '../../syntax/xml/node.js';
import { outlineOf } from '../../syntax/xml/walk.js';
import type { XPath } from '../../syntax/xml/xpath.js';
import type { NodeRules } from '../rules.js';

/** The steps of a plain path, without its conditions. Nothing for an XPath that is more than a path. */
function plainSteps(xpath: string): string[] | undefined {
  const steps = outlineOf(xpath)
    .replace(/\[1?\]/g, '')
    .split('/');
  return steps.every((step) => /^(?:\*|@?[A-Za-z_][\w.-]*(?::[\w.-]+)?)$/.test(step)) ? steps : undefined;
}

const localOf = (step: string): string => step.slice(step.indexOf(':') + 1);

/** Where a record should have a value that it lacks: the whole path, and the line of as much of it as is there. */
export function expectedAt(element: XmlNode, { rules }: NodeRules<XPath>, property: string): Origin | undefined {
  const rule = rules.find((one) => one.path[0] === property);
  if (!rule) return undefined;
  const expected = rule.steps[0]?.at[0];
  const steps = expected && plainSteps(expected.source);
  if (!steps) return originAt(element.position(), rule.name);
  const names = steps.filter((step) => step !== '*').map(localOf);
  let nearest = element;
  let hasOwnPrefixes = steps[0]?.includes(':') && !steps[0].startsWith(element.prefix || ':');
  for (let step = steps[0]; step !== undefined; step = steps[0]) {
    const wanted = localOf(step);
    const child = nearest.children.find(({ local }) => wanted === '*' || local === wanted);
    if (!child) break;
    if (wanted !== '*') hasOwnPrefixes = child.name !== step;
    nearest = child;
    steps.shift();
  }
  // Where the record has other prefixes than the mapping, the one for a missing element is not known.
  const missing = steps.map((step) => (hasOwnPrefixes ? step.replace(/^[\w.-]+:/, nearest.prefix && '*:') : step));
  const position = nearest.position();
  return originAt({ ...position, path: [position.path, ...missing].join('/') }, names.slice(-2).join('/'));
}
