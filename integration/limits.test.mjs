// Run with --max-old-space-size=512 --expose-gc: rejecting oversized input, and adding and deleting
// many keys, must both work within a small heap.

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
  defineKind,
  sorted,
} from '../dist/node.mjs';
import { ROOT, run } from './support.mjs';

const MIB = 2 ** 20;
const one = FixedBytes.from('01');
const full = FixedBytes.zero(MAX_LENGTH);
const sparse = new Array(2 ** 31);
const twoGiB = new ArrayBuffer(2 ** 31);
const manyIds = counters(MAX_LENGTH + 1, 4);
const digits = '9'.repeat(20_000_000);
const pastLimit = { name: 'RangeError', message: /MAX_|33554432|2147483647/ };

function* endless(item) {
  for (;;) yield item;
}

function* endlessDistinctIds(width) {
  const id = Buffer.alloc(width);
  for (let i = 0; ; i++) {
    id.writeUInt32BE(i);
    yield id;
  }
}

/** Returns an index of `count` consecutive numbers, starting at `first`. */
function counters(count, width, first = 0) {
  const bytes = Buffer.alloc(count * width);
  for (let i = 0; i < count; i++) bytes.writeUInt32BE(first + i, (i + 1) * width - 4);
  return FixedBytesIndex.fromBytes(bytes, width);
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
  'an index to sort': () => sorted(manyIds),
  '2 GiB of ids': () => FixedBytesIndex.fromBytes(twoGiB, 32),
  '20 MB of decimal digits': () => FixedBytes.parse(digits, 'I'),
})) {
  test(`${name} is rejected before any array is allocated`, () => {
    const before = memory().arrayBuffers;
    assert.throws(call, pastLimit);
    assert.ok(process.memoryUsage().arrayBuffers - before < MIB);
  });
}

for (const [name, call] of Object.entries({
  'an endless iterator of bytes': () => FixedBytes.from(endless(1)),
  'an endless iterator to sort': () => sorted(endless(one)),
  'an endless iterator of distinct ids': () => FixedBytesIndex.from(endlessDistinctIds(1024), 1024),
  'hex past the limit': () => FixedBytes.from('00'.repeat(MAX_LENGTH + 1)),
  'strict hex past the limit': () => FixedBytes.fromHex('00'.repeat(MAX_LENGTH + 1)),
  'base64 past the limit': () =>
    FixedBytes.parse('AAAA'.repeat(Math.ceil(MAX_LENGTH / 3)), 'base64'),
  'a byte list past the limit': () => FixedBytes.parse('0 '.repeat(MAX_LENGTH + 1), 'd'),
  'bits past the limit': () => FixedBytes.parse('0'.repeat(MAX_LENGTH * 8 + 1), 'b'),
})) {
  test(`${name} is rejected`, () => assert.throws(call, pastLimit));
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

  test(`${name} frees the memory of deleted large keys while many small keys remain`, () => {
    const large = (i) => new Uint8Array(MIB).fill(i);
    for (let i = 0; i < 250; i++) collection[put](keyFor(i), {});
    const before = used();
    for (let i = 0; i < 100; i++) collection[put](large(i), {});
    for (let i = 0; i < 100; i++) collection.delete(large(i));
    assert.ok(used() - before < MIB);
  });

  test(`${name} frees memory as its keys are deleted`, () => {
    const before = used();
    for (let i = 0; i < 200_000; i++) collection[put](keyFor(i), {});
    for (let i = 0; i < 200_000; i++) collection.delete(keyFor(i));
    assert.ok(used() - before < MIB);
  });
}

