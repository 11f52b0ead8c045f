// Joins bit fields into one value, and splits a value into bit fields.

import { checkArray, checkCount } from '../checks/arguments.js';
import { outOfRangeError } from '../checks/errors.js';
import { checkSize } from '../checks/limits.js';
import { borrowOperand } from '../input/operands.js';
import { xorField, xorWord } from '../kernels/bits.js';
import type { Bytes } from '../kernels/bytes.js';
import { scratchView } from '../kernels/scratch.js';
import { checkFitsInField, getBits } from './bit-fields.js';

/** Implements `FixedBytes.pack`. `fields` should be an array of `[value, bits]` pairs. */
export function pack(fields: unknown): Bytes {
  const pairs = checkArray(fields, 'fields');
  const bitCounts: number[] = [];
  let totalBits = 0;
  for (let i = 0; i < pairs.length; i++) {
    totalBits += bitCounts[i] = readBitCount(pairs[i], i);
    checkSize(Math.ceil(totalBits / 8), 'the result');
  }
  if (totalBits % 8 !== 0) throw outOfRangeError('fields', 'whole bytes', `${totalBits} bits`);

  // Each value is written as soon as it is read. Reading a later value can run user code, such as an
  // iterator, and that code could modify the array of an earlier value.
  const out = new Uint8Array(totalBits / 8);
  for (let i = 0, bitOffset = totalBits; i < bitCounts.length; i++) {
    const value = elementAt(pairs[i] as unknown[], 0);
    bitOffset -= bitCounts[i];
    if (writeSmallInteger(out, bitOffset, bitCounts[i], value)) continue;
    const name = `fields[${i}][0]`;
    const bytes = borrowOperand(value, name);
    checkFitsInField(bytes, bitCounts[i], name);
    xorField(out, bitOffset, bytes);
  }
  return out;
}

/**
 * Returns `pair[index]`. V8 stores arrays of small integers, of large numbers and of `bigint`s in
 * three different layouts. An index expression that sees all three converts each array to the most
 * general layout, which makes `pack` about 50% slower (benchmark: `pack a UUIDv7`). `Array#at` does
 * no such conversion, but Hermes does not have it.
 */
const elementAt: (pair: readonly unknown[], index: number) => unknown =
  'at' in ([] as object) ? (pair, index) => pair.at(index) : (pair, index) => pair[index];

/** Checks that `field` is a `[value, bits]` pair, and returns `bits`. */
function readBitCount(field: unknown, index: number): number {
  // Handle the valid case first, so that the name for error messages is rarely built.
  if (Array.isArray(field) && field.length === 2) {
    const bits: unknown = elementAt(field, 1);
    if (typeof bits === 'number' && bits >>> 0 === bits) return bits;
  }
  const name = `fields[${index}]`;
  const pair = checkArray(field, name);
  if (pair.length !== 2)
    throw outOfRangeError(name, 'a [value, bits] pair', `${pair.length} items`);
  return checkCount(pair[1], `${name}[1]`);
}

/**
 * Writes `value` and returns `true` if it is a non-negative integer of up to 64 bits that fits in
 * its field. Otherwise writes nothing. The general path allocates arrays for each field, and makes
 * `pack` more than three times slower (benchmark: `pack a UUIDv7`).
 */
export function writeSmallInteger(
  out: Bytes,
  bitOffset: number,
  bitCount: number,
  value: unknown,
): boolean {
  let high: number;
  let low: number;
  if (typeof value === 'number' && Number.isSafeInteger(value) && value >= 0) {
    high = (value / 2 ** 32) >>> 0;
    low = value >>> 0;
  } else if (typeof value === 'bigint' && BigInt.asUintN(64, value) === value) {
    scratchView.setBigUint64(0, value);
    high = scratchView.getUint32(0);
    low = scratchView.getUint32(4);
  } else {
    return false;
  }
  const neededBits = high > 0 ? 64 - Math.clz32(high) : 32 - Math.clz32(low);
  if (neededBits > bitCount) return false;
  xorWord(out, bitOffset, low);
  xorWord(out, bitOffset + 32, high);
  return true;
}

/** Implements `FixedBytes#unpack`. `widths` should be an array of bit counts. */
export function unpack(bytes: Uint8Array, widths: unknown): bigint[] {
  const bitCounts = Array.from(checkArray(widths, 'widths'), (bits, i) =>
    checkCount(bits, `widths[${i}]`),
  );
  const totalBits = bitCounts.reduce((total, count) => total + count, 0);
  if (totalBits !== bytes.length * 8)
    throw outOfRangeError('the sum of widths', `${bytes.length * 8} bits`, totalBits);
  let bitOffset = totalBits;
  return bitCounts.map((count) => getBits(bytes, (bitOffset -= count), count));
}
