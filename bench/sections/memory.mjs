// The rows for "Memory" in docs/performance.md.

import assert from 'node:assert/strict';
import { FixedBytes, FixedBytesIndex, FixedBytesSet, defineKind } from 'fixed-bytes';
import { bytesInUse } from '../measure.mjs';
import { pool } from '../pools.mjs';
import { MILLION, WITH_AND_WITHOUT_PREFIX } from '../rows.mjs';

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
      bytesEach(MILLION * scale, width, (buffers) => buffers.map(make)),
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
      const each = bytesEach(MILLION * scale, 32, hold);
      return { ours: `${each.toFixed(0)} B`, target: `${most} B${each > most ? ', missed' : ''}` };
    },
  };
}

const memoryOfIndex = (name, shape) => ({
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

export const MEMORY = [
  memory('a value', 300, (buffers) => buffers.map((buffer) => FixedBytes.from(buffer))),
  memory('a key in a set', 72, (buffers) => new FixedBytesSet(buffers)),
  memory("a kind's key in a set", 72, (buffers) => {
    const [Id, set] = [defineKind('Id', 32, { format: 'hex' }), new FixedBytesSet()];
    for (const buffer of buffers) set.add(Id.from(buffer));
    return set;
  }),
  ...[16, 32].map(memoryOfKind),
  ...WITH_AND_WITHOUT_PREFIX.map(([name, shape]) => memoryOfIndex(name, shape)),
];
