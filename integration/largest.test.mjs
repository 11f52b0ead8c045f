// Checks that values of MAX_LENGTH bytes work with the default heap size.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  FixedBytes,
  FixedBytesIndex,
  FixedBytesSet,
  MAX_LENGTH,
  defineKind,
} from '../dist/node.mjs';

const bytes = Buffer.alloc(MAX_LENGTH, Buffer.from('c0ff0a0180', 'hex'));
const value = FixedBytes.from(bytes);
const assertBytes = (actual, expected) => assert.ok(expected.equals(actual.toBytes()));

for (const [format, start] of Object.entries({
  H: 'C0 FF 0A',
  h: 'c0 ff 0a',
  HC: 'C0FF0A',
  hc: 'c0ff0a',
  '0x': '0xc0ff0a',
  b: '11000000 11111111',
  bc: '1100000011111111',
  d: '192 255 010',
  o: '300 377 012',
  base64: 'wP8K',
  base64url: 'wP8K',
})) {
  test(`the format ${format} is written and read back`, () => {
    const text = value.toString(format);
    assert.equal(text.slice(0, start.length), start);
    assertBytes(FixedBytes.parse(text, format), bytes);
  });
}

test('a kind reads what it writes', () => {
  for (const format of ['hex', 'base64']) {
    const Blob = defineKind('Blob', MAX_LENGTH, { format });
    assertBytes(Blob.from(`${Blob.from(bytes)}`), bytes);
  }
});

for (const format of [undefined, 'base64']) {
  test(`an index is written as ${format ?? 'hex'} lines and read back`, async () => {
    const shape = format ? defineKind('Blob', MAX_LENGTH, { format }) : MAX_LENGTH;
    const chunks = FixedBytesIndex.from([bytes], shape).toTextChunks();
    assertBytes(await FixedBytesIndex.fromLines(chunks, shape), bytes);
  });
}

test('formats that have a lower length limit throw a RangeError', () => {
  for (const format of ['I', 'ILE', 'uuid', 'guid'])
    assert.throws(() => value.toString(format), RangeError);
});

test('the operations on bits work', () => {
  const bits = MAX_LENGTH * 8;
  const highNibbles = FixedBytes.filled(MAX_LENGTH, 0xf0);
  assertBytes(value.rotl(8), Buffer.concat([bytes.subarray(1), bytes.subarray(0, 1)]));
  assertBytes(value.rotl(13).rotr(13), bytes);
  assertBytes(
    value.extractBits(highNibbles).depositBits(highNibbles),
    bytes.map((byte) => byte & 0xf0),
  );
  assertBytes(
    FixedBytes.pack([
      [value.shr(3), bits - 3],
      [bytes.at(-1) & 7, 3],
    ]),
    bytes,
  );
  assertBytes(value.not().withBits(0, bits, value), bytes);
  assert.equal(FixedBytes.mask(MAX_LENGTH, 5, bits - 9).popCount(), bits - 9);
});

test('a set rejects the key that would bring its keys to 2 GiB', () => {
  const set = new FixedBytesSet();
  const key = new Uint8Array(MAX_LENGTH);
  for (let i = 0; i < 63; i++) set.add(key.fill(i, 0, 1));
  assert.throws(() => set.add(key.fill(63, 0, 1)), /at most 2147483647 bytes, got 2147483648/);
  assert.deepEqual([set.size, set.has(key.fill(62, 0, 1))], [63, true]);
});

test('a set accepts a key of MAX_LENGTH bytes', () =>
  assertBytes([...new FixedBytesSet([value, bytes])].at(-1), bytes));
