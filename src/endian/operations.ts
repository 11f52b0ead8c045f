// Operations on two numbers of any widths. Operands of equal width go straight to a kernel. Other
// operands are first aligned by a pair of enumerables.

import { outOfRangeError } from '../checks/errors.js';
import { addOrSubtract } from '../kernels/add.js';
import { toBigInt } from '../kernels/bigint.js';
import { type Operator, bitwise, not } from '../kernels/bitwise.js';
import { type Bytes, ON_HEAP_LENGTH } from '../kernels/bytes.js';
import { SMALL_DIVISOR_BITS, divideBySmall } from '../kernels/divide.js';
import { multiply } from '../kernels/multiply.js';
import { type Pair, alignInto, pair, untrimmed } from './enumerables.js';
import { magnitude, toNumber } from './integers.js';
import { type OverflowPolicy, wrapping } from './overflow.js';
import { bitLength, lowBytes, trim } from './width.js';

const pairOf = (a: Uint8Array, b: Uint8Array): Pair => pair(untrimmed(a), untrimmed(b));

/** Applies a bitwise operator. The result is as wide as the wider operand. */
export function combine(operator: Operator, a: Uint8Array, b: Uint8Array): Bytes {
  if (a.length === b.length) return bitwise(operator, new Uint8Array(a.length), a, b);
  const { left, right, length } = pairOf(a, b);
  const out = new Uint8Array(length);
  return bitwise(operator, out, alignInto(out, left), alignInto(out, right));
}

/** Computes `a & ~b` at the width of `a`. `b` is aligned first, so that its padding is inverted too. */
export function clearBits(a: Uint8Array, b: Uint8Array): Bytes {
  const out = not(lowBytes(b, a.length));
  return bitwise('&', out, out, a);
}

/** Computes `a + b`, or `a - b` if `subtract` is true. `policy` decides what happens on overflow. */
export function sumOrDifference<T>(
  a: Uint8Array,
  b: Uint8Array,
  subtract: boolean,
  policy: OverflowPolicy<T>,
): T {
  if (a.length === b.length) {
    const out = new Uint8Array(a.length);
    return policy(out, addOrSubtract(out, a, b, subtract), a.length);
  }
  const { left, right, length } = pairOf(a, b);
  const out = new Uint8Array(length);
  const carry = addOrSubtract(out, alignInto(out, left), alignInto(out, right), subtract);
  return policy(out, carry, a.length);
}

/** Computes `a * b`. `policy` decides what happens on overflow. */
export function product<T>(a: Uint8Array, b: Uint8Array, policy: OverflowPolicy<T>): T {
  const { length } = pairOf(a, b);
  // Short operands avoid the conversion to `bigint`. A wrapping product discards its high half, so
  // computing only the low half saves half the work (benchmark: `wrappingMul`).
  const result =
    length > ON_HEAP_LENGTH
      ? computeWithBigInt(a, b, (x, y) => x * y)
      : multiply(new Uint8Array(policy === wrapping ? length : a.length + b.length), a, b);
  const hasExtraZeros = result.length > length && result[0] === 0;
  return policy(hasExtraZeros ? trim(result, length) : result, 0, a.length);
}

export function quotient(a: Uint8Array, b: Uint8Array): Bytes {
  if (!hasSmallDivisor(a, b)) return computeWithBigInt(a, b, (x, y) => x / y);
  return divideBySmall(a, toNumber(b))[0];
}

export function remainder(a: Uint8Array, b: Uint8Array): Bytes {
  if (!hasSmallDivisor(a, b)) return computeWithBigInt(a, b, (x, y) => x % y);
  return magnitude(divideBySmall(a, toNumber(b))[1], a.length);
}

/**
 * Returns whether short division applies, which is faster than converting to `bigint` and back
 * (benchmark: `integer operand: div by 1000`). Throws if the divisor is zero.
 */
function hasSmallDivisor(dividend: Uint8Array, divisor: Uint8Array): boolean {
  const bits = bitLength(divisor);
  if (bits === 0) throw outOfRangeError('operand', 'a divisor above zero', 0);
  return (
    bits <= SMALL_DIVISOR_BITS &&
    divisor.length <= dividend.length &&
    dividend.length <= ON_HEAP_LENGTH
  );
}

/** The result is at least as wide as the wider operand. */
function computeWithBigInt(
  a: Uint8Array,
  b: Uint8Array,
  operation: (x: bigint, y: bigint) => bigint,
): Bytes {
  const result = operation(toBigInt(a, 'the value'), toBigInt(b, 'operand'));
  return magnitude(result, pairOf(a, b).length);
}
