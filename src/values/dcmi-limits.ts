// The limits of a DCMI Box or Point, in degrees.
import { checkBox, type Box } from './box.js';
import { nameKey } from './code-list.js';
import { rejected, type Parsed } from './converter.js';
import { boxInDegrees, isPlain } from './coordinates.js';
import { numberOf } from './number.js';
import type { LengthUnit } from './projection.js';
import { findSystem } from './reference-system.js';

const UNITS: [RegExp, LengthUnit | 'degrees'][] = [
  [/^(?:signed)?(?:decimal)?deg(?:rees?)?$|^dd$/, 'degrees'],
  [/^(?:m|meters?|metres?)$/, 'm'],
  [/^(?:km|kilometers?|kilometres?)$/, 'km'],
  [/^(?:ft|f(?:oo|ee)t)$/, 'ft'],
  [/^(?:us(?:survey)?(?:ft|f(?:oo|ee)t)|(?:ft|foot)us)$/, 'us-ft'],
];

/** A limit that is left out is no limit, which only degrees can express. */
const WHOLE_WORLD: Box = { west: -180, south: -90, east: 180, north: 90 };
export const SIDES = ['west', 'south', 'east', 'north'] as const;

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

export function limitsInDegrees(components: Map<string, string>): Parsed<Box> {
  const limits = limitsOf(components);
  if (!limits) return rejected('box-limits');
  const unitName = components.get('units');
  const unit = unitName === undefined ? undefined : UNITS.find(([names]) => names.test(nameKey(unitName)))?.[1];
  if (unitName !== undefined && unit === undefined) return rejected('box-units');
  const system = findSystem(components.get('projection') ?? 'CRS84');
  if (unit === 'degrees' ? system?.meridian === undefined : !unit && system && isPlain(system)) {
    const box = { ...WHOLE_WORLD, ...limits };
    return checkBox(box.west === 180 && box.east < 180 ? { ...box, west: -180 } : box);
  }
  const length = unit === 'degrees' ? undefined : unit;
  if (!system || (length && system.projection === undefined)) return rejected('box-projection-unknown');
  if (SIDES.some((side) => limits[side] === undefined)) return rejected('box-limits');
  return boxInDegrees(limits as Box, unit === 'degrees' ? { ...system, unit: 1 } : system, length);
}
