// Conversions that do not use the library, for computing expected results. Other runtimes also load
// this file, so it must not use Node APIs.

const PAIRS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

export function hex(bytes) {
  let text = '';
  for (const byte of bytes) text += PAIRS[byte];
  return text;
}

export function unhex(text) {
  const digit = (i) => (text.charCodeAt(i) & 15) + (text.charCodeAt(i) >> 6) * 9;
  const bytes = new Uint8Array(text.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = digit(i * 2) * 16 + digit(i * 2 + 1);
  return bytes;
}

export const big = (text) => BigInt(`0x0${text}`);

/** Returns `value` modulo 2^(8 * width), as hex of `width` bytes. */
export const fit = (value, width) =>
  width === 0
    ? ''
    : BigInt.asUintN(width * 8, value)
        .toString(16)
        .padStart(width * 2, '0');

export const bitsIn = (value) => (value === 0n ? 0 : value.toString(2).length);

export const bytesIn = (value) => Math.ceil(bitsIn(value) / 8);

export const order = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

export const reversedHex = (text) => hex(unhex(text).reverse());

/** Converts a result to plain data. Bytes become hex, and a `bigint` becomes text such as `5n`. */
export function plain(result) {
  if (typeof result === 'bigint') return `${result}n`;
  if (typeof result !== 'object' || result === null) return result;
  if (Array.isArray(result)) return result.map(plain);
  if (Symbol.iterator in result) return hex(result);
  return Object.fromEntries(Object.entries(result).map(([name, value]) => [name, plain(value)]));
}

/** Returns the result of `call` as plain data, or the name of the error that it throws. */
export function outcome(call) {
  // Many tests expect thousands of errors, and most of an error's cost is its stack trace.
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return plain(call());
  } catch (error) {
    return (error as Error).name;
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

export function mustMatch(actual, expected, describeCase) {
  if (actual === expected) return;
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (got !== wanted) throw new Error(`${describeCase()}: expected ${wanted}, got ${got}`);
}

/** Returns pseudo-random bytes from a xorshift generator. The same seed returns the same bytes. */
export function seededBytes(seed, length) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  const bytes = new Uint8Array(length);
  for (let i = 0; i < length; i++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    bytes[i] = state >>> 24;
  }
  return bytes;
}
