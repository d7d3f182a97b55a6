import { CrosswalkError } from '../../findings/error.js';
import { Notes } from '../../findings/notes.js';
import { isJsonObject, type JsonObject } from '../../syntax/json-value.js';
import { parseSpan } from '../../syntax/json/parse.js';
import { jsonSpans, type JsonSpan } from '../../syntax/json/spans.js';
import type { Limits } from '../../syntax/limits.js';
import { Source } from '../../syntax/source.js';

/** A span's object, for a look ahead. Its faults are reported when it is lifted. */
export function peek(span: JsonSpan, limits: Limits): JsonObject | undefined {
  try {
    const { value } = parseSpan(span, limits, new Notes());
    return isJsonObject(value) ? value : undefined;
  } catch (error) {
    if (error instanceof CrosswalkError) return undefined;
    throw error;
  }
}

export interface Cut {
  /** The object, with its lists emptied. */
  rest: JsonSpan;
  members: { list: string; span: JsonSpan }[];
}

/** The key of the list that a span was cut from; empty for a whole document, or an item of a bare list. */
export function listOf({ path }: JsonSpan): string {
  return path.split('[', 1)[0] as string;
}

/** Cuts the items of some lists out of an object, each with its place in the file. One that is malformed stays whole. */
export async function cut(outer: JsonSpan, lists: readonly string[], limits: Limits): Promise<Cut> {
  const whole: Cut = { rest: outer, members: [] };
  if (outer.bytes[0] !== '{'.charCodeAt(0) || outer.depth > limits.depth) return whole;
  const members: Cut['members'] = [];
  let rest = outer;
  const slips = new Notes();
  try {
    for await (const inner of jsonSpans(
      outer.file,
      Source.of(outer.file, outer.bytes).chunks(),
      lists,
      limits,
      slips,
    )) {
      const span = {
        ...inner,
        line: outer.line + inner.line - 1,
        column: inner.line === 1 ? outer.column + inner.column - 1 : inner.column,
        path: [outer.path, inner.path].filter(Boolean).join('.'),
      };
      if (inner.path === '') rest = span;
      else members.push({ list: listOf(inner), span });
    }
  } catch (error) {
    if (error instanceof CrosswalkError) return whole;
    throw error;
  }
  return slips.all.length === 0 ? { rest, members } : whole;
}
