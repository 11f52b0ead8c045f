// Benchmark rows for FixedBytesIndex.

import assert from 'node:assert/strict';
import { FixedBytesIndex } from 'fixed-bytes';
import { bytesInUse } from './measure.mjs';
import { likeUuidV7, pool, seededBytes, sharedPrefix } from './pools.mjs';

const MILLION = 1_000_000;

/** Defines a row. `contenders` receives a million ids and their width, and returns what to time. */
const row = (name, contenders, { target, width = 32, shape } = {}) => ({
  name: `index ${name}, 1M`,
  targets: target && [target],
  whole: true,
  setUp: (scale) => ({ count: 1, ...contenders(pool(3, MILLION * scale, width, shape), width) }),
});

function fromBytes(ids, width) {
  const hexes = ids.hexes();
  return {
    ours: () => FixedBytesIndex.fromBytes(ids.packed, width),
    peers: { 'Array#sort on ready hex': () => hexes.toSorted() },
    distinct: true,
  };
}

/** Half of the lookups are for ids that are absent. */
function has(ids, width) {
  const [index, set] = [FixedBytesIndex.fromBytes(ids.packed, width), new Set(ids.hexes())];
  const queries = ids.buffers.map((buffer, i) => {
    const copy = Buffer.from(buffer);
    copy[width - 1] ^= i & 1;
    return copy;
  });
  return {
    count: queries.length,
    ours: () => queries.map((buffer) => index.has(buffer)),
    peers: { 'Set of hex': () => queries.map((buffer) => set.has(buffer.toString('hex'))) },
  };
}

function scanForNearest(numbers, target, count) {
  const distances = [];
  for (const number of numbers) {
    const distance = number ^ target;
    if (distances.length === count && distance >= distances[count - 1]) continue;
    distances.splice(distances.findLastIndex((less) => less < distance) + 1, 0, distance);
    distances.length = Math.min(distances.length, count);
  }
  return distances.map((distance) => distance ^ target);
}

/** The scan is slow, so it gets one target. The index gets 2,000, and the first result is compared. */
function nearest(ids, width) {
  const [index, numbers] = [FixedBytesIndex.fromBytes(ids.packed, width), ids.bigints()];
  const targets = ids.buffers.slice(0, 2000);
  return {
    count: 1,
    oursCount: targets.length,
    ours: () => targets.map((target) => index.nearest(target, 20))[0],
    peers: { 'one scan of ready bigints': () => scanForNearest(numbers, numbers[0], 20) },
  };
}

/** Uses two lists of a million ids that overlap by half. Sorting the peer's result is not timed. */
const setOperation = (name, withSets) => (ids, width) => {
  const half = ids.buffers.length >> 1;
  const others = [...ids.buffers.slice(half), ...pool(6, half, width).buffers];
  const [a, b] = [ids.buffers, others].map((list) => FixedBytesIndex.from(list, width));
  const [p, q] = [ids.buffers, others].map((list) => new Set(list.map((id) => id.toString('hex'))));
  return { ours: () => a[name](b), peers: { 'Set of hex': () => withSets(p, q) }, distinct: true };
};

const memory = (name, shape) => ({
  name: `index memory${name}, 1M`,
  report(scale) {
    const { packed, buffers } = pool(4, MILLION * scale, 32, shape);
    const before = bytesInUse();
    const index = FixedBytesIndex.fromBytes(packed, 32);
    assert.ok(index.has(buffers[0]));
    const bytesPerId = (bytesInUse() - before) / index.size;
    assert.ok(index.has(buffers.at(-1)));
    return {
      ours: `${bytesPerId.toFixed(1)} B`,
      target: `34 B${bytesPerId > 34 ? ', missed' : ''}`,
    };
  },
});

const tenMillion = {
  name: 'index fromBytes, 10M',
  report(scale) {
    const packed = seededBytes(5, 10 * MILLION * scale * 32);
    const start = performance.now();
    const index = FixedBytesIndex.fromBytes(packed, 32);
    const seconds = (performance.now() - start) / 1000;
    assert.deepEqual([index.size, index.has(packed.subarray(-32))], [packed.length / 32, true]);
    const peak = (process.resourceUsage().maxRSS * 1024) / MILLION;
    return { ours: `${seconds.toFixed(2)} s, peak ${peak.toFixed(0)} MB with the input` };
  },
};

const DISTRIBUTIONS = {
  counters: (buffer, i) => buffer.fill(0).writeUInt32BE((i * 7919) % MILLION, 28),
  'one outlier': (buffer, i) => i === 5 || sharedPrefix(buffer),
  'each id 1,000 times': (buffer, i, all) => all[i % 1000].copy(buffer),
};

export const INDEX_JOBS = [
  ...[
    ['', undefined],
    [' with 12 shared bytes', sharedPrefix],
  ].flatMap(([name, shape]) => [
    row(`fromBytes${name}`, fromBytes, { target: 8, shape }),
    row(`has${name}`, has, { target: 2, shape }),
    row(`nearest 20${name}`, nearest, { target: 500, shape }),
    memory(name, shape),
  ]),
  row('fromBytes UUIDv7', fromBytes, { width: 16, shape: likeUuidV7 }),
  row('has UUIDv7', has, { width: 16, shape: likeUuidV7 }),
  ...Object.entries(DISTRIBUTIONS).map(([name, shape]) =>
    row(`fromBytes, ${name}`, fromBytes, { shape }),
  ),
  row(
    'union',
    setOperation('union', (p, q) => new Set([...p, ...q])),
  ),
  row(
    'intersection',
    setOperation('intersection', (p, q) => [...p].filter((id) => q.has(id))),
  ),
  row(
    'difference',
    setOperation('difference', (p, q) => [...p].filter((id) => !q.has(id))),
  ),
  tenMillion,
];
