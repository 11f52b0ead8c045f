// Benchmark rows that load a large file of ids. Each contender runs as a separate process, and GNU
// time measures its peak memory.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median } from './measure.mjs';
import { seededBytes } from './pools.mjs';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const LINES_PER_WRITE = 10_000;

function writeIds(file, count, width, lineFor) {
  const bytes = seededBytes(7, count * width);
  for (let first = 0; first < count; first += LINES_PER_WRITE) {
    const lines = Array.from({ length: LINES_PER_WRITE }, (_, i) =>
      lineFor(bytes.toString('hex', (first + i) * width, (first + i + 1) * width), first + i),
    );
    appendFileSync(file, `${lines.join('\n')}\n`);
  }
}

/** Each of these shell commands prints the number of distinct ids in `$FILE`. */
const load = (loader) => `"$NODE" bench/load-file.mjs ${loader} "$FILE" "$WIDTH"`;
const SORT = { 'LC_ALL=C sort -u': 'LC_ALL=C sort -u "$FILE" | wc -l' };
const DUCKDB = { DuckDB: load('duckdb') };

function measureCommand(command, env, count) {
  const start = performance.now();
  const { error, status, stdout, stderr } = spawnSync('time', ['-f', '%M', 'sh', '-c', command], {
    cwd: ROOT,
    env,
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;
  assert.ifError(error);
  assert.equal(status, 0, stderr);
  assert.match(stdout, new RegExp(`\\b${count}( distinct|\n)`));
  return { seconds, megabytes: (Number(stderr.trim().split('\n').at(-1)) * 1024) / 1e6 };
}

const row = (name, ours, peers, { target, width = 32, lineFor = (hex) => hex } = {}) => ({
  name: `file: ${name}, 10M`,
  report(scale, quick) {
    const folder = mkdtempSync(join(tmpdir(), 'fixed-bytes-'));
    try {
      const count = 10_000_000 * scale;
      const env = {
        ...process.env,
        NODE: process.execPath,
        FILE: join(folder, 'ids'),
        WIDTH: width,
      };
      writeIds(env.FILE, count, width, lineFor);
      const rounds = Array.from({ length: quick ? 1 : 3 }, () =>
        [ours, ...Object.values(peers)].map((command) => measureCommand(command, env, count)),
      );
      const medianOf = (i, figure) => median(rounds.map((round) => round[i][figure]));
      const summaryOf = (i) =>
        `${medianOf(i, 'seconds').toFixed(1)} s, ${medianOf(i, 'megabytes').toFixed(0)} MB`;
      return Object.keys(peers).map((peer, i) => {
        const ratio = median(rounds.map((round) => round[i + 1].seconds / round[0].seconds));
        return {
          ours: summaryOf(0),
          peer: `${peer}: ${summaryOf(i + 1)}`,
          ratio: `${ratio.toFixed(2)}x`,
          target: i === 0 && target ? `${target}x${ratio < target ? ', missed' : ''}` : '',
        };
      });
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
});

export const FILE_JOBS = [
  row('fromLines', load('fromLines'), { ...SORT, ...DUCKDB }, { target: 2 }),
  row('npm start', 'npm start --silent -- "$FILE"', SORT, { target: 1.3 }),
  row('UUID lines', load('fromLines'), SORT, {
    width: 16,
    lineFor: (hex) => hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
  }),
  row('sha256sum lines', load('fromLines'), SORT, {
    lineFor: (hex, i) => `${hex}  files/${i}.bin`,
  }),
  row('fromAsync of readline', load('fromAsync'), SORT),
];
