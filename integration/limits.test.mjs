// Run with --max-old-space-size=512 --expose-gc: refusals and churn must fit a small heap.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { getHeapStatistics } from 'node:v8';
import {
  FixedBytes,
  FixedBytesIndex,
  FixedBytesMap,
  FixedBytesSet,
  MAX_LENGTH,
  bigEndian,
  byteArray,
  sorted,
} from '../dist/node.mjs';

const MIB = 2 ** 20;
const one = FixedBytes.from('01');
const full = FixedBytes.zero(MAX_LENGTH);
const sparse = new Array(2 ** 31);
const twoGiB = new ArrayBuffer(2 ** 31);
const digits = '9'.repeat(20_000_000);
const pastLimit = { name: 'RangeError', message: /MAX_|33554432|2147483647/ };

function* endless(item) {
  for (;;) yield item;
}

function memory() {
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage();
}

test('the heap is small', () => assert.ok(getHeapStatistics().heap_size_limit < 768 * MIB));

for (const [name, call] of Object.entries({
  'a huge length': () => FixedBytes.zero(2 ** 40),
  'a huge padding': () => FixedBytes.from('01', MAX_LENGTH + 1),
  'a huge random value': () => FixedBytes.random(2 ** 31),
  'a huge left carry': () => one.shlWithCarry(2 ** 40),
  'a huge right carry': () => byteArray.shiftRightWithCarry([1], Number.MAX_SAFE_INTEGER),
  'a huge field': () => FixedBytes.pack([[1, 2 ** 40]]),
  'a huge concatenation': () => full.concat(...Array(1000).fill(full)),
  'a huge factor': () => full.mul(full),
  'a sparse array of 2^31': () => FixedBytes.from(sparse),
  'a sparse operand': () => bigEndian.add([1], sparse),
  'a sparse array to sort': () => sorted(sparse),
  'a sparse array to index': () => FixedBytesIndex.from(sparse, 1),
  '2 GiB of ids': () => FixedBytesIndex.fromBytes(twoGiB, 32),
  '20 MB of decimal digits': () => FixedBytes.parse(digits, 'I'),
})) {
  test(`${name} is refused before any array is made`, () => {
    const before = memory().arrayBuffers;
    assert.throws(call, pastLimit);
    assert.ok(process.memoryUsage().arrayBuffers - before < MIB);
  });
}

for (const [name, call] of Object.entries({
  'an endless iterator of bytes': () => FixedBytes.from(endless(1)),
  'an endless iterator to sort': () => sorted(endless(one)),
  'an endless iterator to index': () => FixedBytesIndex.from(endless(FixedBytes.zero(64)), 64),
  'hex past the limit': () => FixedBytes.from('00'.repeat(MAX_LENGTH + 1)),
  'strict hex past the limit': () => FixedBytes.fromHex('00'.repeat(MAX_LENGTH + 1)),
  'base64 past the limit': () =>
    FixedBytes.parse('AAAA'.repeat(Math.ceil(MAX_LENGTH / 3)), 'base64'),
  'a byte list past the limit': () => FixedBytes.parse('0 '.repeat(MAX_LENGTH + 1), 'd'),
  'bits past the limit': () => FixedBytes.parse('0'.repeat(MAX_LENGTH * 8 + 1), 'b'),
})) {
  test(`${name} is refused`, () => assert.throws(call, pastLimit));
}

for (const [name, collection, put] of [
  ['a set', new FixedBytesSet(), 'add'],
  ['a map', new FixedBytesMap(), 'set'],
]) {
  const used = () => (({ heapUsed, arrayBuffers }) => heapUsed + arrayBuffers)(memory());
  const key = new Uint8Array(32);
  const view = new DataView(key.buffer);
  const keyFor = (i) => (view.setUint32(0, i), key);

  test(`${name} stays small while keys come and go, with an iterator left open`, () => {
    const before = used();
    for (let i = 0; i < 1000; i++) collection[put](keyFor(i), {});
    const keys = collection.keys();
    keys.next();
    for (let i = 1000; i < 2_000_000; i++) {
      collection[put](keyFor(i), {});
      collection.delete(keyFor(i - 1000));
    }
    assert.ok(used() - before < MIB);
    assert.equal([...keys].length, 1000);
  });

  test(`${name} gives back the room of large keys, while many small ones stay`, () => {
    const large = (i) => new Uint8Array(MIB).fill(i);
    for (let i = 0; i < 250; i++) collection[put](keyFor(i), {});
    const before = used();
    for (let i = 0; i < 100; i++) collection[put](large(i), {});
    for (let i = 0; i < 100; i++) collection.delete(large(i));
    assert.ok(used() - before < MIB);
  });

  test(`${name} gives memory back as it empties`, () => {
    const before = used();
    for (let i = 0; i < 200_000; i++) collection[put](keyFor(i), {});
    for (let i = 0; i < 200_000; i++) collection.delete(keyFor(i));
    assert.ok(used() - before < MIB);
  });
}
