// Operations on single bits and bit fields. Bit 0 is the least significant bit of the last byte.

import { bitwise } from './bitwise.js';
import { type Bytes, WORD_THRESHOLD, dataView, reverse } from './bytes.js';
import { bitWindow, shiftLeft, shiftRight } from './shift.js';

export function getBit(bytes: Uint8Array, index: number): number {
  return (bytes[bytes.length - 1 - (index >> 3)] >> (index & 7)) & 1;
}

/** XORs `bit`, which is 0 or 1, into one bit of `out`. */
export function xorBit(out: Bytes, index: number, bit: number): Bytes {
  out[out.length - 1 - (index >> 3)] ^= bit << (index & 7);
  return out;
}

/** Returns the `count` bits whose lowest is bit `offset`, in `ceil(count / 8)` bytes. */
export function getField(bytes: Uint8Array, offset: number, count: number): Bytes {
  const length = (count + 7) >> 3;
  const out = bitWindow(bytes, (bytes.length - length) * 8 - offset, length);
  if (length > 0) out[0] &= 0xff >> (-count & 7);
  return out;
}

/** Like `getField`, but returns a number and allocates nothing. `count` must be from 1 to 53. */
export function getSmallField(bytes: Uint8Array, offset: number, count: number): number {
  const last = bytes.length - 1 - (offset >> 3);
  let index = bytes.length - 1 - ((offset + count - 1) >> 3);
  let value = bytes[index] & (0xff >> (-(offset + count) & 7));
  if (index === last) return value >> (offset & 7);
  while (++index < last) value = value * 256 + bytes[index];
  // The bits below the field are dropped first, so that the sum never needs more than 53 bits.
  return value * (256 >> (offset & 7)) + (bytes[last] >> (offset & 7));
}

/** XORs `field`, shifted left by `offset` bits, into `out`. The time depends only on the size of `field`. */
export function xorField(out: Bytes, offset: number, field: Uint8Array): Bytes {
  let index = out.length - 1 - (offset >> 3);
  // Holds one shifted byte, whose high bits belong in the next byte of `out`.
  let shifted = 0;
  for (let i = field.length - 1; i >= 0 && index >= 0; i--) {
    shifted = (field[i] << (offset & 7)) | (shifted >> 8);
    out[index--] ^= shifted;
  }
  if (index >= 0) out[index] ^= shifted >> 8;
  return out;
}

/** Like `xorField`, for a 32-bit integer. After shifting, all its set bits must be inside `out`. */
export function xorWord(out: Bytes, offset: number, word: number): void {
  if (word === 0) return;
  let index = out.length - 1 - (offset >> 3);
  out[index] ^= word << (offset & 7);
  for (let rest = word >>> (8 - (offset & 7)); rest !== 0; rest >>>= 8) out[--index] ^= rest;
}

/** A negative count rotates right. */
export function rotateLeft(bytes: Uint8Array, count: number): Bytes {
  const bits = bytes.length * 8;
  const left = bits && ((count % bits) + bits) % bits;
  const out = shiftLeft(bytes, left);
  return bitwise('|', out, out, shiftRight(bytes, bits - left));
}

export function reverseBits(bytes: Uint8Array): Bytes {
  const out = reverse(bytes);
  for (let i = 0; i < out.length; i++) {
    // Swap the two halves of the byte, then the halves of each half, and then neighbouring bits.
    const nibbles = (out[i] << 4) | (out[i] >> 4);
    const pairs = ((nibbles & 0x33) << 2) | ((nibbles & 0xcc) >> 2);
    out[i] = ((pairs & 0x55) << 1) | ((pairs & 0xaa) >> 1);
  }
  return out;
}

export function popCount(bytes: Uint8Array): number {
  let count = 0;
  let i = 0;
  if (bytes.length >= WORD_THRESHOLD) {
    for (const view = dataView(bytes); i + 4 <= bytes.length; i += 4)
      count += popCountOfWord(view.getInt32(i, true));
  }
  for (; i < bytes.length; i++) count += popCountOfWord(bytes[i]);
  return count;
}

/** Counts set bits in parallel: first in each pair of bits, then in each nibble, then in each byte. */
function popCountOfWord(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Returns the index of the lowest set bit at or above `index`, or the total number of bits if there is none. */
export function nextOneBit(bytes: Uint8Array, index: number): number {
  // The first step may start in the middle of a byte. Every later step covers a whole byte.
  for (let i = index; i < bytes.length * 8; i = (i | 7) + 1) {
    const rest = bytes[bytes.length - 1 - (i >> 3)] >> (i & 7);
    if (rest !== 0) return i + 31 - Math.clz32(rest & -rest);
  }
  return bytes.length * 8;
}

export function* oneBits(bytes: Uint8Array): IterableIterator<number> {
  for (let i = 0; (i = nextOneBit(bytes, i)) < bytes.length * 8; i++) yield i;
}

/** Packs the bits that `mask` selects into the low end (PEXT). `mask` must be as long as `bytes`. */
export function extractBits(bytes: Uint8Array, mask: Uint8Array): Bytes {
  const out = new Uint8Array(bytes.length);
  for (let i = 0, packed = 0; (i = nextOneBit(mask, i)) < bytes.length * 8; i++, packed++) {
    xorBit(out, packed, getBit(bytes, i));
  }
  return out;
}

/** Spreads the low bits over the positions that `mask` selects (PDEP). `mask` must be as long as `bytes`. */
export function depositBits(bytes: Uint8Array, mask: Uint8Array): Bytes {
  const out = new Uint8Array(bytes.length);
  for (let i = 0, packed = 0; (i = nextOneBit(mask, i)) < bytes.length * 8; i++, packed++) {
    xorBit(out, i, getBit(bytes, packed));
  }
  return out;
}
