import { counted } from '../../findings/text.js';
import type { Content } from '../../pipeline/inputs.js';
import { ISO_SCHEMA, SWISS_SCHEMA, type Condition, type Dialect } from './csw-request.js';
import { countMatches, negotiate, PagingLimitError } from './csw-service.js';
import { CswPass, type Cutoff } from './csw-pass.js';
import type { HarvestProgress } from './progress.js';
import type { Portal } from './portal.js';

const PAGE_SIZE = 50;
/** In seconds since 1970. The first and the last period are open, so dates outside these are reached too. */
const DATES = { from: 0, to: 2 ** 32 };

function modified(operator: Condition['operator'], seconds: number): Condition {
  return { property: 'Modified', operator, value: new Date(seconds * 1000).toISOString().replace('.000', '') };
}

/** Gets all records in one dialect. */
class CswHarvest {
  readonly #size: number;
  #limit: Cutoff | undefined;

  constructor(
    private readonly portal: Portal,
    private readonly progress: HarvestProgress,
    private readonly dialect: Dialect,
  ) {
    this.#size = portal.source.pageSize ?? PAGE_SIZE;
  }

  async *run(): AsyncGenerator<Content> {
    const { progress } = this;
    // Unsorted pages overlap and leave gaps. Passes with other page sizes put the seams elsewhere.
    for (const share of [1, 0.7, 0.3]) {
      const before = progress.received;
      const cutoff = yield* this.#pass(undefined, Math.ceil(this.#size * share));
      if (cutoff) return yield* this.#beyond(cutoff);
      if (progress.missing === 0 || progress.hasLooped || progress.received === before) return;
    }
  }

  #pass(conditions: Condition[] | undefined, size = this.#size): AsyncGenerator<Content, Cutoff | void> {
    return new CswPass(this.portal, this.progress, { ...this.dialect, conditions }, this.#limit).run(size);
  }

  #count(conditions: Condition[]): Promise<number | undefined> {
    return countMatches(this.portal, { ...this.dialect, conditions });
  }

  /** GeoNetwork 4 pages only 15,000 records into a query, so the rest takes narrower ones. */
  async *#beyond(cutoff: Cutoff): AsyncGenerator<Content> {
    const { progress, portal } = this;
    const { reach, error } = (this.#limit = cutoff);
    const total = progress.announced;
    if (reach === 0 || total === undefined) throw error;
    if (this.dialect.sorted) yield* this.#byIdentifier(cutoff, total);
    if (progress.missing > 0) yield* this.#byDate(DATES.from, DATES.to, total, reach);
    if (progress.missing > 0) progress.recount(await this.#count([]));
    if (progress.missing === 0) return;
    if (error instanceof PagingLimitError)
      return progress.note('harvest-paging-limit', portal.url, counted(reach, 'record'));
    error.message += ` It gave nothing after the first ${counted(reach, 'record')}, which may be its limit for one query.`;
    throw error;
  }

  /** Goes on after the last identifier, for as long as that narrows the query. */
  async *#byIdentifier(first: Cutoff, total: number): AsyncGenerator<Content> {
    for (let cutoff: Cutoff | void = first, left = total; cutoff?.identifier !== undefined;) {
      const conditions: Condition[] = [{ property: 'Identifier', operator: '>', value: cutoff.identifier }];
      const count = await this.#count(conditions);
      if (!count || count >= left) return;
      [left, cutoff] = [count, yield* this.#pass(conditions)];
    }
  }

  /** Halves a period until its records are within reach. */
  async *#byDate(from: number, to: number, count: number, reach: number): AsyncGenerator<Content> {
    const period = (start: number, end: number): Condition[] => [
      ...(start > DATES.from ? [modified('>=', start)] : []),
      ...(end < DATES.to ? [modified('<', end)] : []),
    ];
    if (count === 0 || this.progress.missing === 0) return;
    if (count <= reach || to - from === 1) return void (yield* this.#pass(period(from, to)));
    const middle = (from + to) / 2;
    const [early, late] = [await this.#count(period(from, middle)), await this.#count(period(middle, to))];
    // A server that ignores the filter has everything in both halves.
    if (Math.min(early ?? count, late ?? count) >= count) return;
    // A count fails too when the first record is a bad one.
    yield* this.#byDate(from, middle, early ?? Math.max(0, count - (late ?? 0)), reach);
    yield* this.#byDate(middle, to, late ?? Math.max(0, count - (early ?? 0)), reach);
  }
}

export async function* harvestCsw(portal: Portal, progress: HarvestProgress): AsyncGenerator<Content> {
  const dialect = await negotiate(portal);
  yield* new CswHarvest(portal, progress, dialect).run();
  if (dialect.schema !== SWISS_SCHEMA) return;
  // A server may not even count the records that it can't give in the Swiss schema.
  const plain = { ...dialect, schema: ISO_SCHEMA };
  const total = await countMatches(portal, plain);
  if (total === undefined || total <= (progress.announced ?? Infinity)) return;
  progress.announce(total);
  yield* new CswHarvest(portal, progress, plain).run();
}
