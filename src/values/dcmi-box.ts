import type { Value } from '../graph/graph.js';
import { typed } from '../graph/literal.js';
import { dct, PREFIXES } from '../graph/vocabulary.js';
import { boundsOf, checkBox, type Box } from './box.js';
import { nameKey } from './code-list.js';
import { exact, rejected, repaired, type Converter, type Parsed } from './converter.js';
import { parseComponents, quoteComponent } from './dcsv.js';
import { numberOf } from './number.js';
import { mapParsed } from './parsing.js';
import { parsePlace, place, type Place } from './place.js';
import { findProjection, isGeographic, projectedToDegrees, type LengthUnit } from './projection.js';

/** A place, with the DCMI Box or Point that it was read from. */
export interface BoxedPlace extends Place {
  written?: string;
}

/** On the place and not on the dataset, where formats that take any text would write eastings as if they were degrees. */
export const BOX_AS_WRITTEN = `${PREFIXES.spelling}bbox`;

const UNITS: [RegExp, LengthUnit | 'degrees'][] = [
  [/^(?:signed)?(?:decimal)?deg(?:rees?)?$|^dd$/, 'degrees'],
  [/^(?:m|meters?|metres?)$/, 'm'],
  [/^(?:km|kilometers?|kilometres?)$/, 'km'],
  [/^(?:ft|f(?:oo|ee)t)$/, 'ft'],
  [/^(?:us(?:survey)?(?:ft|f(?:oo|ee)t)|(?:ft|foot)us)$/, 'us-ft'],
];

/** A limit that is left out is no limit, which only degrees can express. */
const WHOLE_WORLD: Box = { west: -180, south: -90, east: 180, north: 90 };
const SIDES = ['west', 'south', 'east', 'north'] as const;

/** The limits that a DCMI Box states. A DCMI Point is a box with no extent. */
function limitsOf(components: Map<string, string>): Partial<Box> | undefined {
  const limits: Partial<Box> = {};
  for (const side of SIDES) {
    const text =
      components.get(`${side}limit`) ?? components.get(side === 'west' || side === 'east' ? 'east' : 'north');
    if (text === undefined) continue;
    limits[side] = numberOf(text);
    if (limits[side] === undefined) return undefined;
  }
  return limits;
}

function boxInDegrees(components: Map<string, string>): Parsed<Box> {
  const limits = limitsOf(components);
  if (!limits) return rejected('box-limits');
  const [system, unitName] = [components.get('projection'), components.get('units')];
  const unit = unitName === undefined ? undefined : UNITS.find(([names]) => names.test(nameKey(unitName)))?.[1];
  if (unitName !== undefined && unit === undefined) return rejected('box-units');
  if (unit === 'degrees' || (unit === undefined && (system === undefined || isGeographic(system)))) {
    const box = { ...WHOLE_WORLD, ...limits };
    return checkBox(box.west === 180 && box.east < 180 ? { ...box, west: -180 } : box);
  }
  const projection = system === undefined ? undefined : findProjection(system);
  if (!projection) return rejected('box-projection-unknown');
  if (SIDES.some((side) => limits[side] === undefined)) return rejected('box-limits');
  return projectedToDegrees(limits as Box, projection, unit);
}

function parse(text: string): Parsed<BoxedPlace> {
  const components = parseComponents(text);
  const isBox = SIDES.some((side) => components.has(`${side}limit`));
  if (!isBox && !(components.has('east') && components.has('north'))) return parsePlace(text);
  const known = { name: components.get('name'), written: text };
  const box = boxInDegrees(components);
  // The name and the box as written are sound even when the numbers can't be placed.
  if (!box.ok) return repaired(known, box.issue);
  return mapParsed(box, (value) => (isBox ? { ...known, box: value } : { ...known, point: [value.west, value.south] }));
}

function fromGraph(term: Value): Parsed<BoxedPlace> {
  if (term.termType === 'Literal') return parse(term.value);
  const written = term.text(BOX_AS_WRITTEN);
  return written === undefined ? place.fromGraph(term) : parse(written);
}

function format({ written, name, box, point, geometry }: BoxedPlace): Parsed<string> {
  if (written !== undefined) return exact(written);
  const shapes = geometry ?? (point && [{ type: 'Point' as const, coordinates: point }]);
  const limits = box ?? (shapes && boundsOf(shapes));
  if (!limits) return rejected('place-no-coordinates');
  const { north, east, south, west } = limits;
  const named = name === undefined ? '' : `name=${quoteComponent(name)}; `;
  const text = `${named}northlimit=${north}; eastlimit=${east}; southlimit=${south}; westlimit=${west}; units=signed decimal degrees; projection=WGS 84;`;
  return box || !geometry ? exact(text) : repaired(text, 'place-simplified');
}

/** Reads any place, and a DCMI Box in any system that we know. Writes a DCMI Box. */
export const dcmiBox: Converter<BoxedPlace> = {
  parse,
  toGraph(value, graph) {
    const node = place.toGraph(value, graph);
    if (value.written !== undefined && node.termType !== 'Literal') {
      node.add(BOX_AS_WRITTEN, typed(value.written, dct(value.point ? 'Point' : 'Box')));
    }
    return node;
  },
  fromGraph,
  format,
};
