// Safe access to the caller's typed arrays, buffers and views.
//
// `instanceof` fails for objects from another realm (an iframe or a `vm` context), and a subclass can
// override `length` or `Symbol.toStringTag`. The engine's own getters have neither problem, so this
// file calls them directly.

import { checkInteger } from '../checks/arguments.js';
import { outOfRangeError, wrongTypeError } from '../checks/errors.js';
import { orUndefined } from '../checks/failure.js';
import { type Bytes, ON_HEAP_LENGTH, copy, copyShort } from '../kernels/bytes.js';

function builtInGetter(prototype: unknown, key: PropertyKey): (this: unknown) => unknown {
  const descriptor = Object.getOwnPropertyDescriptor(prototype, key) as { get: () => unknown };
  return descriptor.get;
}

const TYPED_ARRAY_PROTOTYPE: unknown = Object.getPrototypeOf(Uint8Array.prototype);
const getTypedArrayName = builtInGetter(TYPED_ARRAY_PROTOTYPE, Symbol.toStringTag);
const getTypedArrayLength = builtInGetter(TYPED_ARRAY_PROTOTYPE, 'length');

/** Returns `true` for a `Uint8Array` of any realm, including subclasses such as `Buffer`. */
export function isUint8Array(input: unknown): input is Uint8Array {
  return getTypedArrayName.call(input) === 'Uint8Array';
}

/** Returns `true` for an `ArrayBuffer` or a `SharedArrayBuffer` of any realm. */
export function isArrayBuffer(input: object): input is ArrayBuffer {
  // The constructors are named inside functions because browsers define `SharedArrayBuffer` only on
  // cross-origin isolated pages.
  return [() => ArrayBuffer, () => SharedArrayBuffer].some(
    (type) =>
      orUndefined(() => builtInGetter(type().prototype, 'byteLength').call(input)) !== undefined,
  );
}

/** Returns the real length of a typed array, and throws if its buffer is detached. */
export function realLength(array: Uint8Array | Int8Array, name: string): number {
  const length = getTypedArrayLength.call(array) as number;
  // A detached array reports a length of 0. Only using it shows that it is not simply empty.
  if (length === 0) checkAttached(name, () => new Uint8Array(array));
  return length;
}

/** Throws unless `value` is a `Uint8Array`, and returns its real length. */
export function checkUint8Array(value: unknown, name: string): number {
  if (!isUint8Array(value)) throw wrongTypeError(name, 'a Uint8Array', value);
  return realLength(value, name);
}

/**
 * Returns the input itself if it is a `Uint8Array` or `Buffer` of 1 to `ON_HEAP_LENGTH` bytes, and
 * otherwise `undefined`. The result is borrowed, and may be a subclass.
 */
export function shortUint8Array(input: unknown): Uint8Array | undefined {
  if (!isUint8Array(input)) return undefined;
  const length = getTypedArrayLength.call(input) as number;
  return length > 0 && length <= ON_HEAP_LENGTH && input.length === length ? input : undefined;
}

/** Returns a `Uint8Array` over the same memory as `source`. Throws for elements wider than a byte. */
export function viewAsBytes(source: ArrayBufferView | ArrayBuffer, name: string): Uint8Array {
  if (!ArrayBuffer.isView(source)) return checkAttached(name, () => new Uint8Array(source));
  const type = getTypedArrayName.call(source) as string | undefined;
  if (type === 'Int8Array' || type === 'Uint8ClampedArray') {
    realLength(source as Int8Array, name);
  } else if (type !== undefined) {
    throw new TypeError(`${name} must be bytes or hex text, got wider elements (${type})`);
  }
  return checkAttached(
    name,
    () => new Uint8Array(source.buffer, source.byteOffset, source.byteLength),
  );
}

/** Copies `length` bytes of the caller's `Uint8Array`, starting at `offset`. Throws if it ends too soon. */
export function copyByteRange(
  source: unknown,
  offset: unknown,
  length: number,
  name: string,
): Bytes {
  const sourceLength = checkUint8Array(source, name);
  const start = checkInteger(offset, 'offset', sourceLength);
  if (start + length > sourceLength)
    throw outOfRangeError(name, `at least ${start + length} bytes`, sourceLength);
  const bytes = source as Uint8Array;
  return length <= ON_HEAP_LENGTH
    ? copyShort(bytes, start, length)
    : copy(new Uint8Array(bytes.buffer, bytes.byteOffset + start, length));
}

function checkAttached(name: string, createArray: () => Uint8Array): Uint8Array {
  const bytes = orUndefined(createArray);
  if (bytes === undefined) {
    throw new TypeError(`${name} must be usable memory, got a detached or shrunk buffer`);
  }
  return bytes;
}
