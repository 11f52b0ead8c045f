// Checks that a row's contenders agree, then times them in turns.

import assert from 'node:assert/strict';
import BN from 'bn.js';
import Benchmark from 'benchmark';

/** Holds the latest results, so that the engine cannot optimise the work away. */
export let kept;

/** Converts the bytes, hex or number from any library to a form that `===` can compare. */
function comparable(result) {
  if (typeof result === 'string') return BigInt(`0x${result.replaceAll('-', '')}`);
  if (BN.isBN(result)) return comparable(result.toString(16));
  if (typeof result !== 'object') return result;
  return comparable(Buffer.from(result.toBytes?.() ?? result).toString('hex'));
}

/** If `distinct` is set, our result is sorted and has no duplicates, so the peer's hex is made to match. */
function checkAgreement({ ours, peers = {}, expected, distinct, normalize = comparable }) {
  const results = Array.from(ours(), normalize);
  const sortIfDistinct = (list) => (distinct ? [...new Set(list)].sort() : list);
  const answers = Object.entries(peers).map(([name, run]) => [
    name,
    sortIfDistinct(run()).map(normalize),
  ]);
  if (expected) answers.push(['bigint', expected]);
  assert.ok(answers.length > 0, 'a row needs something to check its results against');
  for (const [name, answer] of answers) {
    const same = answer.length === results.length && answer.every((x, i) => x === results[i]);
    assert.ok(same, `our results differ from those of ${name}`);
  }
}

function secondsOnce(run) {
  kept = undefined;
  globalThis.gc();
  const start = performance.now();
  kept = run();
  return (performance.now() - start) / 1000;
}

function secondsSampled(run, quick) {
  const benchmark = new Benchmark(() => (kept = run()), {
    minTime: quick ? 0.001 : 0.02,
    maxTime: quick ? 0.001 : 0.1,
    minSamples: quick ? 1 : 5,
  }).run();
  if (benchmark.error) throw benchmark.error;
  return benchmark.stats.mean;
}

export function bytesInUse() {
  // The second collection frees the buffers that the first one found unreachable.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

function duration(seconds) {
  const [scale, unit] = seconds < 1e-5 ? [1e9, 'ns'] : seconds < 1e-2 ? [1e6, 'µs'] : [1e3, 'ms'];
  return `${Number((seconds * scale).toPrecision(3))} ${unit}`;
}

/** Returns one line of the table for each peer. */
export function measure(row, quick) {
  const scale = quick ? 1 / 500 : 1;
  if (row.report) return [row.report(scale, quick)].flat();

  const contenders = row.setUp(scale);
  checkAgreement(contenders);
  const others = Object.entries({ ...contenders.peers, ...contenders.baselines });
  const runs = [contenders.ours, ...others.map(([, run]) => run)];
  const time = row.whole ? secondsOnce : secondsSampled;
  // Alternate between the contenders and compute a ratio for each round, so that a slow moment on the
  // machine affects both sides.
  const rounds = Array.from({ length: quick ? 1 : row.whole ? 7 : 9 }, () =>
    runs.map(
      (run, i) => time(run, quick) / ((i === 0 && contenders.oursCount) || contenders.count),
    ),
  );
  return others.map(([peer], i) => {
    const ratio = median(rounds.map((round) => round[i + 1] / round[0]));
    const target = row.targets?.[i];
    return {
      ours: duration(median(rounds.map((round) => round[0]))),
      peer: `${peer}: ${duration(median(rounds.map((round) => round[i + 1])))}`,
      ratio: `${ratio.toFixed(2)}x`,
      target: target && `${target}x${ratio < target ? ', missed' : ''}`,
    };
  });
}
