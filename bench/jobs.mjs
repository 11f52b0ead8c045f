// Rows for whole jobs over many ids, and for the memory that they take.

import assert from 'node:assert/strict';
import { FixedBytes, FixedBytesSet, defineKind, sorted } from 'fixed-bytes';
import { bytesInUse } from './measure.mjs';
import { likeUuidV7, pool, seededBytes, sharedPrefix } from './pools.mjs';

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

/** A job on a million ids, and on a tenth of that to show how its cost grows. */
function job(name, contenders, { target, width = 32, shape } = {}) {
  return [1_000_000, 100_000].map((count, i) => ({
    name: `${name}, ${i === 0 ? '1M' : '100k'}`,
    targets: i === 0 && target ? [target] : undefined,
    whole: true,
    setUp: (scale) => ({ count: 1, ...contenders(pool(3, count * scale, width, shape)) }),
  }));
}

function bytesEach(count, width, hold) {
  const { buffers } = pool(4, count, width);
  const before = bytesInUse();
  const held = hold(buffers);
  const each = (bytesInUse() - before) / buffers.length;
  assert.equal(held.length ?? held.size, buffers.length);
  return each;
}

/** Compares a value of a kind with a format against a plain value. */
const memoryOfKind = (width) => ({
  name: `memory of a kind's value, ${width} B`,
  report(scale) {
    const Id = defineKind('Id', width, { format: 'hex' });
    const [ours, plain] = [Id.from, (buffer) => FixedBytes.from(buffer)].map((make) =>
      bytesEach(1_000_000 * scale, width, (buffers) => buffers.map(make)),
    );
    return {
      ours: `${ours.toFixed(0)} B`,
      peer: `a plain value: ${plain.toFixed(0)} B`,
      ratio: `${(plain / ours).toFixed(2)}x`,
    };
  },
});

function memory(name, most, hold) {
  return {
    name: `memory of ${name}, 1M`,
    report(scale) {
      const each = bytesEach(1_000_000 * scale, 32, hold);
      return { ours: `${each.toFixed(0)} B`, target: `${most} B${each > most ? ', missed' : ''}` };
    },
  };
}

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

export const JOBS = [
  ...job('sorted', radixSort, { target: 5 }),
  ...job('sorted with 12 shared bytes', radixSort, { target: 5, shape: sharedPrefix }),
  ...job('sorted given Buffers', sortBuffers, { target: 8 }),
  ...job('sorted given Buffers with 12 shared bytes', sortBuffers, {
    target: 8,
    shape: sharedPrefix,
  }),
  ...job('sort(FixedBytes.compare)', comparisonSort, { target: 3 }),
  ...job('FixedBytesSet add and look up', setOfValues, { target: 2 }),
  ...job(
    'FixedBytesSet given Buffers',
    addThenLookUp((ids) => ids.buffers),
  ),
  ...job('sorted UUIDv7', radixSort, { width: 16, shape: likeUuidV7 }),
  ...job('sort(FixedBytes.compare) UUIDv7', comparisonSort, {
    target: 2,
    width: 16,
    shape: likeUuidV7,
  }),
  ...job('FixedBytesSet UUIDv7', setOfValues, { width: 16, shape: likeUuidV7 }),
  memory('a value', 300, (buffers) => buffers.map((buffer) => FixedBytes.from(buffer))),
  memory('a key in a set', 72, (buffers) => new FixedBytesSet(buffers)),
  memory("a kind's key in a set", 72, (buffers) => {
    const [Id, set] = [defineKind('Id', 32, { format: 'hex' }), new FixedBytesSet()];
    for (const buffer of buffers) set.add(Id.from(buffer));
    return set;
  }),
  ...[16, 32].map(memoryOfKind),
  pastNativeLimit,
];
