import { boxGeometry, checkBox } from './box.js';
import { rejected, type Parsed } from './converter.js';
import { axisOrder, checkShapes, type Geometry, type RawShape } from './geometry.js';
import { markupParser } from './markup.js';
import { mapParsed } from './parsing.js';

const COORDINATES = new Set(['pos', 'posList', 'coordinates', 'lowerCorner', 'upperCorner']);

/** The positions in `1 2 3 4`, or in GML 2's `1,2 3,4`. */
export function positionsIn(text: string, dimension = 2): number[][] {
  const numbers = text
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const positions: number[][] = [];
  for (let at = 0; at < numbers.length; at += dimension) positions.push(numbers.slice(at, at + dimension));
  return positions;
}

function readGml(text: string): { shapes: RawShape[]; corners?: number[][]; system?: string } {
  const found: ReturnType<typeof readGml> = { shapes: [] };
  let [content, dimension] = ['', 2];
  let positions: number[][] = [];
  let rings: number[][][] = [];
  const handlers = {
    onopentag(_name: string, { srsName, srsDimension }: Record<string, string>) {
      found.system ??= srsName;
      if (srsDimension) dimension = srsDimension === '3' ? 3 : 2;
      content = '';
    },
    ontext(piece: string) {
      content += piece;
    },
    onclosetag(qualified: string) {
      const name = qualified.slice(qualified.indexOf(':') + 1);
      if (COORDINATES.has(name)) {
        const hasHeights = /^[^\s,]+,[^\s,]+,[^\s,]+(?:\s|$)/.test(content.trim());
        for (const position of positionsIn(content, hasHeights ? 3 : dimension)) positions.push(position);
        return;
      }
      if (name === 'Point') found.shapes.push({ type: name, coordinates: positions[0] });
      else if (name === 'LineString') found.shapes.push({ type: name, coordinates: positions });
      else if (name === 'LinearRing') rings.push(positions);
      else if (name === 'Envelope' || name === 'Box') found.corners = positions;
      else if (name === 'Polygon' || name === 'PolygonPatch') {
        found.shapes.push({ type: 'Polygon', coordinates: rings });
        rings = [];
      } else return;
      positions = [];
    },
  };
  new (markupParser().Parser)(handlers, { xmlMode: true }).end(text);
  return found;
}

/** GML 2 or 3 points, lines, polygons and envelopes, in the axis order of their reference system. */
export function parseGml(text: string): Parsed<Geometry> {
  const { shapes, corners, system = 'CRS84' } = readGml(text);
  const order = axisOrder(system);
  if (!order) return rejected('place-not-degrees');
  if (shapes.length > 0 || corners?.length !== 2) return checkShapes(shapes, order === 'latitude');
  const pairs = corners.map(([x = NaN, y = NaN]) => (order === 'latitude' ? [y, x] : [x, y]));
  const [west = NaN, south = NaN, east = NaN, north = NaN] = pairs.flat();
  return mapParsed(checkBox({ west, south, east, north }), boxGeometry);
}
