import type { Bytes } from './bytes.js';

/** With a divisor of at most this many bits, the intermediate values fit in a 32-bit integer. */
export const SMALL_DIVISOR_BITS = 23;

/**
 * Divides by short division, and returns the quotient (as wide as `bytes`) and the remainder. `divisor`
 * must have at most `SMALL_DIVISOR_BITS` bits.
 */
export function divideBySmall(bytes: Uint8Array, divisor: number): [Bytes, number] {
  const out = new Uint8Array(bytes.length);
  let remainder = 0;
  for (let i = 0; i < bytes.length; i++) {
    remainder = (remainder << 8) | bytes[i];
    const digit = (remainder / divisor) | 0;
    out[i] = digit;
    remainder -= Math.imul(digit, divisor);
  }
  return [out, remainder];
}