test('methods of a collection of two million keys do not keep a FixedBytes for each key', () => {
  const count = 2_000_000;
  const [first, second] = [0, 1].map((start) => counters(count, 32, start));
  const [a, b] = [first, second].map((index) => new FixedBytesSet(index));
  const sizes = ['union', 'intersection', 'difference', 'symmetricDifference'].map(
    (name) => a[name](b).size,
  );
  assert.deepEqual(sizes, [count + 1, count - 1, 1, 2]);
  assert.deepEqual(
    [a.intersection(second).size, a.intersection(b.keys()).size],
    [count - 1, count - 1],
  );
  assert.deepEqual(
    [a.isSubsetOf(first), a.isSupersetOf(first), a.isDisjointFrom(b)],
    [true, true, false],
  );
  assert.equal(a.toSqlString().length, count * 69 - 2);
  assert.equal(first.contents.length, count);
});

test('a sparse array to index is rejected at its first hole, without a large allocation', () => {
  const before = memory().arrayBuffers;
  assert.throws(() => FixedBytesIndex.from(sparse, 1), { name: 'TypeError', message: /^ids\[0\]/ });
  assert.ok(process.memoryUsage().arrayBuffers - before < 2 * MIB);
});

test('the largest index loads, even if duplicates take its input past 2 GiB', () => {
  function* ids() {
    const id = new Uint8Array(MAX_LENGTH);
    for (let i = 0; i < 68; i++) yield id.fill(i % 63, 0, 1);
  }
  assert.equal(FixedBytesIndex.from(ids(), MAX_LENGTH).size, 63);
});

test('a union of 2 GiB is rejected', () => {
  const [even, odd] = [0, 1].map((start) => {
    const bytes = new Uint8Array(32 * MAX_LENGTH);
    for (let i = 0; i < 32; i++) bytes[i * MAX_LENGTH] = i * 2 + start;
    return FixedBytesIndex.fromBytes(bytes, MAX_LENGTH);
  });
  assert.throws(() => even.union(odd), {
    name: 'RangeError',
    message: /^an index must be at most 2147483647 bytes/,
  });
});

/** Runs `prepare` and then `work` in a new process, and returns the peak bytes that `work` added. */
function peakBytesAdded(prepare, work) {
  const script = `${prepare};
    const before = process.memoryUsage().rss;
    (async () => {
      ${work};
      console.log(process.resourceUsage().maxRSS * 1024 - before);
    })()`;
  // Start it from a shell that forks, because a process inherits the peak of the process it replaces.
  return Number(
    run('sh', ['-c', '"$0" -e "$1"; exit $?', process.execPath, script], `${ROOT}/integration`),
  );
}

for (const [width, distinct] of [
  [8, 4e6],
  [8, 3.8e6],
  [4, 8e6],
  [64, 5e5],
]) {
  test(`fromBytes of ${distinct} counters of ${width} bytes and some outliers takes at most 3 times its input`, () => {
    const length = 32_000_000;
    const prepare = `const { FixedBytesIndex } = require('..');
      const bytes = Buffer.alloc(${length}).fill(0);
      for (let i = 0; i < ${length / width}; i++) bytes.writeUInt32BE((i * 7919) % ${distinct}, (i + 1) * ${width} - 4);
      for (let i = 0; i < ${width / 2}; i++) bytes[i * ${width} + Math.floor((i * 9) / 8)] |= 0x80 >> (i % 8)`;
    const extra = peakBytesAdded(prepare, `FixedBytesIndex.fromBytes(bytes, ${width})`);
    assert.ok(extra > length / 2 && extra <= 3 * length, `${extra / length} times`);
  });
}

const THOUSAND_IDS = `const { FixedBytesIndex } = require('..');
  const ids = Array.from({ length: 1000 }, (_, i) =>
    require('node:crypto').createHash('sha256').update(String(i)).digest());
  const lines = Buffer.from(ids.map((id) => id.toString('hex') + '\\n').join(''));
  function* repeat(items, times) {
    for (let i = 0; i < times; i++) yield* items;
  }`;

