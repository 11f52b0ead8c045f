import { randomBytes } from './random.js';

/** Two 32-bit words. */
export type HashKey = Int32Array;

export function randomHashKey(): HashKey {
  return new Int32Array(randomBytes(8).buffer);
}

let sharedKey: HashKey | undefined;

/**
 * The key behind `hashCode`, drawn on first use: some runtimes forbid randomness at load. It lives
 * on the global object, so that equal values from two copies of this package hash alike.
 */
export function processHashKey(): HashKey {
  if (sharedKey === undefined) {
    const slot = Symbol.for('fixed-bytes.hashKey');
    sharedKey = (Reflect.get(globalThis, slot) as HashKey | undefined) ?? randomHashKey();
    Reflect.defineProperty(globalThis, slot, { value: sharedKey });
  }
  return sharedKey;
}

/** HalfSipHash-1-3 (Aumasson and Bernstein) of the bytes in `[start, end)`, as a signed integer. */
export function halfSipHash(key: HashKey, bytes: DataView, start: number, end: number): number {
  let v0 = key[0];
  let v1 = key[1];
  let v2 = v0 ^ 0x6c796765;
  let v3 = v1 ^ 0x74656462;

  // One round for each whole word, one for the tail, and three with no input to finish.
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
