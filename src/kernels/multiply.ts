// Schoolbook multiplication of short numbers.
//
// Each operand is split into 24-bit digits, called limbs. The product of two limbs has 48 bits, so a
// double can hold the sum of up to 32 such products exactly. That is enough for one column of the result.

import { type Bytes, ON_HEAP_LENGTH } from './bytes.js';

const LIMB_BASE = 0x1000000;
const aLimbs = new Float64Array(Math.ceil(ON_HEAP_LENGTH / 3));
const bLimbs = new Float64Array(aLimbs.length);

/** Splits `bytes` into limbs, least significant first. Returns the number of limbs. */
function readLimbs(limbs: Float64Array, bytes: Uint8Array): number {
  let count = 0;
  let i = bytes.length - 1;
  for (; i > 1; i -= 3) limbs[count++] = bytes[i] | (bytes[i - 1] << 8) | (bytes[i - 2] << 16);
  if (i >= 0) limbs[count++] = i > 0 ? bytes[1] | (bytes[0] << 8) : bytes[0];
  return count;
}

/** Fills `out` with the low bytes of `a * b`. Each operand must have at most `ON_HEAP_LENGTH` bytes. */
export function multiply(out: Bytes, a: Uint8Array, b: Uint8Array): Bytes {
  const aCount = readLimbs(aLimbs, a);
  const bCount = readLimbs(bLimbs, b);
  let sum = 0;
  for (let column = 0, offset = out.length - 1; offset >= 0; column++, offset -= 3) {
    const end = Math.min(column + 1, aCount);
    for (let i = Math.max(0, column + 1 - bCount); i < end; i++)
      sum += aLimbs[i] * bLimbs[column - i];
    const limb = sum | 0;
    out[offset] = limb;
    if (offset > 0) out[offset - 1] = limb >> 8;
    if (offset > 1) out[offset - 2] = limb >> 16;
    sum = Math.floor(sum / LIMB_BASE);
  }
  return out;
}
