// What a portal's record offers in place of a fact that it doesn't state.
import type { Notes } from '../../findings/notes.js';
import type { Code } from '../../findings/wording.js';
import type { Resource } from '../../graph/graph.js';
import { hasOnly, removeWhere } from '../../graph/statements.js';
import { dcat, dct, foaf, vcard } from '../../graph/vocabulary.js';
import { isUuid } from './uuid.js';

/** Reports the values of a property that were read from one of these fields. */
export function noteStandIns(
  subject: Resource,
  property: string,
  fields: RegExp,
  notes: Notes,
  code: Code,
  detail?: string,
): void {
  for (const { object, origin } of subject.statements(property)) {
    if (origin && fields.test(origin.field())) notes.add(code, origin, { value: object.value, detail });
  }
}

/** @param fields Those that date the portal's entry, and not the data. */
export function noteEntryDates(subject: Resource, fields: RegExp, notes: Notes): void {
  noteStandIns(subject, dct('modified'), fields, notes, 'package-date-used', 'last change');
  noteStandIns(subject, dct('issued'), fields, notes, 'package-date-used', 'release date');
}

const NAMES = [
  [dcat('contactPoint'), vcard('fn')],
  [dct('creator'), foaf('name')],
  [dct('publisher'), foaf('name')],
] as const;

/** Portals' forms store the chosen user's or organization's key where a name belongs. */
export function dropUuidNames(record: Resource, notes: Notes): void {
  for (const [role, name] of NAMES) {
    for (const agent of record.resources(role)) {
      const keys = agent.statements(name).filter(({ object }) => isUuid(object.value.trim()));
      if (keys.length === 0) continue;
      for (const { object, origin } of keys) if (origin) notes.add('name-is-uuid', origin, { value: object.value });
      removeWhere(agent, name, (one) => keys.includes(one));
      if (hasOnly(agent)) removeWhere(record, role, ({ object }) => object === agent);
    }
  }
}
