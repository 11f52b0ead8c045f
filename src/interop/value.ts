// With its bytes private, a value looks empty to code that goes by properties. These keep such code
// from calling two values equal, or from reading one as zeros.

import { isBranded } from '../input/brand.js';

interface Value {
  toHex(): string;
  exactly(other: unknown): boolean;
}

interface WithDefineGetter {
  __defineGetter__(name: string, get: () => unknown): void;
}

/** A symbol cannot be cloned, so `structuredClone` throws where it would have made `{}`. */
export const PLAIN_VALUE_TAG = Symbol.for('FixedBytes: send toBytes() or toHex() instead');

function contents(this: Value): string {
  return this.toHex();
}

/**
 * Gives a plain value its own properties, and freezes it. All values share the getter, and so one
 * shape. `defineProperty` does the same, but makes a value a quarter slower to create.
 */
export function addPropertiesAndFreeze(value: Value): void {
  (value as { notCloneable?: symbol }).notCloneable = PLAIN_VALUE_TAG;
  (value as Value & WithDefineGetter).__defineGetter__('contents', contents);
  Object.freeze(value);
}

function refuseIndex(): never {
  throw new TypeError('a FixedBytes is not an array; use toBytes(), copyTo() or byteAt()');
}

let lastIndexed: { value: Value; token: object } | undefined;

/**
 * What stands at index 0, for code that sees a `length` and takes a value for an array. It throws
 * when it is read as a number, so `Buffer.from(value)` copies no zeros. Two reads in a row give one
 * token only for the same bytes, so a loop over `a[i] !== b[i]` is right. A getter that threw would
 * also stop tools that only look.
 */
function tokenAtZero(this: Value): object | undefined {
  if (!isBranded(this)) return undefined;
  if (!lastIndexed?.value.exactly(this)) {
    lastIndexed = { value: this, token: Object.freeze({ [Symbol.toPrimitive]: refuseIndex }) };
  }
  return lastIndexed.token;
}

export function guardPrototype(prototype: object): object {
  return Object.defineProperties(prototype, {
    0: { get: tokenAtZero },
    [Symbol.toStringTag]: { value: 'FixedBytes' },
  });
}
