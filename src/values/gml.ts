import { exact, rejected, type Parsed } from './converter.js';
import { readCorners, readShapes, unknownSystem, type StatedBoxes } from './coordinates.js';
import type { Geometry, RawShape } from './geometry.js';
import { markupParser } from './markup.js';
import { numberOf } from './number.js';
import { axesOf, UNSTATED } from './reference-system.js';

/** The elements whose text is numbers. */
export const GML_NUMBERS = new Set(['pos', 'posList', 'coordinates', 'lowerCorner', 'upperCorner', 'X', 'Y', 'Z']);
/** Their points lie along a curve or at its centre, and joining them would give another shape. */
const CURVED = /^(?:Arc|Circle|CubicSpline|BSpline|Bezier|Clothoid|OffsetCurve)/;

/** The positions in `1 2 3 4`, or in GML 2's `1,2 3,4`. */
export function positionsIn(text: string, dimension = 2): number[][] {
  const numbers = text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map((number) => numberOf(number) ?? NaN);
  const positions: number[][] = [];
  for (let at = 0; at < numbers.length; at += dimension) positions.push(numbers.slice(at, at + dimension));
  return positions;
}

type Attribute = (name: string) => string | undefined;

/** An open element, with what it inherits from those around it. */
interface Scope {
  name: string;
  attribute: Attribute;
  system: string | undefined;
  dimension: number | undefined;
  /** Within a ring or a curve, a line is only a part of it. */
  isPart: boolean;
}

/** `coordinates` can name its own decimal mark, and its separators of numbers and of positions. */
function withUsualSeparators(text: string, attribute: Attribute): string {
  const usual = new Map([
    [attribute('decimal') ?? '.', '.'],
    [attribute('cs') ?? ',', ','],
    [attribute('ts') ?? ' ', ' '],
  ]);
  return text.replace(/\D/g, (mark) => usual.get(mark) ?? mark);
}

function positionsOf(text: string, { name, attribute, system, dimension }: Scope): number[][] {
  if (name === 'coordinates') {
    const tuples = withUsualSeparators(text.trim(), attribute);
    return positionsIn(tuples, /^[^\s,]+,[^\s,]+,[^\s,]+(?:\s|$)/.test(tuples) ? 3 : dimension);
  }
  if (name === 'posList') return positionsIn(text, dimension ?? (system && axesOf(system)?.system.height ? 3 : 2));
  return positionsIn(text, positionsIn(text, 1).length === 3 ? 3 : 2);
}

/** Gathers GML 2 or 3 points, lines, polygons and envelopes from the elements that it is shown, in document order. */
export class GmlReader {
  readonly #open: Scope[] = [];
  /** By the name of their reference system. */
  readonly #shapes = new Map<string | undefined, RawShape[]>();
  #envelope: { corners: number[][]; system: string | undefined } | undefined;
  #positions: number[][] = [];
  #rings: number[][][] = [];
  /** That of the numbers last read. */
  #system: string | undefined;
  /** An envelope that bounds a collection names the system for its members. */
  #firstSystem: string | undefined;
  #isCurved = false;

  /** @param name Without its prefix. */
  open(name: string, attribute: Attribute): void {
    const above = this.#open.at(-1);
    const system = attribute('srsName')?.trim() || above?.system;
    const dimension = Number(attribute('srsDimension') ?? attribute('dimension'));
    this.#firstSystem ??= system;
    this.#isCurved ||= CURVED.test(name);
    this.#open.push({
      name,
      attribute,
      system,
      dimension: dimension === 2 || dimension === 3 ? dimension : above?.dimension,
      isPart: above !== undefined && (above.isPart || /^(?:(?:Linear)?Ring|LineString|Curve)$/.test(above.name)),
    });
    if (name === 'coord') this.#positions.push([]);
  }

  /** @param text Needed only of the elements in `GML_NUMBERS`. */
  close(text: string): void {
    const scope = this.#open.pop();
    if (!scope) return;
    const { name } = scope;
    if (GML_NUMBERS.has(name)) {
      this.#system = scope.system ?? this.#firstSystem;
      if (name.length === 1) this.#positions.at(-1)?.push(numberOf(text.trim()) ?? NaN);
      else for (const position of positionsOf(text, scope)) this.#positions.push(position);
    } else if (!scope.isPart && this.#finish(name)) this.#positions = [];
  }

  /** Whether the element is one that takes the positions so far. */
  #finish(name: string): boolean {
    const positions = this.#positions;
    if (name === 'Point') this.#add({ type: name, coordinates: positions[0] });
    else if (name === 'LineString' || name === 'Curve') this.#add({ type: 'LineString', coordinates: positions });
    else if (name === 'LinearRing' || name === 'Ring') this.#rings.push(positions);
    else if (name === 'Envelope' || name === 'Box') this.#envelope = { corners: positions, system: this.#system };
    else if (name === 'Polygon' || name === 'PolygonPatch')
      this.#add({ type: 'Polygon', coordinates: this.#rings.splice(0) });
    else return false;
    return true;
  }

  #add(shape: RawShape): void {
    const shapes = this.#shapes.get(this.#system) ?? [];
    this.#shapes.set(this.#system, shapes);
    shapes.push(shape);
  }

  /** All that was gathered, in degrees. */
  geometry(boxes?: StatedBoxes): Parsed<Geometry> {
    if (this.#isCurved) return rejected('place-curved');
    const parts: Parsed<Geometry>[] = [];
    for (const [name, shapes] of this.#shapes) {
      const axes = name === undefined ? UNSTATED : axesOf(name);
      parts.push(axes ? readShapes(shapes, axes, boxes) : unknownSystem(name ?? ''));
    }
    if (parts.length === 0) return this.#box(boxes);
    const said = parts.find(({ ok }) => !ok) ?? parts.find(({ issue }) => issue) ?? exact([]);
    return said.ok ? { ...said, value: parts.flatMap((part) => (part.ok ? part.value : [])) } : said;
  }

  #box(boxes: StatedBoxes | undefined): Parsed<Geometry> {
    const { corners: [lower, upper, more] = [], system } = this.#envelope ?? {};
    if (!lower || !upper || more) return rejected('place-syntax');
    const axes = system === undefined ? UNSTATED : axesOf(system);
    return axes ? readCorners(lower, upper, axes, boxes) : unknownSystem(system ?? '');
  }
}

/** GML in a text. */
export function parseGml(text: string): Parsed<Geometry> {
  const reader = new GmlReader();
  let content = '';
  const handlers = {
    onopentag(qualified: string, attributes: Record<string, string>) {
      reader.open(qualified.slice(qualified.indexOf(':') + 1), (name) => attributes[name]);
      content = '';
    },
    ontext(piece: string) {
      content += piece;
    },
    onclosetag: () => reader.close(content),
  };
  new (markupParser().Parser)(handlers, { xmlMode: true }).end(text);
  return reader.geometry();
}
