import type { Notes } from '../findings/notes.js';
import type { Resource } from '../graph/graph.js';
import { dct, pod } from '../graph/vocabulary.js';
import { redactionOf } from '../mapping/marks.js';
import { accessLevel, type AccessLevel } from '../values/access-level.js';
import { euCode } from '../values/code-list.js';

/** The strictest access level that a record states. */
function statedLevel(record: Resource): AccessLevel | undefined {
  const levels = [...record.statements(dct('accessRights')), ...record.statements(pod('accessLevel'))].map(
    ({ object }) => {
      const level = accessLevel.fromGraph(object);
      if (level.ok) return level.value;
      return /^(?:CONFIDENTIAL|SENSITIVE)$/.test(euCode('access-right', object.value) ?? '') ? 'non-public' : undefined;
    },
  );
  return (['non-public', 'restricted public', 'public'] as const).find((level) => levels.includes(level));
}

/**
 * A record's access level, or `unclear` when its source gives one that could not be understood. That may well be
 * "internal only", so such a record is never treated as public.
 * @param notes What reading the record noticed.
 */
export function accessLevelOf(record: Resource, notes: Notes): AccessLevel | 'unclear' | undefined {
  const isRefused = notes.all.some(({ code }) => code === 'access-level-unknown');
  const isUnclear = isRefused || record.has(redactionOf(dct('accessRights'))) || record.has(pod('accessLevel'));
  return statedLevel(record) ?? (isUnclear ? 'unclear' : undefined);
}

/** Whether `--public-only` leaves a record out. */
export function isWithheld(record: Resource, notes: Notes): boolean {
  return ['non-public', 'unclear'].includes(accessLevelOf(record, notes) ?? '');
}
