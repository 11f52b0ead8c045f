// Checks and copies the lists of items that are passed to `sorted` and to the collections.

import { outOfRangeError, wrongTypeError } from './errors.js';
import { MAX_LENGTH } from './limits.js';
import { isIterable } from './types.js';

/** Items are collected in chunks, so that an endless iterator is rejected without growing one huge array. */
const CHUNK_LENGTH = 65_536;

/** Rejects strings, although they are iterable: a string is a single key, not a list of keys. */
export function checkIterable<T>(items: Iterable<T>, name: string): Iterable<T> {
  if (!isIterable(items)) {
    throw wrongTypeError(name, 'an array or another iterable object', items);
  }
  return items;
}

/** Returns the `length` of an array or the `size` of a collection, or 0 if the iterable has neither. */
export function reportedSize(items: object): number {
  const count: unknown = Array.isArray(items) ? items.length : (items as { size?: unknown }).size;
  return Number.isInteger(count) ? Math.max(0, count as number) : 0;
}

/** Copies the items into a new array, so that a callback cannot change the list while it is in use. */
export function toArray<T>(items: Iterable<T>, name: string): T[] {
  const tooManyError = (actual: string | number): Error =>
    outOfRangeError(name, `at most ${MAX_LENGTH} items (MAX_LENGTH)`, actual);
  const reported = reportedSize(checkIterable(items, name));
  if (reported > MAX_LENGTH) throw tooManyError(reported);
  if (Array.isArray(items)) return Array.from<T>(items);
  const chunks: T[][] = [];
  let count = 0;
  for (const item of items) {
    if (count === MAX_LENGTH) throw tooManyError('more');
    if (count++ % CHUNK_LENGTH === 0) chunks.push([]);
    chunks[chunks.length - 1].push(item);
  }
  return ([] as T[]).concat(...chunks);
}
