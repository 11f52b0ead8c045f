import { type Bytes, ON_HEAP_LENGTH } from './bytes.js';

// Limbs have 24 bits, so a double holds the sum of a column of up to 32 products exactly.
const LIMB = 0x1000000;
const left = new Float64Array(Math.ceil(ON_HEAP_LENGTH / 3));
const right = new Float64Array(left.length);

/** Least significant first. Returns how many there are. */
function readLimbs(limbs: Float64Array, bytes: Uint8Array): number {
  let count = 0;
  let i = bytes.length - 1;
  for (; i > 1; i -= 3) limbs[count++] = bytes[i] | (bytes[i - 1] << 8) | (bytes[i - 2] << 16);
  if (i >= 0) limbs[count++] = i > 0 ? bytes[1] | (bytes[0] << 8) : bytes[0];
  return count;
}

/** Fills `out` with the low bytes of `a * b`. Each has at most `ON_HEAP_LENGTH` bytes. */
export function multiply(out: Bytes, a: Uint8Array, b: Uint8Array): Bytes {
  const aCount = readLimbs(left, a);
  const bCount = readLimbs(right, b);
  let sum = 0;
  for (let column = 0, at = out.length - 1; at >= 0; column++, at -= 3) {
    const end = Math.min(column + 1, aCount);
    for (let i = Math.max(0, column + 1 - bCount); i < end; i++) sum += left[i] * right[column - i];
    const limb = sum | 0;
    out[at] = limb;
    if (at > 0) out[at - 1] = limb >> 8;
    if (at > 1) out[at - 2] = limb >> 16;
    sum = Math.floor(sum / LIMB);
  }
  return out;
}
