import type { Value } from '../graph/graph.js';
import { typed } from '../graph/literal.js';
import { dct, PREFIXES } from '../graph/vocabulary.js';
import { extentOf } from './box.js';
import { exact, rejected, repaired, type Converter, type Parsed } from './converter.js';
import { limitsInDegrees, SIDES } from './dcmi-limits.js';
import { parseComponents, quoteComponent } from './dcsv.js';
import { mapParsed } from './parsing.js';
import { parseFreePlace } from './place-text.js';
import { place, type Place } from './place.js';

/** A place, with the DCMI Box or Point that it was read from. */
export interface BoxedPlace extends Place {
  written?: string;
}

/** On the place and not on the dataset, where formats that take any text would write eastings as if they were degrees. */
export const BOX_AS_WRITTEN = `${PREFIXES.spelling}bbox`;

function parse(text: string): Parsed<BoxedPlace> {
  const components = parseComponents(text);
  const isBox = SIDES.some((side) => components.has(`${side}limit`));
  if (!isBox && !(components.has('east') && components.has('north'))) return parseFreePlace(text);
  const known = { name: components.get('name'), written: text };
  const box = limitsInDegrees(components);
  // The name and the box as written are sound even when the numbers can't be placed.
  if (!box.ok) return repaired(known, box.issue);
  return mapParsed(box, (value) => (isBox ? { ...known, box: value } : { ...known, point: [value.west, value.south] }));
}

function fromGraph(term: Value): Parsed<BoxedPlace> {
  if (term.termType === 'Literal') return parse(term.value);
  const written = term.text(BOX_AS_WRITTEN);
  return written === undefined ? place.fromGraph(term) : parse(written);
}

function format({ written, name, box, point, geometry, isOutline }: BoxedPlace): Parsed<string> {
  if (isOutline) return rejected('place-in-part');
  if (written !== undefined) return exact(written);
  const shapes = geometry ?? (point && [{ type: 'Point' as const, coordinates: point }]);
  const limits = box ?? (shapes && extentOf(shapes));
  if (!limits) return rejected('place-no-coordinates');
  const { north, east, south, west } = limits;
  const named = name === undefined ? '' : `name=${quoteComponent(name)}; `;
  const text = `${named}northlimit=${north}; eastlimit=${east}; southlimit=${south}; westlimit=${west}; units=signed decimal degrees; projection=WGS 84;`;
  if (!geometry) return exact(text);
  return repaired(text, box ? 'place-in-part' : 'place-simplified');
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
