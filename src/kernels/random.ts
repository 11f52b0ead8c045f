import { type Bytes, ON_HEAP_LENGTH, copy } from './bytes.js';

/** `getRandomValues` throws if it is asked for more bytes than this. */
const MAX_BYTES_PER_CALL = 65_536;

interface Platform {
  crypto?: { getRandomValues?: (target: Uint8Array) => unknown };
}

export function hasWebCrypto(): boolean {
  return (globalThis as Platform).crypto?.getRandomValues !== undefined;
}

export function randomBytes(length: number): Bytes {
  const { crypto } = globalThis as Platform;
  if (crypto?.getRandomValues === undefined) {
    throw new TypeError('crypto.getRandomValues must be a function, got undefined');
  }
  const out = new Uint8Array(length);
  for (let i = 0; i < length; i += MAX_BYTES_PER_CALL)
    crypto.getRandomValues(out.subarray(i, i + MAX_BYTES_PER_CALL));
  // `subarray` has moved a short array out of V8's heap. A copy is back on the heap, and uses less memory.
  return length <= ON_HEAP_LENGTH ? copy(out) : out;
}
