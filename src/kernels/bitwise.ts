import { type Bytes, WORD_THRESHOLD, dataView, filled } from './bytes.js';

export type Operator = '&' | '|' | '^';

const apply = (operator: Operator, x: number, y: number): number =>
  operator === '^' ? x ^ y : operator === '&' ? x & y : x | y;

/**
 * Every valid length fits in this mask, so applying it changes nothing. It proves to V8 that the loop
 * index cannot overflow, which removes a check from each iteration.
 */
const INDEX_MASK = 0xfffffff;

/** Writes `a OP b` to `out`. All three arrays must have the same length, and `out` may be an operand. */
export function bitwise(operator: Operator, out: Bytes, a: Uint8Array, b: Uint8Array): Bytes {
  const doneBytes =
    out.length < WORD_THRESHOLD
      ? 0
      : bitwiseWords(operator, dataView(out), dataView(a), dataView(b));
  const end = out.length & INDEX_MASK;
  for (let i = doneBytes & INDEX_MASK; i < end; i++) out[i] = apply(operator, a[i], b[i]);
  return out;
}

export function not(bytes: Uint8Array): Bytes {
  const ones = filled(bytes.length, 0xff);
  return bitwise('^', ones, ones, bytes);
}

/**
 * Processes all complete 16-byte blocks as 32-bit words. Returns the number of bytes processed. With one
 * word in each iteration, this takes at least 1.8 times as long (benchmark: `xor, 1 MiB`).
 */
function bitwiseWords(operator: Operator, out: DataView, a: DataView, b: DataView): number {
  const end = out.byteLength & INDEX_MASK & ~15;
  for (let i = 0; i < end; i += 16) {
    const p = apply(operator, a.getInt32(i + 12, true), b.getInt32(i + 12, true));
    const q = apply(operator, a.getInt32(i + 8, true), b.getInt32(i + 8, true));
    const r = apply(operator, a.getInt32(i + 4, true), b.getInt32(i + 4, true));
    const s = apply(operator, a.getInt32(i, true), b.getInt32(i, true));
    out.setInt32(i + 12, p, true);
    out.setInt32(i + 8, q, true);
    out.setInt32(i + 4, r, true);
    out.setInt32(i, s, true);
  }
  return end;
}
