import type { Resource } from '../graph/graph.js';
import { iris } from '../graph/names.js';
import { removeWhere } from '../graph/statements.js';
import { dcat, foaf } from '../graph/vocabulary.js';
import { statedTextsOf } from '../mapping/carried.js';
import type { Rules } from './rules.js';
import type { StepContext } from './step.js';

const [ENTRY, TOPIC] = [dcat('CatalogRecord'), foaf('primaryTopic')];
/** What a graph that is adapted can be of, and what a catalog record can tell of. */
export const ROOT_CLASSES = iris('dcat:Dataset dcat:DatasetSeries dcat:DataService dcat:Catalog');

/** Where a catalog record must have a topic, one whose dataset is not in the input can't be written. */
export function dropOrphanEntries(rules: Rules, { record, notes, origin }: StepContext): void {
  if (!rules.get(ENTRY)?.needs.has(TOPIC)) return;
  if (record.graph.roots.length === 1 && !record.isA(dcat('Catalog'))) return;
  const subjects = record.graph.subjects();
  const isPresent = (topic: Resource): boolean => ROOT_CLASSES.some((type) => topic.isA(type));
  const isOrphan = (node: Resource): boolean =>
    node !== record && node.has(TOPIC) && !node.resources(TOPIC).some(isPresent);
  const listed = new Set(subjects.flatMap((one) => (one.has(dcat('record')) ? one.resources(dcat('record')) : [])));
  const orphans = new Set<unknown>();
  for (const entry of subjects.filter((one) => isOrphan(one) && (one.isA(ENTRY) || listed.has(one)))) {
    orphans.add(entry);
    notes.add('catalog-record-orphaned', entry.origin ?? origin, {
      value: entry.first(TOPIC)?.value,
      values: statedTextsOf(entry),
    });
  }
  if (orphans.size === 0) return;
  for (const subject of subjects) {
    for (const property of subject.properties.keys())
      removeWhere(subject, property, ({ object }) => orphans.has(object));
  }
  const { roots } = record.graph;
  for (const root of roots.splice(0)) if (!orphans.has(root)) roots.push(root);
}