// Stored with their duplicates, 8 million ids would take 256 MB, and 68 million over 2 GiB.
for (const [name, load] of Object.entries({
  'fromLines of 68 million lines': 'fromLines(repeat([lines], 68_000), 32)',
  'fromAsync of 8 million ids': 'fromAsync(repeat(ids, 8000), 32)',
  'from of 8 million ids that report a size of 2^40':
    'from(Object.assign(repeat(ids, 8000), { size: 2 ** 40 }), 32)',
})) {
  test(`${name} takes less than 150 MB if only 1,000 are distinct`, () => {
    const work = `require('node:assert').equal((await FixedBytesIndex.${load}).size, 1000)`;
    const extra = peakBytesAdded(THOUSAND_IDS, work);
    assert.ok(extra < 150e6, `${extra} bytes`);
  });
}

for (const [name, format, count] of [
  ['hex', "'hex'", 4e6],
  ['a built-in format', "'bc'", 1e6],
  [
    'a codec',
    "{ encode: (id) => Buffer.from(id).toString('hex').padEnd(256, '_'), decode: (text) => Buffer.from(text, 'hex') }",
    1e6,
  ],
]) {
  test(`toTextChunks writes over 250 MB of ${name} in less than 150 MB`, () => {
    const prepare = `const { FixedBytesIndex, defineKind } = require('..');
      const bytes = Buffer.alloc(${count} * 32, 0xc0);
      for (let i = 0; i < ${count}; i++) bytes.writeUInt32BE(i, i * 32);
      const index = FixedBytesIndex.fromBytes(bytes, defineKind('Id', 32, { format: ${format} }))`;
    const work = `let length = 0;
      for (const chunk of index.toTextChunks()) length += chunk.length;
      require('node:assert').ok(length > 250e6)`;
    const extra = peakBytesAdded(prepare, work);
    assert.ok(extra < 150e6, `${extra} bytes`);
  });
}

test('toTextChunks writes a line at the length limit of fromLines, and throws for a longer line', async () => {
  const id = new Uint8Array(40_000);
  const kindFor = (text) =>
    defineKind('Id', id.length, { format: { encode: () => text, decode: () => id } });
  // In UTF-8, this text is exactly 1 MiB longer than its number of characters.
  const longest = '€'.repeat(MIB / 2);
  const [Longest, TooLong] = [longest, `${longest}é`].map(kindFor);
  const text = Buffer.concat([...FixedBytesIndex.from([id], Longest).toTextChunks()]);
  assert.ok(text.equals(Buffer.from(`${longest}\n`)));
  assert.equal((await FixedBytesIndex.fromLines(text, Longest)).size, 1);
  await assert.rejects(FixedBytesIndex.fromLines(Buffer.from(`${longest}é\n`), TooLong), /1 MiB/);
  assert.throws(
    () => [...FixedBytesIndex.from([id], TooLong).toTextChunks()],
    /position 0 .*toBytes/,
  );
});

for (const polyfill of [
  "globalThis.Buffer = require('buffer/').Buffer",
  "require('core-js/actual/typed-array')",
]) {
  test(`toHex of 8 MiB takes little memory after ${polyfill}`, () => {
    const prepare = `${polyfill}; const value = require('..').FixedBytes.filled(${8 * MIB}, 0xc0)`;
    const extra = peakBytesAdded(
      prepare,
      `require('node:assert').ok(value.toHex().endsWith('c0c0'))`,
    );
    assert.ok(extra < 64 * MIB, `${extra} bytes`);
  });
}

test('rejects fields that are far too wide for their kind, in a heap of 256 MB', () => {
  const program = `
    const { defineKind } = require('./dist/cjs/index.js');
    const fields = Array.from({ length: 10_000 }, (_, i) => ['f' + i, 524_288]);
    assert.throws(() => defineKind('Key', 8, { fields: Object.fromEntries(fields) }), RangeError);
    console.log('rejected');`;
  const args = ['--max-old-space-size=256', '--eval', program];
  assert.equal(run(process.execPath, args, ROOT), 'rejected\n');
});
