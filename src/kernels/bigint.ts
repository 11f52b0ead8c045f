// Bytes to `bigint` and back, 64 bits at a time. Long values are halved first: a shift copies the
// whole number, so a plain loop over them would be quadratic.

import { checkBigIntSize } from '../checks/limits.js';
import { ON_HEAP_LENGTH } from './bytes.js';
import { scratch, temporaryView } from './scratch.js';

/** The least number that needs more than `ON_HEAP_LENGTH` bytes. */
export const LONG_NUMBER = 1n << 512n;

/** About half of `length`, in whole words. */
const lowHalf = (length: number): number => (length >> 4) * 8;

export function toBigInt(bytes: Uint8Array, name: string): bigint {
  return checkBigIntSize(bytes.length, name) === 0
    ? 0n
    : read(temporaryView(bytes), 0, bytes.length);
}

function read(view: DataView, start: number, end: number): bigint {
  if (end - start > ON_HEAP_LENGTH) {
    const low = lowHalf(end - start);
    return (read(view, start, end - low) << BigInt(low * 8)) | read(view, end - low, end);
  }
  const spare = (start - end) & 7;
  let value = view.getBigUint64(start);
  if (spare > 0) value >>= BigInt(spare * 8);
  for (let at = start + 8 - spare; at < end; at += 8)
    value = (value << 64n) | view.getBigUint64(at);
  return value;
}

/** The bytes of a number that is not negative, after some zeros. They last until bytes are next staged. */
export function bigIntToTemporaryBytes(value: bigint): Uint8Array {
  const out =
    value < LONG_NUMBER
      ? scratch.fill(0)
      : new Uint8Array(((value.toString(16).length + 15) >> 4) * 8);
  write(temporaryView(out), 0, out.length, value);
  return out;
}

function write(view: DataView, start: number, end: number, value: bigint): void {
  if (end - start > ON_HEAP_LENGTH) {
    const low = lowHalf(end - start);
    write(view, start, end - low, value >> BigInt(low * 8));
    write(view, end - low, end, BigInt.asUintN(low * 8, value));
    return;
  }
  for (let at = end - 8, rest = value; rest > 0n; at -= 8, rest >>= 64n)
    view.setBigUint64(at, rest);
}
