// Records: ids of one width, end to end in one array. Places are counted in bytes.

/** Offsets into packed ids are signed 32-bit integers. */
export const MAX_PACKED_LENGTH = 0x7fffffff;

/** From this width one call of `set` beats a loop over words, though it needs a view. */
const LONG_RECORD = 192;

/** Four bytes as a signed word, filled with zeros from `end` on. */
export function wordAt(bytes: Uint8Array, at: number, end: number): number {
  if (at + 4 <= end) {
    return (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
  }
  let word = 0;
  for (let i = at; i < end; i++) word |= bytes[i] << (24 - (i - at) * 8);
  return word;
}

/** How many leading bits match, of the `length` bytes at two places. */
export function countMatchingBits(
  a: DataView,
  aAt: number,
  b: DataView,
  bAt: number,
  length: number,
): number {
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    const differ = a.getInt32(aAt + i) ^ b.getInt32(bAt + i);
    if (differ !== 0) return i * 8 + Math.clz32(differ);
  }
  for (; i < length; i++) {
    const differ = a.getUint8(aAt + i) ^ b.getUint8(bAt + i);
    if (differ !== 0) return i * 8 + Math.clz32(differ) - 24;
  }
  return length * 8;
}

/** Below, at or above zero, as `memcmp` of `length` bytes at two places. */
export function compareRecords(
  a: DataView,
  aAt: number,
  b: DataView,
  bAt: number,
  length: number,
): number {
  const same = countMatchingBits(a, aAt, b, bAt, length) >> 3;
  return same === length ? 0 : a.getUint8(aAt + same) - b.getUint8(bAt + same);
}

export function copyRecord(
  to: DataView,
  toAt: number,
  from: DataView,
  fromAt: number,
  width: number,
): void {
  let i = 0;
  for (; i + 16 <= width && width < LONG_RECORD; i += 16) {
    // Eight bytes pass through a double unchanged, unless they spell a NaN.
    const high = from.getFloat64(fromAt + i + 8, true);
    const low = from.getFloat64(fromAt + i, true);
    if (Number.isNaN(high + low)) break;
    to.setFloat64(toAt + i + 8, high, true);
    to.setFloat64(toAt + i, low, true);
  }
  if (i < width) copyRest(to, toAt + i, from, fromAt + i, width - i);
}

function copyRest(
  to: DataView,
  toAt: number,
  from: DataView,
  fromAt: number,
  length: number,
): void {
  if (length >= LONG_RECORD) {
    const record = new Uint8Array(from.buffer, from.byteOffset + fromAt, length);
    new Uint8Array(to.buffer, to.byteOffset + toAt, length).set(record);
    return;
  }
  let i = 0;
  for (; i + 4 <= length; i += 4) to.setInt32(toAt + i, from.getInt32(fromAt + i, true), true);
  for (; i < length; i++) to.setUint8(toAt + i, from.getUint8(fromAt + i));
}

/** The first `length` bytes. They are copied unless what that would free is next to nothing. */
export function shrink(bytes: Uint8Array, length: number): Uint8Array {
  return bytes.length - length > length >> 6 ? bytes.slice(0, length) : bytes.subarray(0, length);
}

export function swapRecords(records: DataView, aAt: number, bAt: number, width: number): void {
  let i = 0;
  for (; i + 4 <= width; i += 4) {
    const word = records.getInt32(aAt + i, true);
    records.setInt32(aAt + i, records.getInt32(bAt + i, true), true);
    records.setInt32(bAt + i, word, true);
  }
  for (; i < width; i++) {
    const byte = records.getUint8(aAt + i);
    records.setUint8(aAt + i, records.getUint8(bAt + i));
    records.setUint8(bAt + i, byte);
  }
}
