const { FUZZ_FACTOR = 1, FUZZ_SEED = 20_240_229 } = process.env;

/** Options for fast-check. Seeded, so that a failure repeats; the fuzz run asks for more cases and other seeds. */
export function runs(count) {
  return { seed: Number(FUZZ_SEED), numRuns: Math.ceil(count * Number(FUZZ_FACTOR)) };
}
