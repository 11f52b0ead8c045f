// The rows for "Sets and lookups" in docs/performance.md.

import assert from 'node:assert/strict';
import { FixedBytesIndex, FixedBytesSet } from 'fixed-bytes';
import { bytesInUse } from '../measure.mjs';
import { likeUuidV7, pool, seededBytes } from '../pools.mjs';
import { WITH_AND_WITHOUT_PREFIX, indexRow, jobRows } from '../rows.mjs';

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

const addThenLookUp = (keysOf) => (ids) => {
  const keys = keysOf(ids);
  return {
    ours() {
      const set = new FixedBytesSet();
      for (const key of keys) set.add(key);
      return keys.map((key) => set.has(key));
    },
    peers: {
      'Set of hex'() {
        const set = new Set();
        for (const buffer of ids.buffers) set.add(buffer.toString('hex'));
        return ids.buffers.map((buffer) => set.has(buffer.toString('hex')));
      },
    },
  };
};

const setOfValues = addThenLookUp((ids) => ids.values());

/** Returns how many entries a native Set can hold, up to `count`. */
function nativeCapacity(count) {
  const set = new Set();
  try {
    while (set.size < count) set.add(set.size);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return set.size;
}

const pastNativeLimit = {
  name: 'FixedBytesSet add and look up, 17M',
  report(scale) {
    const count = 17_000_000 * scale;
    const key = new Uint8Array(seededBytes(5, 32));
    const view = new DataView(key.buffer);
    const keyFor = (i) => (view.setUint32(0, i), key);
    const before = bytesInUse();
    const start = performance.now();
    const set = new FixedBytesSet();
    for (let i = 0; i < count; i++) set.add(keyFor(i));
    for (let i = 0; i < count; i++) assert.ok(set.has(keyFor(i)));
    const seconds = (performance.now() - start) / 1000;
    const each = (bytesInUse() - before) / count;
    assert.deepEqual([set.size, set.has(keyFor(count))], [count, false]);
    return {
      ours: `${seconds.toFixed(1)} s, ${each.toFixed(0)} B a key`,
      peer: `Set holds ${nativeCapacity(count).toLocaleString('en')}`,
    };
  },
};

export const SETS_AND_LOOKUPS = [
  ...WITH_AND_WITHOUT_PREFIX.flatMap(([name, shape]) => [
    indexRow(`has${name}`, has, { target: 2, shape }),
    indexRow(`nearest 20${name}`, nearest, { target: 500, shape }),
  ]),
  indexRow('has UUIDv7', has, { width: 16, shape: likeUuidV7 }),
  indexRow(
    'union',
    setOperation('union', (p, q) => new Set([...p, ...q])),
  ),
  indexRow(
    'intersection',
    setOperation('intersection', (p, q) => [...p].filter((id) => q.has(id))),
  ),
  indexRow(
    'difference',
    setOperation('difference', (p, q) => [...p].filter((id) => !q.has(id))),
  ),
  ...jobRows('FixedBytesSet add and look up', setOfValues, { target: 2 }),
  ...jobRows(
    'FixedBytesSet given Buffers',
    addThenLookUp((ids) => ids.buffers),
  ),
  ...jobRows('FixedBytesSet UUIDv7', setOfValues, { width: 16, shape: likeUuidV7 }),
  pastNativeLimit,
];
