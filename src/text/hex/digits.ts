// Plain hex digits to bytes and back.

import { type Bytes, ON_HEAP_LENGTH, copy, dataView } from '../../kernels/bytes.js';
import { digitAt, digitValues } from '../alphabet.js';
import { byteDigitTable, stringFromAscii, writeAscii } from '../ascii.js';
import { nativeHex } from '../native-encoders.js';

export const HEX_VALUES = digitValues('0123456789abcdef', '0123456789ABCDEF');

/** The two digits of each byte as one element, in memory order on either kind of machine. */
const PAIRS = new Uint16Array(byteDigitTable(16, 2, false).buffer);

/**
 * The byte for two digits of either case, read as a little-endian number. `VALID` is set beside each
 * byte, so all else can stay zero.
 */
const BYTES = new Uint16Array(0x10000);
const VALID = 0x100;

/** Long text is read so many pairs at a time, which stay in the first cache. */
const PIECE = 8192;

// Text passes through one reused buffer. A loop over a constant array needs few of the checks that
// V8 makes on any other, so these loops name it directly.
const pairs = new Uint16Array(PIECE);
const codes = new Uint8Array(pairs.buffer);
const codesView = dataView(codes);
const views = new Array<Uint8Array | undefined>(ON_HEAP_LENGTH * 2 + 1);

function firstCodes(count: number): Uint8Array {
  return count < views.length
    ? (views[count] ??= codes.subarray(0, count))
    : codes.subarray(0, count);
}

/** The index of the first character in `[start, end)` that is no hex digit, or `end`. */
export function skipHexDigits(text: string, start: number, end: number): number {
  let i = start;
  while (i < end && digitAt(text, i, HEX_VALUES) >= 0) i++;
  return i;
}

export function encodeHex(bytes: Uint8Array): string {
  const { length } = bytes;
  if (length <= ON_HEAP_LENGTH) {
    let i = 0;
    for (; i + 4 <= length; i += 4) {
      const p = PAIRS[bytes[i]];
      const q = PAIRS[bytes[i + 1]];
      const r = PAIRS[bytes[i + 2]];
      const s = PAIRS[bytes[i + 3]];
      pairs[i] = p;
      pairs[i + 1] = q;
      pairs[i + 2] = r;
      pairs[i + 3] = s;
    }
    for (; i < length; i++) pairs[i] = PAIRS[bytes[i]];
    return stringFromAscii(firstCodes(length * 2));
  }
  if (nativeHex) return nativeHex(bytes);
  const long = new Uint16Array(length);
  for (let i = 0; i < length; i++) long[i] = PAIRS[bytes[i]];
  return stringFromAscii(new Uint8Array(long.buffer));
}

/**
 * The `count` bytes that end the text after `skip` pairs, or `undefined` if they are not hex. No
 * platform's decoder is trusted with this: `Buffer` reads U+C230 as a zero.
 */
export function decodeHexText(text: string, skip: number, count: number): Bytes | undefined {
  if (count <= ON_HEAP_LENGTH)
    return decodePiece(text, skip, count) ? copy(firstCodes(count)) : undefined;
  const out = new Uint8Array(count);
  for (let at = 0; at < count; at += PIECE) {
    const length = Math.min(PIECE, count - at);
    if (!decodePiece(text.slice((skip + at) * 2, (skip + at + length) * 2), 0, length))
      return undefined;
    out.set(firstCodes(length), at);
  }
  return out;
}

/** Leaves the bytes at the start of `codes`, and says whether all were hex. */
function decodePiece(text: string, skip: number, count: number): boolean {
  return writeAscii(text, codes) && decodeHexAscii(codesView, skip * 2, codesView, 0, count);
}

/** Writes `count` bytes from the ASCII codes of their digits, and says whether all were hex. */
export function decodeHexAscii(
  from: DataView,
  fromAt: number,
  to: DataView,
  toAt: number,
  count: number,
): boolean {
  if (BYTES[PAIRS[0]] === 0) fillBytes();
  let valid = VALID;
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    const front = from.getInt32(fromAt + i * 2, true);
    const back = from.getInt32(fromAt + i * 2 + 4, true);
    const p = BYTES[front & 0xffff];
    const q = BYTES[front >>> 16];
    const r = BYTES[back & 0xffff];
    const s = BYTES[back >>> 16];
    valid &= p & q & r & s;
    to.setInt32(toAt + i, (p & 0xff) | ((q & 0xff) << 8) | ((r & 0xff) << 16) | (s << 24), true);
  }
  for (; i < count; i++) {
    const byte = BYTES[from.getUint16(fromAt + i * 2, true)];
    valid &= byte;
    to.setUint8(toAt + i, byte);
  }
  return valid !== 0;
}

function fillBytes(): void {
  const digits = [...HEX_VALUES.keys()].filter((code) => HEX_VALUES[code] >= 0);
  for (const high of digits) {
    for (const low of digits)
      BYTES[high | (low << 8)] = VALID | (HEX_VALUES[high] << 4) | HEX_VALUES[low];
  }
}

/** Writes the hex digits in `[start, end)` at `offset`. An odd first digit makes a byte alone. */
export function decodeDigits(
  out: Bytes,
  offset: number,
  text: string,
  start: number,
  end: number,
): void {
  for (let i = start - ((end - start) & 1), at = offset; i < end; i += 2) {
    out[at++] =
      (i < start ? 0 : HEX_VALUES[text.charCodeAt(i)] << 4) | HEX_VALUES[text.charCodeAt(i + 1)];
  }
}
