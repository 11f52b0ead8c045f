// Plain hex digits to bytes and back.

import { type Bytes, ON_HEAP_LENGTH, copy } from '../kernels/bytes.js';
import { asciiText, spellings, writeAscii } from './ascii.js';
import { digitAt, digitValues } from './digits.js';

interface Platform {
  Buffer?: {
    from(memory: ArrayBufferLike, start: number, length: number): { toString(as: 'hex'): string };
  };
}

export const HEX_VALUES = digitValues('0123456789abcdef', '0123456789ABCDEF');

/** The two digits of each byte as one element, in memory order on either kind of machine. */
const PAIRS = new Uint16Array(spellings(16, 2, false).buffer);

/** The reverse, in either case. `VALID` is set beside each byte, so all else can stay zero. */
const BYTES = new Uint16Array(0x10000);
const VALID = 0x100;

/** Long text is read so many pairs at a time, which stay in the first cache. */
const PIECE = 8192;

// Text passes through one reused buffer. A loop over a constant array needs few of the checks that
// V8 makes on any other, so these loops name it directly.
const pairs = new Uint16Array(PIECE);
const codes = new Uint8Array(pairs.buffer);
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

export function encodeHex(bytes: Uint8Array & { toHex?: () => string }): string {
  const { length } = bytes;
  if (length <= ON_HEAP_LENGTH) {
    for (let i = 0; i < length; i++) pairs[i] = PAIRS[bytes[i]];
    return asciiText(firstCodes(length * 2));
  }
  const text =
    bytes.toHex?.() ??
    (globalThis as Platform).Buffer?.from(bytes.buffer, bytes.byteOffset, length).toString('hex');
  if (text !== undefined) return text;
  const long = new Uint16Array(length);
  for (let i = 0; i < length; i++) long[i] = PAIRS[bytes[i]];
  return asciiText(new Uint8Array(long.buffer));
}

/**
 * The `count` bytes that end the text after `skip` pairs, or `undefined` if they are not hex. No
 * platform's decoder is trusted with this: `Buffer` reads U+C230 as a zero.
 */
export function decodeAllHex(text: string, skip: number, count: number): Bytes | undefined {
  if (BYTES[PAIRS[0]] === 0) fillBytes();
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
  if (!writeAscii(text, codes)) return false;
  let valid = VALID;
  for (let i = 0; i < count; i++) {
    const byte = BYTES[pairs[i + skip]];
    valid &= byte;
    codes[i] = byte;
  }
  return valid !== 0;
}

function fillBytes(): void {
  const digits = [...HEX_VALUES.keys()].filter((code) => HEX_VALUES[code] >= 0);
  for (codes[0] of digits) {
    for (codes[1] of digits)
      BYTES[pairs[0]] = VALID | (HEX_VALUES[codes[0]] << 4) | HEX_VALUES[codes[1]];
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
