import type { Bytes } from './bytes.js';

/** The quotient, as wide as `bytes`, and the remainder. `divisor` is below 2^23. */
export function divideBySmall(bytes: Uint8Array, divisor: number): [Bytes, number] {
  const out = new Uint8Array(bytes.length);
  let rest = 0;
  for (let i = 0; i < bytes.length; i++) {
    rest = (rest << 8) | bytes[i];
    out[i] = rest / divisor;
    rest %= divisor;
  }
  return [out, rest];
}
