// The other side of a set operation.

import { checkIterable } from '../../checks/iterables.js';
import { isIterable, isObject } from '../../checks/types.js';
import type { Key } from '../key-types.js';

/** Any iterable of keys. Of a map, or anything else with `has` and `keys`, the keys count. */
export type Keys<K> =
  Iterable<Key<K>> | { has(key: never): boolean; keys(): Iterable<Key<K>> | Iterator<Key<K>> };

/** Immutable.js marks its lists so. They have `has` and `keys` too, but for their indexes. */
const IMMUTABLE_LIST = '@@__IMMUTABLE_INDEXED__@@';

export function keysIn(other: unknown): Iterable<unknown> {
  const isSetLike =
    isObject(other) && 'has' in other && !(IMMUTABLE_LIST in other) && hasMethod(other, 'keys');
  const keys = isSetLike ? other.keys() : other;
  const isBareIterator = isSetLike && !isIterable(keys) && hasMethod(keys, 'next');
  return isBareIterator
    ? { [Symbol.iterator]: () => keys as Iterator<unknown> }
    : checkIterable(keys as Iterable<unknown>, 'other');
}

function hasMethod<Name extends string>(
  value: unknown,
  name: Name,
): value is Record<Name, () => unknown> {
  return isObject(value) && typeof (value as Record<string, unknown>)[name] === 'function';
}

export interface ByContent {
  readonly size: number;
  has(key: Uint8Array): boolean;
}

/** Whether its `has` goes by content. Another's, such as that of a native set of hex, is no use. */
export function isByContent(other: unknown): other is ByContent {
  return /^\[object FixedBytes(?:Set|Map|Index)]$/.test(Object.prototype.toString.call(other));
}
