import { type Bytes, WORD_THRESHOLD, dataView } from './bytes.js';

/**
 * Writes `a + b` or `a - b` to `out`. All three are as long, and `out` may be either operand.
 * Returns what left the top: 1 for a carry, -1 for a borrow, else 0.
 */
export function addOrSubtract(out: Bytes, a: Uint8Array, b: Uint8Array, subtract: boolean): number {
  // a - b is a + ~b + 1, so one loop serves both.
  const one = subtract ? 1 : 0;
  let carry = one;
  let i = out.length - 1;
  if (out.length >= WORD_THRESHOLD) {
    carry = addWords(dataView(out), dataView(a), dataView(b), one);
    i = (out.length & 3) - 1;
  }
  const invert = -one & 0xff;
  for (; i >= 3; i -= 4) {
    const p = a[i] + (b[i] ^ invert) + carry;
    const q = a[i - 1] + (b[i - 1] ^ invert) + (p >> 8);
    const r = a[i - 2] + (b[i - 2] ^ invert) + (q >> 8);
    const s = a[i - 3] + (b[i - 3] ^ invert) + (r >> 8);
    out[i] = p;
    out[i - 1] = q;
    out[i - 2] = r;
    out[i - 3] = s;
    carry = s >> 8;
  }
  for (; i >= 0; i--) {
    carry += a[i] + (b[i] ^ invert);
    out[i] = carry;
    carry >>= 8;
  }
  return carry - one;
}

function addWords(out: DataView, a: DataView, b: DataView, one: number): number {
  let carry = one;
  for (let i = out.byteLength - 4; i >= 0; i -= 4) {
    const x = a.getInt32(i);
    const y = b.getInt32(i) ^ -one;
    const sum = (x + y + carry) | 0;
    out.setInt32(i, sum);
    // The carry out of bit 31, without leaving 32-bit integers.
    carry = ((x & y) | ((x | y) & ~sum)) >>> 31;
  }
  return carry;
}
