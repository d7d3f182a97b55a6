import type { Notes } from '../findings/notes.js';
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

/** A distribution that only names its service is reached at that service's endpoint. */
export function reachThroughServices(record: Resource, notes: Notes): void {
  for (const distribution of record.resources(dcat('distribution'))) {
    if (distribution.has(dcat('accessURL')) || distribution.has(dcat('downloadURL'))) continue;
    const services = distribution.resources(dcat('accessService'));
    for (const { object, origin } of services.flatMap((service) => service.statements(dcat('endpointURL')))) {
      if (object.termType !== 'NamedNode') continue;
      distribution.add(dcat('accessURL'), object, origin);
      if (distribution.origin) notes.add('access-url-from-service', distribution.origin, { value: object.value });
    }
  }
}
