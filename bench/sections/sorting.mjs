// The rows for "Sorting" in docs/performance.md.

import assert from 'node:assert/strict';
import { FixedBytes, FixedBytesIndex, sorted } from 'fixed-bytes';
import { likeUuidV7, seededBytes, sharedPrefix } from '../pools.mjs';
import { MILLION, WITH_AND_WITHOUT_PREFIX, indexRow, jobRows } from '../rows.mjs';

function radixSort(ids) {
  const [values, hexes] = [ids.values(), ids.hexes()];
  return {
    ours: () => sorted(values),
    peers: { 'Array#sort on ready hex': () => hexes.toSorted() },
  };
}

function sortBuffers({ buffers }) {
  return {
    ours: () => sorted(buffers),
    peers: { 'sort(Buffer.compare)': () => buffers.toSorted(Buffer.compare) },
  };
}

function comparisonSort(ids) {
  const values = ids.values();
  return {
    ours: () => values.toSorted(FixedBytes.compare),
    peers: { 'sort(Buffer.compare)': () => ids.buffers.toSorted(Buffer.compare) },
  };
}

function fromBytes(ids, width) {
  const hexes = ids.hexes();
  return {
    ours: () => FixedBytesIndex.fromBytes(ids.packed, width),
    peers: { 'Array#sort on ready hex': () => hexes.toSorted() },
    distinct: true,
  };
}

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

export const SORTING = [
  ...jobRows('sorted', radixSort, { target: 5 }),
  ...jobRows('sorted with 12 shared bytes', radixSort, { target: 5, shape: sharedPrefix }),
  ...jobRows('sorted UUIDv7', radixSort, { width: 16, shape: likeUuidV7 }),
  ...WITH_AND_WITHOUT_PREFIX.flatMap(([name, shape]) =>
    jobRows(`sorted given Buffers${name}`, sortBuffers, { target: 8, shape }),
  ),
  ...jobRows('sort(FixedBytes.compare)', comparisonSort, { target: 3 }),
  ...jobRows('sort(FixedBytes.compare) UUIDv7', comparisonSort, {
    target: 2,
    width: 16,
    shape: likeUuidV7,
  }),
  ...WITH_AND_WITHOUT_PREFIX.map(([name, shape]) =>
    indexRow(`fromBytes${name}`, fromBytes, { target: 8, shape }),
  ),
  indexRow('fromBytes UUIDv7', fromBytes, { width: 16, shape: likeUuidV7 }),
  ...Object.entries(DISTRIBUTIONS).map(([name, shape]) =>
    indexRow(`fromBytes, ${name}`, fromBytes, { shape }),
  ),
  tenMillion,
];
