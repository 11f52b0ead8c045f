// Converts between bytes and plain hex digits, with no prefix or delimiters.

import { type Bytes, ON_HEAP_LENGTH, copy, dataView } from '../../kernels/bytes.js';
import { digitAt, digitValues } from '../alphabet.js';
import { byteDigitTable, stringFromAscii, writeAscii } from '../ascii.js';
import { findNativeEncoder } from '../native-encoders.js';

export const HEX_VALUES = digitValues('0123456789abcdef', '0123456789ABCDEF');

/** The two ASCII digits of each byte, as one element. Copying an element is correct in either machine byte order. */
const DIGIT_PAIRS = new Uint16Array(byteDigitTable(16, 2, false).buffer);

/**
 * Maps two ASCII digits of either case, read as a little-endian 16-bit number, to their byte. Each
 * valid entry also has the `VALID` bit set, so all other entries can stay zero. Filled on first use.
 */
const BYTE_BY_PAIR = new Uint16Array(0x10000);
const VALID = 0x100;

/** Long text is decoded in chunks of this many bytes, which fit in the CPU's first-level cache. */
const CHUNK_LENGTH = 8192;

// Three views of one buffer, which holds the text while it is converted. V8 omits most checks when a
// loop indexes a module constant, so the loops below refer to these directly.
const bufferPairs = new Uint16Array(CHUNK_LENGTH);
const bufferBytes = new Uint8Array(bufferPairs.buffer);
const bufferView = dataView(bufferBytes);

/** Caches the short results of `bufferPrefix`, because creating a view is slow. */
const prefixViews = new Array<Uint8Array | undefined>(ON_HEAP_LENGTH * 2 + 1);

function bufferPrefix(length: number): Uint8Array {
  return length < prefixViews.length
    ? (prefixViews[length] ??= bufferBytes.subarray(0, length))
    : bufferBytes.subarray(0, length);
}

const nativeEncoder = findNativeEncoder('hex', 'toHex');

/** Returns lower-case hex. */
export function encodeHex(bytes: Uint8Array): string {
  const { length } = bytes;
  // Without the shared buffer, short values take about 70% longer (benchmark: `toHex, 32 B`).
  if (length <= ON_HEAP_LENGTH) {
    for (let i = 0; i < length; i++) bufferPairs[i] = DIGIT_PAIRS[bytes[i]];
    return stringFromAscii(bufferPrefix(length * 2));
  }
  // Without the native encoder, long values take about four times as long (benchmark: `toHex, 1 MiB`).
  if (nativeEncoder) return nativeEncoder(bytes);
  const pairs = new Uint16Array(length);
  for (let i = 0; i < length; i++) pairs[i] = DIGIT_PAIRS[bytes[i]];
  return stringFromAscii(new Uint8Array(pairs.buffer));
}

/** Returns the index of the first character in `[start, end)` that is not a hex digit, or `end`. */
export function skipHexDigits(text: string, start: number, end: number): number {
  let i = start;
  while (i < end && digitAt(text, i, HEX_VALUES) >= 0) i++;
  return i;
}

/**
 * Decodes the `length` bytes of hex from index `start` to the end of the text. Returns `undefined` if
 * any character is not a hex digit. Native decoders are not safe for this: `Buffer.from` reads U+C230
 * as the digit 0.
 */
export function decodeHexText(text: string, start: number, length: number): Bytes | undefined {
  if (length <= ON_HEAP_LENGTH)
    return decodeIntoBuffer(text, start, length) ? copy(bufferPrefix(length)) : undefined;
  const out = new Uint8Array(length);
  for (let offset = 0; offset < length; offset += CHUNK_LENGTH) {
    const chunkLength = Math.min(CHUNK_LENGTH, length - offset);
    const chunk = text.slice(start + offset * 2, start + (offset + chunkLength) * 2);
    if (!decodeIntoBuffer(chunk, 0, chunkLength)) return undefined;
    out.set(bufferPrefix(chunkLength), offset);
  }
  return out;
}

/** Decodes in place, leaving the bytes at the start of the buffer. Returns `false` for invalid hex. */
function decodeIntoBuffer(text: string, start: number, length: number): boolean {
  return writeAscii(text, bufferBytes) && decodeHexAscii(bufferView, start, bufferView, 0, length);
}

/** Decodes `length` bytes from ASCII digits into `target`. Returns `false` if any digit was invalid. */
export function decodeHexAscii(
  source: DataView,
  sourceOffset: number,
  target: DataView,
  targetOffset: number,
  length: number,
): boolean {
  if (BYTE_BY_PAIR[DIGIT_PAIRS[0]] === 0) fillByteByPair();
  let valid = VALID;
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    const firstHalf = source.getInt32(sourceOffset + i * 2, true);
    const secondHalf = source.getInt32(sourceOffset + i * 2 + 4, true);
    const byte0 = BYTE_BY_PAIR[firstHalf & 0xffff];
    const byte1 = BYTE_BY_PAIR[firstHalf >>> 16];
    const byte2 = BYTE_BY_PAIR[secondHalf & 0xffff];
    const byte3 = BYTE_BY_PAIR[secondHalf >>> 16];
    valid &= byte0 & byte1 & byte2 & byte3;
    const word = (byte0 & 0xff) | ((byte1 & 0xff) << 8) | ((byte2 & 0xff) << 16) | (byte3 << 24);
    target.setInt32(targetOffset + i, word, true);
  }
  for (; i < length; i++) {
    const byte = BYTE_BY_PAIR[source.getUint16(sourceOffset + i * 2, true)];
    valid &= byte;
    target.setUint8(targetOffset + i, byte);
  }
  return valid !== 0;
}

function fillByteByPair(): void {
  const digitCodes = [...HEX_VALUES.keys()].filter((code) => HEX_VALUES[code] >= 0);
  for (const high of digitCodes) {
    for (const low of digitCodes) {
      BYTE_BY_PAIR[high | (low << 8)] = VALID | (HEX_VALUES[high] << 4) | HEX_VALUES[low];
    }
  }
}

/**
 * Decodes the digits in `text[start, end)` into `out` at `offset`. If their number is odd, the first
 * digit makes a byte on its own. Returns `false` if any character is not a hex digit.
 */
export function decodeHexGroup(
  out: Bytes,
  offset: number,
  text: string,
  start: number,
  end: number,
): boolean {
  let allBytes = 0;
  for (let i = start - ((end - start) & 1), index = offset; i < end; i += 2) {
    // An invalid digit is -1, which makes the byte negative.
    const byte =
      (i < start ? 0 : digitAt(text, i, HEX_VALUES) << 4) | digitAt(text, i + 1, HEX_VALUES);
    allBytes |= byte;
    out[index++] = byte;
  }
  return allBytes >= 0;
}
