import type { FindingGroup } from '../findings/tally.js';
import { counted, formatCount } from '../findings/text.js';

/** How many of an earlier result's records a new one lacks. */
export interface Removal {
  earlier: number;
  removed: number;
}

/** What the user allows. Plain data, so that it can go into a job. */
export interface RemovalRules {
  maxRemoved?: { most: number; isPercent: boolean } | undefined;
  acceptIncomplete?: boolean | undefined;
}

const has = (groups: readonly FindingGroup[], code: string): boolean => groups.some((group) => group.code === code);

/** Whether the count can lead to a refusal, rather than only to a warning. */
export function mayRefuse({ maxRemoved, acceptIncomplete }: RemovalRules, groups: readonly FindingGroup[]): boolean {
  return maxRemoved !== undefined || (!acceptIncomplete && has(groups, 'harvest-end-unconfirmed'));
}

/**
 * Judges a result that is to replace an earlier one.
 * @param removal Undefined when the earlier records can't be counted.
 */
export function judgeRemoval(
  removal: Removal | undefined,
  rules: RemovalRules,
  groups: readonly FindingGroup[],
): { refusal?: string; warning?: string } {
  const { maxRemoved, acceptIncomplete } = rules;
  const brokeOff = (fact: string) => ({
    refusal: `The source may have broken off, and ${fact}. If it is whole, add --accept-incomplete.`,
  });
  if (!removal) {
    if (maxRemoved) return { refusal: "The earlier result can't be read back, so --max-removed can't be checked." };
    return mayRefuse(rules, groups) ? brokeOff("the earlier result can't be read back to compare") : {};
  }
  const { earlier, removed } = removal;
  const gone = `${formatCount(removed)} of ${counted(earlier, 'record')} ${removed === 1 ? 'has' : 'have'} vanished`;
  if (maxRemoved) {
    const { most, isPercent } = maxRemoved;
    if (isPercent ? removed * 100 > most * earlier : removed > most)
      return { refusal: `${gone}, and --max-removed lets no more than ${most}${isPercent ? '%' : ''} be removed.` };
  }
  // A page or a file with no record in it is suspect only when records went with it.
  const isSuspect = has(groups, 'harvest-end-unconfirmed') || has(groups, 'no-records');
  if (removed > 0 && isSuspect && !acceptIncomplete) return brokeOff(gone);
  if (removed * 2 <= earlier) return {};
  const advice = maxRemoved ? '' : ' To refuse such a result, give --max-removed.';
  return { warning: `Warning: ${gone} from the source: more than half were removed.${advice}` };
}
