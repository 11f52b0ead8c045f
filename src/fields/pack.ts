import { checkArray, checkCount } from '../checks/arguments.js';
import { outOfRangeError } from '../checks/errors.js';
import { checkSize } from '../checks/limits.js';
import { bitLength } from '../endian/width.js';
import { borrowOperand } from '../input/operands.js';
import { flipField, flipWord } from '../kernels/bits.js';
import type { Bytes } from '../kernels/bytes.js';
import { scratchView } from '../kernels/scratch.js';
import { checkFit, getBits } from './bit-fields.js';

/** Each field is written as it is read: reading a later one may run code that changes its array. */
export function pack(fields: unknown): Bytes {
  const pairs = checkArray(fields, 'fields');
  const widths: number[] = [];
  let offset = 0;
  for (let i = 0; i < pairs.length; i++) {
    offset += widths[i] = bitsOf(pairs[i], i);
    checkSize(Math.ceil(offset / 8), 'the result');
  }
  if (offset % 8 !== 0) throw outOfRangeError('fields', 'whole bytes', `${offset} bits`);
  const out = new Uint8Array(offset / 8);
  for (let i = 0; i < widths.length; i++) {
    const value = itemOf(pairs[i] as unknown[], 0);
    offset -= widths[i];
    if (flipNumber(out, offset, widths[i], value)) continue;
    const name = `fields[${i}][0]`;
    const field = borrowOperand(value, name);
    checkFit(bitLength(field), widths[i], name);
    flipField(out, offset, field);
  }
  return out;
}

/**
 * V8 holds pairs of small integers, of large ones and of `bigint`s in three ways. Indexing converts
 * each to the most general, which makes `pack` half as slow again; `at` does not, but Hermes lacks it.
 */
const itemOf: (pair: readonly unknown[], index: number) => unknown =
  'at' in ([] as object) ? (pair, index) => pair.at(index) : (pair, index) => pair[index];

function bitsOf(field: unknown, index: number): number {
  // The name is put together only for a field that may be refused.
  if (Array.isArray(field) && field.length === 2) {
    const bits: unknown = itemOf(field, 1);
    if (typeof bits === 'number' && bits >>> 0 === bits) return bits;
  }
  const name = `fields[${index}]`;
  const pair = checkArray(field, name);
  if (pair.length !== 2)
    throw outOfRangeError(name, 'a value and its bits', `${pair.length} items`);
  return checkCount(pair[1], `${name}[1]`);
}

/** Writes a whole number of up to 64 bits that fits its field, with no array, and says if it has. */
function flipNumber(out: Bytes, offset: number, count: number, value: unknown): boolean {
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
  if ((high > 0 ? 64 - Math.clz32(high) : 32 - Math.clz32(low)) > count) return false;
  flipWord(out, offset, low);
  flipWord(out, offset + 32, high);
  return true;
}

export function unpack(bytes: Uint8Array, widths: unknown): bigint[] {
  const counts = Array.from(checkArray(widths, 'widths'), (bits, i) =>
    checkCount(bits, `widths[${i}]`),
  );
  let offset = counts.reduce((total, count) => total + count, 0);
  if (offset !== bytes.length * 8)
    throw outOfRangeError('widths', `${bytes.length * 8} bits`, offset);
  return counts.map((count) => getBits(bytes, (offset -= count), count));
}
