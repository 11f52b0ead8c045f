// Reads the object literals that describe fields and queries.
//
// In these objects, a property that is overlooked silently changes a layout or widens a scan. So every
// name must be known, and other objects, whose contents need not be own properties, are rejected.

import { describeType, mustBeMessage } from '../../checks/errors.js';
import { isIterable, isObject } from '../../checks/types.js';

/** Returns `true` for an object literal of any realm, and for an object with no prototype. */
export function isPlainObject(input: unknown): input is object {
  if (!isObject(input) || isIterable(input)) return false;
  const prototype: unknown = Object.getPrototypeOf(input);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Returns the properties of a plain object. `expected` describes what the caller should have passed. */
export function readProperties(
  input: unknown,
  name: string,
  expected: string,
): Map<string, unknown> {
  if (isPlainObject(input)) return new Map(Object.entries(input));
  const type = describeType(input);
  const actual = type === 'an object' ? 'an object that is not an object literal' : type;
  throw new TypeError(mustBeMessage(name, expected, actual));
}

/** Throws unless every property has one of the `known` names. */
export function checkPropertyNames(
  properties: Map<string, unknown>,
  known: readonly string[],
  name: string,
): void {
  const unknown = [...properties.keys()].find((key) => !known.includes(key));
  if (unknown === undefined) return;
  // Any other text could be an id that was used as a property name.
  const actual = /^[a-z_$][\w$]{0,19}$/i.test(unknown) ? `'${unknown}'` : 'another property';
  throw new TypeError(`${name} may have only the properties ${known.join(', ')}, got ${actual}`);
}
