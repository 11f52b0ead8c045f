// Single bits and fields. Bit 0 is the least significant bit of the last byte.

import { bitwise } from './bitwise.js';
import { type Bytes, WORD_THRESHOLD, dataView } from './bytes.js';
import { bitWindow, shiftLeft, shiftRight } from './shift.js';

export function getBit(bytes: Uint8Array, index: number): number {
  return (bytes[bytes.length - 1 - (index >> 3)] >> (index & 7)) & 1;
}

/** Changes `out` in place, where `bit` is 1. */
export function flipBit(out: Bytes, index: number, bit: number): Bytes {
  out[out.length - 1 - (index >> 3)] ^= bit << (index & 7);
  return out;
}

/** `count` bits from bit `offset` up, in the fewest bytes that hold so many. */
export function getField(bytes: Uint8Array, offset: number, count: number): Bytes {
  const length = (count + 7) >> 3;
  const out = bitWindow(bytes, (bytes.length - length) * 8 - offset, length);
  if (length > 0) out[0] &= 0xff >> (-count & 7);
  return out;
}

/** XORs `field`, moved up by `offset` bits, into `out`. The cost is that of `field` alone. */
export function flipField(out: Bytes, offset: number, field: Uint8Array): Bytes {
  const moved = bitWindow(field, (offset & 7) - 8, field.length + 1);
  const start = out.length - (offset >> 3) - moved.length;
  for (let i = Math.max(0, -start); i < moved.length; i++) out[start + i] ^= moved[i];
  return out;
}

/** As `flipField`, for the 32 bits of a word. Those that are set must lie inside `out`. */
export function flipWord(out: Bytes, offset: number, word: number): void {
  if (word === 0) return;
  let at = out.length - 1 - (offset >> 3);
  out[at] ^= word << (offset & 7);
  for (let rest = word >>> (8 - (offset & 7)); rest !== 0; rest >>>= 8) out[--at] ^= rest;
}

/** A negative count rotates right. */
export function rotateLeft(bytes: Uint8Array, count: number): Bytes {
  const bits = bytes.length * 8;
  const left = bits && ((count % bits) + bits) % bits;
  const out = shiftLeft(bytes, left);
  return bitwise('|', out, out, shiftRight(bytes, bits - left));
}

export function popCount(bytes: Uint8Array): number {
  let count = 0;
  let i = 0;
  if (bytes.length >= WORD_THRESHOLD) {
    for (const view = dataView(bytes); i + 4 <= bytes.length; i += 4)
      count += onesIn(view.getInt32(i, true));
  }
  for (; i < bytes.length; i++) count += onesIn(bytes[i]);
  return count;
}

function onesIn(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The index of the lowest set bit from `index` up, or the number of bits if there is none. */
export function nextOneBit(bytes: Uint8Array, index: number): number {
  // After the first byte, which may be entered in the middle, each step is a whole byte.
  for (let i = index; i < bytes.length * 8; i = (i | 7) + 1) {
    const rest = bytes[bytes.length - 1 - (i >> 3)] >> (i & 7);
    if (rest !== 0) return i + 31 - Math.clz32(rest & -rest);
  }
  return bytes.length * 8;
}

export function* oneBits(bytes: Uint8Array): IterableIterator<number> {
  for (let i = 0; (i = nextOneBit(bytes, i)) < bytes.length * 8; i++) yield i;
}

/** PEXT where `gather`, else PDEP. `mask` is as long as `bytes`. */
export function moveBits(bytes: Uint8Array, mask: Uint8Array, gather: boolean): Bytes {
  const out = new Uint8Array(bytes.length);
  for (let i = 0, packed = 0; (i = nextOneBit(mask, i)) < bytes.length * 8; i++, packed++) {
    flipBit(out, gather ? packed : i, getBit(bytes, gather ? i : packed));
  }
  return out;
}
