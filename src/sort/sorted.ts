import { checkArray, checkFunction, readBooleanOption, readOption } from '../checks/arguments.js';
import { unknownChoiceError } from '../checks/errors.js';
import { toArray } from '../checks/iterables.js';
import { compareValues } from '../endian/order.js';
import { type BytesLike, borrowBytes } from '../input/bytes.js';
import { type Operand, borrowOperand } from '../input/operands.js';
import { copy } from '../kernels/bytes.js';
import { compareBytes } from '../kernels/compare.js';
import { checkComparedText } from '../value/compared-text.js';
import { type Arrangement, sortItems } from './item-sort.js';

/**
 * Options for `sorted`. Pass the same options to `lowerBound` and `upperBound` when you search its
 * result.
 */
export interface SortOptions<T> {
  /** Returns the key of an item. Without this function, each item is its own key. */
  readonly key?: ((item: T) => BytesLike) | undefined;
  /**
   * `'value'` (the default) sorts numerically, like `FixedBytes.compare`. `'bytes'` sorts byte by
   * byte, like `FixedBytes.compareBytes`.
   */
  readonly order?: 'value' | 'bytes' | undefined;
  /**
   * If `true`, the greatest key comes first. Items with equal keys still keep their original order.
   */
  readonly descending?: boolean | undefined;
}

/** Options in which `key` is required, because the items are not bytes. */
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
 * Returns a new array of the items, sorted by their keys. The sort is stable, and calls `key` once
 * for each item. It is a radix sort, so it stays fast when keys repeat or share long prefixes. A
 * string key is read as hex.
 *
 * @throws SyntaxError or TypeError if a key is not valid bytes.
 * @throws RangeError if there are more than `MAX_LENGTH` items.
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
 * Returns the index of the first item whose key is equal to `target` or sorts after it, by binary
 * search. Returns `items.length` if there is no such item. The items must already be sorted with
 * the same options. `target` is a key, not an item, and a string is read as hex.
 *
 * @throws TypeError if a string is compared with a value of a kind with a format, is that kind's
 * text, and means something different as hex.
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
  return binarySearch(items, target, readOptions(options), false);
}

/**
 * Returns the index of the first item whose key sorts after `target`, by binary search. Returns
 * `items.length` if there is no such item. The items must already be sorted with the same options.
 * `target` is a key, not an item, and a string is read as hex.
 *
 * @throws TypeError if a string is compared with a value of a kind with a format, is that kind's
 * text, and means something different as hex.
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
  return binarySearch(items, target, readOptions(options), true);
}

function binarySearch<T>(
  items: readonly T[],
  target: unknown,
  arrangement: Arrangement<T>,
  skipEqual: boolean,
): number {
  const { keyOf, name, byValue, descending } = arrangement;
  checkArray(items, 'items');
  const order = byValue ? 'value' : 'bytes';
  const compare = byValue ? compareValues : compareBytes;
  // A number has no width, so it is a valid target only in numeric order. The target is copied because
  // `key` may reuse one buffer for every item, and the target could be that buffer.
  const readTarget = (): Uint8Array =>
    copy((byValue ? borrowOperand : borrowBytes)(target, 'target'));
  // A string is read only after it has been checked against a key. If it is a kind's text and is not
  // valid hex, that check gives the more useful error.
  let targetBytes = typeof target === 'string' && items.length > 0 ? undefined : readTarget();
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = low + ((high - low) >>> 1);
    const key = keyOf(items[middle]);
    checkComparedText(key, name, target, order);
    checkComparedText(target, 'target', key, order);
    targetBytes ??= readTarget();
    const ordering = compare(borrowBytes(key, name), targetBytes);
    const isBeforeBound = ordering === 0 ? skipEqual : descending ? ordering > 0 : ordering < 0;
    if (isBeforeBound) low = middle + 1;
    else high = middle;
  }
  return low;
}
