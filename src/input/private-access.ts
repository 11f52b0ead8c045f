// Access to the private fields of `FixedBytes`, for the rest of the package.
//
// Only the class body can name a private field, and the class is in a higher layer than most of the
// code that needs its bytes. So the class calls `installAccessors` once, while it is being defined.
//
// A bundler may drop the class, for example from a program that only sorts `Buffer`s. No value can
// exist in such a program, and the initial `internalBytesIfValue` below is correct for that case.
// The other two accessors are only ever called with a value.

interface Accessors {
  readonly bytesOfValue: typeof internalBytes;
  readonly bytesIfValue: typeof internalBytesIfValue;
  readonly orderKeyOfValue: typeof internalOrderKey;
}

/**
 * Returns the private array of a value. Never modify the array, and never pass it to user code.
 * `value` may also be a clone of a kind's value that another library made.
 */
export let internalBytes: (value: object) => Uint8Array;

/** Like `internalBytes`, but takes any input. Returns `undefined` unless the input has the private fields. */
export let internalBytesIfValue: (input: unknown) => Uint8Array | undefined = () => undefined;

/** Returns the order key of a value that has the private fields. See `orderKey` in `endian/order.ts`. */
export let internalOrderKey: (value: object) => number;

export function installAccessors(accessors: Accessors): Accessors {
  internalBytes = accessors.bytesOfValue;
  internalBytesIfValue = accessors.bytesIfValue;
  internalOrderKey = accessors.orderKeyOfValue;
  return accessors;
}
