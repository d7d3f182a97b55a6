import { detectRdfSyntax } from '../../syntax/rdf/detect.js';
import type { Outline } from '../../syntax/json/outline.js';
import { Fit, type Clues } from '../format.js';

const DCAT_NAMESPACE = /www\.w3\.org\\?\/ns\\?\/dcat#/;
const RDF_NAMESPACE = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
const DCAT_ELEMENT = /<(?:[\w.-]{1,40}:)?(?:Dataset|DatasetSeries|DataService|Catalog|CatalogRecord)[\s/>]/;
const RDF_ELEMENT = /<(?:[\w.-]{1,40}:)?RDF[\s/>]/;
const US_CATALOG = /project-open-data\.cio\.gov|dcat-us/i;

function xmlFit(text: string): Fit {
  if (/^(?:<\?xml[^>]*>\s*)?<(?:!doctype )?html/i.test(text)) return Fit.no;
  const isRdf = text.includes(RDF_NAMESPACE) && RDF_ELEMENT.test(text);
  if (DCAT_NAMESPACE.test(text) && (isRdf || DCAT_ELEMENT.test(text))) return Fit.certain;
  return isRdf ? Fit.possible : Fit.no;
}

/** data.json and schema.org are JSON-LD too, but their own readers know more of them than their contexts tell. */
function jsonFit(text: string, json: Outline): Fit {
  const context = json.get('@context') ?? json.get('[].@context');
  const isExpanded = json.has('[].@id') || json.has('[].@type[]') || json.has('@graph');
  if (context === undefined) return isExpanded && DCAT_NAMESPACE.test(text) ? Fit.certain : Fit.no;
  const contexts = [context, json.get('@context[]'), json.get('@context.@vocab')].join(' ');
  const isDataJson = US_CATALOG.test(`${contexts} ${json.get('conformsTo')}`) || json.has('dataset[].accessLevel');
  if (/schema\.org/i.test(contexts) || (isDataJson && !json.has('@graph'))) return Fit.possible;
  if (DCAT_NAMESPACE.test(text)) return json.has('dataset') ? Fit.likely : Fit.certain;
  return /dcat/i.test(contexts) && !json.has('dataset') ? Fit.likely : Fit.possible;
}

export function detectDcat({ text, json }: Clues): Fit {
  const syntax = detectRdfSyntax(text);
  if (syntax === undefined) return Fit.no;
  if (syntax === 'rdfxml') return xmlFit(text);
  if (syntax === 'jsonld') return json ? jsonFit(text, json) : Fit.no;
  return DCAT_NAMESPACE.test(text) ? Fit.certain : Fit.possible;
}
