// The entry points for reading hex: strictly, leniently, or as a prefix.

import { Failure, unwrapOrThrow } from '../../checks/failure.js';
import { MAX_LENGTH, checkSize } from '../../checks/limits.js';
import type { Bytes } from '../../kernels/bytes.js';
import { malformedTextError, unexpectedCharacterError } from '../syntax-errors.js';
import { trimWhitespace } from '../whitespace.js';
import { decodeHexText, skipHexDigits } from './digits.js';
import { type OddDigitPolicy, validateScan } from './rules.js';
import { tryScanHex } from './scanner.js';
import { NIL_UUID, decodeUuidText } from './uuid-layout.js';

function prefixLength(text: string): number {
  return text.startsWith('0x') ? 2 : 0;
}

/** Decodes an optional `0x` followed by an even number of digits. Returns `undefined` for any other text. */
export function decodePlainHex(text: string, limit = MAX_LENGTH): Bytes | undefined {
  const start = prefixLength(text);
  const length = (text.length - start) >> 1;
  return text.length & 1 || length > limit ? undefined : decodeHexText(text, start, length);
}

/** Like `decodePlainHex`, but throws an error that says what is wrong. */
export function readPlainHex(text: string, name: string): Bytes {
  const bytes = decodePlainHex(text);
  if (bytes !== undefined) return bytes;
  const start = prefixLength(text);
  checkSize((text.length - start) >> 1, name);
  const digitsEnd = skipHexDigits(text, start, text.length);
  if (digitsEnd < text.length) throw unexpectedCharacterError(name, 'a hex digit', text, digitsEnd);
  throw malformedTextError(name, 'an even number of hex digits', start, `${text.length - start}`);
}

/**
 * Reads hex leniently, with delimiters, prefixes and wrappers. Returns owned bytes.
 *
 * `expectedLength` is the number of bytes that the caller wants, if it knows. It only helps to
 * interpret the text: the result is neither padded to it nor checked against it.
 */
export function tryReadHex(
  text: string,
  name: string,
  oddDigits?: OddDigitPolicy,
  expectedLength?: number,
  limit?: number,
): Bytes | Failure {
  // The two most common forms do not need the scanner (benchmark: `plain hex`).
  return (
    decodePlainHex(text, limit) ??
    decodeUuidText(text) ??
    tryReadLenientHex(text, name, oddDigits, expectedLength, limit)
  );
}

export function readHex(
  text: string,
  name: string,
  oddDigits?: OddDigitPolicy,
  expectedLength?: number,
): Bytes {
  return unwrapOrThrow(tryReadHex(text, name, oddDigits, expectedLength));
}

/** The general path of `tryReadHex`: scans the text, then rejects it if it only looks like hex. */
export function tryReadLenientHex(
  text: string,
  name: string,
  oddDigits: OddDigitPolicy = 'reject',
  expectedLength?: number,
  limit = MAX_LENGTH,
): Bytes | Failure {
  const scan = tryScanHex(text, name, limit);
  if (scan instanceof Failure) return scan;
  const failure = validateScan(scan, name, oddDigits, expectedLength);
  if (failure) return failure;
  return scan.byteCount === scan.bytes.length ? scan.bytes : scan.bytes.slice(0, scan.byteCount);
}

/** Bytes separated by one delimiter, ending just after a delimiter or one digit later: `70:b3:` or `70:b3:d`. */
const PARTIAL_DELIMITED_BYTES = /^[\da-f]{2}([: -])(?:[\da-f]{2}\1)*[\da-f]?$/;

/**
 * Decodes hex that may stop at any character: a run of digits such as a short git id, the start of a
 * UUID, or the start of delimited bytes. If the number of digits is odd, the low half of the last
 * byte is zero. Returns `undefined` for any other text.
 */
export function decodeHexPrefix(text: string): { bytes: Bytes; digitCount: number } | undefined {
  const prefix = trimWhitespace(text).toLowerCase();
  const hasDelimiters =
    PARTIAL_DELIMITED_BYTES.test(prefix) ||
    decodeUuidText(prefix + NIL_UUID.slice(prefix.length)) !== undefined;
  const digits = hasDelimiters ? prefix.replace(/\W/g, '') : prefix;
  const digitCount = digits.length - prefixLength(digits);
  const bytes = decodePlainHex(digitCount % 2 === 0 ? digits : `${digits}0`);
  return bytes && { bytes, digitCount };
}
