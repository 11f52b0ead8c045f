// Operations on two numbers. Equal widths go straight to a kernel; a pair lines up any others.

import { outOfRangeError } from '../checks/errors.js';
import { addOrSubtract } from '../kernels/add.js';
import { bigIntToTemporaryBytes, toBigInt } from '../kernels/bigint.js';
import { type Operator, bitwise } from '../kernels/bitwise.js';
import { type Bytes, ON_HEAP_LENGTH } from '../kernels/bytes.js';
import { multiply } from '../kernels/multiply.js';
import { type Pair, alignedIn, pair, untrimmed } from './enumerables.js';
import { type OverflowPolicy, wrapping } from './overflow.js';
import { effectiveLength, trim } from './width.js';

const pairOf = (a: Uint8Array, b: Uint8Array): Pair => pair(untrimmed(a), untrimmed(b));

export function combine(operator: Operator, a: Uint8Array, b: Uint8Array): Bytes {
  if (a.length === b.length) return bitwise(operator, new Uint8Array(a.length), a, b);
  const { left, right, length } = pairOf(a, b);
  const out = new Uint8Array(length);
  return bitwise(operator, out, alignedIn(out, left), alignedIn(out, right));
}

export function sum<T>(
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
  return policy(
    out,
    addOrSubtract(out, alignedIn(out, left), alignedIn(out, right), subtract),
    a.length,
  );
}

export function product<T>(a: Uint8Array, b: Uint8Array, policy: OverflowPolicy<T>): T {
  const { length } = pairOf(a, b);
  // What wraps needs only the low half, and so half the work.
  const result =
    length > ON_HEAP_LENGTH
      ? throughBigInt(a, b, (x, y) => x * y)
      : multiply(new Uint8Array(policy === wrapping ? length : a.length + b.length), a, b);
  return policy(
    result.length > length && result[0] === 0 ? trim(result, length) : result,
    0,
    a.length,
  );
}

export function divide(a: Uint8Array, b: Uint8Array, remainder: boolean): Bytes {
  if (effectiveLength(b) === 0) throw outOfRangeError('operand', 'a divisor above zero', 0);
  return throughBigInt(a, b, (x, y) => (remainder ? x % y : x / y));
}

function throughBigInt(
  a: Uint8Array,
  b: Uint8Array,
  operate: (x: bigint, y: bigint) => bigint,
): Bytes {
  const result = operate(toBigInt(a, 'the value'), toBigInt(b, 'operand'));
  return trim(bigIntToTemporaryBytes(result), pairOf(a, b).length);
}
