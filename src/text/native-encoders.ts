// Finds the platform's own hex and base64 encoders, which are much faster for long values than a loop.
// Polyfills are many times slower than our loops, so they are detected and ignored.

type Encoding = 'hex' | 'base64' | 'base64url';
type NativeEncoder = (bytes: Uint8Array) => string;
type ArrayMethod = (this: Uint8Array, options?: object) => string;

interface Platform {
  Buffer?: {
    prototype?: { hexSlice?: unknown };
    from(
      memory: ArrayBufferLike,
      start: number,
      length: number,
    ): { toString(encoding: Encoding): string };
  };
}

function bufferEncoder(encoding: Encoding): NativeEncoder | undefined {
  const { Buffer } = globalThis as Platform;
  // The `Buffer` of Node, Bun and Deno has `hexSlice`. The polyfill in the `buffer` package does not.
  if (Buffer?.prototype?.hexSlice === undefined) return undefined;
  return (bytes) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(encoding);
}

function arrayMethodEncoder(methodName: string, options?: object): NativeEncoder | undefined {
  const method = Reflect.get(Uint8Array.prototype, methodName) as ArrayMethod | undefined;
  // core-js makes its functions print as native code, but unlike native methods they have a `prototype`.
  const isNative =
    method && String(method).includes('[native code]') && !Object.hasOwn(method, 'prototype');
  return isNative ? (bytes) => method.call(bytes, options) : undefined;
}

/**
 * Returns the fastest native encoder, or `undefined` if there is none. `methodName` and `options`
 * describe the equivalent standard method of `Uint8Array`. `Buffer` is preferred, because on Node 26
 * it is several times faster than `Uint8Array#toHex` (benchmark: `toHex, 1 MiB`).
 */
export function findNativeEncoder(
  encoding: Encoding,
  methodName: string,
  options?: object,
): NativeEncoder | undefined {
  return bufferEncoder(encoding) ?? arrayMethodEncoder(methodName, options);
}
