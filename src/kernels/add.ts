import { type Bytes, WORD_THRESHOLD, dataView } from './bytes.js';

/**
 * Writes `a + b` or `a - b` to `out`. All three arrays must have the same length, and `out` may be
 * one of the operands. Returns 1 if the addition carried out of the most significant byte, -1 if the
 * subtraction borrowed, and otherwise 0.
 */
export function addOrSubtract(out: Bytes, a: Uint8Array, b: Uint8Array, subtract: boolean): number {
  // In two's complement, a - b equals a + ~b + 1, so the same loop can add and subtract.
  const initialCarry = subtract ? 1 : 0;
  let carry = initialCarry;
  let i = out.length - 1;
  if (out.length >= WORD_THRESHOLD) {
    carry = addWords(dataView(out), dataView(a), dataView(b), initialCarry);
    i = (out.length & 3) - 1;
  }
  const invertMask = -initialCarry & 0xff;
  for (; i >= 0; i--) {
    carry += a[i] + (b[i] ^ invertMask);
    out[i] = carry;
    carry >>= 8;
  }
  return carry - initialCarry;
}

/** Adds all complete 32-bit words, starting from the least significant end. Returns the carry. */
function addWords(out: DataView, a: DataView, b: DataView, initialCarry: number): number {
  let carry = initialCarry;
  for (let i = out.byteLength - 4; i >= 0; i -= 4) {
    const x = a.getInt32(i);
    const y = b.getInt32(i) ^ -initialCarry;
    const sum = (x + y + carry) | 0;
    out.setInt32(i, sum);
    // Computes the carry out of bit 31 using only 32-bit integer operations.
    carry = ((x & y) | ((x | y) & ~sum)) >>> 31;
  }
  return carry;
}
