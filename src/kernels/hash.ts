// The keyed hash function behind `hashCode` and the hash table.

import { randomBytes } from './random.js';

/** A 64-bit secret key, as two 32-bit words. */
export type HashKey = Int32Array;

export function randomHashKey(): HashKey {
  return new Int32Array(randomBytes(8).buffer);
}

let sharedKey: HashKey | undefined;

/**
 * Returns the key for `hashCode`. It is generated on first use, because some runtimes forbid random
 * numbers while a module loads. It is stored on the global object, so that equal values from two
 * copies of this package have the same hash code.
 */
export function processHashKey(): HashKey {
  if (sharedKey === undefined) {
    const globalKey = Symbol.for('fixed-bytes.hashKey');
    sharedKey = (Reflect.get(globalThis, globalKey) as HashKey | undefined) ?? randomHashKey();
    Reflect.defineProperty(globalThis, globalKey, { value: sharedKey });
  }
  return sharedKey;
}

/** Returns HalfSipHash-1-3 (by Aumasson and Bernstein) of the bytes in `[start, end)`, as a signed integer. */
export function halfSipHash(key: HashKey, bytes: DataView, start: number, end: number): number {
  let v0 = key[0];
  let v1 = key[1];
  let v2 = v0 ^ 0x6c796765;
  let v3 = v1 ^ 0x74656462;

  // The loop runs one round for each complete word, one for the remaining bytes and the length, and
  // then three finalisation rounds with no input.
  for (let i = start; i <= end + 12; i += 4) {
    let word = 0;
    if (i + 4 <= end) {
      word = bytes.getInt32(i, true);
    } else if (i <= end) {
      for (let j = end - 1; j >= i; j--) word = (word << 8) | bytes.getUint8(j);
      word |= (end - start) << 24;
    } else if (i <= end + 4) {
      v2 ^= 0xff;
    }
    v3 ^= word;
    v0 = (v0 + v1) | 0;
    v2 = (v2 + v3) | 0;
    v1 = ((v1 << 5) | (v1 >>> 27)) ^ v0;
    v3 = ((v3 << 8) | (v3 >>> 24)) ^ v2;
    v0 = (((v0 << 16) | (v0 >>> 16)) + v3) | 0;
    v2 = (v2 + v1) | 0;
    v1 = ((v1 << 13) | (v1 >>> 19)) ^ v2;
    v3 = ((v3 << 7) | (v3 >>> 25)) ^ v0;
    v2 = (v2 << 16) | (v2 >>> 16);
    v0 ^= word;
  }
  return v1 ^ v3;
}
