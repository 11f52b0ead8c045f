import { checkInteger } from '../checks/arguments.js';
import { outOfRangeError } from '../checks/errors.js';
import { checkSize } from '../checks/limits.js';
import { type FixedBytes, wrapBytes } from '../fixed-bytes.js';
import type { BytesLike } from '../input/bytes.js';
import { internalBytes } from '../input/private-access.js';
import { divideBySmall } from '../kernels/divide.js';
import { MAX_PACKED_LENGTH } from '../kernels/records.js';
import { toValue } from '../kinds/resolve-kind.js';
import { checkComparedText } from '../value/compared-text.js';

const MAX_COUNT = 1 << 20;

/**
 * Splits the range from `first` to `last` into `count` consecutive ranges, for example to give one
 * to each worker. Every range includes both of its ends.
 *
 * The sizes of the ranges differ by at most one, and the larger ranges come first. If the whole
 * range has fewer than `count` values, the result has one range for each value. The returned values
 * have the same kind as `first`. A string is read as hex.
 *
 * @throws RangeError if the widths differ, `first` is greater than `last`, or `count` is not an
 * integer from 1 to 2^20.
 * @throws TypeError if one end is a value of a kind with a format, and the other is that kind's
 * text and means something different as hex.
 * @example
 * splitRange('00', 'ff', 3).map((pair) => pair.join('-')); // => ['00-55', '56-AA', 'AB-FF']
 */
export function splitRange<T extends FixedBytes>(
  first: T,
  last: T,
  count: number,
): [first: T, last: T][];
export function splitRange(
  first: BytesLike,
  last: BytesLike,
  count: number,
): [first: FixedBytes, last: FixedBytes][];
export function splitRange(first: BytesLike, last: BytesLike, count: number): FixedBytes[][] {
  checkComparedText(first, 'first', last, 'bytes');
  checkComparedText(last, 'last', first, 'bytes');
  let start = toValue(first, 'first');
  const end = toValue(last, 'last');
  if (end.length !== start.length)
    throw outOfRangeError('last', `${start.length} bytes, the same as first`, end.length);
  if (start.gt(end)) throw new RangeError('first must not be greater than last');
  checkInteger(count, 'count', MAX_COUNT, 1);

  // The range holds `step * count + remainder + 1` values. So the first `remainder + 1` parts hold
  // `step + 1` values each, and the others hold `step`.
  const [quotient, remainder] = divideBySmall(internalBytes(end.sub(start)), count);
  const step = wrapBytes(quotient);
  const length = step.isZero() ? remainder + 1 : count;
  checkSize(length * 2 * start.length, 'the result', MAX_PACKED_LENGTH);
  const shorterStep = step.wrappingSub(1);
  return Array.from({ length }, (_, i) => {
    const pair = [start, start.wrappingAdd(i <= remainder ? step : shorterStep)];
    start = pair[1].wrappingAdd(1);
    return pair;
  });
}
