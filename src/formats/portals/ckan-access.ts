import { isBlank, type Found } from '../../mapping/select.js';
import { isJsonObject, quoteJson, type Json } from '../../syntax/json-value.js';
import { jsonIn } from '../../syntax/json/in-text.js';
import type { AccessLevel } from '../../values/access-level.js';
import { accessWording, accessWordingInUse } from '../../values/access-wording.js';
import { isObject, itemsOf, membersOf } from '../json/reshape.js';
import { fieldKey, openIf, openIfFalse, openIfTrue, type AccessMarks, type Flag } from './access-marks.js';

/** DKAN can write its `private` as a word. */
const isPublished = openIf('published');
const isActive = openIf('active');
const isNotPrivate: Flag = (value) => openIfFalse(value) || isPublished(value);

/** Flags that say whether the portal shows the package. */
const PRIVACY = new Map<string, Flag>([
  ['private', isNotPrivate],
  ['isprivate', isNotPrivate],
  ['ispublic', openIfTrue],
  // It is also an organization's kind of membership, which says nothing of access.
  ['capacity', (value) => !openIf('private')(value)],
]);

/** data.gov.uk's inventory entries, and data.gov's drafts. */
const STATUSES = new Map<string, Flag>([
  ['unpublished', openIfFalse],
  ['publishingstatus', isPublished],
]);

/** The first is where ckanext-spatial puts an ISO record's constraints. */
const WORDINGS = new Map([
  ['accessconstraints', accessWording],
  ['rights', accessWordingInUse],
]);

/** The levels of ckanext-restricted. Anyone can register, but not be among the chosen. */
const RESTRICTIONS = new Map<string, AccessLevel>([
  ['registered', 'restricted public'],
  ['any_organization', 'restricted public'],
  ['same_organization', 'non-public'],
  ['only_allowed_users', 'non-public'],
]);

/** The state of a package or of a part of it, unless it is active. */
export function inactiveState(state: Json | undefined): string | undefined {
  return state === undefined || isBlank(state) || isActive(state) ? undefined : quoteJson(state);
}

/** A publisher's own field called `state` is more often a part of a country than CKAN's state. */
export function isOtherState(key: string, { value }: Found): boolean {
  return fieldKey(key) === 'state' && !openIf('active', 'deleted', 'pending', 'draft', 'draft-complete')(value);
}

/**
 * DKAN 1 fills `private` from Drupal's status, which is true for what is published. Its two constants and the list
 * around its result tell it from CKAN.
 */
export function isDkanPublished({ value, origin }: Found): boolean {
  if (!isJsonObject(value) || value.private !== true || value.state !== 'Active' || value.type !== 'Dataset')
    return false;
  return /(?:^|\.)result(?:\[\d+\]){1,2}$/.test(origin.position().path ?? '');
}

function readRestriction(marks: AccessMarks, given: Found): void {
  // A level is a plain word, or stands in an object that may come as text.
  const parsed = typeof given.value === 'string' ? jsonIn(given.value) : undefined;
  const found = isJsonObject(parsed) ? { ...given, value: parsed } : given;
  if (isObject(found)) {
    for (const [key, member] of membersOf(found)) {
      if (isBlank(member.value)) continue;
      if (key === 'level') readRestriction(marks, member);
      else marks.notes.add('not-read', member.origin, { value: quoteJson(member.value) });
    }
    return;
  }
  const level = openIfTrue(found.value) ? 'restricted public' : RESTRICTIONS.get(quoteJson(found.value).trim());
  if (level) marks.addLevel(level, found);
  else if (!openIfFalse(found.value) && !openIf('public')(found.value)) marks.add(found);
}

/** Takes a field or an extra that is a mark of access, and says whether it was one. */
export function readMark(marks: AccessMarks, key: string, found: Found): boolean {
  const name = fieldKey(key);
  const [privacy, status] = [PRIVACY.get(name), STATUSES.get(name)];
  if (isBlank(found.value)) return false;
  if (name === 'state') {
    const state = inactiveState(found.value);
    if (state === undefined) return true;
    marks.notes.add('not-active', found.origin, { value: state });
    marks.addLevel('non-public', found);
  } else if (privacy) {
    if (!privacy(found.value)) marks.addLevel('non-public', found);
    else if (name === 'capacity') return openIf('public', 'organization', 'member')(found.value);
    else marks.addOpen(found);
  } else if (status) {
    if (!status(found.value)) marks.addStatus(found);
  } else if (name === 'restricted' || name === 'restrictedlevel') {
    readRestriction(marks, found);
  } else if (name === 'allowedusers' || name === 'restrictedallowedusers') {
    marks.notes.add('not-read', found.origin, { value: quoteJson(found.value) });
  } else if (marks.rule.isLevelField(key)) {
    marks.add(found);
  } else {
    const wordingOf = WORDINGS.get(name);
    const limit = wordingOf && itemsOf(found).find(({ value }) => wordingOf(quoteJson(value)) === 'restricted');
    if (limit) marks.addLimit(limit);
    return false;
  }
  return true;
}
