// Links a service to the datasets that it knows only by their identifiers.
import type { Resource } from '../graph/graph.js';
import { text } from '../graph/literal.js';
import { dcat, dct, rdfs } from '../graph/vocabulary.js';

const SERVES = dcat('servesDataset');
const DESCRIBING = [dct('title'), dct('description')];

/** The least that DCAT-AP wants said of a dataset that another record links to: its title and its description. */
export type Brief = [text: string, language: string][];

export interface ServedDataset {
  iri: string;
  brief: Brief | undefined;
}

export function briefOf(record: Resource): Brief | undefined {
  const texts = DESCRIBING.map((property) => record.first(property)).filter((one) => one?.termType === 'Literal');
  const isWhole = record.isA(dcat('Dataset')) && texts.length === DESCRIBING.length;
  return isWhole ? texts.map(({ value, language }) => [value, language]) : undefined;
}

const isPointer = (node: Resource): boolean => node.termType === 'BlankNode' && !node.has(dct('title'));

export function servedIdentifiers(service: Resource): string[] {
  return service.resources(SERVES).flatMap((node) => (isPointer(node) && node.text(dct('identifier'))) || []);
}

/** Names each dataset by its record's IRI, or else by the address that the service gives. */
export function linkServedDatasets(service: Resource, found: ReadonlyMap<string, ServedDataset> | undefined): void {
  for (const node of service.resources(SERVES).filter(isPointer)) {
    const served = found?.get(node.text(dct('identifier')) ?? '');
    const iri = served?.iri ?? node.take(rdfs('seeAlso'))[0]?.object.value;
    if (iri === undefined) continue;
    service.graph.rename(node, iri);
    node.isMinted = served !== undefined;
    served?.brief?.forEach(([value, language], at) => node.add(DESCRIBING[at] as string, text(value, language)));
  }
}
