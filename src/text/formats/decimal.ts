// The whole value as one decimal number.

import { MAX_INTEGER_LENGTH, tooLongForBigIntError } from '../../checks/limits.js';
import { fromInteger } from '../../endian/integers.js';
import { toBigInt } from '../../kernels/bigint.js';
import { trimAndMatch } from '../whitespace.js';

const MOST_DIGITS = Math.ceil(MAX_INTEGER_LENGTH * Math.log10(256));

export function writeDecimal(bytes: Uint8Array): string {
  return toBigInt(bytes, 'the value').toString();
}

export function readDecimal(text: string, name: string, length: number | undefined): Uint8Array {
  // BigInt() alone would take '', a sign and 0x.
  const digits = trimAndMatch(text, name, 'a decimal digit', /^\d+/);
  if (digits.length > MOST_DIGITS) throw tooLongForBigIntError(name, `${digits.length} digits`);
  return fromInteger(BigInt(digits), length, false, name);
}
