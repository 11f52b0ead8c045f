import { type Bytes, ON_HEAP_LENGTH, copy } from './bytes.js';

/** The most that one call of `getRandomValues` gives. */
const QUOTA = 65_536;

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
  for (let i = 0; i < length; i += QUOTA) crypto.getRandomValues(out.subarray(i, i + QUOTA));
  // Filling has moved a small array off the heap; its copy is cheaper to keep.
  return length <= ON_HEAP_LENGTH ? copy(out) : out;
}
