// Operations on records. A record is one fixed-width id in an array that holds many ids end to end.
// All offsets and widths are in bytes.

/** The maximum size of an array of records. Offsets into it must fit in a signed 32-bit integer. */
export const MAX_PACKED_LENGTH = 0x7fffffff;

/** From this width, one call of `set` is faster than a loop, even though it needs two new views. */
const LONG_RECORD_WIDTH = 192;

/** Reads four bytes as a signed big-endian integer. Bytes at or after `end` are read as zero. */
export function wordAt(bytes: Uint8Array, offset: number, end: number): number {
  if (offset + 4 <= end) {
    return (
      (bytes[offset] << 24) |
      (bytes[offset + 1] << 16) |
      (bytes[offset + 2] << 8) |
      bytes[offset + 3]
    );
  }
  let word = 0;
  for (let i = offset; i < end; i++) word |= bytes[i] << (24 - (i - offset) * 8);
  return word;
}

/** Counts the leading bits that two ranges of `length` bytes have in common. */
export function countMatchingBits(
  a: DataView,
  aOffset: number,
  b: DataView,
  bOffset: number,
  length: number,
): number {
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    const difference = a.getInt32(aOffset + i) ^ b.getInt32(bOffset + i);
    if (difference !== 0) return i * 8 + Math.clz32(difference);
  }
  for (; i < length; i++) {
    const difference = a.getUint8(aOffset + i) ^ b.getUint8(bOffset + i);
    if (difference !== 0) return i * 8 + Math.clz32(difference) - 24;
  }
  return length * 8;
}

/** Compares two ranges of `length` bytes. Returns a negative number, zero or a positive number, like `memcmp`. */
export function compareRecords(
  a: DataView,
  aOffset: number,
  b: DataView,
  bOffset: number,
  length: number,
): number {
  const matching = countMatchingBits(a, aOffset, b, bOffset, length) >> 3;
  return matching === length ? 0 : a.getUint8(aOffset + matching) - b.getUint8(bOffset + matching);
}

/**
 * Copies 16 bytes at a time as two doubles, which are the widest numbers that need no allocation.
 * Copying only 32-bit words makes building an index about 33% slower (benchmark: `index fromBytes`).
 */
export function copyRecord(
  target: DataView,
  targetOffset: number,
  source: DataView,
  sourceOffset: number,
  width: number,
): void {
  let i = 0;
  for (; i + 16 <= width && width < LONG_RECORD_WIDTH; i += 16) {
    const second = source.getFloat64(sourceOffset + i + 8, true);
    const first = source.getFloat64(sourceOffset + i, true);
    // Eight bytes pass through a double unchanged, unless they form a NaN, whose bits an engine may alter.
    if (Number.isNaN(first + second)) break;
    target.setFloat64(targetOffset + i + 8, second, true);
    target.setFloat64(targetOffset + i, first, true);
  }
  if (i < width) copyRange(target, targetOffset + i, source, sourceOffset + i, width - i);
}

function copyRange(
  target: DataView,
  targetOffset: number,
  source: DataView,
  sourceOffset: number,
  width: number,
): void {
  if (width >= LONG_RECORD_WIDTH) {
    const record = new Uint8Array(source.buffer, source.byteOffset + sourceOffset, width);
    new Uint8Array(target.buffer, target.byteOffset + targetOffset, width).set(record);
    return;
  }
  let i = 0;
  for (; i + 4 <= width; i += 4) {
    target.setInt32(targetOffset + i, source.getInt32(sourceOffset + i, true), true);
  }
  for (; i < width; i++) target.setUint8(targetOffset + i, source.getUint8(sourceOffset + i));
}

/**
 * Returns the first `length` bytes. They are copied so that the rest can be freed, unless the rest
 * is at most 1/64 of `length`, which is not worth a copy.
 */
export function shrink(bytes: Uint8Array, length: number): Uint8Array {
  return bytes.length - length > length >> 6 ? bytes.slice(0, length) : bytes.subarray(0, length);
}

export function swapRecords(
  records: DataView,
  aOffset: number,
  bOffset: number,
  width: number,
): void {
  let i = 0;
  for (; i + 4 <= width; i += 4) {
    const word = records.getInt32(aOffset + i, true);
    records.setInt32(aOffset + i, records.getInt32(bOffset + i, true), true);
    records.setInt32(bOffset + i, word, true);
  }
  for (; i < width; i++) {
    const byte = records.getUint8(aOffset + i);
    records.setUint8(aOffset + i, records.getUint8(bOffset + i));
    records.setUint8(bOffset + i, byte);
  }
}
