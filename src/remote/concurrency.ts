/** Lets only so many tasks run at once, in the order in which they came. */
export class Semaphore {
  readonly #waiting: (() => void)[] = [];

  constructor(private free: number) {}

  async run<Result>(task: () => Promise<Result>): Promise<Result> {
    if (this.free > 0) this.free--;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      return await task();
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.free++;
    }
  }
}

/** Maps items with a few tasks under way ahead of the reader, and yields the results in the items' order. */
export async function* mapAhead<Item, Result>(
  items: Iterable<Item>,
  ahead: number,
  task: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const started: Promise<Result>[] = [];
  for (const item of items) {
    const result = task(item);
    // A failure is raised when its turn comes, or never if the reader has left by then.
    result.catch(() => {});
    if (started.push(result) >= ahead) yield* started.splice(0, 1);
  }
  yield* started;
}
