// Compares the id report with earlier releases, on generated files whose ids are known:
//
//   node scripts/compare-id-report.mjs [--files COUNT] VERSION...
//
// A file is "right" if its ids are read, "flagged" if it is not right and the report prints an error
// or a warning, and otherwise "silently wrong". `generateTable(seed)` recreates a listed file.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { LATEST_RELEASE, copyRelease } from './checkouts.mjs';

const require = createRequire(import.meta.url);
const SCRIPT = fileURLToPath(import.meta.url);
const ROOT = join(SCRIPT, '../..');
const OUTCOMES = ['right', 'flagged', 'silently wrong'];

const { values, positionals } = parseArgs({
  options: { files: { type: 'string', default: '5000' }, checkout: { type: 'string' } },
  allowPositionals: true,
});

/** Reads each generated file with the report in `checkout`. This needs a process started by tsx. */
async function readGeneratedFiles(checkout) {
  const { generateTable } = require('../tests/support/id-tables.ts');
  const { readFile } = require(join(checkout, 'tests/tools/read-ids.ts'));
  const results = [];
  for (let seed = 0; seed < Number(values.files); seed++) {
    const { text, ids } = generateTable(seed);
    try {
      const { texts, ids: loaded, warning } = await readFile(text);
      const isFlagged = warning || loaded.indexes.length > 1 || !/[a-f]/.test(texts.join());
      const failure = isFlagged ? 'flagged' : 'silently wrong';
      const reading = texts.join();
      results.push({ outcome: reading === ids.join() ? 'right' : failure, reading });
    } catch (error) {
      results.push({ outcome: 'flagged', reading: error.message });
    }
  }
  return results;
}

/** Each checkout needs its own process, in which `fixed-bytes` resolves to that checkout's source. */
function resultsOf(checkout) {
  const tsx = [require.resolve('tsx/cli'), '--tsconfig', join(checkout, 'tools/tsconfig.json')];
  const args = [...tsx, SCRIPT, '--files', values.files, '--checkout', checkout];
  return JSON.parse(execFileSync(process.execPath, args, { maxBuffer: 2 ** 30 }));
}

function resultsOfRelease(version) {
  const folder = mkdtempSync(join(tmpdir(), 'fixed-bytes-'));
  try {
    copyRelease(version, folder);
    return resultsOf(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function countOutcomes(results) {
  const count = (outcome) => results.filter((result) => result.outcome === outcome).length;
  return Object.fromEntries(OUTCOMES.map((outcome) => [outcome, count(outcome)]));
}

function compare(versions) {
  const now = resultsOf(ROOT);
  const counts = {};
  for (const version of versions) {
    const then = resultsOfRelease(version);
    counts[version] = countOutcomes(then);
    const changed = [...now.keys()].filter((seed) => now[seed].reading !== then[seed].reading);
    console.log(`${version}: files that are now read differently: ${changed.length}`);
    for (const outcome of OUTCOMES.slice(1)) {
      const seeds = changed.filter(
        (seed) => then[seed].outcome === 'right' && now[seed].outcome === outcome,
      );
      console.log(
        `  right then, ${outcome} now: ${seeds.length}; seeds: ${seeds.join(' ') || 'none'}`,
      );
    }
  }
  console.table({ ...counts, now: countOutcomes(now) });
}

if (values.checkout) console.log(JSON.stringify(await readGeneratedFiles(values.checkout)));
else compare(positionals.length > 0 ? positionals : [LATEST_RELEASE]);
