// The public enumerables: frozen views of the inner form, which can be iterated.

import { type Enumerable, type Pair, byteAt } from './enumerables.js';

/** A snapshot of bytes that can be walked from either end, any number of times. */
export interface EndianEnumerable<T = number> extends Iterable<T> {
  /** The number of items. */
  readonly length: number;
  /** Whether the stored order, in which it iterates, begins at the least significant byte. */
  readonly isLittleEndian: boolean;
  /** Whether zeros at the most significant end are skipped. */
  readonly isTrimmed: boolean;
  /** The items against their stored order. */
  reversed(): Iterable<T>;
  /** The items from the most significant down. */
  msbToLsb(): Iterable<T>;
  /** The items from the least significant up. */
  lsbToMsb(): Iterable<T>;
}

/** Two arrays in step, as `[leftByte, rightByte]`. The shorter reads as zeros at its top. */
export interface EndianPairEnumerable extends EndianEnumerable<[number, number]> {
  /** The left array alone, not padded. */
  readonly left: EndianEnumerable;
  /** The right array alone, not padded. */
  readonly right: EndianEnumerable;
  /** The length of the shorter. */
  readonly minLength: number;
}

type Traits = Pick<EndianEnumerable, 'isLittleEndian' | 'isTrimmed'>;

/** `itemAt(0)` is the least significant item. */
function walkable<T>(
  length: number,
  itemAt: (i: number) => T,
  traits: Traits,
): EndianEnumerable<T> {
  const walk = (fromLeast: boolean): Iterable<T> => ({
    *[Symbol.iterator]() {
      for (let i = 0; i < length; i++) yield itemAt(fromLeast ? i : length - 1 - i);
    },
  });
  return {
    ...traits,
    [Symbol.iterator]: () => walk(traits.isLittleEndian)[Symbol.iterator](),
    length,
    reversed: () => walk(!traits.isLittleEndian),
    msbToLsb: () => walk(false),
    lsbToMsb: () => walk(true),
  };
}

/** Nobody else may hold the bytes. */
export function viewOf(inner: Enumerable, traits: Traits): EndianEnumerable {
  return Object.freeze(walkable(inner.length, (place) => byteAt(inner, place), traits));
}

export function viewOfPair({ left, right, length }: Pair, traits: Traits): EndianPairEnumerable {
  const itemAt = (place: number): [number, number] => [byteAt(left, place), byteAt(right, place)];
  return Object.freeze(
    Object.assign(walkable(length, itemAt, traits), {
      left: viewOf(left, traits),
      right: viewOf(right, traits),
      minLength: Math.min(left.length, right.length),
    }),
  );
}
