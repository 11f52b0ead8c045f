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

/** An optional `0x` and whole bytes of digits, or `undefined`. */
export function decodePlainHex(text: string, limit = MAX_LENGTH): Bytes | undefined {
  const start = prefixLength(text);
  const count = (text.length - start) >> 1;
  return text.length & 1 || count > limit ? undefined : decodeHexText(text, start >> 1, count);
}

/**
 * Hex in any form that people paste: one pass reads the digits, and then rules refuse text whose
 * layout belongs to something else. `length` is what the caller expects; nothing is padded to it.
 */
export function tryReadLenientHex(
  text: string,
  name: string,
  odd: OddDigitPolicy = 'refused',
  length?: number,
  limit = MAX_LENGTH,
): Bytes | Failure {
  const scan = tryScanHex(text, name, limit);
  if (scan instanceof Failure) return scan;
  return (
    validateScan(scan, name, odd, length) ??
    (scan.length === scan.bytes.length ? scan.bytes : scan.bytes.slice(0, scan.length))
  );
}

/** As `readPastedHex`, but the two commonest forms need no scan. */
export function tryReadHex(
  text: string,
  name: string,
  odd?: OddDigitPolicy,
  length?: number,
  limit?: number,
): Bytes | Failure {
  return (
    decodePlainHex(text, limit) ??
    decodeUuidText(text) ??
    tryReadLenientHex(text, name, odd, length, limit)
  );
}

export function readHex(text: string, name: string, odd?: OddDigitPolicy, length?: number): Bytes {
  return unwrapOrThrow(tryReadHex(text, name, odd, length));
}

/** Bytes split by one mark, up to that mark or to the first digit after it. */
const CUT_BYTES = /^[\da-f]{2}([: -])(?:[\da-f]{2}\1)*[\da-f]?$/;

/**
 * Hex that may be cut anywhere, and how many digits it has: one group, as in git's short ids, or
 * the start of a UUID or of split bytes. A last lone digit gets a zero after it.
 * Other text gives `undefined`.
 */
export function decodeHexPrefix(text: string): [bytes: Bytes, digits: number] | undefined {
  const cut = trimWhitespace(text).toLowerCase();
  const isMarked =
    CUT_BYTES.test(cut) || decodeUuidText(cut + NIL_UUID.slice(cut.length)) !== undefined;
  const digits = isMarked ? cut.replace(/\W/g, '') : cut;
  const count = digits.length - prefixLength(digits);
  const bytes = decodePlainHex(count % 2 === 0 ? digits : `${digits}0`);
  return bytes && [bytes, count];
}

export function readStrictHex(text: string, name: string): Bytes {
  const bytes = decodePlainHex(text);
  if (bytes !== undefined) return bytes;
  const start = prefixLength(text);
  checkSize((text.length - start) >> 1, name);
  const stop = skipHexDigits(text, start, text.length);
  if (stop < text.length) throw unexpectedCharacterError(name, 'a hex digit', text, stop);
  throw malformedTextError(name, 'an even number of hex digits', start, `${text.length - start}`);
}
