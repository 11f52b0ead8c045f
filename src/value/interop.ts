// Makes values safe to use with libraries that inspect properties.
//
// A value keeps its bytes in a private field, so to such a library it would look like an empty
// object. Deep-equality functions would consider all values equal, and array-copying functions would
// read zeros. The properties defined here prevent both.

import { isBranded } from '../input/brand.js';
import { internalBytesIfValue } from '../input/private-access.js';
import { encodeHex } from '../text/hex/digits.js';

interface Value {
  exactly(other: unknown): boolean;
}

interface WithDefineGetter {
  __defineGetter__(name: string, get: () => unknown): void;
}

/**
 * The `notCloneable` property of every plain value. Symbols cannot be cloned, so `structuredClone`
 * throws an error that shows this text, instead of returning `{}`.
 */
export const PLAIN_VALUE_TAG = Symbol.for('FixedBytes: send toBytes() or toHex() instead');

/**
 * Returns the `contents` of an object that has the getter but not the private fields. Jest makes such
 * copies of a failed assertion's arguments, and its workers crash if a getter throws. Each symbol is
 * unique, so the copy is not deep-equal to a value, or to a copy of another value.
 */
export const missingContents = (): symbol => Symbol('a copy without its bytes');

function getContents(this: unknown): string | symbol {
  const bytes = internalBytesIfValue(this);
  return bytes ? encodeHex(bytes) : missingContents();
}

/** Adds the own properties `notCloneable` and `contents` to a plain value, and freezes the value. */
export function addPropertiesAndFreeze(value: Value): void {
  (value as { notCloneable?: symbol }).notCloneable = PLAIN_VALUE_TAG;
  // All values share one getter, so they share one hidden class in V8. `Object.defineProperty` would
  // have the same effect as `__defineGetter__`, but makes creating a value 25% slower.
  (value as Value & WithDefineGetter).__defineGetter__('contents', getContents);
  Object.freeze(value);
}

function throwNotAnArray(): never {
  throw new TypeError('a FixedBytes is not an array; use toBytes(), copyTo() or byteAt()');
}

let lastIndexed: { value: Value; token: object } | undefined;

/**
 * The getter for `value[0]`. It protects code that sees `length` and mistakes a value for an array.
 *
 * It returns a token that throws when converted to a number, so `Buffer.from(value)` fails instead of
 * returning zeros. Two consecutive reads return the same token only if the bytes are the same, so a
 * loop that tests `a[i] !== b[i]` gets the right answer. The getter itself must not throw, because
 * that would also break tools that merely inspect the value.
 */
function getIndexZero(this: Value): object | undefined {
  if (!isBranded(this)) return undefined;
  if (!lastIndexed?.value.exactly(this)) {
    lastIndexed = { value: this, token: Object.freeze({ [Symbol.toPrimitive]: throwNotAnArray }) };
  }
  return lastIndexed.token;
}

export function addPrototypeProperties(prototype: object): object {
  return Object.defineProperties(prototype, {
    0: { get: getIndexZero },
    [Symbol.toStringTag]: { value: 'FixedBytes' },
  });
}
