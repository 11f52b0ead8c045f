// Runs the parsers' property tests for longer, on a new seed. Set FUZZ_SEED and FUZZ_RUNS to
// repeat a run.

import { runCommand } from './run.mjs';

const ONE_DAY_IN_MS = 86_400_000;

process.env.FUZZ_RUNS ||= '50000';
process.env.FUZZ_SEED ||= String(Math.floor(Date.now() / 1000));
console.log(`FUZZ_SEED=${process.env.FUZZ_SEED} FUZZ_RUNS=${process.env.FUZZ_RUNS}`);

const tests = ['fuzz', 'index/lines', ...process.argv.slice(2)];
runCommand('npm', ['test', '--', ...tests, '--testTimeout', String(ONE_DAY_IN_MS)]);
