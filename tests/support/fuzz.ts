// By default, the fuzz tests are quick and use a fixed seed. `npm run fuzz` runs many more cases
// with a new seed, and a failure prints that seed. Set FUZZ_SEED and FUZZ_RUNS to repeat a run.
export const fuzzSettings = {
  numRuns: Number(process.env.FUZZ_RUNS ?? 2000),
  seed: Number(process.env.FUZZ_SEED ?? 7),
};
