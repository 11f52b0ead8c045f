// Converts between bytes and `bigint`, 64 bits at a time.
//
// Every `bigint` shift copies the whole number, so a simple loop would take quadratic time on a long
// value. Long values are therefore split in half recursively, and only short parts use the loop.

import { checkBigIntSize } from '../checks/limits.js';
import { ON_HEAP_LENGTH, dataView } from './bytes.js';
import { scratch, scratchView, temporaryView } from './scratch.js';

/** The smallest number that needs more than `ON_HEAP_LENGTH` bytes. */
export const SMALLEST_LONG_BIGINT = 1n << 512n;

const MAX_WORD = 0xffff_ffff_ffff_ffffn;

/** Returns about half of `length`, rounded down to a multiple of 8 bytes. */
const lowHalfLength = (length: number): number => (length >> 4) * 8;

export function toBigInt(bytes: Uint8Array, name: string): bigint {
  if (checkBigIntSize(bytes.length, name) === 0) return 0n;
  return readBigInt(temporaryView(bytes), 0, bytes.length);
}

function readBigInt(view: DataView, start: number, end: number): bigint {
  if (end - start > ON_HEAP_LENGTH) {
    const lowLength = lowHalfLength(end - start);
    const middle = end - lowLength;
    return (
      (readBigInt(view, start, middle) << BigInt(lowLength * 8)) | readBigInt(view, middle, end)
    );
  }
  // The first word may be partial. Read all 8 bytes, and shift out the ones that are not part of it.
  const extraBytes = (start - end) & 7;
  let value = view.getBigUint64(start);
  if (extraBytes > 0) value >>= BigInt(extraBytes * 8);
  for (let offset = start + 8 - extraBytes; offset < end; offset += 8) {
    value = (value << 64n) | view.getBigUint64(offset);
  }
  return value;
}

/**
 * Writes a non-negative number to the end of an array, in whole 64-bit words. The array may be the
 * shared scratch buffer, so copy the bytes at once. The bytes before `start` are not part of the number.
 */
export function bigIntToTemporaryBytes(value: bigint): { bytes: Uint8Array; start: number } {
  if (value < SMALLEST_LONG_BIGINT)
    return { bytes: scratch, start: writeWords(scratchView, scratch.length, value) };
  const bytes = new Uint8Array(((value.toString(16).length + 15) >> 4) * 8);
  writeLongBigInt(dataView(bytes), 0, bytes.length, value);
  return { bytes, start: 0 };
}

/** The range from `start` to `end` must be filled with zeros. */
function writeLongBigInt(view: DataView, start: number, end: number, value: bigint): void {
  if (end - start <= ON_HEAP_LENGTH) {
    writeWords(view, end, value);
    return;
  }
  const lowLength = lowHalfLength(end - start);
  writeLongBigInt(view, start, end - lowLength, value >> BigInt(lowLength * 8));
  writeLongBigInt(view, end - lowLength, end, BigInt.asUintN(lowLength * 8, value));
}

/** Writes as many words as `value` needs, just before `end`. Returns the offset of the first word. */
function writeWords(view: DataView, end: number, value: bigint): number {
  let offset = end - 8;
  view.setBigUint64(offset, value);
  for (let rest = value; rest > MAX_WORD;) view.setBigUint64((offset -= 8), (rest >>= 64n));
  return offset;
}
