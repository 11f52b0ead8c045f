import { checkInteger } from '../checks/arguments.js';
import { outOfRangeError } from '../checks/errors.js';
import { checkSize } from '../checks/limits.js';
import { type FixedBytes, wrapBytes } from '../fixed-bytes.js';
import type { BytesLike } from '../input/bytes.js';
import { internalBytes } from '../input/private-access.js';
import { divideBySmall } from '../kernels/divide.js';
import { MAX_PACKED_LENGTH } from '../kernels/records.js';
import { toValue } from '../kinds/resolve-kind.js';

const MOST_PARTS = 1 << 20;

/**
 * Cuts the inclusive range of two values of one width into `count` inclusive pairs, in order and
 * with no gap. Their sizes differ by at most one, the larger first. A range of fewer values gives
 * one pair for each. `count` is from 1 to 2^20. The values have the kind of `first`.
 *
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
  let start = toValue(first, 'first');
  const end = toValue(last, 'last');
  if (end.length !== start.length)
    throw outOfRangeError('last', `${start.length} bytes, as first is`, end.length);
  if (start.gt(end)) throw outOfRangeError('first', 'at most last', 'a greater value');
  checkInteger(count, 'count', MOST_PARTS, 1);

  // There are `step * count + rest + 1` values, so `rest + 1` parts hold one more than `step`.
  const [quotient, rest] = divideBySmall(internalBytes(end.sub(start)), count);
  const step = wrapBytes(quotient);
  const length = step.isZero() ? rest + 1 : count;
  checkSize(length * 2 * start.length, 'the result', MAX_PACKED_LENGTH);
  const shorterStep = step.wrappingSub(1);
  return Array.from({ length }, (_, i) => {
    const pair = [start, start.wrappingAdd(i <= rest ? step : shorterStep)];
    start = pair[1].wrappingAdd(1);
    return pair;
  });
}
