// The platform's own hex encoder, if it has one. A polyfill is many times slower than our loop.

interface Platform {
  Buffer?: {
    prototype?: { hexSlice?: unknown };
    from(memory: ArrayBufferLike, start: number, length: number): { toString(as: 'hex'): string };
  };
}

type Encoder = (bytes: Uint8Array) => string;

function findEncoder(): Encoder | undefined {
  const { toHex } = Uint8Array.prototype as { toHex?: (this: Uint8Array) => string };
  // core-js makes its functions print as native ones, but they have a prototype.
  if (toHex && String(toHex).includes('[native code]') && !Object.hasOwn(toHex, 'prototype')) {
    return (bytes) => toHex.call(bytes);
  }
  // Node, Bun and Deno have `hexSlice`, and the `buffer` package has not.
  const { Buffer } = globalThis as Platform;
  if (Buffer?.prototype?.hexSlice === undefined) return undefined;
  return (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('hex');
}

export const nativeHex: Encoder | undefined = findEncoder();
