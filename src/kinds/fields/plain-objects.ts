// Reads the object literals that describe fields and queries.
//
// In these objects, a property that is overlooked silently changes a layout or widens a scan. So every
// name must be known, and other objects, whose contents need not be own properties, are rejected.

import { describeType, mustBeMessage } from '../../checks/errors.js';
import { isIterable, isObject } from '../../checks/types.js';

const MAX_LISTED_NAMES = 10;

/** Returns `true` for an object literal of any realm, and for an object with no prototype. */
export function isPlainObject(input: unknown): input is object {
  if (!isObject(input) || isIterable(input)) return false;
  const prototype: unknown = Object.getPrototypeOf(input);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** `expected` describes what the caller should have passed. */
export function checkPlainObject(input: unknown, name: string, expected: string): object {
  if (isPlainObject(input)) return input;
  const type = describeType(input);
  const actual = type === 'an object' ? 'an object that is not an object literal' : type;
  throw new TypeError(mustBeMessage(name, expected, actual));
}

/** Returns the properties of a plain object, all of which must have one of the `known` names. */
export function readProperties(
  input: object,
  known: readonly string[],
  name: string,
): Map<string, unknown> {
  const properties = new Map(Object.entries(input));
  const knownNames = new Set(known);
  const unknown = [...properties.keys()].find((key) => !knownNames.has(key));
  if (unknown !== undefined) {
    // Any other text could be an id that was used as a property name.
    const actual = /^[a-z_$][\w$]{0,19}$/i.test(unknown) ? `'${unknown}'` : 'another property';
    throw new TypeError(`${name} may have only the properties ${listNames(known)}, got ${actual}`);
  }
  const hidden = known.find((key) => !properties.has(key) && hasProperty(input, key));
  if (hidden !== undefined) {
    const expected = `an object literal in which '${hidden}' is an own, enumerable property`;
    throw new TypeError(mustBeMessage(name, expected, 'an inherited or non-enumerable property'));
  }
  return properties;
}

/** Ignores what every object inherits, because a field may have a name such as `constructor`. */
function hasProperty(input: object, key: string): boolean {
  return key in Object.prototype ? Object.hasOwn(input, key) : key in input;
}

function listNames(names: readonly string[]): string {
  const omitted = names.length - MAX_LISTED_NAMES;
  return names.slice(0, MAX_LISTED_NAMES).join(', ') + (omitted > 0 ? ` and ${omitted} more` : '');
}
