import { childOf } from '../../findings/origin.js';
import { isBlank, select, type Found } from '../../mapping/select.js';
import { isJsonObject } from '../../syntax/json-value.js';
import { isObject, itemsOf, membersOf, Reshaped } from '../json/reshape.js';
import { fieldKey, openIf, openIfFalse, openIfTrue, type AccessMarks, type Flag } from './access-marks.js';

const isApproved: Flag = (value) => openIf('approved')(value) || openIfTrue(value);
const isPublic = openIf('public', 'open');

/** Each row has the names of the fields that are read alike. The APIs spell them in camel case or with underscores. */
function flags(...rows: [Flag, names: string][]): Map<string, Flag> {
  return new Map(rows.flatMap(([flag, names]) => names.split(' ').map((name) => [fieldKey(name), flag] as const)));
}

/** Flags that say who may see an asset. */
const AUDIENCES = flags([isPublic, 'audience visibility scope'], [openIfTrue, 'isPublic visibleToAnonymous']);

/** Flags that can only keep an asset from its audience. */
const STATUSES = flags(
  [openIfFalse, 'private isPrivate isHidden hideFromCatalog hideFromDataJson'],
  [openIfTrue, 'published isPublished'],
  [openIf('published'), 'publicationStage'],
  [isApproved, 'approvalStatus moderationStatus routingStatus datalensStatus isDatalensApproved'],
  [isApproved, 'isModerationApproved isModerationApprovedOnContext isRoutingApproved isRoutingApprovedOnContext'],
);

function readApprovals(marks: AccessMarks, { value, origin }: Found): void {
  for (const state of select(value, origin, ['state'])) if (!isApproved(state.value)) marks.addStatus(state);
  const [first, ...others] = ['targetAudience', 'target_audience'].flatMap((key) => select(value, origin, [key]));
  if (first && ![first, ...others].some((audience) => isPublic(audience.value))) marks.addStatus(first);
}

/** The views API has no flag for its audience. A public view has a grant that is flagged `public`. */
function readGrants(marks: AccessMarks, grants: Found): void {
  const isShared = itemsOf(grants).some(({ value }) => isJsonObject(value) && [value.flags].flat().includes('public'));
  if (isShared) marks.addOpen(grants);
  else marks.addStatus(grants);
}

function takeFlags(holder: Reshaped, marks: AccessMarks, isRead: (key: string) => boolean): void {
  for (const [key, found] of membersOf(holder)) {
    const name = fieldKey(key);
    const flag = AUDIENCES.get(name) ?? STATUSES.get(name);
    if (name === 'approvals') readApprovals(marks, found);
    else if (!flag || isBlank(found.value)) continue;
    else if (!flag(found.value)) marks.addStatus(found);
    else if (AUDIENCES.has(name)) marks.addOpen(found);
    if (!isRead(key)) holder.take(key);
  }
}

/** Takes the flags of an asset, wherever its API has them. */
export function takeAssetMarks(record: Reshaped, marks: AccessMarks): void {
  const { node, key: own } = marks.rule;
  const level = record.take(own);
  if (level) marks.add(level);
  const { grants } = record.value;
  if (Array.isArray(grants)) {
    readGrants(marks, { value: grants, origin: childOf(record.origin, 'grants') });
    if (!node.keys.has('grants')) record.take('grants');
  }
  takeFlags(record, marks, (key) => node.keys.has(key));
  for (const name of ['resource', 'metadata', 'permissions']) {
    const found = { value: record.value[name] ?? null, origin: childOf(record.origin, name) };
    if (!isObject(found)) continue;
    const holder = new Reshaped(found);
    takeFlags(holder, marks, (key) => node.keys.get(name)?.has(key) ?? false);
    record.set(name, holder);
  }
}
