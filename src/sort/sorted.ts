import { checkArray, checkFunction, readBooleanOption, readOption } from '../checks/arguments.js';
import { unknownChoiceError } from '../checks/errors.js';
import { toArray } from '../checks/iterables.js';
import { compareValues } from '../endian/order.js';
import { type BytesLike, borrowBytes } from '../input/bytes.js';
import { type Operand, borrowOperand } from '../input/operands.js';
import { copy } from '../kernels/bytes.js';
import { compareBytes } from '../kernels/compare.js';
import { type Arrangement, sortItems } from './item-sort.js';

/** How `sorted` orders items, and how `lowerBound` and `upperBound` expect them ordered. */
export interface SortOptions<T> {
  /** Picks the key from an item. Without it, the item is the key. */
  readonly key?: ((item: T) => BytesLike) | undefined;
  /** `'value'`, the default, is the order of `compare`; `'bytes'` is that of `compareBytes`. */
  readonly order?: 'value' | 'bytes' | undefined;
  /** Greatest first. Equal keys still keep their order. */
  readonly descending?: boolean | undefined;
}

/** The options for items that are not bytes themselves. */
type KeyedOptions<T> = SortOptions<T> & { readonly key: (item: T) => BytesLike };

function readOptions<T>(options: SortOptions<T> | undefined): Arrangement<T> {
  const key = readOption(options, 'key') as SortOptions<T>['key'];
  const order = readOption(options, 'order');
  if (key !== undefined) checkFunction(key, 'key');
  if (order !== undefined && order !== 'value' && order !== 'bytes') {
    throw unknownChoiceError('order', ['value', 'bytes'], order);
  }
  return {
    keyOf: key ?? ((item) => item),
    name: key === undefined ? 'each item' : 'each key',
    byValue: order !== 'bytes',
    descending: readBooleanOption(options, 'descending', false),
  };
}

/**
 * A new array of the items, stably sorted. `key` is called once for each. It is a radix sort, and
 * stays fast when keys repeat or share long prefixes.
 *
 * @example
 * sorted(['0100', 'ff', '02']); // => ['02', 'ff', '0100']
 * sorted([{ id: '02' }, { id: '0100' }], { key: (row) => row.id, order: 'bytes' })[0].id; // => '0100'
 */
export function sorted<T extends BytesLike>(items: Iterable<T>, options?: SortOptions<T>): T[];
export function sorted<T>(items: Iterable<T>, options: KeyedOptions<T>): T[];
export function sorted<T>(items: Iterable<T>, options?: SortOptions<T>): T[] {
  const arrangement = readOptions(options);
  return sortItems(toArray(items, 'items'), arrangement);
}

/**
 * In items sorted with the same options, the first index whose key does not come before `target`.
 * `target` is a key, not an item.
 *
 * @example
 * lowerBound(['01', '02', '02', '03'], '02'); // => 1
 */
export function lowerBound<T extends BytesLike>(
  items: readonly T[],
  target: Operand,
  options?: SortOptions<T>,
): number;
export function lowerBound<T>(
  items: readonly T[],
  target: Operand,
  options: KeyedOptions<T>,
): number;
export function lowerBound<T>(
  items: readonly T[],
  target: Operand,
  options?: SortOptions<T>,
): number {
  return search(items, target, readOptions(options), false);
}

/**
 * As `lowerBound`, but the first index whose key comes after `target`.
 *
 * @example
 * upperBound(['01', '02', '02', '03'], '02'); // => 3
 */
export function upperBound<T extends BytesLike>(
  items: readonly T[],
  target: Operand,
  options?: SortOptions<T>,
): number;
export function upperBound<T>(
  items: readonly T[],
  target: Operand,
  options: KeyedOptions<T>,
): number;
export function upperBound<T>(
  items: readonly T[],
  target: Operand,
  options?: SortOptions<T>,
): number {
  return search(items, target, readOptions(options), true);
}

function search<T>(
  items: readonly T[],
  target: unknown,
  arrangement: Arrangement<T>,
  pastEqual: boolean,
): number {
  const { keyOf, name, byValue, descending } = arrangement;
  // A number has a value but no bytes of its own, so it has no place in the order of bytes.
  // It is copied because `key` may hand out the same array that the target is.
  const wanted = copy((byValue ? borrowOperand : borrowBytes)(target, 'target'));
  const compare = byValue ? compareValues : compareBytes;
  let low = 0;
  let high = checkArray(items, 'items').length;
  while (low < high) {
    const middle = low + ((high - low) >>> 1);
    const side = compare(borrowBytes(keyOf(items[middle]), name), wanted);
    if (side === 0 ? pastEqual : side < 0 !== descending) low = middle + 1;
    else high = middle;
  }
  return low;
}
