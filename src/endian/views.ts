// The public enumerables: frozen, iterable wrappers around the records in `enumerables.ts`.

import { type Enumerable, type Pair, byteFromEnd } from './enumerables.js';

/**
 * A read-only copy of some bytes that you can iterate in either direction, any number of times.
 * Create one with `bigEndian.enumerate` or `littleEndian.enumerate`. Iterating the object itself
 * yields the items in their stored order.
 */
export interface EndianEnumerable<T = number> extends Iterable<T> {
  /** The number of items. */
  readonly length: number;
  /** `true` if the stored order starts with the least significant byte. */
  readonly isLittleEndian: boolean;
  /** `true` if zeros at the most significant end are skipped. */
  readonly isTrimmed: boolean;
  /** Returns the items in the opposite of their stored order. */
  reversed(): Iterable<T>;
  /** Returns the items from the most significant to the least significant. */
  msbToLsb(): Iterable<T>;
  /** Returns the items from the least significant to the most significant. */
  lsbToMsb(): Iterable<T>;
}

/**
 * Two arrays, aligned at their least significant byte and iterated together as
 * `[leftByte, rightByte]` pairs. The shorter array is padded with zeros at its most significant end.
 */
export interface EndianPairEnumerable extends EndianEnumerable<[number, number]> {
  /** The left array on its own, without padding. */
  readonly left: EndianEnumerable;
  /** The right array on its own, without padding. */
  readonly right: EndianEnumerable;
  /** The length of the shorter array. */
  readonly minLength: number;
}

type ViewFlags = Pick<EndianEnumerable, 'isLittleEndian' | 'isTrimmed'>;

/** `itemAt(0)` must return the least significant item. */
function createView<T>(
  length: number,
  itemAt: (position: number) => T,
  flags: ViewFlags,
): EndianEnumerable<T> {
  const items = (leastSignificantFirst: boolean): Iterable<T> => ({
    *[Symbol.iterator]() {
      for (let i = 0; i < length; i++) yield itemAt(leastSignificantFirst ? i : length - 1 - i);
    },
  });
  return {
    ...flags,
    [Symbol.iterator]: () => items(flags.isLittleEndian)[Symbol.iterator](),
    length,
    reversed: () => items(!flags.isLittleEndian),
    msbToLsb: () => items(false),
    lsbToMsb: () => items(true),
  };
}

/** The view keeps the enumerable's array, so that array must be an owned copy. */
export function viewOf(enumerable: Enumerable, flags: ViewFlags): EndianEnumerable {
  const itemAt = (position: number): number => byteFromEnd(enumerable, position);
  return Object.freeze(createView(enumerable.length, itemAt, flags));
}

export function viewOfPair({ left, right, length }: Pair, flags: ViewFlags): EndianPairEnumerable {
  const itemAt = (position: number): [number, number] => [
    byteFromEnd(left, position),
    byteFromEnd(right, position),
  ];
  return Object.freeze(
    Object.assign(createView(length, itemAt, flags), {
      left: viewOf(left, flags),
      right: viewOf(right, flags),
      minLength: Math.min(left.length, right.length),
    }),
  );
}
