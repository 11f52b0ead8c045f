// Reads the `other` argument of the set operations, such as `union`.

import { checkIterable } from '../../checks/iterables.js';
import { hasMethod, isIterable, isObject } from '../../checks/types.js';
import type { Key } from '../key-types.js';

/** Any iterable of keys, or an object with `has` and `keys` methods, such as a map. */
export type Keys<K> =
  Iterable<Key<K>> | { has(key: never): boolean; keys(): Iterable<Key<K>> | Iterator<Key<K>> };

/** Marks an Immutable.js `List`. A list has `has` and `keys` too, but they refer to its indexes. */
const IMMUTABLE_LIST = '@@__IMMUTABLE_INDEXED__@@';

export function keysOfOperand(other: unknown): Iterable<unknown> {
  const isSetLike =
    isObject(other) && 'has' in other && !(IMMUTABLE_LIST in other) && hasMethod(other, 'keys');
  const keys = isSetLike ? other.keys() : other;
  const isBareIterator = isSetLike && !isIterable(keys) && hasMethod(keys, 'next');
  return isBareIterator
    ? { [Symbol.iterator]: () => keys as Iterator<unknown> }
    : checkIterable(keys as Iterable<unknown>, 'other');
}

export interface ByteKeyedCollection {
  readonly size: number;
  has(key: Uint8Array): boolean;
}

/**
 * Returns `true` for this library's collections, whose `has` compares bytes. The `has` of any other
 * collection, such as a native `Set` of hex strings, would give wrong answers for our keys.
 */
export function isByteKeyedCollection(other: unknown): other is ByteKeyedCollection {
  return /^\[object FixedBytes(?:Set|Map|Index)]$/.test(Object.prototype.toString.call(other));
}
