// What the sort and the collections ask of the items and callbacks that they are given.

import { outOfRangeError, wrongTypeError } from './errors.js';
import { MAX_LENGTH } from './limits.js';
import { isIterable } from './types.js';

/** Items are gathered in pieces, so that refusing an endless iterator never grows a huge array. */
const CHUNK_LENGTH = 65_536;

/** A string is refused: it is one key, not a list of them. */
export function checkIterable<T>(items: Iterable<T>, name: string): Iterable<T> {
  if (!isIterable(items)) {
    throw wrongTypeError(name, 'an array or another iterable object', items);
  }
  return items;
}

/** How many items an array or a collection says that it holds, or zero. */
export function reportedSize(items: object): number {
  const count: unknown = Array.isArray(items) ? items.length : (items as { size?: unknown }).size;
  return Number.isInteger(count) ? Math.max(0, count as number) : 0;
}

/** A fresh array of the items, which no callback can change under us. */
export function toArray<T>(items: Iterable<T>, name: string): T[] {
  const tooMany = (got: string | number): Error =>
    outOfRangeError(name, `at most ${MAX_LENGTH} items (MAX_LENGTH)`, got);
  const stated = reportedSize(checkIterable(items, name));
  if (stated > MAX_LENGTH) throw tooMany(stated);
  if (Array.isArray(items)) return Array.from<T>(items);
  const pieces: T[][] = [];
  let count = 0;
  for (const item of items) {
    if (count === MAX_LENGTH) throw tooMany('more');
    if (count++ % CHUNK_LENGTH === 0) pieces.push([]);
    pieces[pieces.length - 1].push(item);
  }
  return ([] as T[]).concat(...pieces);
}
