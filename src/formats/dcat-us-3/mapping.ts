import { cw, dcat, foaf, namespace, PREFIXES } from '../../graph/vocabulary.js';
import { mappingFiles } from '../../mapping/files.js';
import { loadMapping } from '../../mapping/load.js';
import type { Mapping, NodeRules } from '../../mapping/rules.js';
import type { Settings } from '../../mapping/settings.js';
import type { ViewKind } from '../json/view.js';
import { CONVERTERS } from './converters.js';

export const dcatUs = namespace('http://data.resources.gov/ontology/dcat-us#');

export const DOCUMENT_PROPERTIES = [dcat('landingPage'), foaf('page'), foaf('homepage')];

/** Leads to an identifier that has more to it than its text. */
export const IDENTIFIER = cw('identifier');
/** Holds the words on access where `dct:accessRights` is taken by the access level. */
export const ACCESS_STATEMENT = cw('accessStatement');
/** Keeps a publisher's `urn:uuid:`, which could not otherwise be told from a minted one. */
export const STATED_ID = `${PREFIXES.spelling}id`;

/**
 * Says which catalogs list a record, where that is not the usual: the outermost one lists all but the members of a
 * series. Its values are the IRIs of inner catalogs, and these two.
 */
export const LISTED_IN = `${PREFIXES.spelling}listedIn`;
export const OUTERMOST = 'catalog';
export const NOWHERE = 'none';

const NODES = { Dataset: 'dataset', DatasetSeries: 'series', DataService: 'service', Catalog: 'catalog' };

export async function dcatUs3Mapping(settings: Settings): Promise<Mapping> {
  return loadMapping(await mappingFiles('dcat-us-3', settings), CONVERTERS);
}

export function nodeFor(mapping: Mapping, kind: ViewKind): NodeRules {
  return mapping.nodes.get(NODES[kind]) ?? mapping.dataset;
}
