// Converts between bytes and `bigint`, 64 bits at a time.
//
// Every `bigint` shift copies the whole number, so a simple loop would take quadratic time on a long
// value. Long values are therefore split in half recursively, and only short parts use the loop.

import { checkBigIntSize } from '../checks/limits.js';
import { ON_HEAP_LENGTH } from './bytes.js';
import { scratch, temporaryView } from './scratch.js';

/** The smallest number that needs more than `ON_HEAP_LENGTH` bytes. */
export const SMALLEST_LONG_BIGINT = 1n << 512n;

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
 * Returns the bytes of a non-negative number, possibly with leading zeros. The result may be the
 * shared scratch buffer, so copy it at once.
 */
export function bigIntToTemporaryBytes(value: bigint): Uint8Array {
  const out =
    value < SMALLEST_LONG_BIGINT
      ? scratch.fill(0)
      : new Uint8Array(((value.toString(16).length + 15) >> 4) * 8);
  writeBigInt(temporaryView(out), 0, out.length, value);
  return out;
}

function writeBigInt(view: DataView, start: number, end: number, value: bigint): void {
  if (end - start > ON_HEAP_LENGTH) {
    const lowLength = lowHalfLength(end - start);
    writeBigInt(view, start, end - lowLength, value >> BigInt(lowLength * 8));
    writeBigInt(view, end - lowLength, end, BigInt.asUintN(lowLength * 8, value));
    return;
  }
  for (let offset = end - 8, rest = value; rest > 0n; offset -= 8, rest >>= 64n) {
    view.setBigUint64(offset, rest);
  }
}
