import type { Position } from '../../findings/finding.js';
import type { Origin } from '../../findings/origin.js';
import { decodeUtf8 } from '../../graph/bytes.js';
import type { JsonSpan } from './spans.js';

/** Where a member starts (at its key, if it has one), and where its value does. */
interface Place {
  start: number;
  value: number;
}

/** The text of a span that parsed, with what it takes to turn offsets into lines. */
export class JsonText {
  #lineStarts: number[] | undefined;
  readonly #members = new Map<number, Map<string | number, Place>>();

  constructor(
    readonly span: Pick<JsonSpan, 'file' | 'line' | 'column' | 'path' | 'gaps' | 'bytes'>,
    readonly text: string,
  ) {}

  position(offset: number, path: string): Position {
    const { file, line, column, gaps = [], bytes } = this.span;
    const starts = (this.#lineStarts ??= lineStarts(this.text));
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    const passed = gaps.filter((gap) => decodeUtf8(bytes, 0, gap.offset).length <= offset);
    const position: Position = { file, line: passed.reduce((sum, gap) => sum + gap.lines, line + low) };
    if (passed.length === 0) position.column = offset - (starts[low] as number) + (low === 0 ? column : 1);
    if (path) position.path = path;
    return position;
  }

  /** The places of a container's members, found once however many findings ask. */
  members(container: number): Map<string | number, Place> {
    let members = this.#members.get(container);
    if (!members) this.#members.set(container, (members = scanMembers(this.text, container)));
    return members;
  }
}

function lineStarts(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return starts;
}

/** The end of the text when the string is never closed. */
export function closingQuote(text: string, open: number): number {
  for (let at = text.indexOf('"', open + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text[before] === '\\') before--;
    if ((at - before) % 2 === 1) return at;
  }
  return text.length;
}

function scanMembers(text: string, container: number): Map<string | number, Place> {
  const members = new Map<string | number, Place>();
  const isObject = text[container] === '{';
  if (!isObject && text[container] !== '[') return members;
  let expecting: 'member' | 'value' | undefined = 'member';
  let place: Place = { start: container, value: container };
  for (let at = container + 1, depth = 0; at < text.length && depth >= 0; at++) {
    const character = text[at] as string;
    if (character <= ' ') continue;
    const end = character === '"' ? closingQuote(text, at) : at;
    if (expecting === 'value') place.value = at;
    else if (expecting && character !== ']' && character !== '}') {
      place = { start: at, value: at };
      members.set(isObject ? keyAt(text, at, end) : members.size, place);
    }
    expecting = undefined;
    if (character === '{' || character === '[') depth++;
    else if (character === '}' || character === ']') depth--;
    else if (depth === 0 && character === ',') expecting = 'member';
    else if (depth === 0 && character === ':') expecting = 'value';
    at = end;
  }
  return members;
}

function keyAt(text: string, open: number, close: number): string {
  const key = text.slice(open + 1, close);
  return key.includes('\\') ? (JSON.parse(`"${key}"`) as string) : key;
}

/** A value's place in a JSON text. Making one costs an allocation; the text is searched only for a finding. */
export class JsonOrigin implements Origin {
  constructor(
    private readonly source: JsonText,
    private readonly parent?: JsonOrigin,
    private readonly key: string | number = '',
  ) {}

  child(key: string | number): JsonOrigin {
    return new JsonOrigin(this.source, this, key);
  }

  /** A member that is absent is placed at the start of the object that lacks it. */
  position(): Position {
    return this.source.position(this.#nearest().start, this.#path());
  }

  field(): string {
    const outer = this.parent?.field() ?? '';
    if (typeof this.key === 'number') return outer;
    return outer ? `${outer}.${this.key}` : this.key;
  }

  sourceText(): string | undefined {
    const place = this.#place();
    return place && /^[-+.\dEe]+/.exec(this.source.text.slice(place.value, place.value + 400))?.[0];
  }

  #path(): string {
    if (!this.parent) return this.source.span.path;
    const outer = this.parent.#path();
    if (typeof this.key === 'number') return `${outer}[${this.key}]`;
    if (!/^[\w@$:-]+$/.test(this.key)) return `${outer}[${JSON.stringify(this.key)}]`;
    return outer ? `${outer}.${this.key}` : this.key;
  }

  #place(): Place | undefined {
    if (!this.parent) return { start: 0, value: 0 };
    const container = this.parent.#place();
    return container && this.source.members(container.value).get(this.key);
  }

  #nearest(): Place {
    return this.#place() ?? (this.parent as JsonOrigin).#nearest();
  }
}
