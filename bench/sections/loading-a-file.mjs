// The rows for "Loading a file" in docs/performance.md. Each contender runs as a separate process, and
// GNU time measures its peak memory.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median } from '../measure.mjs';
import { seededBytes } from '../pools.mjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const LINES_PER_WRITE = 10_000;

/** Writes `lineCount` lines, which cycle through `distinctCount` ids. */
function writeIds(file, lineCount, distinctCount, width, lineFor) {
  const bytes = seededBytes(7, distinctCount * width);
  for (let first = 0; first < lineCount; first += LINES_PER_WRITE) {
    const lines = Array.from({ length: LINES_PER_WRITE }, (_, i) => {
      const offset = ((first + i) % distinctCount) * width;
      return lineFor(bytes.toString('hex', offset, offset + width), first + i);
    });
    appendFileSync(file, `${lines.join('\n')}\n`);
  }
}

/** Each of these shell commands prints the number of distinct ids in `$FILE`. */
const load = (loader) => `"$NODE" bench/count-ids.mjs ${loader} "$FILE" "$WIDTH"`;
const SORT = { 'LC_ALL=C sort -u': 'LC_ALL=C sort -u "$FILE" | wc -l' };
const DUCKDB = { DuckDB: load('duckdb') };

/** Each of these shell commands writes the distinct ids of `$FILE` to `$OUTPUT`, in order. */
const WRITE_SORTED = '"$NODE" bench/sort-ids.mjs "$FILE" "$OUTPUT" "$WIDTH"';
const SORT_TO_FILE = { 'LC_ALL=C sort -u': 'LC_ALL=C sort -u "$FILE" >"$OUTPUT"' };

function measureCommand(command, env) {
  const start = performance.now();
  const { error, status, stdout, stderr } = spawnSync('time', ['-f', '%M', 'sh', '-c', command], {
    cwd: ROOT,
    env,
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;
  assert.ifError(error);
  assert.equal(status, 0, stderr);
  return { stdout, seconds, megabytes: (Number(stderr.trim().split('\n').at(-1)) * 1024) / 1e6 };
}

/** Runs each command once, and checks that it prints the number of distinct ids. */
function measureCounting(commands, env, distinctCount) {
  const results = commands.map((command) => measureCommand(command, env));
  for (const { stdout } of results) {
    assert.match(stdout, new RegExp(`\\b${distinctCount}( distinct|\n)`));
  }
  return results;
}

/** Runs two commands once each, and checks that they write the same bytes. */
function measureWriting(commands, env) {
  const outputs = commands.map((_, i) => `${env.FILE}.${i}`);
  const results = commands.map((command, i) =>
    measureCommand(command, { ...env, OUTPUT: outputs[i] }),
  );
  assert.equal(spawnSync('cmp', outputs).status, 0, 'the output files differ');
  // Otherwise the next round's time would include truncating these files.
  for (const output of outputs) rmSync(output);
  return results;
}

/** Formats a row's target: a speed ratio to reach, a peak of memory to stay under, or both. */
function describeTarget({ target, maxMegabytes }, ratio, megabytes) {
  return [
    target && `${target}x${ratio < target ? ', missed' : ''}`,
    maxMegabytes && `${maxMegabytes} MB${megabytes >= maxMegabytes ? ', missed' : ''}`,
  ]
    .filter(Boolean)
    .join('; ');
}

/**
 * Defines a row. Every line has a different id, unless `options.distinctIds` is set to a function of
 * the number of lines. A row without peers is there for its peak memory, which needs only one round.
 */
const row = (name, ours, peers, options = {}) => ({
  name: `file: ${name}, ${options.millionLines ?? 10}M`,
  report(scale, quick) {
    const { millionLines = 10, distinctIds, width = 32, lineFor = (hex) => hex } = options;
    const { measureRound = measureCounting } = options;
    const commands = [ours, ...Object.values(peers)];
    const hasPeers = commands.length > 1;
    const folder = mkdtempSync(join(tmpdir(), 'fixed-bytes-'));
    try {
      const lineCount = millionLines * 1_000_000 * scale;
      const distinctCount = distinctIds?.(lineCount) ?? lineCount;
      const env = {
        ...process.env,
        NODE: process.execPath,
        FILE: join(folder, 'ids'),
        WIDTH: width,
      };
      writeIds(env.FILE, lineCount, distinctCount, width, lineFor);
      const rounds = Array.from({ length: quick || !hasPeers ? 1 : 3 }, () =>
        measureRound(commands, env, distinctCount),
      );
      const medianOf = (i, figure) => median(rounds.map((round) => round[i][figure]));
      const summaryOf = (i) =>
        `${medianOf(i, 'seconds').toFixed(1)} s, ${medianOf(i, 'megabytes').toFixed(0)} MB`;
      if (!hasPeers) return { ours: summaryOf(0) };
      return Object.keys(peers).map((peer, i) => {
        const ratio = median(rounds.map((round) => round[i + 1].seconds / round[0].seconds));
        return {
          ours: summaryOf(0),
          peer: `${peer}: ${summaryOf(i + 1)}`,
          ratio: `${ratio.toFixed(2)}x`,
          target: i === 0 ? describeTarget(options, ratio, medianOf(0, 'megabytes')) : '',
        };
      });
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
});

export const LOADING_A_FILE = [
  row('to a sorted file', WRITE_SORTED, SORT_TO_FILE, {
    measureRound: measureWriting,
    target: 2.5,
    maxMegabytes: 800,
  }),
  row('fromLines', load('fromLines'), DUCKDB),
  row(
    'memory with 5% duplicates',
    load('fromLines'),
    {},
    { distinctIds: (lines) => (lines * 95) / 100 },
  ),
  row('npm start', 'npm start --silent -- "$FILE"', SORT, { target: 1.3 }),
  row('UUID lines', load('fromLines'), SORT, {
    width: 16,
    lineFor: (hex) => hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
  }),
  row('sha256sum lines', load('fromLines'), SORT, {
    lineFor: (hex, i) => `${hex}  files/${i}.bin`,
  }),
  row('a log with 1,000 distinct ids', load('fromLines'), SORT, {
    millionLines: 20,
    distinctIds: () => 1000,
    maxMegabytes: 250,
  }),
  row('fromAsync of readline', load('fromAsync'), SORT),
];
