// A field that holds an unsigned integer, or a signed integer in two's complement.

import { outOfRangeError, wrongTypeError } from '../../checks/errors.js';
import { isNegative, isNumeric } from '../../checks/types.js';
import { checkNumeric, magnitude } from '../../endian/integers.js';
import { getSmallField, xorField } from '../../kernels/bits.js';
import { getBits } from '../../value/bit-fields.js';
import { writeSmallInteger } from '../../value/pack.js';
import { rejectDate } from './dates.js';
import type { Bound, FieldCodec, FieldPosition } from './field.js';

/** A `number` holds every integer of this many bits. */
const MAX_NUMBER_BITS = 53;

export function createIntegerCodec(position: FieldPosition, isSigned: boolean): FieldCodec {
  const { label, offset, bits } = position;
  const isNumber = bits <= MAX_NUMBER_BITS;
  const size = 2 ** bits;
  const lowest = isSigned ? -(1n << BigInt(bits - 1)) : 0n;
  const highest = lowest + (1n << BigInt(bits)) - 1n;
  // Comparing a number with a `bigint` is slow, so the limits have the type of the field's values.
  const [min, max] = isNumber ? [Number(lowest), Number(highest)] : [lowest, highest];

  function doesNotFitError(value: number | bigint): RangeError {
    const powers = isSigned ? `-2^${bits - 1} to 2^${bits - 1} - 1` : `0 to 2^${bits} - 1`;
    const expected = `an integer from ${isNumber ? `${min} to ${max}` : powers}`;
    return outOfRangeError(label, expected, `a ${value < min ? 'smaller' : 'greater'} number`);
  }

  const toTwosComplement = (negative: number | bigint): number | bigint =>
    isNumber ? Number(negative) + size : BigInt.asUintN(bits, BigInt(negative));

  return {
    write(out, input) {
      if (!isNumeric(input)) rejectDate(input, label, 'a safe integer or a bigint');
      const value = checkNumeric(input, label);
      if (value < min || value > max) throw doesNotFitError(value);
      const unsigned = isNegative(value) ? toTwosComplement(value) : value;
      if (!writeSmallInteger(out, offset, bits, unsigned))
        xorField(out, offset, magnitude(unsigned));
    },
    read(bytes) {
      if (isNumber) {
        const unsigned = getSmallField(bytes, offset, bits);
        return unsigned > max ? unsigned - size : unsigned;
      }
      const unsigned = getBits(bytes, offset, bits);
      return isSigned ? BigInt.asIntN(bits, unsigned) : unsigned;
    },
    extremesWithin: (bounds) => integersWithin(lowest, highest, bounds, label),
    nested: undefined,
  };
}

/** Narrows the integers from `lowest` to `highest` by each bound in turn. */
function integersWithin(
  lowest: bigint,
  highest: bigint,
  bounds: readonly Bound[],
  label: string,
): [bigint, bigint] | undefined {
  let [low, high] = [lowest, highest];
  for (const [name, input] of bounds) {
    const bound = checkBound(input, `${label}.${name}`);
    // All bounds on one side of the range have the same effect, and `BigInt` rejects infinities.
    const finite = bound < lowest ? lowest - 1n : bound > highest ? highest + 1n : bound;
    const floor = BigInt(typeof finite === 'number' ? Math.floor(finite) : finite);
    const ceiling = floor < finite ? floor + 1n : floor;
    if (name === 'gt' && floor >= low) low = floor + 1n;
    if (name === 'gte' && ceiling > low) low = ceiling;
    if (name === 'lt' && ceiling <= high) high = ceiling - 1n;
    if (name === 'lte' && floor < high) high = floor;
  }
  return low <= high ? [low, high] : undefined;
}

function checkBound(input: unknown, name: string): number | bigint {
  const expected = 'a number or a bigint';
  rejectDate(input, name, expected);
  if (!isNumeric(input)) throw wrongTypeError(name, expected, input);
  if (Number.isNaN(input)) throw outOfRangeError(name, 'a valid number', 'NaN');
  return input;
}
