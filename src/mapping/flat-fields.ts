// Rules whose property paths go through the same node, as a contact's name and address do, must speak of one thing.
import type { Rule } from './rules.js';

export const areFlat = <At>({ path: a }: Rule<At>, { path: b }: Rule<At>): boolean =>
  a.length > 1 && b.length > 1 && a[0] === b[0] && a.join() !== b.join();

/**
 * Refuses a rule with several values that would be paired with a neighbour's by their order alone.
 * @param sharesItems Whether a second rule is written into the items or elements that the first repeats.
 */
export function checkPairs<At>(rules: Rule<At>[], sharesItems?: (a: Rule<At>, b: Rule<At>) => boolean): void {
  for (const rule of rules.filter(({ many }) => many)) {
    const isRead = (one: Rule<At>): boolean => rule.spreads && rule.reads && one.reads && one.path[1] !== rule.path[1];
    const isWritten = (one: Rule<At>): boolean => rule.writes && one.writes && !!sharesItems?.(rule, one);
    const other = rules.find((one) => areFlat(rule, one) && (isRead(one) || isWritten(one)));
    const advice = `Describe the list's items with "node".`;
    if (other) rule.yaml.fail(`Nothing says which "${rule.name}" goes with which "${other.name}". ${advice}`);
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
