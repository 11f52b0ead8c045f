import type { Bytes } from './bytes.js';

/**
 * Divides by long division, and returns the quotient (as wide as `bytes`) and the remainder. `divisor`
 * must be less than 2^23, so that the intermediate values fit in a 32-bit integer.
 */
export function divideBySmall(bytes: Uint8Array, divisor: number): [Bytes, number] {
  const out = new Uint8Array(bytes.length);
  let remainder = 0;
  for (let i = 0; i < bytes.length; i++) {
    remainder = (remainder << 8) | bytes[i];
    out[i] = remainder / divisor;
    remainder %= divisor;
  }
  return [out, remainder];
}
