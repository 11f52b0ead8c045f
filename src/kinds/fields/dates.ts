// A `Date` is the most likely wrong input for a field, because many keys contain a time.

import { mustBeMessage } from '../../checks/errors.js';

/** Throws if `input`, which the field cannot read, is a `Date` of any realm. */
export function rejectDate(input: unknown, name: string, expected: string): void {
  if (Object.prototype.toString.call(input) !== '[object Date]') return;
  const advice = 'pass its getTime() to an integer field';
  throw new TypeError(mustBeMessage(name, expected, `a Date; ${advice}`));
}
