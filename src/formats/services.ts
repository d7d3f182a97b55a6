import type { Resource, Statement } from '../graph/graph.js';
import { dcat } from '../graph/vocabulary.js';

/** Gives a record a distribution that is reached through an endpoint. */
export function addEndpointDistribution(record: Resource, { object, origin }: Statement): void {
  const distribution = record.graph.blank().addType(dcat('Distribution'));
  distribution.origin = origin;
  distribution.add(dcat('accessURL'), object, origin);
  record.add(dcat('distribution'), distribution, origin);
}

/** For targets that know only datasets: a service is one whose distributions are its endpoints. */
export function endpointsAsDistributions(record: Resource): void {
  const listed = record.resources(dcat('distribution')).map((one) => one.first(dcat('accessURL'))?.value);
  for (const endpoint of record.take(dcat('endpointURL'))) {
    if (!listed.includes(endpoint.object.value)) addEndpointDistribution(record, endpoint);
  }
}
