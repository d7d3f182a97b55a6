import type { Graph, Resource, Value } from '../graph/graph.js';
import { text, typed } from '../graph/literal.js';
import { dcat, dct, gsp, locn, rdfs, skos } from '../graph/vocabulary.js';
import { boundsOf, boxGeometry, formatBox } from './box.js';
import { exact, rejected, repaired, type Converter, type Parsed } from './converter.js';
import { isPlainGeoJson, jsonIn, toGeoJson } from './geojson.js';
import { commonType, type Geometry } from './geometry.js';
import { parseLink } from './iri.js';
import { labelOf } from './label.js';
import { withIssue } from './parsing.js';
import { parsePlace, parsePlaceJson, type Place } from './place-text.js';
import { formatWkt } from './wkt.js';

export { parsePlace, type Place };

function toGraph({ name, iri, box, point, geometry }: Place, graph: Graph): Resource {
  const node = (iri === undefined ? graph.blank() : graph.named(iri)).addType(dct('Location'));
  const addShapes = (property: string, shapes: Geometry): void => {
    // DCAT-AP allows one of each, and a gazetteer's place may be met twice.
    if (!node.has(property)) node.add(property, typed(formatWkt(shapes), gsp('wktLiteral')));
  };
  if (name !== undefined) node.add(skos('prefLabel'), text(name));
  if (box) addShapes(dcat('bbox'), boxGeometry(box));
  if (point) addShapes(dcat('centroid'), [{ type: 'Point', coordinates: point }]);
  if (geometry) addShapes(locn('geometry'), geometry);
  return node;
}

const GEOMETRY_PROPERTIES = [dcat('bbox'), dcat('centroid'), locn('geometry'), gsp('hasGeometry')];
const SERIALISATIONS = [gsp('asWKT'), gsp('asGeoJSON'), gsp('asGML')];

function geometryTexts(node: Resource): string[] {
  const values = GEOMETRY_PROPERTIES.flatMap((property) => node.statements(property).map(({ object }) => object));
  return [...values, node].flatMap((value) =>
    value.termType === 'Literal' ? [value.value] : SERIALISATIONS.flatMap((property) => value.text(property) ?? []),
  );
}

/** How the Italian profile and GeoDCAT-AP name the place that a blank node stands for. */
const IDENTIFIERS = ['http://dati.gov.it/onto/dcatapit#geographicalIdentifier', dct('identifier'), rdfs('seeAlso')];

function gazetteerLink(node: Resource): Place {
  const address = IDENTIFIERS.map((property) => node.first(property)).find(Boolean);
  const link = address && parseLink(address.value);
  return link?.ok ? { iri: link.value } : {};
}

function fromGraph(term: Value): Parsed<Place> {
  if (term.termType === 'Literal') return parsePlace(term.value);
  // Publishers often give one geometry in several syntaxes: one that can be read is enough.
  const shapes = geometryTexts(term).map(parsePlace);
  const place: Place = {};
  for (const shape of shapes.toReversed()) if (shape.ok) Object.assign(place, shape.value);
  const name = labelOf(term) ?? term.text(locn('geographicName'));
  if (name !== undefined) place.name = name;
  if (term.termType === 'NamedNode') place.iri = term.value;
  else Object.assign(place, gazetteerLink(term));
  if (Object.keys(place).length === 0) return shapes[0] ?? rejected('node-without-value');
  return withIssue(exact(place), shapes.some((shape) => shape.ok) ? undefined : shapes[0]?.issue);
}

/** For dialects that hold one thing about a place. A name and its gazetteer link count as one. */
function onePart(written: string, { name, iri, box, point, geometry }: Place): Parsed<string> {
  const parts = [name ?? iri, box, point, geometry].filter((part) => part !== undefined);
  return parts.length > 1 ? repaired(written, 'place-in-part') : exact(written);
}

function shapesOf({ box, point, geometry }: Place): Geometry | undefined {
  return geometry ?? (box ? boxGeometry(box) : point && [{ type: 'Point', coordinates: point }]);
}

/** A point is written as GeoJSON too, since readers disagree on the order of two bare numbers. */
function formatDcatUs(value: Place): Parsed<string> {
  if (value.box) return onePart(formatBox(value.box), value);
  const shapes = shapesOf(value);
  const written = shapes ? JSON.stringify(toGeoJson(shapes)) : (value.name ?? value.iri);
  return written === undefined ? rejected('node-without-value') : onePart(written, value);
}

function formatGeoJson(value: Place): Parsed<string> {
  const shapes = shapesOf(value);
  if (!shapes) return rejected('place-no-coordinates');
  if (commonType(shapes)) return onePart(JSON.stringify(toGeoJson(shapes)), value);
  return repaired(JSON.stringify(toGeoJson(boxGeometry(boundsOf(shapes)))), 'place-simplified');
}

/** DCAT-US 1.1, which takes any text. */
export const place: Converter<Place> = {
  parse: parsePlace,
  parseObject: parsePlaceJson,
  toGraph,
  fromGraph,
  format: formatDcatUs,
  accepts: (spelling) => spelling !== '',
};

/** GeoJSON in a string, as data.gov.uk wants. It has no place for a collection of unlike shapes. */
export const placeGeojson: Converter<Place> = {
  ...place,
  format: formatGeoJson,
  accepts(spelling) {
    if (!spelling.startsWith('{') || !isPlainGeoJson(jsonIn(spelling))) return false;
    const parsed = parsePlace(spelling);
    return parsed.ok && (!parsed.issue || parsed.issue === 'place-height');
  },
};
