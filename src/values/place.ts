import type { Graph, Resource, Value } from '../graph/graph.js';
import { text, typed } from '../graph/literal.js';
import { cw, dcat, dct, gsp, locn, rdfs, skos } from '../graph/vocabulary.js';
import { jsonIn } from '../syntax/json/in-text.js';
import { boxGeometry, extentOf, formatBox } from './box.js';
import { exact, rejected, repaired, type Converter, type Parsed } from './converter.js';
import { isPlainGeoJson, toGeoJson } from './geojson.js';
import { commonType, type Geometry } from './geometry.js';
import { parseLink } from './iri.js';
import { labelOf } from './label.js';
import { isGuess, parsePlace, parsePlaceJson, withIssueOf, type Place } from './place-text.js';
import { formatWkt } from './wkt.js';

export { parsePlace, type Place };

/** A target that takes one place has the box, and loses only detail with such a place. */
const OUTLINE = cw('Outline');

function toGraph({ name, iri, box, point, geometry, isOutline }: Place, graph: Graph): Resource {
  const node = (iri === undefined ? graph.blank() : graph.named(iri)).addType(dct('Location'));
  const addShapes = (property: string, shapes: Geometry): void => {
    // DCAT-AP allows one of each, and a gazetteer's place may be met twice.
    if (!node.has(property)) node.add(property, typed(formatWkt(shapes), gsp('wktLiteral')));
  };
  if (isOutline) node.addType(OUTLINE);
  if (name !== undefined) node.add(skos('prefLabel'), text(name));
  if (box) addShapes(dcat('bbox'), boxGeometry(box));
  if (point) addShapes(dcat('centroid'), [{ type: 'Point', coordinates: point }]);
  if (geometry) addShapes(locn('geometry'), geometry);
  return node;
}

const GEOMETRY_PROPERTIES = [dcat('bbox'), dcat('centroid'), locn('geometry'), gsp('hasGeometry')];
export const SERIALISATIONS = [gsp('asWKT'), gsp('asGeoJSON'), gsp('asGML')];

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
  const ranked = [...shapes.filter((shape) => !isGuess(shape)), ...shapes.filter(isGuess)];
  const used = ranked.filter((shape) => {
    const isNew = shape.ok && Object.keys(shape.value).some((part) => !(part in place));
    if (isNew) Object.assign(place, { ...shape.value, ...place });
    return isNew;
  });
  const name = labelOf(term) ?? term.text(locn('geographicName'));
  if (name !== undefined) place.name = name;
  if (term.termType === 'NamedNode') place.iri = term.value;
  else Object.assign(place, gazetteerLink(term));
  if (Object.keys(place).length === 0) return shapes[0] ?? rejected('node-without-value');
  if (term.isA(OUTLINE)) place.isOutline = true;
  const unknown = shapes.find(({ issue }) => issue === 'place-system-unknown');
  return withIssueOf(place, used.length > 0 ? (used.find(isGuess) ?? unknown) : shapes[0]);
}

/** Bare numbers, GML and WKT with a prefix, unless a URN or an IRI names their system. */
function mayBeUnsettled(geometry: string): boolean {
  return /^\s*[-+.\d[<]/.test(geometry) && !/\/def\/crs\/|urn:/.test(geometry);
}

/** The guess at the order of coordinates that reading a node takes, if any. Most nodes need no parsing for this. */
export function guessedOrder(node: Resource): (Parsed<Place> & { text: string }) | undefined {
  const doubtful = geometryTexts(node).find((one) => mayBeUnsettled(one) && isGuess(parsePlace(one)));
  const parsed = doubtful === undefined ? undefined : fromGraph(node);
  return doubtful !== undefined && parsed && isGuess(parsed) ? { ...parsed, text: doubtful } : undefined;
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
  if (value.isOutline) return rejected('place-in-part');
  if (value.box) return onePart(formatBox(value.box), value);
  const shapes = shapesOf(value);
  const written = shapes ? JSON.stringify(toGeoJson(shapes)) : (value.name ?? value.iri);
  return written === undefined ? rejected('node-without-value') : onePart(written, value);
}

function formatGeoJson(value: Place): Parsed<string> {
  if (value.isOutline) return rejected('place-in-part');
  const shapes = shapesOf(value);
  if (!shapes) return rejected('place-no-coordinates');
  // A box that is only the extent of the shapes says nothing more than they do.
  const isExtent = value.geometry && value.box && formatBox(value.box) === formatBox(extentOf(shapes));
  if (commonType(shapes))
    return onePart(JSON.stringify(toGeoJson(shapes)), isExtent ? { ...value, box: undefined } : value);
  return repaired(JSON.stringify(toGeoJson(boxGeometry(extentOf(shapes)))), 'place-simplified');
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
