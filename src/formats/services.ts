import type { Resource } from '../graph/graph.js';
import { dcat } from '../graph/vocabulary.js';

/** For targets that know only datasets: a service is one whose distributions are its endpoints. */
export function endpointsAsDistributions(record: Resource): void {
  const listed = record.resources(dcat('distribution')).map((one) => one.first(dcat('accessURL'))?.value);
  for (const { object, origin } of record.take(dcat('endpointURL'))) {
    if (listed.includes(object.value)) continue;
    const distribution = record.graph.blank().addType(dcat('Distribution'));
    distribution.origin = origin;
    distribution.add(dcat('accessURL'), object, origin);
    record.add(dcat('distribution'), distribution, origin);
  }
}
