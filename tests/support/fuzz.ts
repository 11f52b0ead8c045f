// Seeded and quick by default. `npm run fuzz` runs long on a new seed, which a failure prints;
// FUZZ_SEED and FUZZ_RUNS repeat it.
export const fuzzSettings = {
  numRuns: Number(process.env.FUZZ_RUNS ?? 2000),
  seed: Number(process.env.FUZZ_SEED ?? 7),
};
