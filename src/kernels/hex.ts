import { asciiText, spellings, writeUtf8 } from './ascii.js';
import { type Bytes, ON_HEAP_LENGTH, copy } from './bytes.js';
import { digitAt, digitValues } from './digits.js';

const VALUES = digitValues('0123456789abcdef', '0123456789ABCDEF');

/** The two digits of each byte as one element, in memory order on either kind of machine. */
const PAIRS = new Uint16Array(spellings(16, 2, false).buffer);

/** The reverse, in either case. `VALID` is set beside each byte, so all else can stay zero. */
const BYTES = new Uint16Array(0x10000);
const VALID = 0x100;

// Short values pass through one reused buffer. A loop over a constant array needs few of the
// checks that V8 makes on any other, so these loops name it directly.
const pairs = new Uint16Array(ON_HEAP_LENGTH + 1);
const codes = new Uint8Array(pairs.buffer);
const views = new Array<Uint8Array | undefined>(codes.length);

function firstCodes(count: number): Uint8Array {
  return (views[count] ??= codes.subarray(0, count));
}

/** The index of the first character in `[start, end)` that is no hex digit, or `end`. */
export function skipHexDigits(text: string, start: number, end: number): number {
  let i = start;
  while (i < end && digitAt(text, i, VALUES) >= 0) i++;
  return i;
}

export function encodeHex(bytes: Uint8Array): string {
  const { length } = bytes;
  if (length <= ON_HEAP_LENGTH) {
    for (let i = 0; i < length; i++) pairs[i] = PAIRS[bytes[i]];
    return asciiText(firstCodes(length * 2));
  }
  const long = new Uint16Array(length);
  for (let i = 0; i < length; i++) long[i] = PAIRS[bytes[i]];
  return asciiText(new Uint8Array(long.buffer));
}

/** The `count` bytes that end the text after `skip` pairs, or `undefined` if they are not hex. */
export function decodeAllHex(text: string, skip: number, count: number): Bytes | undefined {
  // Copying the text out in one call beats reading it with charCodeAt (bench: `from(hex)`).
  if (count > ON_HEAP_LENGTH || writeUtf8(text, codes) !== text.length) {
    const out = new Uint8Array(count);
    return decodeHex(out, 0, text, skip * 2, count) ? out : undefined;
  }
  if (BYTES[PAIRS[0]] === 0) fillBytes();
  let valid = VALID;
  for (let i = 0; i < count; i++) {
    const byte = BYTES[pairs[i + skip]];
    valid &= byte;
    codes[i] = byte;
  }
  return valid ? copy(firstCodes(count)) : undefined;
}

function fillBytes(): void {
  const pair = new Uint16Array(1);
  const both = new Uint8Array(pair.buffer);
  const digits = [...VALUES.keys()].filter((code) => VALUES[code] >= 0);
  for (both[0] of digits) {
    for (both[1] of digits) BYTES[pair[0]] = VALID | (VALUES[both[0]] << 4) | VALUES[both[1]];
  }
}

/**
 * Reads the `count` pairs of characters at `start` into `out` at `offset`.
 * Returns whether they were all hex digits.
 */
function decodeHex(
  out: Bytes,
  offset: number,
  text: string,
  start: number,
  count: number,
): boolean {
  // A wide character or a -1 from the table sets a high bit, so one test at the end finds both.
  let seen = 0;
  for (let i = 0; i < count; i++) {
    const high = text.charCodeAt(start + i * 2);
    const low = text.charCodeAt(start + i * 2 + 1);
    const byte = (VALUES[high & 0xff] << 4) | VALUES[low & 0xff];
    seen |= byte | high | low;
    out[offset + i] = byte;
  }
  return seen >> 8 === 0;
}

/** Writes the hex digits in `[start, end)` at `offset`. An odd first digit makes a byte alone. */
export function decodeDigits(
  out: Bytes,
  offset: number,
  text: string,
  start: number,
  end: number,
): void {
  const odd = (end - start) & 1;
  if (odd) out[offset] = digitAt(text, start, VALUES);
  decodeHex(out, offset + odd, text, start + odd, (end - start) >> 1);
}
