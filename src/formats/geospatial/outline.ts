// The outline of the area that a record covers: ISO's bounding polygon and FGDC's G-polygon.
import { NO_VALUE, type ElementConverter } from '../../mapping/xml/converters.js';
import type { XmlTree } from '../../syntax/xml/document.js';
import type { XmlNode } from '../../syntax/xml/node.js';
import { checkBox, extentOf, type Box } from '../../values/box.js';
import type { Parsed } from '../../values/converter.js';
import { readShapes } from '../../values/coordinates.js';
import type { Geometry } from '../../values/geometry.js';
import { GML_NUMBERS, GmlReader, positionsIn } from '../../values/gml.js';
import { numberOf } from '../../values/number.js';
import { mapParsed } from '../../values/parsing.js';
import { placeOfGeometry } from '../../values/place-text.js';
import { place, type Place } from '../../values/place.js';
import { LONGITUDE_FIRST } from '../../values/reference-system.js';

function childrenNamed(element: XmlNode | undefined, ...names: string[]): XmlNode[] {
  return element?.children.filter(({ local }) => names.includes(local)) ?? [];
}

function numberIn(element: XmlNode | undefined, tree: XmlTree): number {
  return (element && numberOf(tree.text(element).trim().replace(',', '.'))) ?? NaN;
}

/** @param sides The names of the elements for west, south, east and north. */
function soundBox(element: XmlNode, sides: string[], tree: XmlTree): Box[] {
  const [west = NaN, south = NaN, east = NaN, north = NaN] = sides.map((side) =>
    numberIn(childrenNamed(element, side)[0], tree),
  );
  const box = checkBox({ west, south, east, north });
  return box.ok ? [box.value] : [];
}

function placeOfOutline(parsed: Parsed<Geometry>, boxes: readonly Box[]): Parsed<Place> {
  return mapParsed(parsed, (geometry) => {
    const { point } = placeOfGeometry(geometry);
    const found: Place = point ? { point, geometry } : { box: extentOf(geometry), geometry };
    return boxes.length > 0 ? { ...found, isOutline: true } : found;
  });
}

// A finding about an outline is not to suggest one text in place of its elements.
const outline = { ...place, accepts: undefined, format: () => NO_VALUE };

const ISO_SIDES = ['westBoundLongitude', 'southBoundLatitude', 'eastBoundLongitude', 'northBoundLatitude'];

function boxesUnder(element: XmlNode, tree: XmlTree): Box[] {
  if (element.local !== 'EX_GeographicBoundingBox') return element.children.flatMap((one) => boxesUnder(one, tree));
  const isExcluded = childrenNamed(element, 'extentTypeCode').some((code) =>
    /^\s*(?:false|0)\s*$/.test(tree.text(code)),
  );
  return isExcluded ? [] : soundBox(element, ISO_SIDES, tree);
}

/** By the element that identifies the resource, which may have thousands of polygons. */
const statedBoxes = new WeakMap<XmlNode, Box[]>();

/** The boxes in all extents of the polygon's resource. */
function boxesBeside(polygon: XmlNode, tree: XmlTree): Box[] {
  // Up through geographicElement, EX_Extent and extent.
  const resource = polygon.parent?.parent?.parent?.parent;
  if (!resource) return [];
  const boxes = statedBoxes.get(resource) ?? childrenNamed(resource, 'extent').flatMap((one) => boxesUnder(one, tree));
  statedBoxes.set(resource, boxes);
  return boxes;
}

/** An `EX_BoundingPolygon`. */
export const boundingPolygon: ElementConverter<Place> = {
  ...outline,
  parseElement(polygon, tree, used) {
    const reader = new GmlReader();
    const open = (element: XmlNode): void => reader.open(element.local, (name) => tree.attribute(element, name));
    const visit = (element: XmlNode): void => {
      const numbers = GML_NUMBERS.has(element.local) ? tree.text(element).trim() : '';
      if (numbers) used.push(element);
      open(element);
      element.children.forEach(visit);
      reader.close(numbers);
    };
    // Any element above may name the reference system.
    const above: XmlNode[] = [];
    for (let element = polygon.parent; element; element = element.parent) above.unshift(element);
    above.forEach(open);
    visit(polygon);
    if (used.length === 0) return NO_VALUE;
    const boxes = boxesBeside(polygon, tree);
    return placeOfOutline(
      reader.geometry(() => boxes),
      boxes,
    );
  },
};

/** FGDC's `dsgpoly`: an outer ring and any holes, each as points or as one text with the longitudes first. */
export const gPolygon: ElementConverter<Place> = {
  ...outline,
  parseElement(polygon, tree, used) {
    const positionsOf = (element: XmlNode): number[][] => {
      if (tree.text(element).trim() === '') return [];
      used.push(element);
      if (element.local === 'gring') return positionsIn(tree.text(element));
      return [['gringlon', 'gringlat'].map((name) => numberIn(childrenNamed(element, name)[0], tree))];
    };
    const rings = [...childrenNamed(polygon, 'dsgpolyo'), ...childrenNamed(polygon, 'dsgpolyx')]
      .map((ring) => childrenNamed(ring, 'grngpoin', 'gring').flatMap(positionsOf))
      .filter((ring) => ring.length > 0);
    if (rings.length === 0) return NO_VALUE;
    const [bounding] = childrenNamed(polygon.parent, 'bounding');
    const boxes = bounding ? soundBox(bounding, ['westbc', 'southbc', 'eastbc', 'northbc'], tree) : [];
    return placeOfOutline(readShapes([{ type: 'Polygon', coordinates: rings }], LONGITUDE_FIRST), boxes);
  },
};
