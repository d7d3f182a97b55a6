import type { Position } from './finding.js';

/**
 * Where a value came from. Every triple carries one, so making one must be cheap:
 * the position is worked out only when a finding asks for it.
 */
export interface Origin {
  position(): Position;
  /** The field as the source spells it, without indexes: `distribution.mediaType`. Empty for a whole record. */
  field(): string;
  /** The origin of a member, present or not. Only sources with keyed members have this. */
  child?(key: string | number): Origin;
  /** The value's text in the source, for numbers that parsing would respell. */
  sourceText?(): string | undefined;
}

/** An origin whose position is already known. */
export function originAt(position: Position, field = ''): Origin {
  return { position: () => position, field: () => field };
}

/** The origin of a member, or of its container when the source can't be more exact. */
export function childOf(origin: Origin, key: string | number): Origin {
  return origin.child?.(key) ?? origin;
}

/**
 * The origin of a tree that was built rather than parsed, such as a framed document or a reshaped source.
 * Each member remembers where its own value came from.
 */
export class Trace implements Origin {
  readonly #members = new Map<string | number, Origin>();

  /** @param absent Gives the place where a member that the tree lacks would stand in the source. */
  constructor(
    private readonly origin: Origin,
    private readonly absent?: (key: string | number) => Origin | undefined,
  ) {}

  set(key: string | number, origin: Origin): void {
    this.#members.set(key, origin);
  }

  child(key: string | number): Origin {
    return this.#members.get(key) ?? this.absent?.(key) ?? new Trace(this.origin);
  }

  position(): Position {
    return this.origin.position();
  }

  field(): string {
    return this.origin.field();
  }
}
