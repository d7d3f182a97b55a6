// A harvested package has the aggregator's `organization` and `id`, and its own publisher and identifier beside them.
import type { Notes } from '../../findings/notes.js';
import { isLanguageMap } from '../../mapping/lift-translations.js';
import type { NodeRules } from '../../mapping/rules.js';
import { isBlank, select, textsIn, type Found } from '../../mapping/select.js';
import { isJsonObject, quoteJson } from '../../syntax/json-value.js';
import { nameKey } from '../../values/code-list.js';
import { isPlaceholder } from '../../values/parsing.js';
import { itemsOf, type Reshaped } from '../json/reshape.js';
import { isUuid } from './uuid.js';

const PUBLISHER_NAMES = ['publisher.name', 'publisher_name', 'dcat_publisher_name', 'publisher'];
// prettier-ignore
const PUBLISHER_KEYS = [
  'publisher', 'publisher_name', 'publisher_email', 'publisher_url', 'dcat_publisher_name', 'dcat_publisher_email',
];
const IDENTIFIER_KEYS = ['identifier', 'unique_id', 'guid'];

/** The text at a path, or each of its translations. */
function namesAt(record: Reshaped, path: string): string[] {
  return select(record.value, record.origin, path.split('.'))
    .flatMap(itemsOf)
    .flatMap(({ value }) => (isJsonObject(value) && !isLanguageMap(value) ? [] : textsIn(value)));
}

function isName(text: string): boolean {
  return !isUuid(text) && !isPlaceholder(text) && !/^(?:https?:\/\/|urn:|[[{])/.test(text);
}

function passOver({ value, origin }: Found, winner: string, notes: Notes): void {
  notes.add('passed-over', origin, { value: quoteJson(value), values: textsIn(value), detail: winner });
}

/** Leaves one publisher, so that no name gets another's address. */
export function settlePublisher({ rules }: NodeRules, record: Reshaped, notes: Notes): void {
  const [first, ...others] = itemsOf(record.take('publisher'));
  if (first) record.set('publisher', first);
  for (const other of others) if (!isBlank(other.value)) passOver(other, 'the first publisher', notes);

  const path = PUBLISHER_NAMES.find((one) => namesAt(record, one).length > 0);
  if (path === undefined) return;
  const stated = namesAt(record, path);
  const own = [...namesAt(record, 'organization.title'), ...namesAt(record, 'organization.name')];
  const keys = new Set(own.map(nameKey));
  if (own.length === 0 || stated.some((name) => keys.has(nameKey(name)))) return;
  const sources = rules.find(({ key }) => key === 'organization.title')?.sources;
  if (stated.every(isName) && sources?.some((source) => source.join('.') === path)) {
    const { value, origin } = record.take('organization') as Found;
    notes.add('organization-not-publisher', origin, { value: own[0], values: textsIn(value), detail: path });
    return;
  }
  for (const found of PUBLISHER_KEYS.map((key) => record.take(key)))
    if (found) passOver(found, 'organization.title', notes);
}

/** Only an identifier that can tell this package from others takes the place of its `id`. */
export function settleIdentifier(record: Reshaped, notes: Notes): void {
  const { id } = record.value;
  if (typeof id !== 'string' || isBlank(id)) return;
  for (const key of IDENTIFIER_KEYS) {
    const found = record.take(key);
    if (!found) continue;
    const items = itemsOf(found).map(({ value }) => value);
    const text = quoteJson(found.value).trim();
    if (text.toLowerCase() === id.trim().toLowerCase()) record.set(key, { ...found, value: id });
    else if (isPlaceholder(text)) notes.add('placeholder-value', found.origin, { value: text });
    else if (items.every((item) => typeof item === 'string' || typeof item === 'number')) record.set(key, found);
    else passOver(found, 'id', notes);
  }
}
