// Rules whose property paths go through the same node, as a contact's name and address do, must speak of one thing.
import type { Rule } from './rules.js';

export const areFlat = <At>({ path: a }: Rule<At>, { path: b }: Rule<At>): boolean =>
  a.length > 1 && b.length > 1 && a[0] === b[0] && a.join() !== b.join();

/** Where an engine writes two rules. */
export interface Places<At> {
  /** Whether the second is written into the items or elements that the first makes. */
  sharesItems(a: Rule<At>, b: Rule<At>): boolean;
  /** Whether both are written into one object or element of their own. */
  startAlike(a: Rule<At>, b: Rule<At>): boolean;
}

const unpaired = <At>(rule: Rule<At>, other: Rule<At>): string =>
  `Nothing says which "${rule.name}" goes with which "${other.name}". Describe the list's items with "node".`;

/** Refuses a rule that makes a node of each value, where a neighbour's values would be paired with them by order alone. */
export function checkReadPairs<At>(rules: Rule<At>[]): void {
  for (const rule of rules.filter(({ spreads, reads }) => spreads && reads)) {
    const other = rules.find((one) => one.reads && areFlat(rule, one) && one.path[1] !== rule.path[1]);
    if (other) rule.yaml.fail(unpaired(rule, other));
  }
}

/** Sets `singleSteps` and `marks`, and `unwritable` where items would be paired by their order alone. */
export function pairWritten<At>(all: Rule<At>[], { sharesItems, startAlike }: Places<At>): void {
  const rules = all.filter(({ writes }) => writes);
  const valued = rules.filter(({ path }) => path.length > 0);
  for (const rule of rules) {
    if (rule.path.length === 0) {
      rule.marks = valued.find((one) => sharesItems(one, rule));
      continue;
    }
    const other = valued.find((one) => rule.many && sharesItems(rule, one) && one.path.join() !== rule.path.join());
    if (other) rule.unwritable ??= unpaired(rule, other);
    const isTied = (one: Rule<At>): boolean =>
      !one.many && one.join === undefined && areFlat(rule, one) && (!rule.spreads || startAlike(rule, one));
    const counts = valued.filter(isTied).map(({ path }) => commonSteps(rule.path, path.slice(0, -1)));
    rule.singleSteps = Math.max(0, ...counts);
  }
}

/** The number of steps with which two selectors start alike. */
export function commonSteps(a: readonly unknown[], b: readonly unknown[]): number {
  const differs = a.findIndex((step, at) => JSON.stringify(step) !== JSON.stringify(b[at]));
  return differs < 0 ? a.length : differs;
}

/**
 * Sets `shared` on the steps of a node's rules.
 * @param isInner Whether a step only goes into an item, and doesn't choose among items.
 */
export function findShared<At, Step>(
  rules: Rule<At>[],
  stepsOf: (at: At) => readonly Step[],
  isInner: (step: Step, index: number) => boolean,
): void {
  const all = rules.flatMap(({ reads, path, steps }) => (reads && path.length > 1 ? steps : []));
  for (const rule of all) {
    const others = all.flatMap((other) => (areFlat(rule, other) ? other.at.map(stepsOf) : []));
    for (const at of rule.at) {
      const own = stepsOf(at);
      const counts = others.flatMap((other) => {
        const count = commonSteps(own, other);
        const rests = [own.slice(count), other.slice(count)];
        return count > 0 && rests.flat().length > 0 && rests.every((rest) => rest.every(isInner)) ? count : [];
      });
      if (counts.length > 0) (rule.shared ??= new Map()).set(at, [...new Set(counts)]);
    }
  }
}
